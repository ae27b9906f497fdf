#include "gl/calls/values.hpp"
#include "gl/context.hpp"

using namespace rastrum;
using namespace rastrum::gles;

namespace {

void check_framebuffer_target(GLenum target) {
    require_one_of("target", target, {RASTRUM_NAMED(GL_FRAMEBUFFER)});
}

Attachment& attachment_at(Context& gl, GLenum target, GLenum attachment) {
    check_framebuffer_target(target);
    const std::size_t point = place_among(attachment_points, "attachment", attachment);
    if (gl.framebuffer) return gl.framebuffer->attachments[point];
    refuse(GL_INVALID_OPERATION, {"framebuffer 0 is bound, which has no attachment points"});
}

Attachment texture_attachment(Context& gl, GLenum textarget, GLuint name, GLint level) {
    const auto which = static_cast<int>(place_among(image_targets, "textarget", textarget));
    const auto texture = gl.shared->textures.find(name);
    if (!texture) {
        refuse(GL_INVALID_OPERATION, {"texture is ", name, ", which is not the name of a texture"});
    }
    if ((which == 0) != (texture->kind == TextureKind::flat)) {
        refuse(GL_INVALID_OPERATION, {"textarget is ", image_targets[which].name, ", but texture ",
                                      name, " is a ", texture_kinds[texture->kind].name});
    }
    require_range("level", level, 0, level_count_for(largest_size(texture->kind)) - 1);
    return {.texture = texture, .place = {std::max(which - 1, 0), level}};
}

Values attachment_parameter(const Attachment& attached, GLenum pname) {
    const GlImage* const image = attached.image();
    if (pname == GL_FRAMEBUFFER_ATTACHMENT_OBJECT_TYPE) {
        return attached.texture ? GL_TEXTURE : attached.renderbuffer ? GL_RENDERBUFFER : GL_NONE;
    }
    if (image == nullptr) {
        refuse(GL_INVALID_ENUM, {"pname is ", Hex{pname}, "; with nothing attached it must be ",
                                 "GL_FRAMEBUFFER_ATTACHMENT_OBJECT_TYPE"});
    }
    const ImageFormat* const format = image->format;
    switch (pname) {
        case GL_FRAMEBUFFER_ATTACHMENT_OBJECT_NAME:
            return attached.texture ? attached.texture->name : attached.renderbuffer->name;
        case GL_FRAMEBUFFER_ATTACHMENT_COLOR_ENCODING_EXT:
            return format != nullptr && is_srgb(*format) ? GL_SRGB_EXT : GL_LINEAR;
        case GL_FRAMEBUFFER_ATTACHMENT_COMPONENT_TYPE_EXT:
            if (format == nullptr) return GL_NONE;
            return is_float(format->storage) ? GL_FLOAT : GL_UNSIGNED_NORMALIZED_EXT;
        case GL_FRAMEBUFFER_ATTACHMENT_TEXTURE_LEVEL:
            if (!attached.texture) break;
            return attached.place.level;
        case GL_FRAMEBUFFER_ATTACHMENT_TEXTURE_CUBE_MAP_FACE:
            if (!attached.texture) break;
            if (attached.texture->kind == TextureKind::flat) return 0;
            return image_targets[attached.place.face + 1];
        default: break;
    }
    refuse(GL_INVALID_ENUM, {"pname is ", Hex{pname}, ", which an attached ",
                             attached.texture ? "texture" : "renderbuffer", " does not have"});
}

RenderbufferObject& bound_renderbuffer(Context& gl, GLenum target) {
    require_one_of("target", target, {RASTRUM_NAMED(GL_RENDERBUFFER)});
    if (gl.renderbuffer) return *gl.renderbuffer;
    refuse(GL_INVALID_OPERATION, {"target is GL_RENDERBUFFER, to which no renderbuffer is bound"});
}

Values renderbuffer_parameter(const GlImage& image, GLenum pname) {
    const int roles = image.format != nullptr ? image.format->roles : no_role;
    const glm::ivec4 bits = roles == color_role ? color_bits(image.format->storage) : glm::ivec4(0);
    switch (pname) {
        case GL_RENDERBUFFER_WIDTH: return image.width;
        case GL_RENDERBUFFER_HEIGHT: return image.height;
        case GL_RENDERBUFFER_INTERNAL_FORMAT:
            return image.format != nullptr ? image.format->format.value : GL_RGBA4;
        case GL_RENDERBUFFER_RED_SIZE: return bits.r;
        case GL_RENDERBUFFER_GREEN_SIZE: return bits.g;
        case GL_RENDERBUFFER_BLUE_SIZE: return bits.b;
        case GL_RENDERBUFFER_ALPHA_SIZE: return bits.a;
        case GL_RENDERBUFFER_DEPTH_SIZE:
            return (roles & depth_role) != 0 ? depth_bits(image.format->storage) : 0;
        case GL_RENDERBUFFER_STENCIL_SIZE: return (roles & stencil_role) != 0 ? 8 : 0;
        default:
            refuse(GL_INVALID_ENUM,
                   {"pname is ", Hex{pname}, ", which a renderbuffer does not have"});
    }
}

/// Whether draw buffer `index` is on.
bool check_draw_buffer(const Context& gl, std::size_t index, GLenum buffer) {
    const Named own = gl.framebuffer ? attachment_points[index] : RASTRUM_NAMED(GL_BACK);
    if (buffer == GL_NONE || buffer == own.value) return buffer != GL_NONE;
    const bool is_a_buffer = buffer == GL_BACK || (buffer >= GL_COLOR_ATTACHMENT0 &&
                                                   buffer <= GL_COLOR_ATTACHMENT15_EXT);
    refuse(is_a_buffer ? GL_INVALID_OPERATION : GL_INVALID_ENUM,
           {"bufs[", index, "] is ", Hex{buffer}, "; it must be GL_NONE or ", own.name});
}

}  // namespace

