#pragma once

#include "scenes/features/demo.hpp"

// A landscape in a cube map, and the two ways of looking one up.
namespace rastrum::scenes::features {

[[nodiscard]] SamplerCube landscape(const Device& device);

/// Fragment shader: what is seen along the line of sight, or along its reflection.
struct Surroundings {
    SamplerCube cube;
    glm::vec3 eye{0};
    bool mirrored = false;

    template <Number T> vec4<T> operator()(const SurfaceVaryings<T>& in) const {
        const vec3<T> sight = in.position - eye;
        if (!mirrored) return textureCube(cube, sight);
        constexpr glm::vec4 steel{0.78f, 0.76f, 0.8f, 1};
        return steel * textureCube(cube, reflect(sight, normalize(in.normal)));
    }
};

}  // namespace rastrum::scenes::features
