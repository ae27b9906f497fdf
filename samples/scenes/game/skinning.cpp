#include <rastrum/quaternions.hpp>

#include "kit/shooter/figure.hpp"
#include "scenes/game/game.hpp"

namespace rastrum::scenes::game {
namespace {

/// The bind pose at 0; at 1 the left knee and both forearms are raised.
Pose raised_knee(float amount) {
    Pose pose = figure_skeleton().bind_pose();
    const auto bend = [&](int which, float angle) {
        pose[which].rotation = axis_angle({1, 0, 0}, angle * amount);
    };
    pose[joint::chest].rotation = axis_angle({0, 1, 0}, 35 * amount);
    for (const int shoulder : {joint::left_shoulder, joint::right_shoulder}) bend(shoulder, -30);
    for (const int elbow : {joint::left_elbow, joint::right_elbow}) bend(elbow, -100);
    bend(joint::left_hip, -70);
    bend(joint::left_knee, 100);
    return pose;
}

class ThreeSkins : public Scene {
public:
    explicit ThreeSkins(Canvas& canvas) : Scene(canvas) {
        // A vertex at each joint that follows it alone, and a line from each to its parent.
        const Skeleton& skeleton = figure_skeleton();
        std::vector<SkinVertex<float>> joints;
        std::vector<std::uint16_t> bones;
        for (const glm::mat4& bind : skeleton.joint_matrices(skeleton.bind_pose())) {
            const auto index = static_cast<std::uint16_t>(joints.size());
            joints.push_back({.position = bind[3], .joints = {index, 0, 0, 0}});
            const int parent = skeleton.joints()[index].parent;
            if (parent == Joint::no_parent) continue;
            bones.insert(bones.end(), {index, static_cast<std::uint16_t>(parent)});
        }
        joints_ = device.buffer(joints);
        bones_ = device.indices(bones);
    }

    void draw() override {
        const Pose pose = raised_knee((1 - glsl::cos(radians(turned(180)))) / 2);
        const auto standing_at = [](float x) { return translation({x, 0, 0}) * rotation_y(60); };
        StageView view(frame, Camera::looking({0, 12, 38}, {0, 9, 0}), day);
        simple_.draw(view, pose, standing_at(0));
        smooth_.draw(view, pose, standing_at(16));
        view.draw(*ground_.prop, ground_.model);

        const Skinned<PositionOnly> place{joint_palette(figure_skeleton().skinning_matrices(pose)),
                                          {view.to_clip(standing_at(-16)), 6}};
        frame.draw(place, SolidColor{gray(0)}, joints_, bones_,
                   {.label = "bones", .mode = Mode::lines});
        frame.draw(place, SolidColor{{1, 0, 0, 1}}, joints_,
                   {.label = "joints", .mode = Mode::points});
    }

private:
    StageObject ground_ = textured_compound(device).front();
    Figure simple_{device, Materials{}.green, Skinning::simple};
    Figure smooth_{device, Materials{}.green, Skinning::smooth};
    Buffer<SkinVertex<float>> joints_;
    IndexBuffer bones_;
};

const Registration three_skins{[](Catalog& catalog) {
    catalog.add(
        {.id = "game/skinning",
         .title = "Skinning",
         .summary =
             "A skeleton, a skin that follows one joint at each vertex, and one that blends two.",
         .chapter = 8,
         .time = 1,
         .variants = {{.name = "bind",
                       .summary = "In the bind pose, both skins are the mesh as it was modeled.",
                       .time = 0}},
         .create = create<ThreeSkins>()});
}};

}  // namespace
}  // namespace rastrum::scenes::game
