#pragma once

#include <memory>
#include <string>

#include "opengl/capabilities.hpp"
#include "opengl/driver/functions.hpp"

namespace rastrum::detail::opengl {

/// An OpenGL ES 3 context without a window. Destroying it deletes every object made in it.
///
/// Letting go of a context flushes it, so a thread keeps it from one draw to the next, until it
/// calls `release`, acquires another, or ends. Only then can a different thread acquire it.
class Context : public std::enable_shared_from_this<Context> {
public:
    Context();
    Context(const Context&) = delete;
    Context& operator=(const Context&) = delete;
    ~Context();

    void acquire();
    /// Puts back the context of the application, if it had one on this thread.
    void release();

private:
    EGLContext context_;
};

/// Throws an Error if a call since the last check has failed.
void check_gl_errors(const char* while_doing);

/// Throws an Error if the driver cannot draw into the bound framebuffer.
void check_framebuffer();

[[nodiscard]] int gl_integer(GLenum name);
[[nodiscard]] std::string gl_text(GLenum name);
[[nodiscard]] Capabilities driver_capabilities();

}  // namespace rastrum::detail::opengl
