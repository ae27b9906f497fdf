#include "gl/calls/values.hpp"
#include "gl/context.hpp"

using namespace rastrum;
using namespace rastrum::gles;

namespace {

TextureObject& bound_texture(Context& gl, GLenum target) {
    return *gl.texture(texture_kinds.parse("target", target));
}

void check_texture_parameter(GLenum pname) {
    require_one_of("pname", pname,
                   {RASTRUM_NAMED(GL_TEXTURE_MIN_FILTER), RASTRUM_NAMED(GL_TEXTURE_MAG_FILTER),
                    RASTRUM_NAMED(GL_TEXTURE_WRAP_S), RASTRUM_NAMED(GL_TEXTURE_WRAP_T),
                    RASTRUM_NAMED(GL_TEXTURE_MAX_ANISOTROPY_EXT)});
}

void set_anisotropy(TextureObject& texture, float most) {
    if (!(most >= 1)) refuse(GL_INVALID_VALUE, {"param is ", most, "; it must be at least 1"});
    texture.max_anisotropy = std::min<float>(most, limits::anisotropy);
    texture.sampling.max_anisotropy = static_cast<std::uint8_t>(texture.max_anisotropy);
}

template <class Number>
void set_texture_parameter(const char* function, GLenum target, GLenum pname, const Number* param) {
    call(function, [&](Context& gl) {
        TextureObject& texture = bound_texture(gl, target);
        check_texture_parameter(pname);
        require_pointer("params", param);
        SamplerState& sampling = texture.sampling;
        const GLenum value = nearest_integer(*param);
        switch (pname) {
            case GL_TEXTURE_MIN_FILTER: sampling.min = min_filters.parse("param", value); break;
            case GL_TEXTURE_MAG_FILTER: sampling.mag = mag_filters.parse("param", value); break;
            case GL_TEXTURE_WRAP_S: sampling.wrap_s = wraps.parse("param", value); break;
            case GL_TEXTURE_WRAP_T: sampling.wrap_t = wraps.parse("param", value); break;
            default: set_anisotropy(texture, static_cast<float>(*param));
        }
    });
}

Values texture_parameter(Context& gl, GLenum target, GLenum pname) {
    const TextureObject& texture = bound_texture(gl, target);
    check_texture_parameter(pname);
    switch (pname) {
        case GL_TEXTURE_MIN_FILTER: return min_filters[texture.sampling.min];
        case GL_TEXTURE_MAG_FILTER: return mag_filters[texture.sampling.mag];
        case GL_TEXTURE_WRAP_S: return wraps[texture.sampling.wrap_s];
        case GL_TEXTURE_WRAP_T: return wraps[texture.sampling.wrap_t];
        default: return texture.max_anisotropy;
    }
}

}  // namespace

void glGenTextures(GLsizei n, GLuint* textures) {
    call(__func__, [&](Context& gl) {
        gl.shared->textures.generate(checked_array("n", n, "textures", textures));
    });
}

void glDeleteTextures(GLsizei n, const GLuint* textures) {
    call(__func__, [&](Context& gl) {
        for (const GLuint name : checked_array("n", n, "textures", textures)) {
            const auto texture = gl.shared->textures.remove(name);
            if (!texture) continue;
            const auto kind = static_cast<std::size_t>(texture->kind);
            for (TextureUnit& unit : gl.units) {
                if (unit[kind] == texture) unit[kind] = gl.default_textures[kind];
            }
            if (gl.framebuffer) gl.framebuffer->detach(*texture);
        }
    });
}

GLboolean glIsTexture(GLuint texture) {
    return ask(__func__, false,
               [&](Context& gl) { return gl.shared->textures.find(texture) != nullptr; });
}

void glActiveTexture(GLenum texture) {
    call(__func__, [&](Context& gl) {
        if (texture - GL_TEXTURE0 >= gl.units.size()) {
            refuse(GL_INVALID_ENUM,
                   {"texture is ", Hex{texture}, "; it must be GL_TEXTURE0 to GL_TEXTURE",
                    gl.units.size() - 1});
        }
        gl.active_unit = texture - GL_TEXTURE0;
    });
}

void glBindTexture(GLenum target, GLuint texture) {
    call(__func__, [&](Context& gl) {
        const TextureKind kind = texture_kinds.parse("target", target);
        const auto object = gl.shared->textures.find_or_make(texture, kind);
        if (object && object->kind != kind) {
            refuse(GL_INVALID_OPERATION,
                   {"target is ", texture_kinds[kind].name, ", but texture ", texture,
                    " was first bound to ", texture_kinds[object->kind].name});
        }
        gl.texture(kind) = object ? object : gl.default_textures[static_cast<std::size_t>(kind)];
    });
}

void glTexParameterf(GLenum target, GLenum pname, GLfloat param) {
    set_texture_parameter(__func__, target, pname, &param);
}
void glTexParameteri(GLenum target, GLenum pname, GLint param) {
    set_texture_parameter(__func__, target, pname, &param);
}
void glTexParameterfv(GLenum target, GLenum pname, const GLfloat* params) {
    set_texture_parameter(__func__, target, pname, params);
}
void glTexParameteriv(GLenum target, GLenum pname, const GLint* params) {
    set_texture_parameter(__func__, target, pname, params);
}

void glGetTexParameterfv(GLenum target, GLenum pname, GLfloat* params) {
    call(__func__,
         [&](Context& gl) { texture_parameter(gl, target, pname).write("params", params); });
}
void glGetTexParameteriv(GLenum target, GLenum pname, GLint* params) {
    call(__func__,
         [&](Context& gl) { texture_parameter(gl, target, pname).write("params", params); });
}

void glGenerateMipmap(GLenum target) {
    call(__func__, [&](Context& gl) {
        TextureObject& texture = bound_texture(gl, target);
        const GlImage& base = texture.image({});
        if (base.format != nullptr && (is_compressed(*base.format) || is_srgb(*base.format) ||
                                       (base.format->roles & depth_role) != 0)) {
            refuse(GL_INVALID_OPERATION, {"level 0 is ", base.format->format.name,
                                          ", for which mipmaps cannot be generated"});
        }
        if (texture.kind == TextureKind::flat && !base.surface) return;
        if (const std::string& reason = texture.incompleteness(false); !reason.empty()) {
            refuse(GL_INVALID_OPERATION, {"texture ", texture.name, " is incomplete: ", reason});
        }
        texture.generate_mipmaps();
    });
}
