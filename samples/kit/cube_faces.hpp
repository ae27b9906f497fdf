#pragma once

#include <array>
#include <rastrum/texture.hpp>
#include <rastrum/transforms.hpp>

/// How to fill the faces of a cube map.
namespace rastrum::kit {

inline constexpr std::array all_cube_faces{CubeFace::positive_x, CubeFace::negative_x,
                                           CubeFace::positive_y, CubeFace::negative_y,
                                           CubeFace::positive_z, CubeFace::negative_z};

/// The view from the origin in which a face appears as its texels are stored.
[[nodiscard]] inline glm::mat4 cube_face_view(CubeFace face) {
    const int axis = static_cast<int>(face) / 2;
    glm::vec3 forward{0};
    forward[axis] = static_cast<int>(face) % 2 == 0 ? 1 : -1;
    return look_at({0, 0, 0}, forward,
                   axis == 1 ? glm::vec3{0, 0, forward.y} : glm::vec3{0, -1, 0});
}

/// From world space to the clip space of a face, for a cube map of what is around `eye`.
[[nodiscard]] inline glm::mat4 cube_face_camera(CubeFace face, const glm::vec3& eye, float near,
                                                float far) {
    return perspective(90, 1, near, far) * cube_face_view(face) * translation(-eye);
}

}  // namespace rastrum::kit
