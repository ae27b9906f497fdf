#pragma once

#include <internal/keyframes.hpp>

#include "kit/game/stage_view.hpp"
#include "kit/kit.hpp"

/// A jointed figure that stands on y = 0, faces +z and is 17.85 tall.
namespace rastrum::kit::shooter {

/// Indices into its skeleton and its poses.
namespace joint {
// clang-format off
enum : int {
    pelvis, chest, head,
    left_shoulder, left_elbow, left_wrist, right_shoulder, right_elbow, right_wrist,
    left_hip, left_knee, left_ankle, right_hip, right_knee, right_ankle,
};
// clang-format on
}  // namespace joint

[[nodiscard]] const Skeleton& figure_skeleton();

/// A cycle of one second, on the spot.
[[nodiscard]] Pose walking_pose(double time);

enum class Skinning {
    smooth,  ///< a vertex near a joint follows both of its bones
    simple   ///< each vertex follows one bone alone
};

class Figure {
public:
    Figure(const Device& device, const shaders::BlinnPhongMaterial& body,
           Skinning skinning = Skinning::smooth);

    void draw(StageView& view, const Pose& pose, const glm::mat4& model) const;

private:
    std::vector<SkinPart> skin_;
};

}  // namespace rastrum::kit::shooter
