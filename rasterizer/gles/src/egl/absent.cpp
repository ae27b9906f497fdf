// The calls for what EGL leaves optional and Rastrum lacks: pixmaps, pbuffers as textures and
// OpenVG. Each fails as the specification says it must then.

#include "egl/display.hpp"

namespace rastrum::egl {
namespace {

EGLSurface refuse_pixmap(const char* function, EGLDisplay display, EGLConfig config) {
    return call(function, [&]() -> EGLSurface {
        static_cast<void>(initialized_display(display).config(config));
        fail(EGL_BAD_MATCH, "no config of Rastrum's draws to pixmaps");
    });
}

EGLBoolean refuse_texture(const char* function, EGLDisplay display, EGLSurface surface) {
    return call(function, [&] {
        const bool is_window = initialized_display(display).surfaces.at(surface)->window != nullptr;
        fail(is_window ? EGL_BAD_SURFACE : EGL_BAD_MATCH,
             "no surface of Rastrum's can be a texture; draw into a framebuffer object");
    });
}

}  // namespace

extern "C" {

EGLSurface eglCreatePixmapSurface(EGLDisplay dpy, EGLConfig config, EGLNativePixmapType /*pixmap*/,
                                  const EGLint* /*attrib_list*/) {
    return refuse_pixmap(__func__, dpy, config);
}

EGLSurface eglCreatePlatformPixmapSurface(EGLDisplay dpy, EGLConfig config, void* /*native_pixmap*/,
                                          const EGLAttrib* /*attrib_list*/) {
    return refuse_pixmap(__func__, dpy, config);
}

EGLSurface eglCreatePlatformPixmapSurfaceEXT(EGLDisplay dpy, EGLConfig config,
                                             void* /*native_pixmap*/,
                                             const EGLint* /*attrib_list*/) {
    return refuse_pixmap(__func__, dpy, config);
}

EGLBoolean eglCopyBuffers(EGLDisplay dpy, EGLSurface surface, EGLNativePixmapType /*target*/) {
    return call(__func__, [&] {
        static_cast<void>(initialized_display(dpy).surfaces.at(surface));
        fail(EGL_BAD_NATIVE_PIXMAP, "Rastrum has no pixmaps");
    });
}

EGLBoolean eglBindTexImage(EGLDisplay dpy, EGLSurface surface, EGLint /*buffer*/) {
    return refuse_texture(__func__, dpy, surface);
}

EGLBoolean eglReleaseTexImage(EGLDisplay dpy, EGLSurface surface, EGLint /*buffer*/) {
    return refuse_texture(__func__, dpy, surface);
}

EGLSurface eglCreatePbufferFromClientBuffer(EGLDisplay dpy, EGLenum /*buftype*/,
                                            EGLClientBuffer /*buffer*/, EGLConfig config,
                                            const EGLint* /*attrib_list*/) {
    return call(__func__, [&]() -> EGLSurface {
        static_cast<void>(initialized_display(dpy).config(config));
        fail(EGL_BAD_PARAMETER, "the buffer must be OpenVG's, which Rastrum lacks");
    });
}

}  // extern "C"

}  // namespace rastrum::egl
