#include <algorithm>

#include "program/linker.hpp"
#include "text/inspection.hpp"

// What each stage gives: varyings, and colors.
namespace rastrum::compiler {
namespace {

bool is_invariant(const LinkedStage& stage, std::string_view name) {
    const Global* const global = stage.module.find_global(name);
    if (global != nullptr && stage.module[global->id].invariant) return true;

    // SPIR-V leaves out a built-in that is not used, and with it "invariant a, b;".
    bool in_list = false;
    for (const Token& token : stage.compiled.text.tokens) {
        if (in_list && token == name) return true;
        in_list = token == "invariant" || (in_list && token != ";");
    }
    return false;
}

/// The rules of GLSL ES 1.00. Nothing else depends on it, since every result is invariant here.
void check_invariance(const LinkedStage& vertex, const LinkedStage& fragment) {
    if (!fragment.compiled.options.strict || fragment.compiled.text.version != 100) return;
    const bool all = vertex.compiled.text.all_invariant;
    for (const auto& [read, written] :
         {std::pair{"gl_FragCoord", "gl_Position"}, std::pair{"gl_PointCoord", "gl_PointSize"}}) {
        if (is_invariant(fragment, read) && !all && !is_invariant(vertex, written)) {
            fragment.compiled.refuse(
                read, std::string(read) + " is invariant, but " + written + " is not");
        }
    }
    for (const Global& input : fragment.compiled.declared(spv::StorageClass::Input)) {
        const std::string& name = fragment.compiled.name_of(input);
        if (all || vertex.module.find_global(name) == nullptr) continue;
        if (is_invariant(vertex, name) != is_invariant(fragment, name)) {
            fragment.compiled.refuse(name,
                                     "the varying '" + name + "' is invariant in only one stage");
        }
    }
}

/// Null if the fragment shader does not read it.
const Global* matching_output(const LinkedStage& vertex, const LinkedStage& fragment,
                              const Global& input) {
    const std::string& name = fragment.compiled.name_of(input);
    const auto refuse = [&](const std::string& reason) {
        fragment.compiled.refuse(name, "the varying '" + name + "' " + reason);
    };
    const Global* const output = vertex.module.find_global(name);
    if (output == nullptr || output->storage != spv::StorageClass::Output) {
        if (input.used) refuse("is not an output of the vertex shader");
        return nullptr;
    }
    if (!input.used && !fragment.compiled.options.strict) return nullptr;
    if (!have_same_type(vertex, *output, fragment, input)) {
        refuse("has another type in the vertex shader");
    }
    if (vertex.module[output->id].flat != fragment.module[input.id].flat) {
        refuse("is flat in only one stage");
    }
    return input.used ? output : nullptr;
}

}  // namespace

void link_varyings(LinkedStage& vertex, LinkedStage& fragment, Executable& executable) {
    check_invariance(vertex, fragment);
    const Word limit =
        std::min(4 * vertex.compiled.options.limits.varying_vectors, limits::varying_components);
    Word count = 0;
    for (const Global& input : fragment.compiled.declared(spv::StorageClass::Input)) {
        const Global* const output = matching_output(vertex, fragment, input);
        if (output == nullptr) continue;
        const Word size = fragment.module.type(input.type).size;
        if (count + size > limit) {
            fragment.compiled.refuse(
                fragment.compiled.name_of(input),
                "the varyings are past the limit of " + std::to_string(limit) + " numbers");
        }
        LinkedStage::connect(vertex.wiring.outputs, output->id,
                             detail::vertex_out::varyings + count, size);
        LinkedStage::connect(fragment.wiring.inputs, input.id,
                             detail::fragment_in::varyings + count, size);
        count += size;

        for (const Leaf& leaf : fragment.module.leaves(input)) {
            executable.varyings.push_back(leaf);
            executable.varying_fields.insert(
                executable.varying_fields.end(), leaf.elements() * leaf.type.columns,
                {leaf.type.rows, fragment.module[input.id].flat, number_type_of(leaf.type)});
        }
    }
    vertex.info.outputs = detail::vertex_out::varyings + static_cast<int>(count);
    fragment.info.inputs = detail::fragment_in::varyings + static_cast<int>(count);
}

void link_colors(LinkedStage& fragment) {
    const CompiledStage& stage = fragment.compiled;
    const int limit = stage.options.limits.draw_buffers;
    const auto connect = [&](const Global& global, int color, int rows, int element) {
        LinkedStage::connect(fragment.wiring.outputs, global.id,
                             detail::fragment_out::colors + 4 * color, rows, element * rows);
        fragment.info.colors = std::max(fragment.info.colors, color + 1);
    };

    const bool to_all = stage.text.extensions.contains(extension::draw_buffers);
    if (const Global* const color = stage.used("gl_FragColor")) {
        for (int k = 0; k < (to_all ? limit : 1); ++k) connect(*color, k, 4, 0);
    }
    if (const Global* const data = stage.used("gl_FragData")) {
        const int count = frag_data_count(stage.text.tokens, limit);
        for (int k = 0; k < count; ++k) connect(*data, k, 4, k);
    }
    for (const Global& global : stage.declared(spv::StorageClass::Output)) {
        const Leaf output = fragment.module.leaves(global)[0];
        const int first = std::max(fragment.module[global.id].location, 0);
        if (output.type.kind != GlslType::Kind::floating) {
            stage.refuse(output.name,
                         "integer outputs need integer textures, which are not supported");
        }
        if (first + output.elements() > limit) {
            stage.refuse(output.name,
                         "the outputs are past the limit of " + std::to_string(limit) + " colors");
        }
        for (int k = 0; global.used && k < output.elements(); ++k) {
            connect(global, first + k, output.type.rows, k);
        }
    }
    fragment.info.outputs = detail::fragment_out::colors + 4 * fragment.info.colors;
}

}  // namespace rastrum::compiler
