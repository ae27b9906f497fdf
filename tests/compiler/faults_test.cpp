// Shaders that are wrong, or too large, get one line that says where and why.

#include <internal/own_stack.hpp>

#include "compiler/canvas.hpp"
#include "compiler/engines.hpp"

namespace rastrum::test {
namespace {

constexpr std::string_view empty_main = "\nvoid main() {}";

std::string repeated(std::string_view text, int count) {
    std::string all;
    for (int k = 0; k < count; ++k) all += text;
    return all;
}

/// A line for each level, with its number for @ and the one before for $.
std::string levels(std::string_view pattern, int count) {
    std::string all;
    for (int level = 1; level <= count; ++level) {
        for (const char c : pattern) {
            all +=
                c == '@' || c == '$' ? std::to_string(level - (c == '$' ? 1 : 0)) : std::string{c};
        }
        all += '\n';
    }
    return all;
}

TEST_CASE("a fault names the file, the user's line, the reason and the source") {
    const std::string text =
        "/* one\n two */\n#define ONE \\\n 1.0\nvoid main() {\n\tgl_FragColor = vec4(ONE, "
        "oops);\n}";
    CHECK(error_of([&] {
              (void)covering(text, {.preamble = "uniform float a;\nuniform float b;"});
          }) == "a.frag:6: 'oops': undeclared identifier, in `gl_FragColor = vec4(ONE, oops);`");
    CHECK_ERROR(ShaderProgram("void main() { 1 + ; }", empty_main),
                "vertex shader:1: syntax error");
    CHECK_ERROR(covering("#error stop here"), "a.frag:1: #error stop here");
    CHECK_ERROR(covering("#version 330 core"), "must be 100 or 300 es");
    CHECK_ERROR(covering("\n#if 1\nvoid main() {}"), "a.frag:2: this #if has no #endif");
    CHECK_ERROR(covering("void main() {} /*"), "the comment never ends");
    CHECK_ERROR(covering("void main() { \xC3\xA9; }"), "not part of GLSL");
    CHECK_ERROR(covering("\x89PNG" + std::string(99, '\0')), "a.frag: it holds binary data");
    CHECK(error_of([] { (void)covering("#error " + std::string(9999, 'a')); }).size() < 600);
    CHECK_ERROR(covering(""), "a.frag: it has no code");
    CHECK_ERROR(covering("void other() {}"), "entry point");
    CHECK_ERROR(covering("void f() { f(); } void main() { f(); }"), "Recursion");
}

TEST_CASE("what needs resources that the pipeline lacks is refused by name") {
    CHECK_ERROR(covering(shader_300("", "uniform highp sampler3D s;")),
                "a.frag:3: 3D textures (sampler3D) are not supported");
    CHECK_ERROR(covering(shader_300("", "uniform highp sampler2DArray s;")), "array textures");
    CHECK_ERROR(covering(shader_300("", "uniform highp usampler2D s;")), "integer textures");
    CHECK_ERROR(covering(shader_300("", "uniform Block { float x; };")), "uniform blocks");
    CHECK_ERROR(covering(shader_300("", "uniform layout(std140) B { float x; };")), "blocks");
    CHECK_ERROR(covering("#version 300 es\nout ivec4 c; void main() {}"), "integer outputs");
    CHECK_ERROR(covering("#extension GL_OES_texture_3D : require"),
                "GL_OES_texture_3D is not supported");
}

TEST_CASE("the two stages must fit together") {
    const std::string use = "void main() { gl_FragColor = vec4(uv.x); }";
    CHECK_ERROR(covering("\nvarying vec3 uv;" + use),
                "a.frag:2: the varying 'uv' has another type");
    CHECK_ERROR(program_of(empty_main, "varying vec2 uv;" + use), "'uv' is not an output");
    CHECK_ERROR(program_of("uniform vec3 uv; void main() {}", "uniform vec2 uv;" + use),
                "the uniform 'uv' has another type");
    CHECK_ERROR(program_of(cover_300, empty_main), "its version is 100");
    CHECK_ERROR(program_of("varying vec4 v[33]; void main() {}",
                           "varying vec4 v[33]; void main() { gl_FragColor = v[0]; }"),
                "limit of 128 numbers");
    CHECK_ERROR(
        program_of(
            "attribute mat4 a, b, c, d, e; void main() { gl_Position = (a + b + c + d + e)[0]; }",
            empty_main),
        "limit of 16 locations");
}

TEST_CASE("strict mode refuses what is otherwise forgiven") {
    const std::string vertex = "uniform float u; varying float v; void main() { v = u; }";
    const std::string precise = "precision mediump float;\n";
    for (const std::string& fragment : {
             std::string("void main() { float x; }"),
             precise + "void main() { gl_FragColor.x = dFdx(1.0); }",
             precise + "uniform float w; float g = sin(w); void main() {}",
             precise + "uniform float u; void main() { gl_FragColor.x = u; }",
             precise + "invariant varying float v; void main() {}",
             precise + "float f(int); highp float f(int i) { return 1.0; } void main() {}",
             precise + "#if UNKNOWN\n#endif\nvoid main() {}",
             precise + "#extension GL_EXT_frag_depth : enable\nvoid main() {}",
         }) {
        INFO(fragment);
        CHECK_NOTHROW(program_of(vertex, fragment));
        CHECK_ERROR(program_of(vertex, fragment, {.strict = true}), "a.frag:");
    }
    const std::string asks = "#ifdef GL_EXT_frag_depth\n#error it is there\n#endif\nvoid main() {}";
    CHECK_ERROR(covering(asks), "it is there");
    CHECK_NOTHROW(covering(asks, {.extensions = {.frag_depth = false}}));
}

TEST_CASE("no shader takes unbounded time, memory or stack") {
    const auto in_main = [](const std::string& body) {
        return "void main() { float x;" + body + "}";
    };
    CHECK_ERROR(covering(std::string(4'000'001, ' ')), "bytes of text");
    CHECK_ERROR(covering(std::string(500'001, ';')), "500000 tokens");
    CHECK_ERROR(covering(in_main(levels("x = @.0;", 30'001))), "different names and numbers");
    CHECK_ERROR(covering(levels("#define M@ M$ M$", 60) + "M60"), "expanding macros");
    CHECK_ERROR(covering("#define F(x) x\n" + repeated("F(", 300) + repeated(")", 300)), "nesting");
    CHECK_ERROR(covering("#if " + repeated("-(", 9000)), "nesting");
    CHECK_ERROR(covering(in_main(repeated("{", 9000))), "nesting");
    CHECK_ERROR(covering(in_main("x" + repeated("+x", 9000) + ";")), "operators");
    CHECK_ERROR(covering(in_main("x" + repeated(",x", 9000) + ";")), "operators");
    CHECK_ERROR(covering(in_main(repeated("if (x > 0.0) x++; else ", 9000) + ";")), "branches");
    CHECK_ERROR(covering(in_main("float a[1000000000]; a[0] = x;")), "numbers in one variable");
    CHECK_ERROR(covering("struct S0 { float a; };" + levels("struct S@ { S$ a, b; };", 60)),
                "numbers in one variable");
    CHECK_ERROR(covering("struct S0 { float a; };" +
                         levels("struct S@ { S$ " + std::string(999, 'a') + "; };", 9) +
                         "uniform S9 s[60000];" + in_main("")),
                "bytes in the names");
    CHECK_ERROR(covering("float[f(" + repeated("1,", 9000) + "1)] a" + levels(", a@", 1900) + ";"),
                "500000 tokens");
    CHECK_ERROR(
        covering("void f0() {}" + levels("void f@() { f$(); f$(); }", 60) + in_main("f60();")),
        "inlined");
    CHECK_ERROR(
        covering("void f0() {}" + levels("void f@() { f$(); }", 2001) + in_main("f2001();")),
        "inside each other");
    CHECK_NOTHROW(covering(in_main(repeated("if (x > 0.0) { x++; }", 3000))));
    CHECK_NOTHROW(covering(in_main(repeated("if (x > 0.0) x++; else ", 1000) + ";")));
    CHECK_NOTHROW(
        covering(in_main(repeated("for (int i = 0; i < 4; i++)", 100) + "gl_FragColor[i]++;")));
}

/// An emulator may be unable to start the helper. Anywhere else these tests must pass.
doctest::skip needs_helper() { return {RASTRUM_IS_EMULATED && !compiler::is_glslang_contained()}; }

void check_next_shader_runs() {
    CHECK(color_of(Device{}, shader_300("color = vec4(2);")) == glm::vec4(2));
}

TEST_CASE("a shader that crashes glslang is an error" * needs_helper()) {
    // Each bracket keeps to the limit on operators, but the tree is 240,000 deep.
    const std::string sum = repeated("(", 240) + "x" + repeated(repeated("+x", 1000) + ")", 240);
    CHECK_ERROR(covering(shader_300("float x = uv.x; color.r = " + sum + ";")),
                "a.frag: glslang, which parses the shader, crashed");
    check_next_shader_runs();
}

TEST_CASE("a shader that hangs glslang is an error" * needs_helper()) {
    // It goes through the whole graph of calls for each step along one.
    const std::string chain = "void f0() {}" + levels("void f@() { f$(); }", 20'000);
    CHECK_ERROR(covering(shader_300("f20000();", chain), {.glslang_milliseconds = 100}),
                "limit of 100 milliseconds in glslang");
    check_next_shader_runs();
}

TEST_CASE("a shader that glslang would fill the memory for is an error" * needs_helper()) {
    // Each constant is 200 of the one before, and the last takes gigabytes at once.
    const std::string constants =
        "const int n = 200; struct S0 { mat4 m; }; const S0 s0 = S0(mat4(1));" +
        levels("struct S@ { S$ a[n]; }; const S@ s@ = S@(S$[n](s$" + repeated(", s$", 199) + "));",
               2) +
        "const S2 last[n] = S2[n](s2" + repeated(", s2", 199) + ");";
    CHECK_ERROR(covering(shader_300("", constants)), "limit of 1024 megabytes in glslang");
    check_next_shader_runs();
}

TEST_CASE("the deepest shaders compile and run on a small stack" * needs_helper()) {
    const std::string calls = "void f0() { color.r = uv.x > 0.0 ? 3.0 : 1.0; }" +
                              levels("void f@() { if (uv.y < @.0) f$(); }", 990);
    const std::string macros = "#define F(x) x\n#if " + repeated("(", 250) + "1" +
                               repeated(")", 250) + "\n#endif\n" +
                               levels("struct S@ { S$ a; };", 250) + "uniform S250 s;";
    const std::string sum = repeated("F(", 250) + "3.0" + repeated(")", 250);
    const std::vector<Device> devices{Device{Backend::reference}, Device{Backend::tiled, 1}};
    std::vector<float> reds;
    system::run_on_own_stack(RASTRUM_SMALL_STACK, [&] {
        for (const std::string& text :
             {shader_300("f990();", calls),
              shader_300("color.r = " + sum + repeated(" + s" + repeated(".a", 251), 2) + ";",
                         "struct S0 { float a; };\n" + macros),
              shader_300(repeated("if (uv.x > 0.0) ", 60) + "color.r = 3.0" +
                         repeated(" + uv.x * 0.0", 500) + ";")}) {
            const ShaderProgram program = covering(text);
            for (const Device& device : devices) reds.push_back(colors_of(device, program)[0].r);
            const IdleObserver observer;
            reds.push_back(colors_of(devices[0], program)[0].r);
        }
    });
    CHECK(reds == std::vector(9, 3.f));
}

}  // namespace
}  // namespace rastrum::test
