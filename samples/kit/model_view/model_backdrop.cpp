#include "kit/model_view/model_backdrop.hpp"

#include <cmath>

#include "kit/model/classic_material.hpp"

namespace rastrum::kit {
namespace {

/// The nearest texel, in linear light; every map is taken to repeat.
glm::vec3 color_of_map(const Model& model, const ModelTexture& map, const glm::vec4& uvs) {
    if (!map) return glm::vec3(1);
    const glm::vec2 uv =
        glm::fract(map.transform * glm::vec3(uvs[2 * map.uv_set], uvs[2 * map.uv_set + 1], 1));
    if (!std::isfinite(uv.x + uv.y)) return glm::vec3(1);
    const Image& image = model.images[map.image];
    const Rgba8 texel =
        image.at(static_cast<int>(uv.x * static_cast<float>(image.width() - 1)),
                 static_cast<int>((1 - uv.y) * static_cast<float>(image.height() - 1)));
    return linear_color(glm::vec3(texel.r, texel.g, texel.b) / 255.f);
}

/// How much a color stands out from black: its luminance, and more for a strong hue.
float brightness_of(const glm::vec3& color) { return glm::dot(color, {0.3f, 0.55f, 0.15f}); }

}  // namespace

glm::vec4 backdrop_for(const Model& model) {
    constexpr std::size_t samples_per_mesh = 500;
    double sum = 0;
    double total = 0;
    for (const ModelMesh& mesh : model.meshes) {
        const ModelSurface& surface = model.materials[mesh.material].surface;
        const std::size_t step = mesh.primitives() / samples_per_mesh + 1;
        for (std::size_t first = 0; first < mesh.indices.size(); first += step * mesh.corners()) {
            const auto corner = [&](std::size_t i) {
                return mesh.vertices[mesh.indices[first + i % mesh.corners()]];
            };
            const glm::dvec3 origin = corner(0).position;
            const double area = glm::length(glm::cross(glm::dvec3(corner(1).position) - origin,
                                                       glm::dvec3(corner(2).position) - origin));
            const glm::vec4 uvs = (corner(0).uvs + corner(1).uvs + corner(2).uvs) / 3.f;
            const glm::vec3 color = glm::vec3(surface.base_color * corner(0).color) *
                                    color_of_map(model, surface.base_color_map, uvs);

            // Lines and points have no area, and count only if there is nothing else.
            const double weight = (area + 1e-200) * static_cast<double>(step);
            sum += weight * brightness_of(color);
            total += weight;
        }
    }
    constexpr double dark = 0.16;
    return (sum < dark * total ? glm::vec4(226, 228, 232, 255) : glm::vec4(48, 52, 60, 255)) /
           255.f;
}

}  // namespace rastrum::kit
