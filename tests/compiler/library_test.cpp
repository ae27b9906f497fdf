// ShaderProgram, and what the compiler lends to OpenGL ES and to the debugger.

#include <bit>
#include <internal/file.hpp>
#include <internal/glsl_executable.hpp>

#include "compiler/canvas.hpp"
#include "helpers/scratch_folder.hpp"

namespace rastrum::test {
namespace {

std::string listed(const std::vector<GlslVariable>& variables) {
    std::string text;
    for (const GlslVariable& each : variables) {
        text += each.type.name() + " " + each.name;
        if (each.array_size != 0) text += "[" + std::to_string(each.array_size) + "]";
        if (each.location >= 0) text += " at " + std::to_string(each.location);
        text += "; ";
    }
    return text;
}

TEST_ON_EVERY_BACKEND("the manual's program draws a triangle") {
    const Framebuffer frame = device.framebuffer(8, 8);
    ShaderProgram program(
        R"(attribute vec4 a_Position;
           uniform mat4 u_MvpMatrix;
           void main() { gl_Position = u_MvpMatrix * a_Position; })",
        R"(uniform vec4 u_FragColor;
           void main() { gl_FragColor = u_FragColor; })");
    program.bind("a_Position", device.buffer<glm::vec2>({{0, 1}, {-1, -1}, {1, -1}}));
    program.set("u_MvpMatrix", glm::mat4(1)).set("u_FragColor", glm::vec4(1, 0, 0, 1));
    frame.draw(program, {.depth = DepthTest{}});

    CHECK(frame.read_pixel(4, 2) == Rgba8{255, 0, 0, 255});
    CHECK(frame.read_pixel(0, 7) == Rgba8{0, 0, 0, 0});
}

TEST_ON_EVERY_BACKEND("uniforms of every type are set by name") {
    ShaderProgram program =
        covering(shader_300("color = vec4(lights[1].color.y + weights[0] + weights[2], m[2].y, i.z "
                            "+ int(u), flags.y && on[1]);",
                            "struct Light { bool unused; vec3 color; }; uniform Light lights[2]; "
                            "uniform float weights[3];"
                            "uniform mat3x2 m; uniform ivec3 i; uniform uint u; uniform bvec2 "
                            "flags; uniform bool on[2];"));
    program.set("lights[1].color", glm::vec3(1, 2, 3)).set("weights", std::vector{10.f, 20.f});
    program.set("weights[2]", 300.f).set("m", glm::mat3x2(1, 2, 3, 4, 5, 6));
    CHECK_ERROR(program.set_numbers("u", std::vector{-1.0}),
                "is given -1, but is declared as uint u");
    program.set_numbers("i", std::vector<double>{1, 2, -30})
        .set("u", 4U)
        .set("flags", glm::bvec2(false, true));
    program.set("on", std::array{false, true});
    CHECK(colors_of(device, program)[0] == glm::vec4(312, 6, -26, 1));
}

TEST_ON_EVERY_BACKEND("attributes come by name or location, from any buffer") {
    struct Packed {
        glm::vec2 corner;
        glm::vec<4, std::uint8_t> shade;
    };
    const auto packed = device.buffer<Packed>(
        {{{-1, -1}, {0, 51, 0, 0}}, {{3, -1}, {0, 51, 0, 0}}, {{-1, 3}, {0, 51, 0, 0}}});
    ShaderProgram program(R"(#version 300 es
        layout(location = 3) in vec4 corner; in vec4 shade; in mat2 turn; in ivec2 code; in float spare;
        flat out vec4 sum;
        void main() { gl_Position = corner; sum = vec4(shade.g, turn[1].x, code.y, gl_InstanceID); })",
                          shader_300("color = sum;", "flat in vec4 sum;"));
    CHECK(listed(program.attributes()) ==
          "vec4 corner at 3; vec4 shade at 0; mat2 turn at 1; ivec2 code at 4; ");

    program.bind(3, packed, &Packed::corner)
        .bind("shade", packed, &Packed::shade, {.normalized = true});
    program.bind("turn", device.buffer<glm::mat2>({glm::mat2(0), glm::mat2(1, 2, 3, 4)}),
                 {.divisor = 1});
    program.constant("code", glm::ivec2(0, -7)).constant("spare", 1.f);
    const Framebuffer frame = device.framebuffer(2, 2, {.color = Format::rgba32f});
    frame.draw(program, device.indices({0, 1, 2}), {.instances = 2});
    CHECK(frame.read_floats()[0] == about({0.2f, 3, -7, 1}));
}

TEST_ON_EVERY_BACKEND("a draw keeps the uniforms that it was given, and outlives its program") {
    const Framebuffer frame = device.framebuffer(2, 1, {.color = Format::rgba32f});
    {
        ShaderProgram program =
            covering("uniform float x; void main() { gl_FragColor = vec4(x * x); }");
        cover(device, frame, program.set("x", 2.f), {.scissor = Rect{0, 0, 1, 1}});
        cover(device, frame, program.set("x", 3.f), {.scissor = Rect{1, 0, 1, 1}});
    }
    CHECK(frame.read_floats() == std::vector{glm::vec4(4), glm::vec4(9)});
}

TEST_ON_EVERY_BACKEND("looking up the picture that is being drawn is refused") {
    const Framebuffer frame = device.framebuffer(2, 2);
    ShaderProgram program =
        covering("uniform sampler2D s; void main() { gl_FragColor = texture2D(s, vec2(0)); }");
    program.set("s", Sampler2D(frame.color_texture(), SamplerState::nearest));
    CHECK_ERROR(cover(device, frame, program), "feedback loop");
}

