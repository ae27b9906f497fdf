#pragma once

#include "scenes/features/demo.hpp"

// A landscape in a cube map, and the two ways of looking one up.
namespace rastrum::scenes::features {

/// How a camera in the middle of a cube must be turned to see a face as its texels are stored.
struct FaceAxes {
    glm::vec3 forward;
    glm::vec3 up;
};
inline constexpr std::array<FaceAxes, 6> face_axes{{{{1, 0, 0}, {0, -1, 0}},
                                                    {{-1, 0, 0}, {0, -1, 0}},
                                                    {{0, 1, 0}, {0, 0, 1}},
                                                    {{0, -1, 0}, {0, 0, -1}},
                                                    {{0, 0, 1}, {0, -1, 0}},
                                                    {{0, 0, -1}, {0, -1, 0}}}};

[[nodiscard]] SamplerCube landscape(const Device& device);

/// Fragment shader: what is seen along the line of sight, or along its reflection.
struct Surroundings {
    SamplerCube cube;
    glm::vec3 eye{0};
    bool mirrored = false;

    template <Number T> vec4<T> operator()(const SurfaceVaryings<T>& in) const {
        const vec3<T> sight = in.position - eye;
        return textureCube(cube, mirrored ? reflect(sight, normalize(in.normal)) : sight);
    }
};

}  // namespace rastrum::scenes::features
