#pragma once

#define EGL_NO_X11
#include <EGL/egl.h>
#include <EGL/eglext.h>
#include <GLES2/gl2.h>
#include <doctest/doctest.h>

#include <rastrum/image.hpp>
#include <vector>

/// Checks that an EGL call gives false or null, and sets the error.
#define CHECK_EGL_ERROR(call, error)     \
    do {                                 \
        CHECK_FALSE(bool(call));         \
        CHECK(eglGetError() == (error)); \
    } while (false)

namespace rastrum::test {

using List = std::vector<EGLint>;

inline List ended(List attributes) {
    attributes.push_back(EGL_NONE);
    return attributes;
}

/// An initialized display, which is terminated with all its objects at the end of the test.
class Session {
public:
    explicit Session(EGLDisplay handle = eglGetPlatformDisplay(EGL_PLATFORM_SURFACELESS_MESA,
                                                               nullptr, nullptr))
        : display(handle) {
        REQUIRE(eglInitialize(display, nullptr, nullptr));
    }
    Session(const Session&) = delete;
    Session& operator=(const Session&) = delete;
    ~Session() {
        eglReleaseThread();
        eglTerminate(display);
    }

    [[nodiscard]] std::vector<EGLConfig> configs(List wishes) const {
        wishes.insert(wishes.begin(),
                      {EGL_SURFACE_TYPE, EGL_PBUFFER_BIT, EGL_RENDERABLE_TYPE, EGL_OPENGL_ES2_BIT});
        std::vector<EGLConfig> found(64);
        EGLint count = 0;
        REQUIRE(eglChooseConfig(display, ended(wishes).data(), found.data(), 64, &count));
        found.resize(count);
        return found;
    }
    [[nodiscard]] EGLConfig config() const { return configs({EGL_ALPHA_SIZE, 8}).at(0); }

    [[nodiscard]] EGLContext context(EGLContext shared = EGL_NO_CONTEXT, List more = {}) const {
        more.insert(more.begin(), {EGL_CONTEXT_MAJOR_VERSION, 2});
        return eglCreateContext(display, EGL_NO_CONFIG_KHR, shared, ended(more).data());
    }
    [[nodiscard]] EGLSurface pbuffer(List attributes = {EGL_WIDTH, 4, EGL_HEIGHT, 2}) const {
        return eglCreatePbufferSurface(display, config(), ended(std::move(attributes)).data());
    }
    EGLBoolean use(EGLSurface surface, EGLContext with) const {
        return eglMakeCurrent(display, surface, surface, with);
    }

    [[nodiscard]] EGLint of_config(EGLConfig asked, EGLint name) const {
        EGLint value = -1;
        CHECK(eglGetConfigAttrib(display, asked, name, &value));
        return value;
    }
    [[nodiscard]] EGLint of_surface(EGLSurface surface, EGLint name) const {
        EGLint value = -1;
        CHECK(eglQuerySurface(display, surface, name, &value));
        return value;
    }

    EGLDisplay display;
};

inline void clear_to(Rgba8 color) {
    const auto unit = [](int channel) { return static_cast<float>(channel) / 255; };
    glClearColor(unit(color.r), unit(color.g), unit(color.b), unit(color.a));
    glClear(GL_COLOR_BUFFER_BIT);
}

inline Rgba8 first_pixel() {
    Rgba8 pixel;
    glReadPixels(0, 0, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, &pixel);
    return pixel;
}

inline GLint gl_integer(GLenum name) {
    GLint value = -1;
    glGetIntegerv(name, &value);
    return value;
}

inline constexpr Rgba8 orange{255, 128, 0, 255};
inline constexpr Rgba8 blue{0, 0, 255, 255};

}  // namespace rastrum::test
