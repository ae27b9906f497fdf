#pragma once

#include "rastrum/detail/lookup.hpp"
#include "rastrum/glsl/common.hpp"

// Texture lookups. In a fragment shader the mip level follows from how fast the coordinates change
// across the screen, plus the optional bias; in a vertex shader it is 0. The Lod forms name the
// level, and the Grad forms those changes. A shadow sampler gives a T, and the others a vec4<T>.
namespace rastrum::glsl {

namespace by_argument {

template <detail::AnySampler S, glm::length_t N, Number T>
auto texture(const S& sampler, const glm::vec<N, T>& at) {
    return detail::look_up(sampler, at, {});
}
template <detail::AnySampler S, glm::length_t N, Number T>
auto texture(const S& sampler, const glm::vec<N, T>& at, const std::type_identity_t<T>& bias) {
    return detail::look_up(sampler, at, {.kind = detail::Level::biased, .level = &bias});
}

}  // namespace by_argument

template <detail::AnySampler S, glm::length_t N, Number T>
auto textureLod(const S& sampler, const glm::vec<N, T>& at, const std::type_identity_t<T>& level) {
    return detail::look_up(sampler, at, {.kind = detail::Level::exact, .level = &level});
}
template <detail::AnySampler S, glm::length_t N, Number T>
auto textureGrad(const S& sampler, const glm::vec<N, T>& at, const detail::Gradient<S, T>& along_x,
                 const detail::Gradient<S, T>& along_y) {
    return detail::look_up(
        sampler, at,
        {.kind = detail::Level::gradients, .along_x = &along_x.x, .along_y = &along_y.x});
}

// An offset moves the lookup by whole texels of each level that it reads.
template <detail::FlatSampler S, glm::length_t N, Number T>
auto textureOffset(const S& sampler, const glm::vec<N, T>& at, const glm::ivec2& offset) {
    return detail::look_up(sampler, at, {.offset = detail::checked_offset(offset)});
}
template <detail::FlatSampler S, glm::length_t N, Number T>
auto textureOffset(const S& sampler, const glm::vec<N, T>& at, const glm::ivec2& offset,
                   const std::type_identity_t<T>& bias) {
    return detail::look_up(
        sampler, at,
        {.kind = detail::Level::biased, .level = &bias, .offset = detail::checked_offset(offset)});
}
template <detail::FlatSampler S, glm::length_t N, Number T>
auto textureLodOffset(const S& sampler, const glm::vec<N, T>& at,
                      const std::type_identity_t<T>& level, const glm::ivec2& offset) {
    return detail::look_up(
        sampler, at,
        {.kind = detail::Level::exact, .level = &level, .offset = detail::checked_offset(offset)});
}
template <detail::FlatSampler S, glm::length_t N, Number T>
auto textureGradOffset(const S& sampler, const glm::vec<N, T>& at,
                       const detail::Gradient<S, T>& along_x, const detail::Gradient<S, T>& along_y,
                       const glm::ivec2& offset) {
    return detail::look_up(sampler, at,
                           {.kind = detail::Level::gradients,
                            .along_x = &along_x.x,
                            .along_y = &along_y.x,
                            .offset = detail::checked_offset(offset)});
}

// The Proj forms divide the coordinates by their last component.
#define RASTRUM_PROJECTED(function, unprojected)                                                   \
    template <detail::FlatSampler S, glm::length_t N, Number T, class... Rest>                     \
    auto function(const S& sampler, const glm::vec<N, T>& point, const Rest&... rest) {            \
        return unprojected(sampler, detail::project<detail::coordinate_count<S>>(point), rest...); \
    }
RASTRUM_PROJECTED(textureProj, texture)
RASTRUM_PROJECTED(textureProjLod, textureLod)
RASTRUM_PROJECTED(textureProjGrad, textureGrad)
RASTRUM_PROJECTED(textureProjOffset, textureOffset)
RASTRUM_PROJECTED(textureProjLodOffset, textureLodOffset)
RASTRUM_PROJECTED(textureProjGradOffset, textureGradOffset)
#undef RASTRUM_PROJECTED

/// One texel, unfiltered. Outside the level, or for a level that the sampler does not use, zeros.
template <Number T>
vec4<T> texelFetch(const Sampler2D& sampler, const ivec2<T>& texel,
                   const std::type_identity_t<Int<T>>& level) {
    return detail::fetch_texel(sampler, texel, level);
}
template <Number T>
vec4<T> texelFetchOffset(const Sampler2D& sampler, const ivec2<T>& texel,
                         const std::type_identity_t<Int<T>>& level, const glm::ivec2& offset) {
    return detail::fetch_texel(sampler, texel + detail::checked_offset(offset), level);
}

/// For a uniform level it is a uniform, a glm::ivec2.
template <detail::Integral Level> auto textureSize(const Sampler& sampler, const Level& level) {
    return max(glm::vec<2, Level>(detail::base_size(sampler)) >> clamp(level, 0, 31), 1);
}

// The same under the names of GLSL ES 1.00.

template <Number T> vec4<T> texture2D(const Sampler2D& sampler, const vec2<T>& uv) {
    return texture(sampler, uv);
}
template <Number T>
vec4<T> texture2D(const Sampler2D& sampler, const vec2<T>& uv,
                  const std::type_identity_t<T>& bias) {
    return texture(sampler, uv, bias);
}
template <Number T>
vec4<T> texture2DLod(const Sampler2D& sampler, const vec2<T>& uv,
                     const std::type_identity_t<T>& level) {
    return textureLod(sampler, uv, level);
}
template <Number T>
vec4<T> texture2DGrad(const Sampler2D& sampler, const vec2<T>& uv,
                      const std::type_identity_t<vec2<T>>& along_x,
                      const std::type_identity_t<vec2<T>>& along_y) {
    return textureGrad(sampler, uv, along_x, along_y);
}

template <glm::length_t N, Number T>
vec4<T> texture2DProj(const Sampler2D& sampler, const glm::vec<N, T>& point) {
    return texture2D(sampler, detail::project<2>(point));
}
template <glm::length_t N, Number T>
vec4<T> texture2DProj(const Sampler2D& sampler, const glm::vec<N, T>& point,
                      const std::type_identity_t<T>& bias) {
    return texture2D(sampler, detail::project<2>(point), bias);
}
template <glm::length_t N, Number T>
vec4<T> texture2DProjLod(const Sampler2D& sampler, const glm::vec<N, T>& point,
                         const std::type_identity_t<T>& level) {
    return texture2DLod(sampler, detail::project<2>(point), level);
}
template <glm::length_t N, Number T>
vec4<T> texture2DProjGrad(const Sampler2D& sampler, const glm::vec<N, T>& point,
                          const std::type_identity_t<vec2<T>>& along_x,
                          const std::type_identity_t<vec2<T>>& along_y) {
    return textureProjGrad(sampler, point, along_x, along_y);
}

template <Number T> vec4<T> textureCube(const SamplerCube& sampler, const vec3<T>& direction) {
    return texture(sampler, direction);
}
template <Number T>
vec4<T> textureCube(const SamplerCube& sampler, const vec3<T>& direction,
                    const std::type_identity_t<T>& bias) {
    return texture(sampler, direction, bias);
}
template <Number T>
vec4<T> textureCubeLod(const SamplerCube& sampler, const vec3<T>& direction,
                       const std::type_identity_t<T>& level) {
    return textureLod(sampler, direction, level);
}
template <Number T>
vec4<T> textureCubeGrad(const SamplerCube& sampler, const vec3<T>& direction,
                        const std::type_identity_t<vec3<T>>& along_x,
                        const std::type_identity_t<vec3<T>>& along_y) {
    return textureGrad(sampler, direction, along_x, along_y);
}

/// The share, 0 to 1, of the texels at xy whose depth passes the sampler's comparison with z.
template <Number T> T shadow2D(const Sampler2DShadow& sampler, const vec3<T>& uv_reference) {
    return texture(sampler, uv_reference);
}
template <Number T> T shadow2DProj(const Sampler2DShadow& sampler, const vec4<T>& point) {
    return shadow2D(sampler, detail::project<3>(point));
}

}  // namespace rastrum::glsl
