#pragma once

#include "rastrum/detail/shape.hpp"
#include "rastrum/glsl/operators.hpp"
#include "rastrum/sampler.hpp"

namespace rastrum::detail {

/// What a lookup's last argument means.
enum class Level { automatic, biased, exact };

// Defined for float and Lanes in src/sampling, and for Symbol in src/recording.
template <glsl::Number T>
glsl::vec4<T> look_up(const Sampler2D& sampler, const glsl::vec2<T>& uv, Level kind,
                      const T& level);
template <glsl::Number T>
glsl::vec4<T> look_up(const SamplerCube& sampler, const glsl::vec3<T>& direction, Level kind,
                      const T& level);
template <glsl::Number T>
T look_up(const Sampler2DShadow& sampler, const glsl::vec3<T>& uv_reference);

/// The first `Size` components, divided by the last.
template <int Size, glm::length_t N, glsl::Number T>
requires(N > Size) RASTRUM_INLINE glm::vec<Size, T> project(const glm::vec<N, T>& point) {
    return glm::vec<Size, T>(point) / component<N - 1>(point);
}

}  // namespace rastrum::detail

// Texture lookups. In a fragment shader the mip level follows from how fast the coordinates change
// across the screen, plus the optional bias; in a vertex shader it is 0. The Lod forms name it.
namespace rastrum::glsl {

template <Number T> vec4<T> texture2D(const Sampler2D& sampler, const vec2<T>& uv) {
    return detail::look_up(sampler, uv, detail::Level::automatic, T(0));
}
template <Number T>
vec4<T> texture2D(const Sampler2D& sampler, const vec2<T>& uv,
                  const std::type_identity_t<T>& bias) {
    return detail::look_up(sampler, uv, detail::Level::biased, bias);
}
template <Number T>
vec4<T> texture2DLod(const Sampler2D& sampler, const vec2<T>& uv,
                     const std::type_identity_t<T>& level) {
    return detail::look_up(sampler, uv, detail::Level::exact, level);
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

template <Number T> vec4<T> textureCube(const SamplerCube& sampler, const vec3<T>& direction) {
    return detail::look_up(sampler, direction, detail::Level::automatic, T(0));
}
template <Number T>
vec4<T> textureCube(const SamplerCube& sampler, const vec3<T>& direction,
                    const std::type_identity_t<T>& bias) {
    return detail::look_up(sampler, direction, detail::Level::biased, bias);
}
template <Number T>
vec4<T> textureCubeLod(const SamplerCube& sampler, const vec3<T>& direction,
                       const std::type_identity_t<T>& level) {
    return detail::look_up(sampler, direction, detail::Level::exact, level);
}

/// The share, 0 to 1, of the texels at xy whose depth passes the sampler's comparison with z.
template <Number T> T shadow2D(const Sampler2DShadow& sampler, const vec3<T>& uv_reference) {
    return detail::look_up(sampler, uv_reference);
}
template <Number T> T shadow2DProj(const Sampler2DShadow& sampler, const vec4<T>& point) {
    return shadow2D(sampler, detail::project<3>(point));
}

}  // namespace rastrum::glsl
