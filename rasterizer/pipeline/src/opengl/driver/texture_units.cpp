#include "opengl/driver/texture_units.hpp"

#include "opengl/driver/context.hpp"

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
    for (const auto& [unit, source, texture] : units) {
        bindings_.bind_texture(
            unit, source.kind == SamplerKind::cube ? GL_TEXTURE_CUBE_MAP : GL_TEXTURE_2D, texture);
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
