#include <rastrum/models/model_stage.hpp>

#include <cmath>

namespace rastrum::models {
namespace {

/// The nearest texel, in linear light; every map is taken to repeat.
glm::vec3 color_of_map(const Model& model, const ModelTexture& map, const glm::vec2& place) {
    if (!map) return glm::vec3(1);
    const glm::vec2 uv = glm::fract(map.transform * glm::vec3(place, 1));
    if (!std::isfinite(uv.x + uv.y)) return glm::vec3(1);
    const Image& image = model.images[map.image];
    const Rgba8 texel =
        image.at(static_cast<int>(uv.x * static_cast<float>(image.width() - 1)),
                 static_cast<int>((1 - uv.y) * static_cast<float>(image.height() - 1)));
    return linear_color(glm::vec3(texel.r, texel.g, texel.b) / 255.f);
}

/// How bright a primitive's base color is, from three places on it.
float brightness_of(const Model& model, const ModelMesh& mesh,
                    const std::array<std::uint32_t, 3>& corners) {
    const ModelSurface& surface = model.materials[mesh.material].surface;
    const auto uv_at = [&, set = surface.base_color_map.uv_set](std::uint32_t vertex) {
        const bool has_set = set < std::ssize(mesh.uv_sets) && !mesh.uv_sets[set].empty();
        return has_set ? mesh.uv_sets[set][vertex] : glm::vec2(0);
    };
    const glm::vec2 middle = (uv_at(corners[0]) + uv_at(corners[1]) + uv_at(corners[2])) / 3.f;
    glm::vec3 sum{0};
    for (const std::uint32_t corner : corners) {
        const glm::vec4 color = mesh.colors.empty() ? glm::vec4(1) : mesh.colors[corner];
        sum += glm::vec3(surface.base_color * color) *
               color_of_map(model, surface.base_color_map, (middle + uv_at(corner)) / 2.f);
    }
    return glm::dot(sum / 3.f, {0.3f, 0.55f, 0.15f});
}

double area_between(const glm::dvec3& a, const glm::dvec3& b, const glm::dvec3& c) {
    return glm::length(glm::cross(b - a, c - a)) / 2;
}

}  // namespace

glm::vec4 backdrop_for(const Model& model) {
    constexpr std::size_t samples_per_mesh = 200;
    constexpr double no_area = 1e-200;  // lines and points count only if there is nothing else
    double sum = 0;
    double total = 0;
    for (const ModelMesh& mesh : model.meshes) {
        const std::size_t step = mesh.primitives() / samples_per_mesh + 1;
        for (std::size_t first = 0; first < mesh.indices.size(); first += step * mesh.corners()) {
            std::array<std::uint32_t, 3> corners{};
            for (std::size_t i = 0; i < 3; ++i) {
                corners[i] = mesh.indices[first + i % mesh.corners()];
            }
            const double area = area_between(mesh.positions[corners[0]], mesh.positions[corners[1]],
                                             mesh.positions[corners[2]]);
            const double weight = (area + no_area) * static_cast<double>(step);
            sum += weight * brightness_of(model, mesh, corners);
            total += weight;
        }
    }
    constexpr double dark = 0.16;
    return (sum < dark * total ? glm::vec4(226, 228, 232, 255) : glm::vec4(48, 52, 60, 255)) /
           255.f;
}

}  // namespace rastrum::models
