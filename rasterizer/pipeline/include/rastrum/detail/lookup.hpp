#pragma once

#include "rastrum/detail/shape.hpp"
#include "rastrum/glsl/integers.hpp"
#include "rastrum/sampler.hpp"

// Every texture lookup comes down to one of these. They are defined for float and Lanes in
// src/sampling, and for Symbol in src/recording.
namespace rastrum::detail {

/// Where a lookup's level of detail comes from.
enum class Level { automatic, biased, exact, gradients };

/// How a lookup is made, besides where. It refers to the caller's values.
template <glsl::Number T> struct LookupForm {
    Level kind = Level::automatic;
    const T* level = nullptr;    ///< or bias
    const T* along_x = nullptr;  ///< the gradients: two numbers each, or for a cube three
    const T* along_y = nullptr;
    glm::ivec2 offset{0, 0};  ///< in texels; not for a cube
};

template <glsl::Number T>
glsl::vec4<T> look_up(const Sampler2D& sampler, const glsl::vec2<T>& uv, const LookupForm<T>& form);
template <glsl::Number T>
glsl::vec4<T> look_up(const SamplerCube& sampler, const glsl::vec3<T>& direction,
                      const LookupForm<T>& form);
template <glsl::Number T>
T look_up(const Sampler2DShadow& sampler, const glsl::vec3<T>& uv_reference,
          const LookupForm<T>& form);

/// Zeros for a texel or a level that the sampler does not have.
template <glsl::Number T>
glsl::vec4<T> fetch_texel(const Sampler2D& sampler, const glsl::ivec2<T>& texel,
                          const glsl::Int<T>& level);

/// Of level 0. An incomplete texture has one texel.
glm::ivec2 base_size(const Sampler& sampler);

/// Throws unless it is within limits::texel_offset.
glm::ivec2 checked_offset(const glm::ivec2& offset);

/// The first `Size` components, divided by the last.
template <int Size, glm::length_t N, glsl::Number T>
requires(N > Size) RASTRUM_INLINE glm::vec<Size, T> project(const glm::vec<N, T>& point) {
    return glm::vec<Size, T>(point) / glm::vec<Size, T>(component<N - 1>(point));
}

template <class S> inline constexpr int coordinate_count = std::same_as<S, Sampler2D> ? 2 : 3;
template <class S, class T>
using Gradient = std::type_identity_t<glm::vec<std::same_as<S, SamplerCube> ? 3 : 2, T>>;

template <class S>
concept FlatSampler = std::same_as<S, Sampler2D> || std::same_as<S, Sampler2DShadow>;
template <class S>
concept AnySampler = FlatSampler<S> || std::same_as<S, SamplerCube>;

}  // namespace rastrum::detail
