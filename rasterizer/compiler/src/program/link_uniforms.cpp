#include "program/linker.hpp"
#include "text/inspection.hpp"

namespace rastrum::compiler {
namespace {

constexpr auto uniform_storage = spv::StorageClass::UniformConstant;

AnySampler empty_sampler(GlslType::Kind kind) {
    if (kind == GlslType::Kind::sampler_cube) return SamplerCube{};
    return kind == GlslType::Kind::sampler_2d ? AnySampler(Sampler2D{}) : Sampler2DShadow{};
}

void check_shared_uniforms(const LinkedStage& vertex, const LinkedStage& fragment) {
    std::map<std::string_view, std::string> vertex_precisions;
    std::map<std::string_view, std::string> fragment_precisions;
    if (fragment.compiled.options.strict) {
        vertex_precisions = uniform_precisions(vertex.compiled.text.tokens, Stage::vertex);
        fragment_precisions = uniform_precisions(fragment.compiled.text.tokens, Stage::fragment);
    }
    for (const Global& global : fragment.compiled.declared(uniform_storage)) {
        const std::string& name = fragment.compiled.name_of(global);
        const Global* const other = vertex.module.find_global(name);
        if (other == nullptr || other->storage != uniform_storage) continue;
        const auto refuse = [&](const char* what) {
            fragment.compiled.refuse(
                name, "the uniform '" + name + "' has another " + what + " in the vertex shader");
        };
        if (!have_same_type(vertex, *other, fragment, global)) refuse("type");
        const bool must_agree =
            (global.used && other->used) || fragment.compiled.text.version >= 300;
        if (must_agree && vertex_precisions[name] != fragment_precisions[name]) refuse("precision");
    }
}

/// Gives a place to each uniform that has none yet.
class UniformPlaces {
public:
    explicit UniformPlaces(Executable& executable) : executable_(executable) {}

    void place_all(LinkedStage& stage, int most_vectors, int most_samplers) {
        int numbers = 0;
        int samplers = 0;
        for (const Global& global : stage.compiled.declared(uniform_storage)) {
            const std::span<Uniform> leaves = place(stage, global);
            stage.wiring.uniforms[global.id] = leaves[0].word;
            for (Uniform& leaf : leaves) {
                if (!global.used) break;
                leaf.active = true;
                (leaf.type.is_sampler() ? samplers : numbers) += leaf.components();
                for (int k = 0; leaf.type.is_sampler() && k < leaf.elements(); ++k) {
                    stage.wiring.samplers[leaf.word + k] = {leaf.sampler + k, leaf.type.kind};
                }
            }
            const auto check = [&](bool fits, int limit, const char* what) {
                if (fits) return;
                stage.compiled.refuse(
                    stage.compiled.name_of(global),
                    "the uniforms are past the limit of " + std::to_string(limit) + what);
            };
            check(numbers <= 4 * most_vectors, most_vectors, " vectors");
            check(samplers <= most_samplers, most_samplers, " samplers");
            check(values().words.size() <= most_declared, most_declared, " declared numbers");
        }
        if (const Global* const range = stage.compiled.used("gl_DepthRange")) {
            if (executable_.depth_range_word < 0) executable_.depth_range_word = add_words(3);
            stage.wiring.uniforms[range->id] = executable_.depth_range_word;
        }
    }

private:
    static constexpr int most_declared = 131'072;

    UniformValues& values() { return executable_.initial_values; }

    int add_words(int count) {
        values().words.resize(values().words.size() + count);
        return static_cast<int>(values().words.size()) - count;
    }

    std::span<Uniform> place(const LinkedStage& stage, const Global& global) {
        std::vector<Uniform>& all = executable_.uniforms;
        const std::vector<Leaf> leaves = stage.module.leaves(global);
        const auto [entry, is_new] =
            first_leaves_.try_emplace(stage.compiled.name_of(global), all.size());
        for (std::size_t k = 0; is_new && k < leaves.size(); ++k) {
            Uniform& uniform =
                all.emplace_back(Uniform{leaves[k], false, add_words(leaves[k].components())});
            if (!uniform.type.is_sampler()) continue;
            std::vector<AnySampler>& samplers = values().samplers;
            uniform.sampler = static_cast<int>(samplers.size());
            samplers.insert(samplers.end(), uniform.elements(), empty_sampler(uniform.type.kind));
        }
        return std::span(all).subspan(entry->second, leaves.size());
    }

    Executable& executable_;
    std::map<std::string, std::size_t> first_leaves_;
};

}  // namespace

void link_uniforms(LinkedStage& vertex, LinkedStage& fragment, Executable& executable) {
    check_shared_uniforms(vertex, fragment);
    const ResourceLimits& most = vertex.compiled.options.limits;
    UniformPlaces places(executable);
    places.place_all(vertex, most.vertex_uniform_vectors, most.vertex_texture_units);
    places.place_all(fragment, most.fragment_uniform_vectors, most.fragment_texture_units);

    int samplers = 0;
    for (const Uniform& each : executable.uniforms) {
        if (each.active && each.type.is_sampler()) samplers += each.elements();
    }
    if (samplers > most.combined_texture_units) {
        fragment.compiled.refuse("", "the two stages are past the limit of " +
                                         std::to_string(most.combined_texture_units) + " samplers");
    }
}

}  // namespace rastrum::compiler
