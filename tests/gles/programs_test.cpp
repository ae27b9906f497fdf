#include "gles/session.hpp"
#include "rig/checks.hpp"

namespace rastrum::test {
namespace {

TEST_CASE("uniforms are found by name and element, and each draw has its own values") {
    Session session;
    const GLuint program = use_fragment_shader(
        "struct Light { vec4 colors[3]; bool on; }; uniform Light lights[2]; uniform float unused;"
        "void main() { gl_FragColor = lights[1].on ? lights[1].colors[2] : v; }");
    const auto location = [&](const char* name) { return glGetUniformLocation(program, name); };
    CHECK(location("lights[1].colors") == location("lights[1].colors[0]"));
    for (const char* name : {"lights[1].colors[3]", "lights[1].colors[]", "lights[1].colors[-1]",
                             "lights[1].on[0]", "lights[1]", "lights", "unused", "]", ""}) {
        CHECK_MESSAGE(location(name) == -1, name);
    }

    const std::array colors{red, green, blue};
    glUniform4fv(location("lights[1].colors[1]"), 3, &colors[0].r);
    glUniform1f(location("lights[1].on"), 0.5f);
    draw_square();
    glUniform4fv(location("lights[1].colors[2]"), 1, &blue.r);
    CHECK(pixel_at() == full_green);
    GLint on = 0;
    glGetUniformiv(program, location("lights[1].on"), &on);
    CHECK(on == 1);
    CHECK_GL_ERROR(session, glUniform3f(location("lights[1].colors"), 0, 0, 0),
                   GL_INVALID_OPERATION, "lights[1].colors, which has type vec4, not vec3");
}

TEST_CASE("samplers of two types may not share a unit") {
    Session session;
    const GLuint program = use_fragment_shader(
        "uniform sampler2D a; uniform samplerCube b;"
        "void main() { gl_FragColor = texture2D(a, v.xy) + textureCube(b, v.xyz); }");
    CHECK_GL_ERROR(session, draw_square(), GL_INVALID_OPERATION, "both read texture unit 0");
    CHECK_GL_ERROR(session, glUniform1i(glGetUniformLocation(program, "b"), 32), GL_INVALID_VALUE,
                   "the texture unit is 32");
    glUniform1i(glGetUniformLocation(program, "b"), 31);
    draw_square();
    CHECK(pixel_at() == opaque_black);
}

TEST_CASE("a program in use outlives its deletion and a failed link, and its shaders with it") {
    const Session session;
    const GLuint program = show_value();
    std::array<GLuint, 2> shaders{};
    glGetAttachedShaders(program, 2, nullptr, shaders.data());
    glDetachShader(program, shaders[0]);
    CHECK(glIsShader(shaders[0]) == GL_FALSE);
    glLinkProgram(program);
    CHECK(session.warnings.at(0).ends_with("does not link: no vertex shader is attached"));
    glDeleteProgram(program);
    draw_color(green);
    CHECK(glIsProgram(program) == GL_TRUE);
    CHECK(glIsShader(shaders[1]) == GL_TRUE);
    glUseProgram(0);
    CHECK(glIsProgram(program) == GL_FALSE);
    CHECK(glIsShader(shaders[1]) == GL_FALSE);
    CHECK(pixel_at() == full_green);
}

TEST_CASE("a shader's source is its strings joined, and a fault is in its log") {
    const Session session;
    const GLuint shader = glCreateShader(GL_VERTEX_SHADER);
    const std::array strings{"void main() {\n???", "x = 1; }"};
    const std::array lengths{14, -1};
    glShaderSource(shader, 2, strings.data(), lengths.data());
    glCompileShader(shader);
    std::array<char, 200> text{};
    GLsizei length = 0;
    glGetShaderSource(shader, 16, &length, text.data());
    CHECK(std::string(text.data()) == "void main() {\nx");
    CHECK(length == 15);
    glGetShaderInfoLog(shader, text.size(), nullptr, text.data());
    CHECK(std::string(text.data()).starts_with("shader 1:2: "));
}

TEST_CASE("a reversed depth range reaches the depth test and the shader") {
    const Session session;
    use_fragment_shader(
        "void main() { gl_FragColor = vec4(gl_FragCoord.z, -gl_DepthRange.diff, v.ba); }");
    glDepthRangef(1, 0.2f);
    glEnable(GL_DEPTH_TEST);
    draw_color(blue, 0.5f);
    draw_color(black, -0.5f);
    CHECK(pixel_at() == Rgba8{102, 204, 255, 255});
}

}  // namespace
}  // namespace rastrum::test
