// Fences and waits. All contexts draw with one device, in order, so to wait is to finish it.

#include "egl/display.hpp"

namespace rastrum::egl {
namespace {

void check_context_is_of(const Display& display) {
    if (!current().context || current().context->display != &display) {
        fail(EGL_BAD_MATCH, "no context of this display is current");
    }
}

EGLSync create_fence(EGLDisplay handle, EGLenum type, EGLint error_for_type,
                     const Attributes& attributes) {
    Display& display = initialized_display(handle);
    if (type != EGL_SYNC_FENCE) fail(error_for_type, "type must be EGL_SYNC_FENCE");
    if (!attributes.empty()) refuse_name(attributes[0].name);
    check_context_is_of(display);
    gles::device().finish();
    return display.fences.add(std::make_shared<Fence>());
}

void check_fence(EGLDisplay display, EGLSync fence) {
    static_cast<void>(initialized_display(display).fences.at(fence));
}

EGLint fence_value(EGLDisplay display, EGLSync fence, EGLint name) {
    check_fence(display, fence);
    switch (name) {
        case EGL_SYNC_CONDITION: return EGL_SYNC_PRIOR_COMMANDS_COMPLETE;
        case EGL_SYNC_STATUS: return EGL_SIGNALED;
        case EGL_SYNC_TYPE: return EGL_SYNC_FENCE;
        default: refuse_name(name);
    }
}

void finish_context() {
    if (current().context) gles::device().finish();
}

}  // namespace

extern "C" {

EGLSync eglCreateSync(EGLDisplay dpy, EGLenum type, const EGLAttrib* attrib_list) {
    return call(__func__, [&] {
        return create_fence(dpy, type, EGL_BAD_PARAMETER, attributes_in(attrib_list));
    });
}

EGLSyncKHR eglCreateSyncKHR(EGLDisplay dpy, EGLenum type, const EGLint* attrib_list) {
    return call(__func__, [&] {
        return create_fence(dpy, type, EGL_BAD_ATTRIBUTE, attributes_in(attrib_list));
    });
}

EGLBoolean eglDestroySync(EGLDisplay dpy, EGLSync sync) {
    return call(__func__, [&] { initialized_display(dpy).fences.remove(sync); });
}

EGLBoolean eglDestroySyncKHR(EGLDisplay dpy, EGLSyncKHR sync) { return eglDestroySync(dpy, sync); }

EGLint eglClientWaitSync(EGLDisplay dpy, EGLSync sync, EGLint /*flags*/, EGLTime /*timeout*/) {
    return call(__func__, [&]() -> EGLint {
        check_fence(dpy, sync);
        return EGL_CONDITION_SATISFIED;
    });
}

EGLint eglClientWaitSyncKHR(EGLDisplay dpy, EGLSyncKHR sync, EGLint flags, EGLTimeKHR timeout) {
    return eglClientWaitSync(dpy, sync, flags, timeout);
}

EGLBoolean eglWaitSync(EGLDisplay dpy, EGLSync sync, EGLint flags) {
    return call(__func__, [&] {
        check_fence(dpy, sync);
        check_context_is_of(initialized_display(dpy));
        if (flags != 0) fail(EGL_BAD_PARAMETER, "flags must be 0");
    });
}

EGLint eglWaitSyncKHR(EGLDisplay dpy, EGLSyncKHR sync, EGLint flags) {
    return static_cast<EGLint>(eglWaitSync(dpy, sync, flags));
}

EGLBoolean eglGetSyncAttrib(EGLDisplay dpy, EGLSync sync, EGLint attribute, EGLAttrib* value) {
    return call(__func__, [&] { answer(value) = fence_value(dpy, sync, attribute); });
}

EGLBoolean eglGetSyncAttribKHR(EGLDisplay dpy, EGLSyncKHR sync, EGLint attribute, EGLint* value) {
    return call(__func__, [&] { answer(value) = fence_value(dpy, sync, attribute); });
}

EGLBoolean eglWaitClient() { return call(__func__, finish_context); }

EGLBoolean eglWaitGL() { return call(__func__, finish_context); }

EGLBoolean eglWaitNative(EGLint engine) {
    return call(__func__, [&] {
        if (engine != EGL_CORE_NATIVE_ENGINE) {
            fail(EGL_BAD_PARAMETER, "engine must be EGL_CORE_NATIVE_ENGINE");
        }
        if (current().draw && !follow_window(*current().draw)) {
            fail(EGL_BAD_CURRENT_SURFACE, "the current surface's window is gone");
        }
    });
}

}  // extern "C"

}  // namespace rastrum::egl
