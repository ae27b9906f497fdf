#pragma once

#include <rastrum/transforms.hpp>

namespace rastrum::shaders {

/// Where an object is, for the vertex shaders of lit surfaces. "World" is the space that the light
/// is given in: for eye space, pass `of` the projection and the model-view matrix.
struct ObjectMatrices {
    glm::mat4 to_clip{1};          ///< from model space
    glm::mat4 to_world{1};         ///< from model space
    glm::mat3 normal_to_world{1};  ///< normal_matrix(to_world)

    [[nodiscard]] static ObjectMatrices of(const glm::mat4& view_projection,
                                           const glm::mat4& model) {
        return {view_projection * model, model, normal_matrix(model)};
    }
};

}  // namespace rastrum::shaders
