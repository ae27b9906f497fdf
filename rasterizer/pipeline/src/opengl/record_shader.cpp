#include "opengl/record_shader.hpp"

#include <string>
#include <vector>

#include "opengl/glsl_syntax.hpp"

namespace rastrum::detail::opengl {
namespace {

void add_input(Recording& recording, std::string name, int rows, glsl::Symbol* symbols) {
    recording.add({.operation = Operation::input, .name = std::move(name), .rows = rows}, symbols);
}

void add_output(Recording& recording, std::string name, int rows, const glsl::Symbol* symbols) {
    recording.add(
        {Operation::output, std::move(name), {recording.argument({symbols, {}, rows, 1})}});
}

void declare(Recording& recording, const std::string& qualifiers, int rows,
             const std::string& name) {
    recording.declarations += qualifiers + ' ' + type_name(rows, 1) + ' ' + name + ";\n";
}

std::string at_location(std::size_t location) {
    return "layout(location = " + std::to_string(location) + ") ";
}

/// Declares the varyings, and passes each to `add`, which is add_input or add_output.
template <class Add>
void add_varyings(Recording& recording, std::span<const Field> varyings, glsl::Symbol* symbols,
                  const std::string& direction, const Add& add) {
    for (std::size_t k = 0; k < varyings.size(); ++k) {
        const std::string name = 'v' + std::to_string(k);
        const int rows = varyings[k].components;
        declare(recording, varyings[k].flat ? "flat " + direction : direction, rows, name);
        add(recording, name, rows, symbols);
        symbols += rows;
    }
}

/// The adapter hands the condition over as `condition ? 1 : 0`.
void add_discard(Recording& recording, const glsl::Symbol& flag) {
    if (is_plain(flag)) {
        if (flag.value != 0) recording.add({Operation::discard});
        return;
    }
    const Step& choice = recording.steps[recording.argument(flag).storage[0].step];
    recording.add({Operation::discard, {}, {choice.arguments[0]}});
}

}  // namespace

Recording record_vertex_shader(const Program& program, std::span<const Field> attributes,
                               bool draws_points) {
    Recording recording{ShaderStage::vertex};
    const RecordingScope scope(recording);
    std::vector<glsl::Symbol> in(program.vertex->info().inputs);
    std::vector<glsl::Symbol> out(program.vertex->info().outputs);

    add_input(recording, "float(gl_VertexID)", 1, &in[vertex_in::vertex_id]);
    add_input(recording, "float(gl_InstanceID)", 1, &in[vertex_in::instance_id]);
    glsl::Symbol* attribute = in.data() + vertex_in::attributes;
    for (std::size_t k = 0; k < attributes.size(); ++k) {
        const std::string name = 'a' + std::to_string(k);
        declare(recording, at_location(k) + "in", attributes[k].components, name);
        add_input(recording, name, attributes[k].components, attribute);
        attribute += attributes[k].components;
    }

    program.vertex->run(in.data(), out.data());

    add_output(recording, "gl_Position", 4, &out[vertex_out::position]);
    if (draws_points) add_output(recording, "gl_PointSize", 1, &out[vertex_out::point_size]);
    add_varyings(recording, program.varyings, out.data() + vertex_out::varyings, "out", add_output);
    // As on the CPU, two shaders that compute a position alike must reach the same depth.
    recording.declarations += "invariant gl_Position;\n";
    return recording;
}

Recording record_fragment_shader(const Program& program) {
    Recording recording{ShaderStage::fragment};
    const RecordingScope scope(recording);
    const ShaderInfo& info = program.fragment->info();
    std::vector<glsl::Symbol> in(info.inputs);
    std::vector<glsl::Symbol> out(info.outputs);

    add_input(recording, "gl_FragCoord", 4, &in[fragment_in::coord]);
    add_input(recording, "gl_PointCoord", 2, &in[fragment_in::point_coord]);
    recording.add({.operation = Operation::input, .name = "gl_FrontFacing", .is_condition = true},
                  &in[fragment_in::front_facing]);
    add_varyings(recording, program.varyings, in.data() + fragment_in::varyings, "in", add_input);

    program.fragment->run(in.data(), out.data());

    for (int k = 0; k < info.colors; ++k) {
        const std::string name = "color" + std::to_string(k);
        declare(recording, at_location(k) + "out", 4, name);
        add_output(recording, name, 4, &out[fragment_out::colors + 4 * k]);
    }
    if (info.writes_depth) add_output(recording, "gl_FragDepth", 1, &out[fragment_out::depth]);
    if (info.may_discard) add_discard(recording, out[fragment_out::discard]);
    return recording;
}

}  // namespace rastrum::detail::opengl
