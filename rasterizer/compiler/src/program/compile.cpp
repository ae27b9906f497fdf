#include <algorithm>
#include <internal/own_stack.hpp>

#include "glslang/glslang.hpp"
#include "program/compiled_stage.hpp"
#include "text/inspection.hpp"

namespace rastrum::compiler {
namespace {

/// The tokens as glslang will take them.
Tokens adapted_tokens(CompiledStage& compiled) {
    if (compiled.stage == Stage::vertex) return compiled.text.tokens;
    Tokens tokens = with_indexed_outputs_swizzled(compiled.text.tokens);
    const auto frag_data = std::find(tokens.begin(), tokens.end(), "gl_FragData");
    if (compiled.text.version != 100 || frag_data == tokens.end()) return tokens;
    if (mentions(tokens, "gl_FragColor")) {
        throw Fault{frag_data->place, "a shader may use gl_FragColor or gl_FragData, but not both"};
    }
    return with_frag_data_declared(tokens, compiled.options.limits.draw_buffers, compiled.texts);
}

void translate(CompiledStage& compiled, TokenSpan tokens) {
    const Listing listing = write_out(compiled.text.version, compiled.text.extensions, tokens);
    Translation translation = translate_with_glslang(compiled.stage, listing, compiled.options);
    compiled.link_fault = translation.link_fault;
    if (!compiled.link_fault) compiled.module.emplace(std::move(translation.spirv), listing);
}

void compile_into(CompiledStage& compiled, const Source& source) {
    const Options& options = compiled.options;
    Preprocessed& text = compiled.text = preprocess(source, options, compiled.texts);
    check_size(text.tokens);
    check_supported(text);
    if (text.version == 100) {
        text.tokens = with_constant_sequences_cut(with_sizes_after_names(text.tokens));
        if (compiled.stage == Stage::fragment) {
            text.tokens = without_invariant_frag_data(text.tokens);
        }
    }
    if (!options.strict) supply_omissions(text, options.extensions, compiled.texts);

    // glslang judges the text with its constants, and translates it without.
    const Tokens tokens = adapted_tokens(compiled);
    const Tokens judged = with_constant_products_replaced(tokens);
    check_with_glslang(compiled.stage, write_out(text.version, text.extensions, judged), options);
    if (options.strict) check_return_precisions(text.tokens, compiled.stage);
    translate(compiled, with_constants_hidden(tokens));
}

}  // namespace

Compilation compile(Stage stage, const Source& source, const Options& options) {
    const auto compiled = std::make_shared<CompiledStage>();
    compiled->stage = stage;
    compiled->options = options;
    if (!options.extensions.draw_buffers) compiled->options.limits.draw_buffers = 1;
    try {
        compile_into(*compiled, source);
    } catch (const Fault& fault) {
        return {nullptr, compiled->texts.describe(fault)};
    }
    compiled->options.on_include = nullptr;
    return {compiled, ""};
}

int version_of(const CompiledStage& stage) { return stage.text.version; }

std::vector<GlslVariable> inputs_of(const CompiledStage& stage) {
    std::vector<GlslVariable> inputs;
    if (!stage.module) return inputs;
    for (const Global& global : stage.declared(spv::StorageClass::Input)) {
        if (!global.used) continue;
        for (const Leaf& leaf : stage.module->leaves(global)) inputs.push_back(leaf);
    }
    return inputs;
}

std::vector<std::string> words_of(const Source& source, const Options& options) {
    Texts texts;
    std::vector<std::string> words;
    try {
        for (const Token& token : preprocess(source, options, texts).tokens) {
            words.emplace_back(token.text);
        }
    } catch (const Fault&) {
        return {};
    }
    return words;
}

std::vector<Global> CompiledStage::declared(spv::StorageClass storage) const {
    std::vector<Global> found;
    for (const Global& global : module->globals) {
        if (global.storage == storage && !name_of(global).starts_with("gl_")) {
            found.push_back(global);
        }
    }

    // SPIR-V lists them by first use.
    std::map<std::string_view, std::size_t> first_mentions;
    for (const Global& global : found) first_mentions[name_of(global)] = 0;
    for (std::size_t at = text.tokens.size(); at-- > 0;) {
        const auto entry = first_mentions.find(text.tokens[at].text);
        if (entry != first_mentions.end()) entry->second = at;
    }
    std::sort(found.begin(), found.end(), [&](const Global& a, const Global& b) {
        return first_mentions[name_of(a)] < first_mentions[name_of(b)];
    });
    return found;
}

const Global* CompiledStage::used(std::string_view name) const {
    const Global* const global = module->find_global(name);
    return global != nullptr && global->used ? global : nullptr;
}

void CompiledStage::with_enough_stack(const std::function<void()>& work) const {
    constexpr std::size_t surely_shallow = 128;  // each level has a block of its own
    constexpr std::size_t stack_bytes = 32 << 20;
    std::size_t blocks = 0;
    for (Id id = 0; id < module->id_count(); ++id) blocks += (*module)[id].block.empty() ? 0 : 1;
    blocks <= surely_shallow ? work() : system::run_on_own_stack(stack_bytes, work);
}

void CompiledStage::refuse(std::string_view name, const std::string& reason) const {
    const auto mention = std::find(text.tokens.begin(), text.tokens.end(), name);
    throw LinkFailure{
        texts.describe({mention == text.tokens.end() ? Place{} : mention->place, reason})};
}

}  // namespace rastrum::compiler
