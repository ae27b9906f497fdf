// Making contexts, and asking about them.

#include "egl/display.hpp"
#include "egl/frames.hpp"

namespace rastrum::egl {
namespace {

bool is_reset_notified(const Attribute& strategy) {
    return one_of(strategy, {EGL_NO_RESET_NOTIFICATION, EGL_LOSE_CONTEXT_ON_RESET}) ==
           EGL_LOSE_CONTEXT_ON_RESET;
}

gles::ContextOptions context_options(const Attributes& attributes) {
    constexpr EGLint debug_bit = EGL_CONTEXT_OPENGL_DEBUG_BIT_KHR;
    constexpr EGLint robust_bit = EGL_CONTEXT_OPENGL_ROBUST_ACCESS_BIT_KHR;
    gles::ContextOptions options;
    EGLAttrib major = 1;
    EGLAttrib minor = 0;
    for (const Attribute& attribute : attributes) {
        switch (attribute.name) {
            case EGL_CONTEXT_MAJOR_VERSION: major = attribute.value; break;
            case EGL_CONTEXT_MINOR_VERSION: minor = attribute.value; break;
            case EGL_CONTEXT_FLAGS_KHR:
                one_of(attribute, {0, debug_bit, robust_bit, debug_bit | robust_bit});
                options.debug |= (attribute.value & debug_bit) != 0;
                options.robust_access |= (attribute.value & robust_bit) != 0;
                break;
            case EGL_CONTEXT_OPENGL_DEBUG: options.debug = boolean(attribute); break;
            case EGL_CONTEXT_OPENGL_ROBUST_ACCESS:
            case EGL_CONTEXT_OPENGL_ROBUST_ACCESS_EXT:
                options.robust_access = boolean(attribute);
                break;
            case EGL_CONTEXT_OPENGL_RESET_NOTIFICATION_STRATEGY:
            case EGL_CONTEXT_OPENGL_RESET_NOTIFICATION_STRATEGY_EXT:
                options.notify_of_reset = is_reset_notified(attribute);
                break;
            default: refuse_name(attribute.name);
        }
    }
    if (major != 2 || minor != 0) {
        fail(EGL_BAD_MATCH, "the version asked for is OpenGL ES " + std::to_string(major) + "." +
                                std::to_string(minor) + "; Rastrum has 2.0");
    }
    return options;
}

EGLint context_value(const Context& context, EGLint name) {
    switch (name) {
        case EGL_CONFIG_ID: return context.config ? context.config->id : 0;
        case EGL_CONTEXT_CLIENT_TYPE: return EGL_OPENGL_ES_API;
        case EGL_CONTEXT_CLIENT_VERSION: return 2;
        case EGL_RENDER_BUFFER: return context.has_surface ? EGL_BACK_BUFFER : EGL_NONE;
        default: refuse_name(name);
    }
}

}  // namespace

extern "C" {

EGLBoolean eglBindAPI(EGLenum api) {
    return call(__func__, [&] {
        if (api == EGL_OPENGL_ES_API) return;
        const std::string name = api == EGL_OPENGL_API ? "desktop OpenGL" : hexadecimal(api);
        fail(EGL_BAD_PARAMETER, "api is " + name + "; Rastrum has only OpenGL ES 2.0");
    });
}

EGLenum eglQueryAPI() {
    return call(__func__, []() -> EGLenum { return EGL_OPENGL_ES_API; });
}

EGLContext eglCreateContext(EGLDisplay dpy, EGLConfig config, EGLContext share_context,
                            const EGLint* attrib_list) {
    return call(__func__, [&] {
        Display& display = initialized_display(dpy);
        const auto context = std::make_shared<Context>();
        context->display = &display;
        if (config != EGL_NO_CONFIG_KHR) context->config = display.config(config);
        const Context* const other =
            share_context != EGL_NO_CONTEXT ? display.contexts.at(share_context).get() : nullptr;

        gles::ContextOptions options = context_options(attributes_in(attrib_list));
        context->notifies_of_reset = options.notify_of_reset;
        if (other != nullptr) {
            if (other->notifies_of_reset != options.notify_of_reset) {
                fail(EGL_BAD_MATCH,
                     "contexts that share must have one reset notification strategy");
            }
            if (gles::is_lost(*other->gl)) fail(EGL_BAD_CONTEXT, "share_context is lost");
            options.share_with = other->gl;
        }
        context->gl = gles::make_context(options);
        return context->handle = display.contexts.add(context);
    });
}

EGLBoolean eglDestroyContext(EGLDisplay dpy, EGLContext ctx) {
    return call(__func__, [&] { initialized_display(dpy).contexts.remove(ctx); });
}

EGLBoolean eglQueryContext(EGLDisplay dpy, EGLContext ctx, EGLint attribute, EGLint* value) {
    return call(__func__, [&] {
        answer(value) = context_value(*initialized_display(dpy).contexts.at(ctx), attribute);
    });
}

}  // extern "C"

}  // namespace rastrum::egl
