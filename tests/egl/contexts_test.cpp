#include <dlfcn.h>

#include <future>
#include <thread>

#include "egl/session.hpp"

namespace rastrum::test {
namespace {

TEST_CASE("a context is OpenGL ES 2.0, and nothing else") {
    const Session egl;
    REQUIRE(egl.use(egl.pbuffer(), egl.context()));
    CHECK(std::string_view{reinterpret_cast<const char*>(glGetString(GL_RENDERER))}.starts_with(
        "Rastrum"));
    CHECK_EGL_ERROR(egl.context(nullptr, {EGL_CONTEXT_MAJOR_VERSION, 3}), EGL_BAD_MATCH);
    CHECK_EGL_ERROR(egl.context(nullptr, {EGL_CONTEXT_MINOR_VERSION, 1}), EGL_BAD_MATCH);
    CHECK_EGL_ERROR(egl.context(nullptr, {EGL_WIDTH, 1}), EGL_BAD_ATTRIBUTE);
    CHECK_EGL_ERROR(eglBindAPI(EGL_OPENGL_API), EGL_BAD_PARAMETER);
    CHECK(eglQueryAPI() == EGL_OPENGL_ES_API);
}

TEST_CASE("a context draws to one surface and reads from another, or has none") {
    const Session egl;
    EGLContext context = egl.context();
    EGLSurface first = egl.pbuffer();
    EGLSurface second = egl.pbuffer();
    REQUIRE(egl.use(first, context));
    clear_to(orange);
    REQUIRE(eglMakeCurrent(egl.display, second, first, context));
    clear_to(blue);
    CHECK(first_pixel() == orange);
    CHECK(eglGetCurrentSurface(EGL_DRAW) == second);
    CHECK_EGL_ERROR(eglSwapBuffers(egl.display, first), EGL_BAD_SURFACE);
    REQUIRE(egl.use(second, context));
    CHECK(first_pixel() == blue);

    CHECK_EGL_ERROR(eglMakeCurrent(egl.display, first, nullptr, context), EGL_BAD_MATCH);
    CHECK(eglGetCurrentSurface(EGL_READ) == second);
    REQUIRE(egl.use(EGL_NO_SURFACE, context));
    glClear(GL_COLOR_BUFFER_BIT);
    CHECK(glGetError() == GL_INVALID_FRAMEBUFFER_OPERATION);
}

TEST_CASE("a context with a config takes only surfaces of that config") {
    const Session egl;
    const List version{EGL_CONTEXT_MAJOR_VERSION, 2, EGL_NONE};
    EGLContext opaque =
        eglCreateContext(egl.display, egl.configs({}).at(0), nullptr, version.data());
    CHECK_EGL_ERROR(egl.use(egl.pbuffer(), opaque), EGL_BAD_MATCH);
}

TEST_CASE("what is destroyed while it is current lasts until it is released") {
    const Session egl;
    EGLContext context = egl.context();
    EGLSurface surface = egl.pbuffer();
    REQUIRE(egl.use(surface, context));
    SUBCASE("by name") {
        CHECK(eglDestroySurface(egl.display, surface));
        CHECK(eglDestroyContext(egl.display, context));
    }
    SUBCASE("with the display") {
        CHECK(eglTerminate(egl.display));
        CHECK(eglInitialize(egl.display, nullptr, nullptr));
    }
    clear_to(orange);
    CHECK(first_pixel() == orange);
    CHECK(eglGetCurrentContext() == context);
    CHECK_EGL_ERROR(eglDestroySurface(egl.display, surface), EGL_BAD_SURFACE);
    CHECK_EGL_ERROR(egl.use(nullptr, context), EGL_BAD_CONTEXT);
    CHECK(egl.use(nullptr, nullptr));
    CHECK(eglGetCurrentDisplay() == EGL_NO_DISPLAY);
}

TEST_CASE("contexts share their objects only if they were made to") {
    const Session egl;
    EGLContext first = egl.context();
    EGLContext sharing = egl.context(first);
    REQUIRE(egl.use(nullptr, first));
    glBindTexture(GL_TEXTURE_2D, 7);
    REQUIRE(egl.use(nullptr, egl.context()));
    CHECK_FALSE(glIsTexture(7));
    CHECK(eglDestroyContext(egl.display, first));
    REQUIRE(egl.use(nullptr, sharing));
    CHECK(glIsTexture(7));
    CHECK_EGL_ERROR(egl.context(sharing, {EGL_CONTEXT_OPENGL_RESET_NOTIFICATION_STRATEGY,
                                          EGL_LOSE_CONTEXT_ON_RESET}),
                    EGL_BAD_MATCH);
}

TEST_CASE("a context and a surface belong to one thread, until it lets go or ends") {
    const Session egl;
    EGLContext context = egl.context();
    EGLSurface surface = egl.pbuffer();
    std::promise<void> has_drawn;
    std::promise<void> may_end;
    std::thread other{[&] {
        egl.use(surface, context);
        clear_to(orange);
        eglBindAPI(0);
        has_drawn.set_value();
        may_end.get_future().wait();
    }};
    has_drawn.get_future().wait();
    CHECK(eglGetError() == EGL_SUCCESS);
    CHECK(eglGetCurrentContext() == EGL_NO_CONTEXT);
    CHECK_EGL_ERROR(egl.use(nullptr, context), EGL_BAD_ACCESS);
    CHECK_EGL_ERROR(egl.use(surface, egl.context()), EGL_BAD_ACCESS);
    may_end.set_value();
    other.join();
    REQUIRE(egl.use(surface, context));
    CHECK(first_pixel() == orange);
}

TEST_CASE("threads draw at the same time, each with its own context") {
    const Session egl;
    std::vector<std::future<int>> wrong_pixels;
    for (std::uint8_t thread = 0; thread < 4; ++thread) {
        wrong_pixels.push_back(std::async(
            std::launch::async, [&, thread, surface = egl.pbuffer(), context = egl.context()] {
                egl.use(surface, context);
                int wrong = 0;
                for (std::uint8_t frame = 0; frame < 100; ++frame) {
                    clear_to({thread, frame, 0, 255});
                    wrong += first_pixel() != Rgba8{thread, frame, 0, 255};
                    eglSwapBuffers(egl.display, surface);
                }
                return wrong;
            }));
    }
    for (std::future<int>& count : wrong_pixels) CHECK(count.get() == 0);
}

TEST_CASE("functions that a program takes from the system's libglvnd reach Rastrum too") {
    void* const system_library = ::dlopen("libGL.so.1", RTLD_NOW);
    if (system_library == nullptr) {
        MESSAGE("skipped: there is no libGL.so.1");
        return;
    }
    const auto get_string =
        reinterpret_cast<decltype(&glGetString)>(::dlsym(system_library, "glGetString"));
    const Session egl;
    REQUIRE(egl.use(egl.pbuffer(), egl.context()));
    CHECK(get_string(GL_RENDERER) == glGetString(GL_RENDERER));
    CHECK(get_string(GL_RENDERER) != nullptr);
    REQUIRE(egl.use(nullptr, nullptr));
    CHECK(get_string(GL_RENDERER) == nullptr);
}

TEST_CASE("an image is of a level that a context has") {
    const Session egl;
    EGLContext context = egl.context();
    REQUIRE(egl.use(nullptr, context));
    const auto image_of = [&](EGLenum target, EGLAttrib level) {
        const std::vector<EGLAttrib> attributes{EGL_GL_TEXTURE_LEVEL, level, EGL_NONE};
        // NOLINTNEXTLINE(performance-no-int-to-ptr): that is how EGL takes a name
        return eglCreateImage(egl.display, context, target, EGLClientBuffer(7), attributes.data());
    };
    glBindTexture(GL_TEXTURE_2D, 7);
    CHECK_EGL_ERROR(image_of(EGL_GL_TEXTURE_2D, 0), EGL_BAD_PARAMETER);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGB, 2, 2, 0, GL_RGB, GL_UNSIGNED_BYTE, nullptr);
    EGLImage image = image_of(EGL_GL_TEXTURE_2D, 0);
    CHECK(eglDestroyImage(egl.display, image));
    CHECK_EGL_ERROR(eglDestroyImage(egl.display, image), EGL_BAD_PARAMETER);
    CHECK_EGL_ERROR(image_of(EGL_GL_TEXTURE_CUBE_MAP_POSITIVE_X, 0), EGL_BAD_PARAMETER);
    CHECK_EGL_ERROR(image_of(EGL_GL_TEXTURE_2D, 1), EGL_BAD_PARAMETER);
    glGenerateMipmap(GL_TEXTURE_2D);
    CHECK(image_of(EGL_GL_TEXTURE_2D, 1) != EGL_NO_IMAGE);
    CHECK_EGL_ERROR(image_of(EGL_GL_TEXTURE_2D, 2), EGL_BAD_MATCH);
}

TEST_CASE("a fence needs a context, and can be waited for") {
    const Session egl;
    CHECK_EGL_ERROR(eglCreateSync(egl.display, EGL_SYNC_FENCE, nullptr), EGL_BAD_MATCH);
    REQUIRE(egl.use(egl.pbuffer(), egl.context()));
    CHECK_EGL_ERROR(eglCreateSync(egl.display, EGL_SYNC_CL_EVENT, nullptr), EGL_BAD_PARAMETER);
    clear_to(blue);
    EGLSync fence = eglCreateSync(egl.display, EGL_SYNC_FENCE, nullptr);
    CHECK(eglClientWaitSync(egl.display, fence, 0, EGL_FOREVER) == EGL_CONDITION_SATISFIED);
    CHECK(eglWaitSync(egl.display, fence, 0));
    EGLAttrib status = 0;
    CHECK(eglGetSyncAttrib(egl.display, fence, EGL_SYNC_STATUS, &status));
    CHECK(status == EGL_SIGNALED);
    CHECK(eglDestroySync(egl.display, fence));
    CHECK_EGL_ERROR(eglClientWaitSync(egl.display, fence, 0, 0), EGL_BAD_PARAMETER);
}

}  // namespace
}  // namespace rastrum::test
