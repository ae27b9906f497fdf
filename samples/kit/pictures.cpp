#include "kit/pictures.hpp"

#include <rastrum/glsl.hpp>

#include "kit/cube_faces.hpp"

namespace rastrum::kit {

Image painted_picture(glm::ivec2 size, const std::function<glm::vec4(glm::vec2)>& color_at) {
    Image picture{size.x, size.y};
    for (int y = 0; y < size.y; ++y) {
        for (int x = 0; x < size.x; ++x) {
            const glm::vec4 color = color_at((glm::vec2{x, y} + 0.5f) / glm::vec2{size});
            const glm::vec<4, std::uint8_t> bytes{glsl::clamp(color, 0.f, 1.f) * 255.f + 0.5f};
            picture.at(x, y) = {bytes.r, bytes.g, bytes.b, bytes.a};
        }
    }
    return picture;
}

CubeTexture painted_cube(const Device& device, int side,
                         const std::function<glm::vec3(const glm::vec3&)>& color_toward) {
    std::array<Image, 6> faces;
    for (const CubeFace face : all_cube_faces) {
        const glm::mat3 to_world = glsl::transpose(glm::mat3{cube_face_view(face)});
        faces.at(static_cast<int>(face)) = painted_picture({side, side}, [&](glm::vec2 uv) {
            const glm::vec3 direction = to_world * glm::vec3{2.f * uv - 1.f, -1};
            return glm::vec4{color_toward(glsl::normalize(direction)), 1};
        });
    }
    return device.cube_texture(faces);
}

}  // namespace rastrum::kit