void glGenFramebuffers(GLsizei n, GLuint* framebuffers) {
    call(__func__, [&](Context& gl) {
        gl.shared->framebuffers.generate(checked_array("n", n, "framebuffers", framebuffers));
    });
}

void glDeleteFramebuffers(GLsizei n, const GLuint* framebuffers) {
    call(__func__, [&](Context& gl) {
        for (const GLuint name : checked_array("n", n, "framebuffers", framebuffers)) {
            if (gl.shared->framebuffers.remove(name) == gl.framebuffer) gl.framebuffer.reset();
        }
    });
}

GLboolean glIsFramebuffer(GLuint framebuffer) {
    return ask(__func__, false,
               [&](Context& gl) { return gl.shared->framebuffers.find(framebuffer) != nullptr; });
}

void glBindFramebuffer(GLenum target, GLuint framebuffer) {
    call(__func__, [&](Context& gl) {
        check_framebuffer_target(target);
        gl.framebuffer = gl.shared->framebuffers.find_or_make(framebuffer);
    });
}

GLenum glCheckFramebufferStatus(GLenum target) {
    const char* const function = __func__;
    return ask<GLenum>(function, 0, [&](Context& gl) {
        check_framebuffer_target(target);
        const FramebufferStatus status = gl.framebuffer_status();
        if (status.code != GL_FRAMEBUFFER_COMPLETE) {
            gl.warn(function,
                    {"framebuffer ", name_of(gl.framebuffer), " is incomplete: ", status.reason});
        }
        return status.code;
    });
}

void glFramebufferTexture2D(GLenum target, GLenum attachment, GLenum textarget, GLuint texture,
                            GLint level) {
    call(__func__, [&](Context& gl) {
        Attachment& attached = attachment_at(gl, target, attachment);
        attached = texture == 0 ? Attachment{} : texture_attachment(gl, textarget, texture, level);
    });
}

void glFramebufferRenderbuffer(GLenum target, GLenum attachment, GLenum renderbuffertarget,
                               GLuint renderbuffer) {
    call(__func__, [&](Context& gl) {
        if (renderbuffer != 0) {
            require_one_of("renderbuffertarget", renderbuffertarget,
                           {RASTRUM_NAMED(GL_RENDERBUFFER)});
        }
        Attachment& attached = attachment_at(gl, target, attachment);
        const auto object = gl.shared->renderbuffers.find(renderbuffer);
        if (renderbuffer != 0 && !object) {
            refuse(GL_INVALID_OPERATION,
                   {"renderbuffer is ", renderbuffer, ", which is not the name of a renderbuffer"});
        }
        attached = {.renderbuffer = object};
    });
}

