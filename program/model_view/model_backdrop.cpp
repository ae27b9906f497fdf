#include "program/model_view/model_backdrop.hpp"

#include <cmath>
#include <rastrum/models/classic_material.hpp>

namespace rastrum::app {
namespace {

/// The nearest texel, in linear light; every map is taken to repeat.
glm::vec3 color_of_map(const models::Model& model, const models::ModelTexture& map,
                       const glm::vec4& uvs) {
    if (!map) return glm::vec3(1);
    const glm::vec2 uv =
        glm::fract(map.transform * glm::vec3(uvs[2 * map.uv_set], uvs[2 * map.uv_set + 1], 1));
    if (!std::isfinite(uv.x + uv.y)) return glm::vec3(1);
    const Image& image = model.images[map.image];
    const Rgba8 texel =
        image.at(static_cast<int>(uv.x * static_cast<float>(image.width() - 1)),
                 static_cast<int>((1 - uv.y) * static_cast<float>(image.height() - 1)));
    return models::linear_color(glm::vec3(texel.r, texel.g, texel.b) / 255.f);
}

/// How bright a primitive's base color is, from three places on it.
float brightness_of(const models::Model& model, const models::ModelSurface& surface,
                    const std::array<models::ModelVertex, 3>& corners) {
    const glm::vec4 middle = (corners[0].uvs + corners[1].uvs + corners[2].uvs) / 3.f;
    glm::vec3 sum{0};
    for (const models::ModelVertex& corner : corners) {
        sum += glm::vec3(surface.base_color * corner.color) *
               color_of_map(model, surface.base_color_map, (middle + corner.uvs) / 2.f);
    }
    return glm::dot(sum / 3.f, {0.3f, 0.55f, 0.15f});
}

double area_between(const glm::dvec3& a, const glm::dvec3& b, const glm::dvec3& c) {
    return glm::length(glm::cross(b - a, c - a)) / 2;
}

}  // namespace

glm::vec4 backdrop_for(const models::Model& model) {
    constexpr std::size_t samples_per_mesh = 200;
    constexpr double no_area = 1e-200;  // lines and points count only if there is nothing else
    double sum = 0;
    double total = 0;
    for (const models::ModelMesh& mesh : model.meshes) {
        const std::size_t step = mesh.primitives() / samples_per_mesh + 1;
        for (std::size_t first = 0; first < mesh.indices.size(); first += step * mesh.corners()) {
            std::array<models::ModelVertex, 3> corners;
            for (std::size_t i = 0; i < 3; ++i) {
                corners[i] = mesh.vertices[mesh.indices[first + i % mesh.corners()]];
            }
            const double area =
                area_between(corners[0].position, corners[1].position, corners[2].position);
            const double weight = (area + no_area) * static_cast<double>(step);
            sum += weight * brightness_of(model, model.materials[mesh.material].surface, corners);
            total += weight;
        }
    }
    constexpr double dark = 0.16;
    return (sum < dark * total ? glm::vec4(226, 228, 232, 255) : glm::vec4(48, 52, 60, 255)) /
           255.f;
}

}  // namespace rastrum::app