TEST_CASE("a wrong name or type is an Error that says what there is") {
    ShaderProgram program = covering(
        "uniform float time; uniform vec2 unused; struct S { vec3 v[2]; sampler2D t; }; uniform S "
        "s;"
        "void main() { gl_FragColor = vec4(s.v[1], time); }");
    CHECK(listed(program.uniforms()) == "float time; vec3 s.v[2]; sampler2D s.t; ");
    CHECK_NOTHROW(program.set("unused", glm::vec2(1)));
    CHECK_ERROR(program.set("tim", 1.f),
                "no uniform 'tim'; it has float time, vec2 unused, vec3 s.v[2], sampler2D s.t");
    CHECK_ERROR(program.set("time", 1),
                "'time' is given a value of type int, but is declared as float time");
    CHECK_ERROR(program.set("s.t", SamplerCube{}), "type samplerCube");
    CHECK_ERROR(program.set("s.v[2]", glm::vec3(1)), "no uniform 's.v[2]'");
    CHECK_ERROR(program.set("s.v[1]", std::vector<glm::vec3>(2)), "given 2 elements");
    CHECK_ERROR(program.set_numbers("s.v", std::vector<double>(4)), "is given 4 numbers");
    CHECK_ERROR(program.set_numbers("time", std::vector{1e60}), "is given 1e+60");
    CHECK_ERROR(program.constant("corners", 1.f),
                "no attribute 'corners'; it has vec2 corner (location 0)");
    CHECK_ERROR(program.constant(1, 1.f), "no active attribute at location 1");
    CHECK_ERROR(program.constant(0, 1.f), "type float");
}

TEST_CASE("files give the same picture however an editor saved them") {
    const ScratchFolder folder;
    create_folder(folder / "parts");
    write_file(folder / "a.vert", cover_300);
    write_file(folder / "parts/half.glsl",
               "#include \"two.glsl\"\nfloat half_of(float x) { return x / TWO; }");
    write_file(folder / "parts/two.glsl", "#define TWO \\\r\n 2.0");
    const std::string text =
        "\r\n\r\n#version 300 es\r\n#include \"parts/half.glsl\"\r"
        "out vec4 color; void main() { color = vec4(half_of(5.0)); }";
    std::string wide = "\xFF\xFE";
    for (const char c : text) wide += {c, '\0'};

    const std::string odd_comment = std::string("/* \xE9\xFF") + '\0' + "*/";
    for (const std::string& saved :
         {text, "\xEF\xBB\xBF" + text, wide, odd_comment + text + "// \x80"}) {
        write_file(folder / "a.frag", saved);
        CHECK(
            colors_of(Device{}, ShaderProgram::from_files(folder / "a.vert", folder / "a.frag"))[0]
                .r == 2.5f);
    }

    // Sixteen files that each include the next twice.
    for (int k = 0; k < 16; ++k) {
        const std::string next = "#include \"" + std::to_string(k + 1) + "\";\n";
        write_file(folder / "parts" / std::to_string(k), next + next);
    }
    write_file(folder / "parts/16", "#pragma once\nconst float TWO = 2.0;");
    write_file(folder / "parts/two.glsl", "#include \"0\"");
    CHECK_NOTHROW((void)ShaderProgram::from_files(folder / "a.vert", folder / "a.frag"));

    write_file(folder / "parts/two.glsl", "\n#define TWO 2");
    CHECK_ERROR(ShaderProgram::from_files(folder / "a.vert", folder / "a.frag"),
                "parts/half.glsl:2: '/': wrong operand types");
    write_file(folder / "parts/two.glsl", "#include \"two.glsl\"");
    CHECK_ERROR(ShaderProgram::from_files(folder / "a.vert", folder / "a.frag"),
                "32 nested #includes");
    CHECK_ERROR(ShaderProgram::from_files(folder / "a.vert", folder / "none.frag"), "none.frag");
}

/// Writes down lines, calls and floats, and doubles what goes into `half_way`.
class Diary final : public detail::StepObserver {
public:
    std::string text;

    void begin(const detail::DebugNames& names, std::span<std::uint32_t> slots) override {
        names_ = &names;
        slots_ = slots;
        text.clear();
    }
    void reach(int /*file*/, int line) override { text += " " + std::to_string(line) + ":"; }
    void write(std::uint32_t slot) override {
        const detail::NamedVariable* const variable = names_->variable_at(slot);
        if (variable == nullptr || variable->slot != slot) return;
        const auto value = std::bit_cast<float>(slots_[slot]);
        text += variable->name + "=" + std::to_string(static_cast<int>(value));
        if (variable->name == "half_way") slots_[slot] = std::bit_cast<std::uint32_t>(2 * value);
    }
    void enter(int call) override { text += " " + names_->calls[call].function + "("; }
    void leave() override { text += ")"; }
    void end() override {}

private:
    const detail::DebugNames* names_ = nullptr;
    std::span<std::uint32_t> slots_;
};

TEST_CASE("an observer sees each line and variable, even those that would fold away") {
    const ShaderProgram program = covering(R"(float square(float x) {
        return x * x;
    }
    void main() {
        float half_way = square(3.0);
        for (float n = 0.0; n < 2.0; n++)
            half_way++;
        gl_FragColor = vec4(half_way);
    })");
    Diary diary;
    detail::StepObserver::current = &diary;
    const glm::vec4 color = colors_of(Device{Backend::reference}, program, 1, 1)[0];
    detail::StepObserver::current = nullptr;
    CHECK(diary.text ==
          " main( 5:x=3 square( 2:) 5:half_way=9 6:n=0 6: 7:half_way=19 6:n=1 6: "
          "7:half_way=39 6:n=2 6: 8:gl_FragColor=78)");
    CHECK(color.r == 78);
}

}  // namespace
}  // namespace rastrum::test
