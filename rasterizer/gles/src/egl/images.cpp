// Images, which EGL 1.5 requires. Rastrum's OpenGL ES has no extension that takes one, so an image
// is a checked handle and no more.

#include "egl/display.hpp"

namespace rastrum::egl {
namespace {

gles::ImageName image_name(EGLenum target, EGLClientBuffer buffer, const Attributes& attributes) {
    gles::ImageName image{static_cast<unsigned>(reinterpret_cast<std::uintptr_t>(buffer))};
    if (target >= EGL_GL_TEXTURE_CUBE_MAP_POSITIVE_X &&
        target <= EGL_GL_TEXTURE_CUBE_MAP_NEGATIVE_Z) {
        image.face = static_cast<int>(target - EGL_GL_TEXTURE_CUBE_MAP_POSITIVE_X);
    } else if (target != EGL_GL_TEXTURE_2D && target != EGL_GL_RENDERBUFFER) {
        fail(EGL_BAD_PARAMETER, "target must be a 2D texture, a cube face or a renderbuffer");
    }
    image.is_renderbuffer = target == EGL_GL_RENDERBUFFER;
    for (const auto& [name, value] : attributes) {
        if (name == EGL_GL_TEXTURE_LEVEL) {
            image.level = static_cast<int>(value);
        } else if (name != EGL_IMAGE_PRESERVED && name != EGL_GL_TEXTURE_ZOFFSET) {
            fail(EGL_BAD_PARAMETER, hexadecimal(name) + " is not an attribute of an image");
        }
    }
    return image;
}

EGLImage create_image(EGLDisplay handle, EGLContext context_handle, EGLenum target,
                      EGLClientBuffer buffer, const Attributes& attributes) {
    Display& display = initialized_display(handle);
    const Context* const context =
        context_handle != EGL_NO_CONTEXT ? display.contexts.at(context_handle).get() : nullptr;
    const gles::ImageName name = image_name(target, buffer, attributes);
    if (context == nullptr) fail(EGL_BAD_CONTEXT, "an image needs the context that has its buffer");
    switch (gles::state_of(*context->gl, name)) {
        case gles::ImageState::unusable:
            fail(EGL_BAD_PARAMETER, "buffer does not name a complete object of that target");
        case gles::ImageState::no_such_level: fail(EGL_BAD_MATCH, "the texture has no such level");
        default: return display.images.add(std::make_shared<SharedImage>());
    }
}

}  // namespace

extern "C" {

EGLImage eglCreateImage(EGLDisplay dpy, EGLContext ctx, EGLenum target, EGLClientBuffer buffer,
                        const EGLAttrib* attrib_list) {
    return call(__func__,
                [&] { return create_image(dpy, ctx, target, buffer, attributes_in(attrib_list)); });
}

EGLImageKHR eglCreateImageKHR(EGLDisplay dpy, EGLContext ctx, EGLenum target,
                              EGLClientBuffer buffer, const EGLint* attrib_list) {
    return call(__func__,
                [&] { return create_image(dpy, ctx, target, buffer, attributes_in(attrib_list)); });
}

EGLBoolean eglDestroyImage(EGLDisplay dpy, EGLImage image) {
    return call(__func__, [&] { initialized_display(dpy).images.remove(image); });
}

EGLBoolean eglDestroyImageKHR(EGLDisplay dpy, EGLImageKHR image) {
    return eglDestroyImage(dpy, image);
}

}  // extern "C"

}  // namespace rastrum::egl
