#include "gles/session.hpp"

#include <array>
#include <rastrum/debug/draws.hpp>
#include <stdexcept>

#include "core/access.hpp"
#include "core/render_target.hpp"

namespace rastrum::test {

Session::Session(int size, const FramebufferOptions& surface, const gles::ContextOptions& options) {
    const gles::Lock lock;
    context = gles::make_context(options);
    drawable = std::make_shared<gles::Drawable>();
    drawable->framebuffer = gles::device().framebuffer(size, size, surface);
    make_current();
}

Session::~Session() {
    const gles::Lock lock;
    gles::set_listener(nullptr);
    gles::make_current(nullptr, nullptr, nullptr);
}

void Session::make_current() {
    const gles::Lock lock;
    gles::make_current(context, drawable, drawable);
    gles::set_listener(this);
}

std::int32_t Session::stored_word() const {
    return detail::Access::target(drawable->framebuffer)->colors[0].load(0, 0)[0];
}

void Session::on_draw(std::string_view /*call*/, const Framebuffer& target,
                      const std::function<void()>& draw) {
    if (!on_reference) return draw();
    labels.push_back(debug::report_draws(target, draw).at(0).state.label);
}

GLuint use_program(const char* vertex, const char* fragment) {
    const GLuint program = glCreateProgram();
    for (const auto& [type, source] :
         {std::pair{GL_VERTEX_SHADER, vertex}, std::pair{GL_FRAGMENT_SHADER, fragment}}) {
        const GLuint shader = glCreateShader(type);
        glShaderSource(shader, 1, &source, nullptr);
        glCompileShader(shader);
        glAttachShader(program, shader);
        glDeleteShader(shader);
    }
    glBindAttribLocation(program, 0, "position");
    glBindAttribLocation(program, 1, "value");
    glLinkProgram(program);
    glUseProgram(program);
    if (integer_of(GL_CURRENT_PROGRAM) != static_cast<GLint>(program)) {
        throw std::logic_error(std::string("cannot use ") + vertex + fragment);
    }
    return program;
}

GLuint use_fragment_shader(const std::string& main, const std::string& extension) {
    const std::string header = extension.empty() ? "" : "#extension " + extension + " : require\n";
    return use_program(
        "attribute vec4 position, value; varying vec4 v;"
        "void main() { gl_Position = position; gl_PointSize = 1.0; v = value; }",
        (header + "precision mediump float; varying vec4 v;" + main).c_str());
}

GLuint show_value() { return use_fragment_shader("void main() { gl_FragColor = v; }"); }

GLuint show_texture() {
    return use_fragment_shader(
        "uniform sampler2D image; void main() { gl_FragColor = texture2D(image, v.xy); }");
}

void draw_square(float z) {
    const std::array<glm::vec3, 4> corners{{{-1, -1, z}, {1, -1, z}, {-1, 1, z}, {1, 1, z}}};
    glBindBuffer(GL_ARRAY_BUFFER, 0);
    glVertexAttribPointer(0, 3, GL_FLOAT, GL_FALSE, 0, corners.data());
    glEnableVertexAttribArray(0);
    glDrawArrays(GL_TRIANGLE_STRIP, 0, 4);
    glDisableVertexAttribArray(0);
}

void draw_color(const glm::vec4& color, float z) {
    glVertexAttrib4fv(1, &color.r);
    draw_square(z);
}

Rgba8 pixel_at(int x, int y) {
    Rgba8 pixel{1, 2, 3, 4};
    glReadPixels(x, y, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, &pixel);
    return pixel;
}

GLint integer_of(GLenum pname) {
    GLint value = -1;
    glGetIntegerv(pname, &value);
    return value;
}

GLuint new_texture(GLenum target) {
    GLuint name = 0;
    glGenTextures(1, &name);
    glBindTexture(target, name);
    glTexParameteri(target, GL_TEXTURE_MIN_FILTER, GL_NEAREST);
    glTexParameteri(target, GL_TEXTURE_MAG_FILTER, GL_NEAREST);
    return name;
}

GLuint new_framebuffer() {
    GLuint name = 0;
    glGenFramebuffers(1, &name);
    glBindFramebuffer(GL_FRAMEBUFFER, name);
    return name;
}

GLuint new_renderbuffer(GLenum format, GLenum attachment, int size) {
    GLuint name = 0;
    glGenRenderbuffers(1, &name);
    glBindRenderbuffer(GL_RENDERBUFFER, name);
    glRenderbufferStorage(GL_RENDERBUFFER, format, size, size);
    glFramebufferRenderbuffer(GL_FRAMEBUFFER, attachment, GL_RENDERBUFFER, name);
    return name;
}

void fill_level(GLenum target, int level, int size, Rgba8 color) {
    const std::vector texels(size * size, color);
    glTexImage2D(target, level, GL_RGBA, size, size, 0, GL_RGBA, GL_UNSIGNED_BYTE, texels.data());
}

}  // namespace rastrum::test
