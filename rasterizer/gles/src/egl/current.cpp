// The context and the surfaces that each thread has made current.

#include <pthread.h>

#include "egl/display.hpp"
#include "egl/frames.hpp"
#include "egl/system_dispatch.hpp"

namespace rastrum::egl {
namespace {

void bind(Current& bound, const Current& next);

/// Holds each thread's Current. A thread that ends lets go of its context, but unlike a
/// thread_local this leaves the main thread's in place for the program's exit handlers.
pthread_key_t current_key() {
    static const pthread_key_t key = [] {
        pthread_key_t made{};
        ::pthread_key_create(&made, [](void* value) {
            const gles::Lock lock;
            const std::unique_ptr<Current> bound{static_cast<Current*>(value)};
            bind(*bound, {});
        });
        return made;
    }();
    return key;
}

Current& this_threads() {
    if (::pthread_getspecific(current_key()) == nullptr) {
        ::pthread_setspecific(current_key(), new Current);
    }
    return *static_cast<Current*>(::pthread_getspecific(current_key()));
}

void mark(const Current& objects, std::thread::id thread) {
    if (objects.context) {
        objects.context->thread = thread;
        objects.context->has_surface = objects.draw && thread != std::thread::id{};
    }
    if (objects.draw) objects.draw->thread = objects.read->thread = thread;
}

void bind(Current& bound, const Current& next) {
    gles::make_current(next.context ? next.context->gl : nullptr,
                       next.draw ? next.draw->drawable : nullptr,
                       next.read ? next.read->drawable : nullptr);
    if (!next.context != !bound.context) route_system_functions(next.context != nullptr);
    mark(bound, {});
    mark(next, std::this_thread::get_id());
    bound = next;
}

void check_free(const Bindable& object, const std::string& noun) {
    if (object.thread != std::thread::id{} && object.thread != std::this_thread::get_id()) {
        fail(EGL_BAD_ACCESS, "the " + noun + " is current on another thread");
    }
}

void check_fits(const Context& context, Surface& surface) {
    check_free(surface, "surface");
    if (context.config && context.config->id != surface.config->id) {
        fail(EGL_BAD_MATCH, "the context and the surface are of configs with different buffers");
    }
    if (!follow_window(surface)) fail(EGL_BAD_NATIVE_WINDOW, "the surface's window is gone");
}

Current checked_objects(const Display& display, EGLSurface draw, EGLSurface read,
                        EGLContext context) {
    Current next;
    if (context != EGL_NO_CONTEXT) next.context = display.contexts.at(context);
    if (draw != EGL_NO_SURFACE) next.draw = display.surfaces.at(draw);
    if (read != EGL_NO_SURFACE) next.read = display.surfaces.at(read);
    if (!next.context) fail(EGL_BAD_MATCH, "there is a surface, but no context");
    if (!next.draw != !next.read) fail(EGL_BAD_MATCH, "give both draw and read, or neither");

    check_free(*next.context, "context");
    if (gles::is_lost(*next.context->gl)) fail(EGL_CONTEXT_LOST, "the context is lost");
    if (next.draw) check_fits(*next.context, *next.draw);
    if (next.read != next.draw) check_fits(*next.context, *next.read);
    return next;
}

template <class Object> void* handle_of(const std::shared_ptr<Object>& object) {
    return object ? object->handle : nullptr;
}

}  // namespace

const Current& current() { return this_threads(); }

extern "C" {

EGLBoolean eglMakeCurrent(EGLDisplay dpy, EGLSurface draw, EGLSurface read, EGLContext ctx) {
    return call(__func__, [&] {
        if (ctx == EGL_NO_CONTEXT && draw == EGL_NO_SURFACE && read == EGL_NO_SURFACE) {
            static_cast<void>(known_display(dpy));  // it may have been terminated
            return bind(this_threads(), {});
        }
        const Current next = checked_objects(initialized_display(dpy), draw, read, ctx);
        bind(this_threads(), next);
        begin_drawing();
    });
}

EGLBoolean eglReleaseThread() {
    return call(__func__, [] { bind(this_threads(), {}); });
}

EGLContext eglGetCurrentContext() {
    return call(__func__, [] { return handle_of(current().context); });
}

EGLSurface eglGetCurrentSurface(EGLint readdraw) {
    return call(__func__, [&] {
        if (readdraw == EGL_DRAW) return handle_of(current().draw);
        if (readdraw == EGL_READ) return handle_of(current().read);
        fail(EGL_BAD_PARAMETER, "readdraw must be EGL_DRAW or EGL_READ");
    });
}

EGLDisplay eglGetCurrentDisplay() {
    return call(__func__, []() -> EGLDisplay {
        return current().context ? current().context->display : nullptr;
    });
}

}  // extern "C"

}  // namespace rastrum::egl
