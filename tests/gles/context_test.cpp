#include <thread>

#include "gles/session.hpp"
#include "rig/checks.hpp"

namespace rastrum::test {
namespace {

TEST_CASE("an error is a sentence with the call, the argument and the rule; the first one stays") {
    const Session session;
    glCullFace(GL_CW);
    glLineWidth(-1.5f);
    CHECK(session.errors ==
          std::vector<std::string>{"glCullFace: GL_INVALID_ENUM: mode is 0x0900; it must be "
                                   "GL_BACK, GL_FRONT or GL_FRONT_AND_BACK",
                                   "glLineWidth: GL_INVALID_VALUE: width is -1.5; it must be "
                                   "positive"});
    CHECK(glGetError() == GL_INVALID_ENUM);
    CHECK(glGetError() == GL_NO_ERROR);
}

TEST_CASE("a query converts to the type that is asked for") {
    const Session session;
    glClearColor(1, 0.5f, 0, 0);
    std::array<GLint, 4> color{};
    glGetIntegerv(GL_COLOR_CLEAR_VALUE, color.data());
    CHECK(color == std::array{INT32_MAX, 1 << 30, 0, 0});
    glLineWidth(2.75f);
    CHECK(integer_of(GL_LINE_WIDTH) == 3);
    CHECK(integer_of(GL_STENCIL_WRITEMASK) == -1);
    std::array<GLboolean, 4> viewport{};
    glGetBooleanv(GL_VIEWPORT, viewport.data());
    CHECK(viewport == std::array<GLboolean, 4>{0, 0, 1, 1});
}

TEST_CASE("functions are found by name, and do nothing without a context") {
    CHECK((gles::find_entry_point("glFlush") == &glFlush));
    CHECK((gles::find_entry_point("glMapBufferOES") != nullptr));
    CHECK((gles::find_entry_point("glMapBuffer") == nullptr));
    CHECK(glCreateProgram() == 0);
    CHECK(glGetString(GL_RENDERER) == nullptr);
    CHECK(glGetError() == GL_NO_ERROR);
}

TEST_CASE("contexts on two threads share their objects, but not their state") {
    Session first;
    const GLuint program = show_texture();
    const GLuint texture = new_texture();
    fill_level(GL_TEXTURE_2D, 0, 1, full_green);
    const auto surface =
        std::make_shared<gles::Drawable>(gles::Drawable{gles::device().framebuffer(4, 4)});
    const auto second = gles::make_context({.share_with = first.context});

    std::vector<Rgba8> seen;
    std::thread other([&] {
        const auto switch_to = [&](const std::shared_ptr<gles::Context>& context) {
            const gles::Lock lock;
            gles::make_current(context, surface, surface);
        };
        switch_to(second);
        glUseProgram(program);
        glBindTexture(GL_TEXTURE_2D, texture);
        glColorMask(GL_TRUE, GL_TRUE, GL_TRUE, GL_FALSE);
        for (int i = 0; i < 100; ++i) draw_square();
        seen.push_back(pixel_at());
        switch_to(nullptr);
    });
    for (int i = 0; i < 100; ++i) draw_square();
    other.join();
    CHECK(pixel_at() == full_green);
    CHECK(seen == std::vector{Rgba8{0, 255, 0, 0}});
}

TEST_CASE("a lost context tells of it once, and does nothing more") {
    Session session(4, {}, {.notify_of_reset = true});
    CHECK(glGetGraphicsResetStatusKHR() == GL_NO_ERROR);
    gles::lose(*session.context);
    CHECK(glGetGraphicsResetStatusKHR() == GL_UNKNOWN_CONTEXT_RESET_KHR);
    CHECK(glGetGraphicsResetStatusKHR() == GL_NO_ERROR);
    CHECK(glGetError() == GL_CONTEXT_LOST_KHR);
    CHECK_GL_ERROR(session, CHECK(glCreateProgram() == 0), GL_CONTEXT_LOST_KHR, "is lost");
    CHECK(integer_of(GL_MAX_TEXTURE_SIZE) == -1);
}

TEST_CASE("debug messages are filtered by group, and go to the log or the callback") {
    const Session session(4, {}, {.debug = true});
    glDebugMessageControlKHR(GL_DONT_CARE, GL_DONT_CARE, GL_DEBUG_SEVERITY_NOTIFICATION_KHR, 0,
                             nullptr, GL_FALSE);
    glPushDebugGroupKHR(GL_DEBUG_SOURCE_APPLICATION_KHR, 1, -1, "quiet");
    glDebugMessageControlKHR(GL_DEBUG_SOURCE_API_KHR, GL_DONT_CARE, GL_DONT_CARE, 0, nullptr, 0);
    glLineWidth(0);
    glPopDebugGroupKHR();
    glPopDebugGroupKHR();
    std::array<char, 100> text{};
    GLenum type = 0;
    CHECK(glGetDebugMessageLogKHR(5, text.size(), nullptr, &type, nullptr, nullptr, nullptr,
                                  text.data()) == 1);
    CHECK(type == GL_DEBUG_TYPE_ERROR_KHR);
    CHECK(text.data() == session.errors.at(1));

    static std::string heard;
    glDebugMessageCallbackKHR([](GLenum, GLenum, GLuint, GLenum, GLsizei, const GLchar* message,
                                 const void*) { heard = message; },
                              nullptr);
    glDebugMessageInsertKHR(GL_DEBUG_SOURCE_APPLICATION_KHR, GL_DEBUG_TYPE_MARKER_KHR, 2,
                            GL_DEBUG_SEVERITY_HIGH_KHR, 2, "hint");
    CHECK(heard == "hi");
    CHECK(integer_of(GL_DEBUG_LOGGED_MESSAGES_KHR) == 0);
}

TEST_CASE("a draw is labeled with its debug group and its program") {
    Session session;
    session.on_reference = true;
    glObjectLabelKHR(GL_PROGRAM_KHR, show_value(), -1, "paint");
    draw_square();
    glPushDebugGroupKHR(GL_DEBUG_SOURCE_APPLICATION_KHR, 0, -1, "sky");
    draw_square();
    CHECK(session.labels == std::vector<std::string>{"paint", "sky: paint"});
}

}  // namespace
}  // namespace rastrum::test
