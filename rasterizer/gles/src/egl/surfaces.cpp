// Pbuffers and windows. Either is a framebuffer; eglSwapBuffers copies a window's to the screen.

#include <algorithm>
#include <rastrum/error.hpp>
#include <rastrum/limits.hpp>

#include "egl/display.hpp"
#include "egl/frames.hpp"

namespace rastrum::egl {
namespace {

enum class SurfaceKind { window, pbuffer };

std::map<EGLint, EGLint> default_attributes(const Config& config, SurfaceKind kind) {
    std::map<EGLint, EGLint> attributes{{EGL_CONFIG_ID, config.id},
                                        {EGL_GL_COLORSPACE, EGL_GL_COLORSPACE_LINEAR},
                                        {EGL_HEIGHT, 0},
                                        {EGL_HORIZONTAL_RESOLUTION, EGL_UNKNOWN},
                                        {EGL_MULTISAMPLE_RESOLVE, EGL_MULTISAMPLE_RESOLVE_DEFAULT},
                                        {EGL_PIXEL_ASPECT_RATIO, EGL_UNKNOWN},
                                        {EGL_RENDER_BUFFER, EGL_BACK_BUFFER},
                                        {EGL_SWAP_BEHAVIOR, EGL_BUFFER_DESTROYED},
                                        {EGL_VERTICAL_RESOLUTION, EGL_UNKNOWN},
                                        {EGL_VG_ALPHA_FORMAT, EGL_VG_ALPHA_FORMAT_NONPRE},
                                        {EGL_VG_COLORSPACE, EGL_VG_COLORSPACE_sRGB},
                                        {EGL_WIDTH, 0}};
    if (kind == SurfaceKind::pbuffer) {
        attributes.insert({{EGL_LARGEST_PBUFFER, EGL_FALSE},
                           {EGL_MIPMAP_LEVEL, 0},
                           {EGL_MIPMAP_TEXTURE, EGL_FALSE},
                           {EGL_TEXTURE_FORMAT, EGL_NO_TEXTURE},
                           {EGL_TEXTURE_TARGET, EGL_NO_TEXTURE}});
    }
    return attributes;
}

/// For an attribute whose other value needs something that no config has.
EGLint only(const Attribute& attribute, EGLint supported, std::initializer_list<EGLint> others) {
    if (attribute.value == supported) return supported;
    one_of(attribute, others);
    fail(EGL_BAD_MATCH, "the config does not support the value " + hexadecimal(attribute.value) +
                            " of the attribute " + hexadecimal(attribute.name));
}

EGLint checked_pbuffer_value(const Attribute& attribute) {
    switch (attribute.name) {
        case EGL_WIDTH:
        case EGL_HEIGHT:
            if (attribute.value < 0) fail(EGL_BAD_PARAMETER, "the width or height is negative");
            return static_cast<EGLint>(attribute.value);
        case EGL_LARGEST_PBUFFER:
        case EGL_MIPMAP_TEXTURE: return attribute.value != EGL_FALSE ? EGL_TRUE : EGL_FALSE;
        case EGL_TEXTURE_FORMAT:
            return only(attribute, EGL_NO_TEXTURE, {EGL_TEXTURE_RGB, EGL_TEXTURE_RGBA});
        case EGL_TEXTURE_TARGET: return only(attribute, EGL_NO_TEXTURE, {EGL_TEXTURE_2D});
        default: refuse_name(attribute.name);
    }
}

EGLint checked_value(const Attribute& attribute, const Config& config, SurfaceKind kind) {
    switch (attribute.name) {
        case EGL_GL_COLORSPACE:
            if (!config.has_alpha) {
                return only(attribute, EGL_GL_COLORSPACE_LINEAR, {EGL_GL_COLORSPACE_SRGB});
            }
            return one_of(attribute, {EGL_GL_COLORSPACE_LINEAR, EGL_GL_COLORSPACE_SRGB});
        case EGL_VG_ALPHA_FORMAT:
            return only(attribute, EGL_VG_ALPHA_FORMAT_NONPRE, {EGL_VG_ALPHA_FORMAT_PRE});
        case EGL_VG_COLORSPACE:
            return only(attribute, EGL_VG_COLORSPACE_sRGB, {EGL_VG_COLORSPACE_LINEAR});
        default:
            if (kind == SurfaceKind::pbuffer) return checked_pbuffer_value(attribute);
            if (attribute.name != EGL_RENDER_BUFFER) refuse_name(attribute.name);
            return one_of(attribute, {EGL_BACK_BUFFER, EGL_SINGLE_BUFFER});  // only a wish
    }
}

std::shared_ptr<Surface> new_surface(Display& display, const Config& config, SurfaceKind kind,
                                     const Attributes& attributes) {
    auto surface = std::make_shared<Surface>();
    surface->display = &display;
    surface->config = config;
    surface->attributes = default_attributes(config, kind);
    for (const Attribute& attribute : attributes) {
        const EGLint value = checked_value(attribute, config, kind);
        surface->attributes[static_cast<EGLint>(attribute.name)] = value;
    }
    return surface;
}

/// A pbuffer may measure 0 by 0, which a framebuffer cannot.
void allocate(Surface& surface, glm::ivec2 size) {
    Format color = surface.config->has_alpha ? Format::rgba8 : Format::rgb8;
    if (surface.attributes[EGL_GL_COLORSPACE] == EGL_GL_COLORSPACE_SRGB) {
        color = Format::srgb8_alpha8;
    }
    surface.drawable->framebuffer =
        gles::device().framebuffer(std::max(size.x, 1), std::max(size.y, 1),
                                   {color, surface.config->depth, surface.config->samples});
    surface.attributes[EGL_WIDTH] = size.x;
    surface.attributes[EGL_HEIGHT] = size.y;
}

EGLSurface window_surface(EGLDisplay handle, EGLConfig config_handle, const EGLNativeWindowType* id,
                          const Attributes& attributes) {
    Display& display = initialized_display(handle);
    const Config& config = display.config(config_handle);
    if (!display.screen)
        fail(EGL_BAD_NATIVE_WINDOW, "the display is not X11's, and has no windows");
    if (id == nullptr) fail(EGL_BAD_NATIVE_WINDOW, "native_window is null");
    for (const auto& [other_handle, other] : display.surfaces) {
        if (other->window && other->window->id() == *id) {
            fail(EGL_BAD_ALLOC, "the window already has a surface");
        }
    }
    const auto surface = new_surface(display, config, SurfaceKind::window, attributes);
    try {
        surface->window = std::make_unique<XWindow>(*display.screen, *id);
    } catch (const Error& error) {
        fail(EGL_BAD_NATIVE_WINDOW, error.what());
    }
    follow_window(*surface);
    if (!surface->drawable->framebuffer) fail(EGL_BAD_NATIVE_WINDOW, "the window is gone");
    surface->drawable->follow_window = [followed = std::weak_ptr{surface}] {
        if (const auto alive = followed.lock()) follow_window(*alive);
    };
    return surface->handle = display.surfaces.add(surface);
}

void swap_buffers(Surface& surface) {
    if (current().draw.get() != &surface) {
        fail(EGL_BAD_SURFACE, "the surface is not the one that this thread draws to");
    }
    const Framebuffer frame = surface.drawable->framebuffer;
    if (!end_frame(frame, *current().context->gl)) fail(EGL_CONTEXT_LOST, "the context is lost");
    if (surface.window) {
        surface.window->show({frame.width(), frame.height()}, [&](int y, std::span<Rgba8> row) {
            frame.read_pixels({0, y, frame.width(), 1}, row);
        });
    }
    if (!follow_window(surface)) fail(EGL_BAD_NATIVE_WINDOW, "the surface's window is gone");
}

/// Each attribute that can be set has just one value that Rastrum supports.
void check_new_value(const Attribute& attribute) {
    switch (attribute.name) {
        case EGL_MIPMAP_LEVEL: return;  // without effect, since no pbuffer is a texture
        case EGL_MULTISAMPLE_RESOLVE:
            only(attribute, EGL_MULTISAMPLE_RESOLVE_DEFAULT, {EGL_MULTISAMPLE_RESOLVE_BOX});
            return;
        case EGL_SWAP_BEHAVIOR:
            only(attribute, EGL_BUFFER_DESTROYED, {EGL_BUFFER_PRESERVED});
            return;
        default: refuse_name(attribute.name);
    }
}

}  // namespace

bool follow_window(Surface& surface) {
    if (!surface.window) return true;
    const std::optional<glm::ivec2> size = surface.window->size();
    if (size &&
        *size != glm::ivec2{surface.attributes[EGL_WIDTH], surface.attributes[EGL_HEIGHT]}) {
        allocate(surface, *size);
    }
    return size.has_value();
}

extern "C" {

EGLSurface eglCreatePbufferSurface(EGLDisplay dpy, EGLConfig config, const EGLint* attrib_list) {
    return call(__func__, [&] {
        Display& display = initialized_display(dpy);
        const Config& found = display.config(config);
        const auto surface =
            new_surface(display, found, SurfaceKind::pbuffer, attributes_in(attrib_list));
        glm::ivec2 size{surface->attributes[EGL_WIDTH], surface->attributes[EGL_HEIGHT]};
        if (surface->attributes[EGL_LARGEST_PBUFFER] == EGL_TRUE) {
            size = glm::min(size, limits::image_size);
        }
        allocate(*surface, size);
        return surface->handle = display.surfaces.add(surface);
    });
}

EGLSurface eglCreateWindowSurface(EGLDisplay dpy, EGLConfig config, EGLNativeWindowType win,
                                  const EGLint* attrib_list) {
    return call(__func__,
                [&] { return window_surface(dpy, config, &win, attributes_in(attrib_list)); });
}

EGLSurface eglCreatePlatformWindowSurface(EGLDisplay dpy, EGLConfig config, void* native_window,
                                          const EGLAttrib* attrib_list) {
    const auto* const id = static_cast<const EGLNativeWindowType*>(native_window);
    return call(__func__,
                [&] { return window_surface(dpy, config, id, attributes_in(attrib_list)); });
}

EGLSurface eglCreatePlatformWindowSurfaceEXT(EGLDisplay dpy, EGLConfig config, void* native_window,
                                             const EGLint* attrib_list) {
    const auto* const id = static_cast<const EGLNativeWindowType*>(native_window);
    return call(__func__,
                [&] { return window_surface(dpy, config, id, attributes_in(attrib_list)); });
}

EGLBoolean eglDestroySurface(EGLDisplay dpy, EGLSurface surface) {
    return call(__func__,
                [&] { initialized_display(dpy).surfaces.remove(surface)->window.reset(); });
}

EGLBoolean eglQuerySurface(EGLDisplay dpy, EGLSurface surface, EGLint attribute, EGLint* value) {
    return call(__func__, [&] {
        Surface& found = *initialized_display(dpy).surfaces.at(surface);
        if (attribute == EGL_WIDTH || attribute == EGL_HEIGHT) follow_window(found);
        if (found.attributes.contains(attribute)) {
            answer(value) = found.attributes[attribute];
        } else if (!default_attributes({}, SurfaceKind::pbuffer).contains(attribute)) {
            refuse_name(attribute);  // asking a window about a pbuffer's is no error
        }
    });
}

EGLBoolean eglSurfaceAttrib(EGLDisplay dpy, EGLSurface surface, EGLint attribute, EGLint value) {
    return call(__func__, [&] {
        static_cast<void>(initialized_display(dpy).surfaces.at(surface));
        check_new_value({attribute, value});
    });
}

EGLBoolean eglSwapBuffers(EGLDisplay dpy, EGLSurface surface) {
    return call(__func__, [&] { swap_buffers(*initialized_display(dpy).surfaces.at(surface)); });
}

/// There is no display's rhythm to keep to, so a swap never waits.
EGLBoolean eglSwapInterval(EGLDisplay dpy, EGLint /*interval*/) {
    return call(__func__, [&] {
        static_cast<void>(initialized_display(dpy));
        if (!current().context) fail(EGL_BAD_CONTEXT, "no context is current");
        if (!current().draw) fail(EGL_BAD_SURFACE, "the current context has no surface");
    });
}

}  // extern "C"

}  // namespace rastrum::egl
