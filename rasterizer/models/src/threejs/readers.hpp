#pragma once

#include <internal/threejs.hpp>

#include "json/json_field.hpp"

/// The sections of a file, each read from the whole document.
namespace rastrum::models::threejs {

/// A part without triangles for each material, or one with the default material.
[[nodiscard]] std::vector<ThreeJsPart> read_materials(const JsonField& document);

[[nodiscard]] Skeleton read_skeleton(const JsonField& document);

/// Gives joints and weights to `positions`, the entries of the file's "vertices".
void read_skin(const JsonField& document, std::size_t bones, std::vector<ThreeJsVertex>& positions);

/// Fills the model's clips.
void read_clips(const JsonField& document, ThreeJsModel& model);

/// Fills the model's vertices and the indices of its parts.
void read_faces(const JsonField& document, const std::vector<ThreeJsVertex>& positions,
                ThreeJsModel& model);

[[nodiscard]] inline glm::vec3 unpack_color(int rgb) {
    return glm::vec3((rgb >> 16) & 0xFF, (rgb >> 8) & 0xFF, rgb & 0xFF) / 255.f;
}

/// In double precision, where no float's square overflows. What has no length points along +z.
[[nodiscard]] inline glm::vec3 unit_normal(const glm::dvec3& normal) {
    const double length = glm::length(normal);
    return length > 0 && std::isfinite(length) ? glm::vec3{normal / length} : glm::vec3{0, 0, 1};
}

}  // namespace rastrum::models::threejs
