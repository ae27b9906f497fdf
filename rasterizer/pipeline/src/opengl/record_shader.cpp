#include "opengl/record_shader.hpp"

#include <string>
#include <vector>

#include "opengl/glsl_syntax.hpp"

namespace rastrum::detail::opengl {
namespace {

constexpr ValueType integer{1, 1, NumberType::int32};

ValueType type_of_field(const Field& field) { return {field.components, 1, field.type}; }

void add_input(const std::string& name, const ValueType& type, glsl::Symbol* symbols) {
    record(Operation::input, name.c_str(), {}, type, symbols);
}

void add_output(const std::string& name, const ValueType& type, const glsl::Symbol* symbols) {
    record(Operation::output, name.c_str(), {{symbols, nullptr, type}});
}

void declare(Recording& recording, const std::string& qualifiers, const ValueType& type,
             const std::string& name) {
    const char* const precision = type.number == NumberType::float32 ? " " : " highp ";
    recording.declarations += qualifiers + precision + type_name(type) + ' ' + name + ";\n";
}

std::string at_location(std::size_t location) {
    return "layout(location = " + std::to_string(location) + ") ";
}

/// Declares the varyings, and passes each to `add`, which is add_input or add_output.
template <std::invocable<std::string, ValueType, glsl::Symbol*> Add>
void add_varyings(Recording& recording, std::span<const Field> varyings, glsl::Symbol* symbols,
                  const std::string& direction, const Add& add) {
    for (std::size_t k = 0; k < varyings.size(); ++k) {
        const std::string name = 'v' + std::to_string(k);
        const ValueType type = type_of_field(varyings[k]);
        declare(recording, varyings[k].flat ? "flat " + direction : direction, type, name);
        add(name, type, symbols);
        symbols += type.rows;
    }
}

/// The adapter hands the condition over as `float(condition)`.
void add_discard(Recording& recording, const StepRecorder& recorder, const glsl::Symbol& flag) {
    if (!is_plain(flag)) {
        recording.steps.push_back({Operation::discard, {}, recorder.origin_of(flag).arguments});
    } else if (flag.word != 0) {
        recording.steps.push_back({Operation::discard});
    }
}

}  // namespace

Recording record_vertex_shader(const Program& program, std::span<const Field> attributes,
                               bool draws_points) {
    Recording recording{ShaderStage::vertex};
    StepRecorder recorder(recording);
    std::vector<glsl::Symbol> in(program.vertex->info().inputs);
    std::vector<glsl::Symbol> out(program.vertex->info().outputs);

    add_input("gl_VertexID", integer, &in[vertex_in::vertex_id]);
    add_input("gl_InstanceID", integer, &in[vertex_in::instance_id]);
    glsl::Symbol* attribute = in.data() + vertex_in::attributes;
    for (std::size_t k = 0; k < attributes.size(); ++k) {
        const std::string name = 'a' + std::to_string(k);
        declare(recording, at_location(k) + "in", type_of_field(attributes[k]), name);
        add_input(name, type_of_field(attributes[k]), attribute);
        attribute += attributes[k].components;
    }

    program.vertex->run(in.data(), out.data());

    add_output("gl_Position", {4}, &out[vertex_out::position]);
    if (draws_points) add_output("gl_PointSize", {1}, &out[vertex_out::point_size]);
    add_varyings(recording, program.varyings, out.data() + vertex_out::varyings, "out", add_output);
    // As on the CPU, two shaders that compute a position alike must reach the same depth.
    recording.declarations += "invariant gl_Position;\n";
    return recording;
}

Recording record_fragment_shader(const Program& program) {
    Recording recording{ShaderStage::fragment};
    StepRecorder recorder(recording);
    const ShaderInfo& info = program.fragment->info();
    std::vector<glsl::Symbol> in(info.inputs);
    std::vector<glsl::Symbol> out(info.outputs);

    add_input("gl_FragCoord", {4}, &in[fragment_in::coord]);
    add_input("gl_PointCoord", {2}, &in[fragment_in::point_coord]);
    add_input("gl_FrontFacing", type_of<bool>, &in[fragment_in::front_facing]);
    add_varyings(recording, program.varyings, in.data() + fragment_in::varyings, "in", add_input);

    program.fragment->run(in.data(), out.data());

    for (int k = 0; k < info.colors; ++k) {
        const std::string name = "color" + std::to_string(k);
        declare(recording, at_location(k) + "out", {4}, name);
        add_output(name, {4}, &out[fragment_out::colors + 4 * k]);
    }
    if (info.writes_depth) add_output("gl_FragDepth", {1}, &out[fragment_out::depth]);
    if (info.may_discard) add_discard(recording, recorder, out[fragment_out::discard]);
    return recording;
}

}  // namespace rastrum::detail::opengl