void glGetFramebufferAttachmentParameteriv(GLenum target, GLenum attachment, GLenum pname,
                                           GLint* params) {
    call(__func__, [&](Context& gl) {
        attachment_parameter(attachment_at(gl, target, attachment), pname).write("params", params);
    });
}

void glDrawBuffersEXT(GLsizei n, const GLenum* bufs) {
    call(__func__, [&](Context& gl) {
        require_range("n", n, 0, limits::color_attachments);
        if (!gl.framebuffer && n != 1) {
            refuse(GL_INVALID_OPERATION, {"n is ", n, "; for framebuffer 0 it must be 1"});
        }
        std::array<bool, limits::color_attachments> on{};
        for (const GLenum& buffer : checked_array("n", n, "bufs", bufs)) {
            on[&buffer - bufs] = check_draw_buffer(gl, &buffer - bufs, buffer);
        }
        if (gl.framebuffer) gl.framebuffer->draws_to = on;
        if (!gl.framebuffer) gl.draws_to_surface = on[0];
    });
}

/// What is discarded may be anything afterward, so it stays as it is.
void glDiscardFramebufferEXT(GLenum target, GLsizei numAttachments, const GLenum* attachments) {
    call(__func__, [&](Context& gl) {
        static constexpr std::array of_surface{RASTRUM_NAMED(GL_COLOR_EXT),
                                               RASTRUM_NAMED(GL_DEPTH_EXT),
                                               RASTRUM_NAMED(GL_STENCIL_EXT)};
        check_framebuffer_target(target);
        for (const GLenum point :
             checked_array("numAttachments", numAttachments, "attachments", attachments)) {
            place_among(gl.framebuffer ? std::span<const Named>(attachment_points) : of_surface,
                        "an attachment", point);
        }
    });
}

void glGenRenderbuffers(GLsizei n, GLuint* renderbuffers) {
    call(__func__, [&](Context& gl) {
        gl.shared->renderbuffers.generate(checked_array("n", n, "renderbuffers", renderbuffers));
    });
}

void glDeleteRenderbuffers(GLsizei n, const GLuint* renderbuffers) {
    call(__func__, [&](Context& gl) {
        for (const GLuint name : checked_array("n", n, "renderbuffers", renderbuffers)) {
            const auto renderbuffer = gl.shared->renderbuffers.remove(name);
            if (gl.renderbuffer == renderbuffer) gl.renderbuffer.reset();
            if (gl.framebuffer && renderbuffer) gl.framebuffer->detach(*renderbuffer);
        }
    });
}

GLboolean glIsRenderbuffer(GLuint renderbuffer) {
    return ask(__func__, false,
               [&](Context& gl) { return gl.shared->renderbuffers.find(renderbuffer) != nullptr; });
}

void glBindRenderbuffer(GLenum target, GLuint renderbuffer) {
    call(__func__, [&](Context& gl) {
        require_one_of("target", target, {RASTRUM_NAMED(GL_RENDERBUFFER)});
        gl.renderbuffer = gl.shared->renderbuffers.find_or_make(renderbuffer);
    });
}

void glRenderbufferStorage(GLenum target, GLenum internalformat, GLsizei width, GLsizei height) {
    call(__func__, [&](Context& gl) {
        GlImage image{&renderbuffer_format(internalformat), width, height};
        RenderbufferObject& renderbuffer = bound_renderbuffer(gl, target);
        require_range("width", width, 0, limits::image_size);
        require_range("height", height, 0, limits::image_size);
        if (width > 0 && height > 0) {
            image.surface = device().texture(width, height, image.format->storage);
            reserve(image.surface);
        }
        renderbuffer.image = image;
    });
}

void glGetRenderbufferParameteriv(GLenum target, GLenum pname, GLint* params) {
    call(__func__, [&](Context& gl) {
        renderbuffer_parameter(bound_renderbuffer(gl, target).image, pname).write("params", params);
    });
}
