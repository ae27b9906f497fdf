#pragma once

#include <optional>
#include <rastrum/models/model.hpp>
#include <string>

#include "model_images.hpp"

namespace rastrum::models {

/// A material as the formats before glTF describe it. Its colors are as seen on screen: sRGB.
struct ClassicMaterial {
    std::string name{};
    std::optional<glm::vec3> diffuse{};
    glm::vec3 specular{0};
    float shininess = 0;  ///< Phong's exponent
    glm::vec3 emissive{0};
    float opacity = 1;
    std::optional<float> metallic{};
    std::optional<float> roughness{};
    float bump_scale = 1;

    ModelTexture diffuse_map{};
    ModelTexture opacity_map{};
    ModelTexture bump_map{};  ///< used if it holds normals, not heights
    ModelTexture emissive_map{};
    ModelTexture occlusion_map{};
    ModelTexture metallic_map{};
    ModelTexture roughness_map{};
};

/// The metallic-roughness material that looks most like it.
[[nodiscard]] ModelMaterial modernize(const ClassicMaterial& classic, ModelImages& images);

/// For a mesh with sRGB vertex colors: makes them linear and, if its material has only the default
/// gray, gives it a white copy, so that they show as they are. Their alpha counts if `blend`.
void adopt_vertex_colors(Model& model, ModelMesh& mesh, bool blend = false);

}  // namespace rastrum::models
