#pragma once

#include <X11/Xlib.h>
#include <X11/Xutil.h>
#include <X11/extensions/XShm.h>

#include <functional>

namespace rastrum::egl {

#define RASTRUM_XLIB_FUNCTIONS(X) \
    X(XCloseDisplay)              \
    X(XCreateGC)                  \
    X(XCreateImage)               \
    X(XFreeGC)                    \
    X(XGetGeometry)               \
    X(XGetWindowAttributes)       \
    X(XMatchVisualInfo) X(XOpenDisplay) X(XPutImage) X(XSetErrorHandler) X(XSync)
#define RASTRUM_XSHM_FUNCTIONS(X) X(XShmAttach) X(XShmDetach) X(XShmPutImage) X(XShmQueryExtension)

/// Xlib's functions. Those for shared memory are null where libXext is missing.
struct Xlib {
#define RASTRUM_POINTER(name) \
    decltype(&::name) name = nullptr;  // NOLINT(bugprone-macro-parentheses)
    RASTRUM_XLIB_FUNCTIONS(RASTRUM_POINTER)
    RASTRUM_XSHM_FUNCTIONS(RASTRUM_POINTER)
#undef RASTRUM_POINTER
};

[[nodiscard]] const Xlib& xlib();

/// Makes the requests and waits for the server. False if it refused one, which would otherwise end
/// the program.
bool try_requests(::Display* connection, const std::function<void()>& requests);

}  // namespace rastrum::egl
