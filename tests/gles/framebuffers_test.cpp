#include "gles/session.hpp"
#include "rig/checks.hpp"

namespace rastrum::test {
namespace {

GLenum framebuffer_status() { return glCheckFramebufferStatus(GL_FRAMEBUFFER); }

TEST_CASE("a framebuffer says why it is incomplete, and follows its images") {
    Session session;
    new_framebuffer();
    CHECK(framebuffer_status() == GL_FRAMEBUFFER_INCOMPLETE_MISSING_ATTACHMENT);
    const GLuint texture = new_texture();
    glFramebufferTexture2D(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_2D, texture, 0);
    CHECK(framebuffer_status() == GL_FRAMEBUFFER_INCOMPLETE_ATTACHMENT);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_ALPHA, 2, 2, 0, GL_ALPHA, GL_UNSIGNED_BYTE, nullptr);
    CHECK_GL_ERROR(session, glClear(GL_COLOR_BUFFER_BIT), GL_INVALID_FRAMEBUFFER_OPERATION,
                   "GL_COLOR_ATTACHMENT0 is GL_ALPHA");
    fill_level(GL_TEXTURE_2D, 0, 2, full_red);
    CHECK(pixel_at() == full_red);
    new_renderbuffer(GL_DEPTH_COMPONENT16, GL_DEPTH_ATTACHMENT);
    CHECK(framebuffer_status() == GL_FRAMEBUFFER_INCOMPLETE_DIMENSIONS);
    fill_level(GL_TEXTURE_2D, 0, 4, full_green);
    CHECK(pixel_at(3, 3) == full_green);
    CHECK(integer_of(GL_DEPTH_BITS) == 16);
    glDeleteTextures(1, &texture);
    CHECK_GL_ERROR(session, pixel_at(), GL_INVALID_OPERATION, "no GL_COLOR_ATTACHMENT0");
}

TEST_CASE("depth and stencil may be two renderbuffers, which keep their contents") {
    const Session session;
    show_value();
    new_framebuffer();
    new_renderbuffer(GL_RGBA4, GL_COLOR_ATTACHMENT0);
    new_renderbuffer(GL_DEPTH_COMPONENT16, GL_DEPTH_ATTACHMENT);
    glClearDepthf(0.5f);
    glClear(GL_DEPTH_BUFFER_BIT);
    const GLuint first = new_renderbuffer(GL_STENCIL_INDEX8, GL_STENCIL_ATTACHMENT);
    glClearStencil(7);
    glClear(GL_STENCIL_BUFFER_BIT);
    new_renderbuffer(GL_STENCIL_INDEX8, GL_STENCIL_ATTACHMENT);

    glEnable(GL_DEPTH_TEST);
    glEnable(GL_STENCIL_TEST);
    glStencilFunc(GL_EQUAL, 7, 0xFF);
    draw_color(red, -0.5f);
    glFramebufferRenderbuffer(GL_FRAMEBUFFER, GL_STENCIL_ATTACHMENT, GL_RENDERBUFFER, first);
    draw_color(red, 0.5f);
    CHECK(pixel_at() == no_color);
    draw_color(green, -0.5f);
    CHECK(pixel_at() == full_green);
}

TEST_CASE("the half of a packed buffer that is not attached is not tested") {
    const Session session;
    show_value();
    new_framebuffer();
    new_renderbuffer(GL_RGB565, GL_COLOR_ATTACHMENT0);
    new_renderbuffer(GL_DEPTH24_STENCIL8_OES, GL_STENCIL_ATTACHMENT);
    glEnable(GL_DEPTH_TEST);
    glDepthFunc(GL_NEVER);
    draw_color(green);
    CHECK(pixel_at() == full_green);
    CHECK(integer_of(GL_DEPTH_BITS) == 0);
}

TEST_CASE("each color goes to its own draw buffer, past any that is off") {
    const Session session;
    use_fragment_shader(
        "void main() { gl_FragData[0] = gl_FragData[1] = v; gl_FragData[2] = v.gbra; }",
        "GL_EXT_draw_buffers");
    new_framebuffer();
    new_renderbuffer(GL_RGBA8_OES, GL_COLOR_ATTACHMENT0);
    const GLuint third = new_renderbuffer(GL_RGBA8_OES, GL_COLOR_ATTACHMENT2_EXT);
    const std::array<GLenum, 3> buffers{GL_NONE, GL_NONE, GL_COLOR_ATTACHMENT2_EXT};
    glDrawBuffersEXT(3, buffers.data());
    draw_color(green);
    CHECK(pixel_at() == no_color);
    glFramebufferRenderbuffer(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_RENDERBUFFER, third);
    CHECK(framebuffer_status() == GL_FRAMEBUFFER_UNSUPPORTED);
    glFramebufferRenderbuffer(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT2_EXT, GL_RENDERBUFFER, 0);
    CHECK(pixel_at() == full_red);
}

TEST_CASE("half floats are drawn unclamped, and read as floats") {
    const Session session;
    new_framebuffer();
    new_renderbuffer(GL_RGBA16F_EXT, GL_COLOR_ATTACHMENT0);
    glClearColor(-2, 2049, 0.5f, 1);
    glClear(GL_COLOR_BUFFER_BIT);
    glm::vec4 color{};
    glReadPixels(0, 0, 1, 1, GL_RGBA, GL_FLOAT, &color);
    CHECK(color == glm::vec4{-2, 2048, 0.5f, 1});
}

TEST_CASE("reading pads its rows, and leaves alone what is outside or does not fit") {
    Session session(2, {.color = Format::rgb8});
    glClearColor(1, 1, 1, 1);
    glClear(GL_COLOR_BUFFER_BIT);
    CHECK(integer_of(GL_IMPLEMENTATION_COLOR_READ_FORMAT) == GL_RGB);
    std::vector<GLubyte> bytes(14, 7);
    CHECK_GL_ERROR(session, glReadnPixelsKHR(1, -1, 2, 2, GL_RGB, GL_UNSIGNED_BYTE, 13, &bytes[0]),
                   GL_INVALID_OPERATION, "room for 13 bytes");
    glReadnPixelsKHR(1, -1, 2, 2, GL_RGB, GL_UNSIGNED_BYTE, 14, bytes.data());
    CHECK(bytes == std::vector<GLubyte>{7, 7, 7, 7, 7, 7, 7, 7, 255, 255, 255, 7, 7, 7});
}

TEST_CASE("sample coverage keeps its share of a multisampled surface") {
    const Session session(4, {.samples = 4});
    CHECK(integer_of(GL_SAMPLES) == 4);
    show_value();
    glEnable(GL_SAMPLE_COVERAGE);
    glSampleCoverage(0.25f, GL_FALSE);
    draw_color(red);
    glSampleCoverage(0.25f, GL_TRUE);
    draw_color(green);
    CHECK(pixel_at() == Rgba8{64, 191, 0, 255});
}

TEST_CASE("a context without a surface draws only into its own framebuffers") {
    Session session;
    session.drawable = nullptr;
    session.make_current();
    CHECK(framebuffer_status() == GL_FRAMEBUFFER_UNDEFINED_OES);
    CHECK_GL_ERROR(session, pixel_at(), GL_INVALID_FRAMEBUFFER_OPERATION, "without a surface");
    new_framebuffer();
    new_renderbuffer(GL_RGB8_OES, GL_COLOR_ATTACHMENT0);
    CHECK(pixel_at() == opaque_black);
}

}  // namespace
}  // namespace rastrum::test
