#include "opengl/driver/texture_units.hpp"

#include "core/access.hpp"
#include "opengl/driver/context.hpp"
#include "opengl/driver/texture_copy.hpp"
#include "rastrum/error.hpp"

namespace rastrum::detail::opengl {
namespace {

GLenum gl_name(Filter filter) {
    return name_in({GL_NEAREST, GL_LINEAR, GL_NEAREST_MIPMAP_NEAREST, GL_LINEAR_MIPMAP_NEAREST,
                    GL_NEAREST_MIPMAP_LINEAR, GL_LINEAR_MIPMAP_LINEAR},
                   filter);
}

GLenum gl_name(Wrap wrap) {
    return name_in({GL_REPEAT, GL_CLAMP_TO_EDGE, GL_MIRRORED_REPEAT}, wrap);
}

}  // namespace

void TextureUnits::bind(std::span<const UnitBinding> units) {
    for (const auto& [unit, source] : units) {
        // A copy has room for all levels once it has two, so OpenGL cannot tell that some are
        // missing. Texture 0, being empty, gives what an incomplete texture must.
        const TextureCopy::Storage& storage = Access::storage(source.sampler);
        if (storage && source.sampler.state().webgl1) {
            throw Error(
                "a sampler has webgl1 set, but the OpenGL back end looks up as WebGL 2 does");
        }
        const bool is_whole =
            storage && (!uses_mipmaps(source.sampler.state().min) || storage->has_all_levels());
        bindings_.bind_texture(
            unit, source.kind == SamplerKind::cube ? GL_TEXTURE_CUBE_MAP : GL_TEXTURE_2D,
            is_whole ? TextureCopy::of(storage, bindings_).name() : 0);
        bound_samplers_.at(unit).set(gl.BindSampler, unit, sampler_object(source));
    }
}

GLuint TextureUnits::sampler_object(const RecordedSampler& source) {
    constexpr std::array<GLenum, 6> parameters{GL_TEXTURE_MIN_FILTER,   GL_TEXTURE_MAG_FILTER,
                                               GL_TEXTURE_WRAP_S,       GL_TEXTURE_WRAP_T,
                                               GL_TEXTURE_COMPARE_FUNC, GL_TEXTURE_COMPARE_MODE};
    const SamplerState& state = source.sampler.state();
    const GLenum compares =
        source.kind == SamplerKind::shadow ? GL_COMPARE_REF_TO_TEXTURE : GL_NONE;
    const std::array values{gl_name(state.min),          gl_name(state.mag),
                            gl_name(state.wrap_s),       gl_name(state.wrap_t),
                            gl_name(source.compare),     compares,
                            GLenum{state.max_anisotropy}};
    GLuint& name = sampler_objects_[values];
    if (name == 0) {
        gl.GenSamplers(1, &name);
        for (std::size_t k = 0; k < parameters.size(); ++k) {
            gl.SamplerParameteri(name, parameters[k], static_cast<GLint>(values[k]));
        }
        if (state.max_anisotropy > 1) {
            gl.SamplerParameteri(name, GL_TEXTURE_MAX_ANISOTROPY_EXT, state.max_anisotropy);
            check_gl_errors("anisotropic filtering, which needs EXT_texture_filter_anisotropic");
        }
    }
    return name;
}

}  // namespace rastrum::detail::opengl
