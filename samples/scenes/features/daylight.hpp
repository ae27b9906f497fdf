#pragma once

#include <rastrum/shaders/diffuse.hpp>

/// The colors and the light that the scenes of this collection share.
namespace rastrum::scenes::features {

using namespace rastrum::shaders;

inline constexpr glm::vec4 night{0.09f, 0.11f, 0.16f, 1};
inline constexpr glm::vec3 coral{0.95f, 0.42f, 0.33f};
inline constexpr glm::vec3 amber{0.98f, 0.75f, 0.3f};
inline constexpr glm::vec3 teal{0.25f, 0.72f, 0.7f};
inline constexpr glm::vec3 chalk{0.8f, 0.8f, 0.82f};
inline constexpr glm::vec3 to_sun{-0.48f, 0.8f, 0.36f};

/// A warm sun, of which `sunlit` arrives, and a cool sky.
template <Number T> vec3<T> daylight(const vec3<T>& normal, const T& sunlit = T(1)) {
    const T facing_sun = max(dot(normal, to_sun), 0.f) * sunlit;
    return glm::vec3{0.72f, 0.66f, 0.56f} * facing_sun +
           glm::vec3{0.3f, 0.34f, 0.44f} * (0.85f + 0.25f * normal.y);
}

/// Fragment shader: a matte surface in daylight.
struct Matte {
    glm::vec3 tint{1};

    template <Number T> vec4<T> operator()(const SurfaceVaryings<T>& in) const {
        return {vec3<T>(in.color) * tint * daylight(normalize(in.normal)), 1.f};
    }
};

/// Colors around a wheel, once for each whole number.
template <Number T> vec3<T> rainbow(const T& turn) {
    return 0.58f + 0.4f * cos(6.2831853f * (turn - glm::vec3{0, 0.33f, 0.67f}));
}

}  // namespace rastrum::scenes::features
