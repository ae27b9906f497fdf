// A case is a fragment shader. It may start with a vertex shader and the line "// fragment", and
// the words "// strict" anywhere have it read as OpenGL ES would.

#include <algorithm>
#include <rastrum/compiler.hpp>

#include "compiler/engines.hpp"
#include "fuzz/promises.hpp"
#include "fuzz/targets.hpp"

namespace rastrum::test {
namespace {

using compiler::Engine;
using compiler::Stage;
using Compiled = std::shared_ptr<const compiler::CompiledStage>;
using Kind = GlslType::Kind;

bool has(std::string_view text, std::string_view part) { return text.find(part) != text.npos; }

Compiled compiled(Stage stage, std::string_view text, const compiler::Options& options) {
    const compiler::Compilation result = compile(stage, {"a", std::string(text)}, options);
    if (!result.stage) throw Error(result.log);
    return result.stage;
}

/// Covers the picture, and gives each input of the fragment shader a value of its own.
std::string vertex_shader_for(const compiler::CompiledStage& fragment) {
    const bool is_old = version_of(fragment) == 100;
    std::string globals = is_old ? "attribute vec4 a_;" : "#version 300 es\nin vec4 a_;";
    std::string body = "gl_Position = a_;";
    int count = 0;
    for (const GlslVariable& input : inputs_of(fragment)) {
        const std::string type = input.type.name();
        const bool is_array = input.array_size != 0;
        globals += is_old ? "varying " : input.type.kind == Kind::floating ? "out " : "flat out ";
        globals += type + " " + input.name +
                   (is_array ? "[" + std::to_string(input.array_size) + "];" : ";");
        body += input.name + (is_array ? "[0] = " : " = ") + type +
                (input.type.columns > 1 ? "(a_.y" : "(a_.yxzw") + " * 0.7 + " +
                std::to_string(count++) + ".4);";
    }
    return globals + "void main() {" + body + "}";
}

ShaderProgram program_from(std::string_view text, Engine engine) {
    compiler::Options options{.strict = has(text, "// strict"),
                              .engine = engine,
                              .glslang_milliseconds = 2'000,
                              .on_include = [](const auto&) { throw Error("a case is one file"); }};
    constexpr std::string_view divider = "// fragment\n";
    const std::size_t split = text.find(divider);
    const bool has_both = split != text.npos;
    const Compiled fragment =
        compiled(Stage::fragment, text.substr(has_both ? split + divider.size() : 0), options);
    const Compiled vertex = compiled(
        Stage::vertex, has_both ? text.substr(0, split) : vertex_shader_for(*fragment), options);
    const compiler::Linking linking = link(vertex, fragment);
    if (!linking.executable) throw Error(linking.log);
    return ShaderProgram(linking.executable);
}

void set_uniform(ShaderProgram& program, const GlslVariable& uniform, const Device& device) {
    const Kind kind = uniform.type.kind;
    if (kind == Kind::sampler_2d) {
        program.set(uniform.name, Sampler2D(speckled_texture(device), SamplerState::trilinear));
    } else if (kind == Kind::sampler_cube) {
        const CubeTexture cube = device.cube_texture(8);
        cube.upload(CubeFace::positive_z, Image(8, 8, {200, 100, 50, 255}));
        cube.generate_mipmaps();
        program.set(uniform.name, SamplerCube(cube, SamplerState::trilinear));
    } else if (kind == Kind::sampler_2d_shadow) {
        program.set(uniform.name, Sampler2DShadow(device.framebuffer(4, 4).depth_texture()));
    } else {
        std::vector<double> numbers;
        for (int k = 0; k < uniform.components(); ++k) {
            const auto small = static_cast<int>((uniform.name.back() + 3 * k) % 5);
            numbers.push_back(kind == Kind::floating  ? small * 0.75 - 0.5
                              : kind == Kind::boolean ? small % 2
                                                      : small);
        }
        program.set_numbers(uniform.name, numbers);
    }
}

/// What a draw gives: the bits of its colors, or else an error.
struct Drawn {
    std::vector<std::uint32_t> bits{};
    std::string error{};

    [[nodiscard]] bool is_blank() const {
        return error.empty() && std::ranges::count(bits, 0U) == std::ssize(bits);
    }
    friend bool operator==(const Drawn&, const Drawn&) = default;
};

Drawn drawn_on(const Device& device, ShaderProgram program) try {
    for (const GlslVariable& uniform : program.uniforms()) set_uniform(program, uniform, device);
    const auto corners = device.buffer<glm::vec4>({{-1, -1, 0, 1}, {3, -1, 0, 1}, {-1, 3, 0.5, 1}});
    for (const GlslVariable& attribute : program.attributes()) {
        if (attribute.type.kind != Kind::floating || attribute.type.columns > 1) continue;
        program.bind(attribute.name, corners, {.components = attribute.type.rows});
    }
    // Two blocks of the tiled back end, with quads that are not whole.
    const Attachments attachments{
        .colors = {device.texture(5, 3, Format::rgba32f), device.texture(5, 3, Format::rgba32f)}};
    const Framebuffer frame = device.framebuffer(attachments);
    frame.draw(program, {.label = "a"});
    Drawn drawn;
    for (const int attachment : {0, 1}) {
        for (const glm::vec4& color : frame.read_floats(attachment)) {
            for (int k = 0; k < 4; ++k) drawn.bits.push_back(bits_of(color[k]));
        }
    }
    return drawn;
} catch (const Error& error) {
    promise_one_line(error.what());
    return {.error = error.what()};
}

}  // namespace

void fuzz_glsl(std::string_view bytes) {
    static const Device reference{Backend::reference};
    static const Device tiled{Backend::tiled, 1};
    may_refuse([&] {
        const Engine fastest = compiler::available_engines().back();
        const ShaderProgram program = program_from(bytes, fastest);
        const Drawn expected = drawn_on(tiled, program);
        // An endless loop takes the sanitized interpreters seconds, and mutations make many.
        if (has(expected.error, "iterations")) return;

        const Drawn scalar = drawn_on(reference, program);
        // The tiled back end does not run a shader that has no output, and so finds no fault in it.
        if (!scalar.error.empty() && expected.is_blank()) return;
        promise(scalar == expected, "the scalar interpreter agrees");
        for (const Engine engine : compiler::available_engines()) {
            promise(engine == fastest || drawn_on(tiled, program_from(bytes, engine)) == expected,
                    "engine " + std::to_string(static_cast<int>(engine)) + " agrees");
        }
        const IdleObserver observer;
        promise(drawn_on(reference, program) == expected, "the code before the passes agrees");
    });
}

}  // namespace rastrum::test
