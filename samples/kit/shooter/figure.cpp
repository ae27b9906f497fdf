#include "kit/shooter/figure.hpp"

#include <array>
#include <rastrum/quaternions.hpp>
#include <rastrum/transforms.hpp>

#include "kit/shooter/materials.hpp"
#include "kit/solids.hpp"

namespace rastrum::kit::shooter {
namespace {

/// From a joint on the left to its twin on the right.
constexpr int to_right_side = joint::right_shoulder - joint::left_shoulder;

Skeleton make_figure_skeleton() {
    std::vector<Joint> joints{{"pelvis", Joint::no_parent, {{0, 10, 0}}},
                              {"chest", joint::pelvis, {{0, 2, 0}}},
                              {"head", joint::chest, {{0, 3.3, 0}}}};
    // A limb is a chain of three joints, on the left and then mirrored on the right.
    const auto add_limbs = [&](int root,
                               const std::array<std::pair<std::string, glm::vec2>, 3>& limb) {
        for (const float side : {1.f, -1.f}) {
            int parent = root;
            for (const auto& [name, offset] : limb) {
                joints.push_back(
                    {name + (side > 0 ? ".L" : ".R"), parent, {{side * offset.x, offset.y, 0}}});
                parent = static_cast<int>(joints.size()) - 1;
            }
        }
    };
    add_limbs(joint::chest,
              {{{"shoulder", {2.1, 2.3}}, {"elbow", {0.3, -3}}, {"wrist", {0.27, -2.7}}}});
    add_limbs(joint::pelvis, {{{"hip", {1, -0.6}}, {"knee", {0, -4.4}}, {"ankle", {0, -4.4}}}});
    return Skeleton(joints);
}

Clip make_walk() {
    using Quarters = std::array<float, 4>;
    Clip walk{"walk", 1, std::vector<Track>(figure_skeleton().joints().size())};
    // Five keys, a quarter of a second apart; the last repeats the first.
    const auto add_keys = [](auto& keys, const Quarters& values, int delay, const auto& value_of) {
        for (int key = 0; key <= 4; ++key) {
            keys.push_back({static_cast<float>(key) / 4, value_of(values[(key + delay) % 4])});
        }
    };
    const auto twist = [&](int which, const Quarters& angles) {
        add_keys(walk.tracks[which].rotations, angles, 0, [](float angle) {
            return axis_angle({0, 1, 0}, angle);
        });
    };
    const auto swing = [&](int left, const Quarters& angles) {
        const auto about_x = [](float angle) { return axis_angle({1, 0, 0}, angle); };
        add_keys(walk.tracks[left].rotations, angles, 0, about_x);
        add_keys(walk.tracks[left + to_right_side].rotations, angles, 2, about_x);
    };

    add_keys(walk.tracks[joint::pelvis].positions, {9.3f, 10, 9.3f, 10}, 0,
             [](float height) { return glm::vec3(0, height, 0); });
    twist(joint::pelvis, {-6, 0, 6, 0});
    twist(joint::chest, {12, 0, -12, 0});
    swing(joint::left_shoulder, {25, 0, -25, 0});
    swing(joint::left_elbow, {-10, -20, -40, -20});
    swing(joint::left_hip, {-25, 0, 20, -15});
    swing(joint::left_knee, {5, 5, 15, 55});
    swing(joint::left_ankle, {5, -5, -15, 0});
    return walk;
}

/// Collects meshes, in the bind pose, and ties their vertices to joints.
class SkinBuilder {
public:
    explicit SkinBuilder(Skinning skinning) : skinning_(skinning) {}

    /// Where a joint is in the bind pose.
    [[nodiscard]] glm::vec3 at(int which) const { return bind_[which][3]; }

    void add_rigid(const Mesh& mesh, int which) {
        add(mesh, which, which, [](float) { return 0.f; });
    }

    /// Follows `first`, and past the height of its child `second`, that one.
    void add_bending(const Mesh& mesh, int first, int second) {
        constexpr float blend = 1.2f;
        const float onward = glm::sign(at(second).y - at(first).y);
        add(mesh, first, second, [&](float height) {
            return glm::smoothstep(-blend, blend, onward * (height - at(second).y));
        });
    }

    [[nodiscard]] SkinPart upload(const Device& device,
                                  const shaders::BlinnPhongMaterial& material) const {
        return {device.buffer(vertices_), device.indices(indices_), material};
    }

private:
    void add(const Mesh& mesh, int first, int second, const auto& weight_at_height) {
        for (const std::uint32_t index : mesh.indices) {
            indices_.push_back(static_cast<std::uint16_t>(vertices_.size() + index));
        }
        for (const auto& vertex : mesh.vertices) {
            float weight = weight_at_height(vertex.position.y);
            if (skinning_ == Skinning::simple) weight = weight > 0.5f ? 1 : 0;
            vertices_.push_back({.position = vertex.position,
                                 .normal = vertex.normal,
                                 .joints = {first, second, 0, 0},
                                 .weights = {1 - weight, weight, 0, 0}});
        }
    }

    Skinning skinning_;
    std::vector<glm::mat4> bind_ = figure_skeleton().joint_matrices(figure_skeleton().bind_pose());
    std::vector<shaders::SkinVertex<float>> vertices_;
    std::vector<std::uint16_t> indices_;
};

}  // namespace

const Skeleton& figure_skeleton() {
    static const Skeleton skeleton = make_figure_skeleton();
    return skeleton;
}

Pose walking_pose(double time) {
    static const Clip walk = make_walk();
    return walk.pose(figure_skeleton(), time);
}

Figure::Figure(const Device& device, const shaders::BlinnPhongMaterial& body, Skinning skinning) {
    SkinBuilder soft(skinning);
    SkinBuilder steel(skinning);
    const Mesh torso = solids::capsule({0, 10.2, 0}, {0, 13.6, 0}, 1.7f);
    soft.add_bending(transformed(torso, scaling({1, 1, 0.7})), joint::pelvis, joint::chest);
    soft.add_rigid(solids::ball({0, 16.6, 0}, 1.25f), joint::head);
    steel.add_rigid(solids::capsule({-0.6, 16.8, 0.95}, {0.6, 16.8, 0.95}, 0.4f), joint::head);

    for (const int side : {0, to_right_side}) {
        const int shoulder = joint::left_shoulder + side;
        const int wrist = joint::left_wrist + side;
        soft.add_bending(solids::capsule(soft.at(shoulder), soft.at(wrist), 0.62f), shoulder,
                         joint::left_elbow + side);
        soft.add_rigid(solids::ball(soft.at(wrist) - glm::vec3{0, 0.6, 0}, 0.7f), wrist);

        const int hip = joint::left_hip + side;
        const int ankle = joint::left_ankle + side;
        soft.add_bending(solids::capsule(soft.at(hip), soft.at(ankle), 0.8f), hip,
                         joint::left_knee + side);
        steel.add_rigid(moved(solids::capsule({0, 0, -0.2}, {0, 0, 1.6}, 0.6f), steel.at(ankle)),
                        ankle);
    }
    skin_ = {soft.upload(device, body), steel.upload(device, Materials{}.steel)};
}

void Figure::draw(StageView& view, const Pose& pose, const glm::mat4& model) const {
    view.draw(skin_, shaders::joint_palette(figure_skeleton().skinning_matrices(pose)), model);
}

}  // namespace rastrum::kit::shooter
