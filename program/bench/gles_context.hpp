#pragma once

#include <EGL/egl.h>
#include <EGL/eglext.h>
#include <GLES2/gl2.h>
#include <GLES2/gl2ext.h>

#include <cstring>
#include <functional>
#include <internal/system.hpp>
#include <rastrum/error.hpp>

#include "program/bench/gles_program.hpp"
#include "program/exec/launch.hpp"

namespace rastrum::app {

// clang-format off
#define RASTRUM_BENCH_FUNCTIONS(X)                                                                 \
    X(eglCreateContext) X(eglDestroyContext) X(eglGetPlatformDisplay) X(eglInitialize)             \
    X(eglMakeCurrent) X(eglQueryString) X(glAttachShader) X(glBindAttribLocation) X(glBindBuffer)  \
    X(glBindFramebuffer) X(glBindRenderbuffer) X(glBindTexture) X(glBlendFunc) X(glBufferData)     \
    X(glBufferSubData) X(glCheckFramebufferStatus) X(glClear) X(glClearColor) X(glColorMask)       \
    X(glCompileShader) X(glCreateProgram) X(glCreateShader) X(glDepthMask) X(glDisable)            \
    X(glDrawArrays) X(glDrawElements) X(glEnable) X(glEnableVertexAttribArray) X(glFinish)         \
    X(glFramebufferRenderbuffer) X(glFramebufferTexture2D) X(glGenBuffers) X(glGenerateMipmap)     \
    X(glGenFramebuffers) X(glGenRenderbuffers) X(glGenTextures) X(glGetError) X(glGetProgramiv)    \
    X(glGetString) X(glGetUniformLocation) X(glLinkProgram) X(glReadPixels)                        \
    X(glRenderbufferStorage) X(glScissor) X(glShaderSource) X(glStencilFunc)                       \
    X(glStencilOpSeparate) X(glTexImage2D) X(glTexParameteri) X(glTexSubImage2D) X(glUniform1fv)   \
    X(glUniform2fv) X(glUniformMatrix4fv) X(glUseProgram) X(glVertexAttribPointer) X(glViewport)
// clang-format on

/// An OpenGL ES 2 context without a surface, and its library's functions under their usual names.
class GlesContext {
public:
    explicit GlesContext(GlesLibrary library) {
        const auto address_of = reinterpret_cast<decltype(&::eglGetProcAddress)>(
            load(library).address_of("eglGetProcAddress"));
#define RASTRUM_FIND(name)                                      \
    name = reinterpret_cast<decltype(name)>(address_of(#name)); \
    if ((name) == nullptr) throw Error("EGL does not provide " #name);
        RASTRUM_BENCH_FUNCTIONS(RASTRUM_FIND)
#undef RASTRUM_FIND
        display_ = eglGetPlatformDisplay(EGL_PLATFORM_SURFACELESS_MESA, nullptr, nullptr);
        if (eglInitialize(display_, nullptr, nullptr) == EGL_FALSE) {
            throw Error("EGL has no driver that works without a window (package libgl1-mesa-dri)");
        }
        const bool is_ours =
            std::strstr(eglQueryString(display_, EGL_VERSION), "Rastrum") != nullptr;
        if (is_ours && library == GlesLibrary::system)
            throw Error("the only libEGL is Rastrum's own");
        constexpr std::array<EGLint, 3> version{EGL_CONTEXT_CLIENT_VERSION, 2, EGL_NONE};
        context_ = eglCreateContext(display_, EGL_NO_CONFIG_KHR, EGL_NO_CONTEXT, version.data());
        if (context_ == EGL_NO_CONTEXT) throw Error("the driver does not offer OpenGL ES 2");
    }
    GlesContext(const GlesContext&) = delete;
    GlesContext& operator=(const GlesContext&) = delete;
    ~GlesContext() { eglDestroyContext(display_, context_); }

    /// The context is current for no longer, since the two libraries take turns on this thread.
    void use(const std::function<void()>& calls) const {
        eglMakeCurrent(display_, EGL_NO_SURFACE, EGL_NO_SURFACE, context_);
        const std::shared_ptr<void> release{nullptr, [this](void* /*nothing*/) {
                                                eglMakeCurrent(display_, EGL_NO_SURFACE,
                                                               EGL_NO_SURFACE, EGL_NO_CONTEXT);
                                            }};
        calls();
        if (const GLenum error = glGetError(); error != GL_NO_ERROR) {
            throw Error("OpenGL ES reported error " + std::to_string(error));
        }
    }

    /// A driver may give a later one, which lacks some extensions of version 2.
    [[nodiscard]] bool is_version_2() const {
        return std::string_view{reinterpret_cast<const char*>(glGetString(GL_VERSION))}.starts_with(
            "OpenGL ES 2");
    }

#define RASTRUM_POINTER(name) \
    decltype(&::name) name = nullptr;  // NOLINT(bugprone-macro-parentheses)
    RASTRUM_BENCH_FUNCTIONS(RASTRUM_POINTER)
#undef RASTRUM_POINTER

private:
    static system::Library load(GlesLibrary library) {
        // Both have this name, which from now on means whichever was loaded first.
        system::Library loaded{"libEGL.so.1"};
        if (library == GlesLibrary::rastrum) {
            const std::optional<std::string> folder = gles_folder();
            if (!folder) throw Error("this build has no OpenGL ES library");
            loaded = system::Library{*folder + "/libEGL.so.1"};
        }
        if (!loaded) throw Error(loaded.failure());
        return loaded;
    }

    EGLDisplay display_ = nullptr;
    EGLContext context_ = nullptr;
};

#undef RASTRUM_BENCH_FUNCTIONS

}  // namespace rastrum::app
