#pragma once

#include <glm/gtc/quaternion.hpp>
#include <glm/mat4x4.hpp>
#include <string>
#include <vector>

namespace rastrum::models {

/// Where a joint is, relative to its parent.
struct JointPose {
    glm::vec3 position{0};
    glm::quat rotation{1, 0, 0, 0};
    glm::vec3 scale{1};

    [[nodiscard]] glm::mat4 matrix() const;
};

/// One entry for each joint of a skeleton.
using Pose = std::vector<JointPose>;

struct Joint {
    static constexpr int no_parent = -1;

    std::string name;
    int parent = no_parent;
    JointPose bind{};  ///< the pose in which the skin was modeled
};

class Skeleton {
public:
    Skeleton() = default;

    /// Joints come in any order, with any number of roots. A parent out of range or in a cycle is
    /// an Error.
    explicit Skeleton(std::vector<Joint> joints);

    [[nodiscard]] const std::vector<Joint>& joints() const { return joints_; }
    [[nodiscard]] Pose bind_pose() const;

    /// For each joint, from its own space to model space.
    [[nodiscard]] std::vector<glm::mat4> joint_matrices(const Pose& pose) const;

    /// For each joint, what moves a vertex from the bind pose to this one: the matrix palette.
    [[nodiscard]] std::vector<glm::mat4> skinning_matrices(const Pose& pose) const;

private:
    std::vector<Joint> joints_;
    std::vector<int> parents_first_;
    std::vector<glm::mat4> inverse_bind_;
};

}  // namespace rastrum::models
