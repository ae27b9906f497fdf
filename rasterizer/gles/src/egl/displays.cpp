// Displays: one for each platform and connection that the program names.

#include <dlfcn.h>

#include <list>
#include <rastrum/error.hpp>

#include "egl/display.hpp"
#include "egl/frames.hpp"

namespace rastrum::egl {
namespace {

constexpr const char* egl_version = "1.5 Rastrum " RASTRUM_VERSION;
constexpr const char* client_extensions =
    "EGL_EXT_client_extensions EGL_EXT_platform_base EGL_KHR_client_get_all_proc_addresses "
    "EGL_EXT_platform_x11 EGL_KHR_platform_x11 EGL_MESA_platform_surfaceless";
constexpr const char* display_extensions =
    "EGL_EXT_create_context_robustness EGL_KHR_create_context EGL_KHR_fence_sync "
    "EGL_KHR_get_all_proc_addresses EGL_KHR_no_config_context EGL_KHR_surfaceless_context "
    "EGL_KHR_wait_sync";

/// Never destroyed: a display's handle stays valid, even while the program exits.
std::list<Display>& displays() {
    static auto& all = *new std::list<Display>;
    return all;
}

EGLDisplay display_for(const Platform& platform) {
    for (Display& display : displays()) {
        if (display.platform == platform) return &display;
    }
    Display& display = displays().emplace_back();
    display.platform = platform;
    return &display;
}

/// eglGetDisplay is not told what its argument is, but Wayland's and GBM's show it in their first
/// word.
void refuse_other_window_systems(void* native) {
    const void* const first_word = *static_cast<void**>(native);
    for (const char* mark : {"wl_display_interface", "gbm_create_device"}) {
        if (first_word != nullptr && first_word == ::dlsym(RTLD_DEFAULT, mark)) {
            fail(EGL_BAD_PARAMETER,
                 "the display is Wayland's or GBM's; Rastrum's windows are X11's");
        }
    }
}

EGLDisplay platform_display(EGLenum kind, void* native, const Attributes& attributes) {
    if (kind == EGL_PLATFORM_SURFACELESS_MESA) {
        if (native != nullptr)
            fail(EGL_BAD_PARAMETER, "native_display must be EGL_DEFAULT_DISPLAY");
        if (!attributes.empty()) refuse_name(attributes[0].name);
        return display_for({Platform::Kind::surfaceless});
    }
    if (kind != EGL_PLATFORM_X11_KHR) {
        fail(EGL_BAD_PARAMETER,
             "platform is " + hexadecimal(kind) + "; Rastrum has X11 and surfaceless");
    }
    Platform platform{Platform::Kind::x11, native};
    for (const auto& [name, value] : attributes) {
        if (name != EGL_PLATFORM_X11_SCREEN_KHR) refuse_name(name);
        platform.screen = static_cast<int>(value);
    }
    return display_for(platform);
}

void initialize(Display& display) {
    const Platform& platform = display.platform;
    if (platform.kind != Platform::Kind::surfaceless) {
        try {
            display.screen.emplace(platform.connection, platform.screen);
        } catch (const Error& error) {
            if (platform.kind == Platform::Kind::x11) fail(EGL_NOT_INITIALIZED, error.what());
        }
    }
    display.configs = all_configs(display.screen ? display.screen->visual() : 0);
    follow_launcher();
    display.initialized = true;
}

}  // namespace

void* new_handle() {
    static std::uintptr_t last = 0x10000;
    return reinterpret_cast<void*>(++last);  // NOLINT(performance-no-int-to-ptr): never followed
}

Display& known_display(EGLDisplay handle) {
    for (Display& display : displays()) {
        if (&display == handle) return display;
    }
    fail(EGL_BAD_DISPLAY, "there is no such display");
}

Display& initialized_display(EGLDisplay handle) {
    Display& display = known_display(handle);
    if (!display.initialized) fail(EGL_NOT_INITIALIZED, "the display needs eglInitialize first");
    return display;
}

void lose_every_context() {
    if (current().context) gles::lose(*current().context->gl);
    for (const Display& display : displays()) {
        for (const auto& [handle, context] : display.contexts) gles::lose(*context->gl);
    }
}

extern "C" {

EGLDisplay eglGetDisplay(EGLNativeDisplayType display_id) {
    return call(__func__, [&] {
        if (display_id == EGL_DEFAULT_DISPLAY) return display_for({});
        refuse_other_window_systems(display_id);
        return display_for({Platform::Kind::x11, display_id});
    });
}

EGLDisplay eglGetPlatformDisplay(EGLenum platform, void* native_display,
                                 const EGLAttrib* attrib_list) {
    return call(__func__, [&] {
        return platform_display(platform, native_display, attributes_in(attrib_list));
    });
}

EGLDisplay eglGetPlatformDisplayEXT(EGLenum platform, void* native_display,
                                    const EGLint* attrib_list) {
    return call(__func__, [&] {
        return platform_display(platform, native_display, attributes_in(attrib_list));
    });
}

EGLBoolean eglInitialize(EGLDisplay dpy, EGLint* major, EGLint* minor) {
    return call(__func__, [&] {
        Display& display = known_display(dpy);
        if (!display.initialized) initialize(display);
        if (major != nullptr) *major = 1;
        if (minor != nullptr) *minor = 5;
    });
}

EGLBoolean eglTerminate(EGLDisplay dpy) {
    return call(__func__, [&] {
        Display& display = known_display(dpy);
        // The program may close its connection next, even if a surface is still current.
        for (const auto& [handle, surface] : display.surfaces) surface->window.reset();
        display.surfaces.clear();
        display.contexts.clear();
        display.fences.clear();
        display.images.clear();
        display.screen.reset();
        display.initialized = false;
    });
}

const char* eglQueryString(EGLDisplay dpy, EGLint name) {
    return call(__func__, [&]() -> const char* {
        if (dpy == EGL_NO_DISPLAY && name == EGL_EXTENSIONS) return client_extensions;
        if (dpy == EGL_NO_DISPLAY && name == EGL_VERSION) return egl_version;
        static_cast<void>(initialized_display(dpy));
        switch (name) {
            case EGL_CLIENT_APIS: return "OpenGL_ES";
            case EGL_EXTENSIONS: return display_extensions;
            case EGL_VENDOR: return "Rastrum";
            case EGL_VERSION: return egl_version;
            default: fail(EGL_BAD_PARAMETER, hexadecimal(name) + " is not the name of a string");
        }
    });
}

}  // extern "C"

}  // namespace rastrum::egl
