#include "opengl/driver/context.hpp"

#include <array>
#include <string>

#include "opengl/unavailable.hpp"

namespace rastrum::detail::opengl {
namespace {

constexpr EGLenum surfaceless_platform = 0x31DD;  // EGL_PLATFORM_SURFACELESS_MESA

EGLDisplay initialized(EGLenum platform, void* device) {
    EGLDisplay display = egl.GetPlatformDisplayEXT(platform, device, nullptr);
    return display && egl.Initialize(display, nullptr, nullptr) ? display : nullptr;
}

/// Mesa's surfaceless platform picks a GPU, or else llvmpipe. Other drivers list devices instead.
EGLDisplay open_display() {
    load_functions();
    if (EGLDisplay display = initialized(surfaceless_platform, nullptr)) return display;
    std::array<EGLDeviceEXT, 16> devices{};
    EGLint count = 0;
    egl.QueryDevicesEXT(devices.size(), devices.data(), &count);
    for (int k = 0; k < count; ++k) {
        if (EGLDisplay display = initialized(EGL_PLATFORM_DEVICE_EXT, devices[k])) return display;
    }
    throw_unavailable("EGL has no driver that works without a window (package libgl1-mesa-dri)");
}

/// Shared by all devices and never terminated, since the application may be using it too.
EGLDisplay shared_display() {
    static EGLDisplay display = open_display();
    return display;
}

/// The context that this thread holds, and what the application had current before.
struct Hold {
    std::shared_ptr<Context> context;
    EGLDisplay outer_display = nullptr;
    EGLSurface outer_draw = nullptr;
    EGLSurface outer_read = nullptr;
    EGLContext outer_context = nullptr;

    ~Hold() {
        if (context) context->release();
    }
};
thread_local Hold hold;
thread_local const Context* held = nullptr;  // unlike `hold`, valid while static objects die

}  // namespace

Context::Context() {
    constexpr std::array<EGLint, 3> attributes{EGL_CONTEXT_MAJOR_VERSION, 3, EGL_NONE};
    EGLDisplay display = shared_display();
    egl.BindAPI(EGL_OPENGL_ES_API);
    context_ = egl.CreateContext(display, EGL_NO_CONFIG_KHR, EGL_NO_CONTEXT, attributes.data());
    if (context_ == EGL_NO_CONTEXT) throw_unavailable("the driver does not offer OpenGL ES 3");
}

Context::~Context() { egl.DestroyContext(shared_display(), context_); }

void Context::acquire() {
    if (held == this) return;
    if (hold.context) hold.context->release();
    hold.outer_display = egl.GetCurrentDisplay();
    hold.outer_draw = egl.GetCurrentSurface(EGL_DRAW);
    hold.outer_read = egl.GetCurrentSurface(EGL_READ);
    hold.outer_context = egl.GetCurrentContext();
    if (!egl.MakeCurrent(shared_display(), EGL_NO_SURFACE, EGL_NO_SURFACE, context_)) {
        throw Error(
            "the OpenGL device cannot be used on this thread: either another thread has drawn "
            "with it and not called finish(), or a GLX context is current here");
    }
    hold.context = shared_from_this();
    held = this;
}

void Context::release() {
    if (held != this) return;
    egl.MakeCurrent(hold.outer_context ? hold.outer_display : shared_display(), hold.outer_draw,
                    hold.outer_read, hold.outer_context);
    held = nullptr;
    hold.context.reset();
}

void check_gl_errors(const char* while_doing) {
    const GLenum error = gl.GetError();
    if (error == GL_NO_ERROR) return;
    const std::string what =
        error == GL_OUT_OF_MEMORY ? "ran out of memory" : "reported error " + std::to_string(error);
    throw Error("OpenGL " + what + " while " + while_doing);
}

void check_framebuffer() {
    if (gl.CheckFramebufferStatus(GL_FRAMEBUFFER) == GL_FRAMEBUFFER_COMPLETE) return;
    throw Error("this OpenGL driver cannot draw into attachments of these formats and sizes");
}

int gl_integer(GLenum name) {
    GLint value = 0;
    gl.GetIntegerv(name, &value);
    return value;
}

std::string gl_text(GLenum name) { return reinterpret_cast<const char*>(gl.GetString(name)); }

Capabilities driver_capabilities() {
    const std::string extensions = ' ' + gl_text(GL_EXTENSIONS) + ' ';
    const auto has = [&](const std::string& name) {
        return extensions.find(" GL_" + name + ' ') != std::string::npos;
    };
    std::array<GLfloat, 2> line_widths{};
    gl.GetFloatv(GL_ALIASED_LINE_WIDTH_RANGE, line_widths.data());
    return {.filters_floats = has("OES_texture_float_linear"),
            .blends_floats = has("EXT_float_blend"),
            .widest_line = line_widths[1]};
}

}  // namespace rastrum::detail::opengl
