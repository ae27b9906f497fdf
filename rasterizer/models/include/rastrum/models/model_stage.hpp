#pragma once

#include <optional>
#include <rastrum/models/model.hpp>
#include <vector>

namespace rastrum::models {

/// Degrees around the up axis and above the horizon.
struct ViewAngles {
    float azimuth = 0;
    float elevation = 0;
};

/// A camera's right, up and back, as columns. At angles of 0 it looks at the front: from +z if y
/// is up, and from -y if z is.
[[nodiscard]] glm::mat3 orientation_from(const glm::vec3& up, ViewAngles angles = {});

/// Where a camera is and how it looks at a stage.
struct StageCamera {
    glm::mat3 orientation{1};  ///< columns: right, up and back, in stage space
    glm::vec3 offset{0};       ///< the eye, along those three from the stage's center
    float field_of_view = 30;  ///< vertical, in degrees
    float aspect = 1;

    [[nodiscard]] glm::vec3 eye() const { return orientation * offset; }
    [[nodiscard]] glm::mat4 view_projection() const;
};

/// A space to draw a model in: centered on it, and scaled so that it fits in the unit sphere
/// throughout an animation. Floats are as good there for a galaxy as for a screw. A few
/// stray vertices, far from the rest and with little between them, are left outside.
class ModelStage {
public:
    explicit ModelStage(const Model& model, int animation = no_index);

    [[nodiscard]] const glm::dmat4& from_model() const { return from_model_; }
    /// Stage units in one unit of the model.
    [[nodiscard]] double scale() const { return from_model_[0][0]; }

    /// The vertices that were left outside.
    [[nodiscard]] std::size_t strays() const { return strays_; }

    /// A three-quarter view of the front, or of the side that a sheet or an open room faces.
    [[nodiscard]] ViewAngles best_angles(const glm::vec3& up) const;

    /// The camera's offset at which the model just fills the picture. With an axis, it does so
    /// however it is turned about that axis.
    [[nodiscard]] glm::vec3 fitting_offset(const StageCamera& camera,
                                           const std::optional<glm::vec3>& turning_axis = {}) const;

    /// How far the model reaches from the stage's center in a direction of length 1.
    [[nodiscard]] float reach_along(const glm::vec3& direction,
                                    const std::optional<glm::vec3>& turning_axis = {}) const;

private:
    glm::dmat4 from_model_{1};
    std::vector<glm::vec3> points_;  ///< the vertices at moments throughout the animation
    glm::vec3 facing_{0};            ///< the mean normal by area: zero for a closed surface
    std::size_t strays_ = 0;
};

/// From the model's space to a world in which y is up: as large as on its stage, and standing on
/// the origin.
[[nodiscard]] glm::dmat4 standing_on_ground(const Model& model);

/// A neutral sRGB color that the model stands out against: pale if it is dark, and slate otherwise.
[[nodiscard]] glm::vec4 backdrop_for(const Model& model);

}  // namespace rastrum::models
