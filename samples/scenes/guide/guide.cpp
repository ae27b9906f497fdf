#include "scenes/guide/guide.hpp"

namespace rastrum::scenes::guide {

Positions triangle(float half_size) {
    return {{{0, half_size, 0}}, {{-half_size, -half_size, 0}}, {{half_size, -half_size, 0}}};
}

Positions square() {
    return {{{-0.5f, 0.5f, 0}}, {{-0.5f, -0.5f, 0}}, {{0.5f, 0.5f, 0}}, {{0.5f, -0.5f, 0}}};
}

ColorVertices stacked_triangles() {
    return {
        {{0, 0.5f, -0.4f}, pale_green},   {{-0.5f, -0.5f, -0.4f}, pale_green},
        {{0.5f, -0.5f, -0.4f}, pale_red},

        {{0.5f, 0.4f, -0.2f}, pale_red},  {{-0.5f, 0.4f, -0.2f}, pale_yellow},
        {{0, -0.6f, -0.2f}, pale_yellow},

        {{0, 0.5f, 0}, pale_blue},        {{-0.5f, -0.5f, 0}, pale_blue},
        {{0.5f, -0.5f, 0}, pale_red},
    };
}

Mesh cube_with_faces(const Palette& palette, float alpha) {
    Mesh cube = cube_mesh();
    for (std::size_t index = 0; index < cube.vertices.size(); ++index) {
        cube.vertices[index].color = {palette[index / 4], alpha};
    }
    return cube;
}

Palette bright_palette() {
    return {pale_blue, pale_green, pale_red, pale_yellow, white, {0.4f, 1, 1}};
}

glm::mat4 camera_at(const glm::vec3& eye, float aspect) {
    return perspective(30, aspect, 1, 100) * look_at(eye);
}

glm::mat4 tumble(float angle) { return rotation_x(angle) * rotation_y(angle) * rotation_z(angle); }

Sampler2D load_texture(const Device& device, std::string_view name, const SamplerState& state) {
    return {device.texture(texture_image(name), {.flip_y = true}), state};
}

}  // namespace rastrum::scenes::guide
