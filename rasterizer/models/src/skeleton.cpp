#include <internal/skeleton.hpp>

#include <algorithm>
#include <rastrum/error.hpp>
#include <rastrum/transforms.hpp>

namespace rastrum::models {
namespace {

std::vector<int> order_parents_first(const std::vector<Joint>& joints) {
    const int count = static_cast<int>(joints.size());
    std::vector<int> order;
    std::vector<std::vector<int>> children(count);
    for (int joint = 0; joint < count; ++joint) {
        const int parent = joints[joint].parent;
        if (parent < Joint::no_parent || parent >= count) {
            throw Error("bone " + std::to_string(joint) + " has parent " + std::to_string(parent) +
                        ", but there are " + std::to_string(count) + " bones");
        }
        (parent == Joint::no_parent ? order : children[parent]).push_back(joint);
    }

    // Walk down from the roots. What hangs from a cycle is never reached.
    std::vector<bool> reached(count);
    for (std::size_t next = 0; next < order.size(); ++next) {
        const int joint = order[next];
        reached[joint] = true;
        order.insert(order.end(), children[joint].begin(), children[joint].end());
    }
    if (order.size() < joints.size()) {
        const auto lost = std::find(reached.begin(), reached.end(), false) - reached.begin();
        throw Error("the parents of bone " + std::to_string(lost) + " form a cycle");
    }
    return order;
}

}  // namespace

glm::mat4 JointPose::matrix() const {
    return translation(position) * glm::mat4_cast(rotation) * scaling(scale);
}

Skeleton::Skeleton(std::vector<Joint> joints)
    : joints_(std::move(joints)), parents_first_(order_parents_first(joints_)) {
    for (const glm::mat4& bind : joint_matrices(bind_pose())) {
        inverse_bind_.push_back(glm::inverse(bind));
    }
}

Pose Skeleton::bind_pose() const {
    Pose pose;
    pose.reserve(joints_.size());
    for (const Joint& joint : joints_) pose.push_back(joint.bind);
    return pose;
}

std::vector<glm::mat4> Skeleton::joint_matrices(const Pose& pose) const {
    if (pose.size() != joints_.size()) {
        throw Error("a pose of " + std::to_string(pose.size()) + " joints for a skeleton of " +
                    std::to_string(joints_.size()));
    }
    std::vector<glm::mat4> matrices(joints_.size());
    for (const int joint : parents_first_) {
        const int parent = joints_[joint].parent;
        const glm::mat4 local = pose[joint].matrix();
        matrices[joint] = parent == Joint::no_parent ? local : matrices[parent] * local;
    }
    return matrices;
}

std::vector<glm::mat4> Skeleton::skinning_matrices(const Pose& pose) const {
    std::vector<glm::mat4> matrices = joint_matrices(pose);
    for (std::size_t joint = 0; joint < matrices.size(); ++joint) {
        matrices[joint] *= inverse_bind_[joint];
    }
    return matrices;
}

}  // namespace rastrum::models
