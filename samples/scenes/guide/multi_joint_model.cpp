#include "scenes/guide/robot_arm.hpp"

namespace rastrum::scenes::guide {
namespace {

class MultiJointModel : public RobotArm {
public:
    using RobotArm::RobotArm;

    void handle(const Event& event) override {
        shoulder_ += degrees_per_press * event.axis(Key::left, Key::right);
        elbow_ = clamp(elbow_ + degrees_per_press * event.axis(Key::up, Key::down), -135.f, 135.f);
        wrist_ += degrees_per_press * event.axis(Key::x, Key::z);
        grip_ = clamp(grip_ + degrees_per_press * event.axis(Key::c, Key::v), -60.f, 60.f);
    }

    void draw() override {
        frame.clear({.color = black});
        const glm::mat4 base = translation({0, -12, 0});
        draw_box("base", base, {10, 2, 10});
        const glm::mat4 lower_arm = base * translation({0, 2, 0}) * rotation_y(shoulder_);
        draw_box("lower arm", lower_arm, {3, 10, 3});
        const glm::mat4 upper_arm = lower_arm * translation({0, 10, 0}) * rotation_z(elbow_);
        draw_box("upper arm", upper_arm, {4, 10, 4});
        const glm::mat4 palm = upper_arm * translation({0, 10, 0}) * rotation_y(wrist_);
        draw_box("palm", palm, {2, 2, 6});
        // Both fingers start from the palm's matrix, which the book keeps on a stack.
        draw_box("finger 1", palm * translation({0, 2, 2}) * rotation_x(grip_), {1, 2, 1});
        draw_box("finger 2", palm * translation({0, 2, -2}) * rotation_x(-grip_), {1, 2, 1});
    }

private:
    float shoulder_ = 90;
    float elbow_ = 45;
    float wrist_ = 0;
    float grip_ = 0;
};

const Registration multi_joint_model{[](Catalog& catalog) {
    catalog.add({.id = "guide/multi-joint-model",
                 .title = "Multi-joint model",
                 .summary = "Six parts hang from one another, each the same box at another scale.",
                 .chapter = 9,
                 .order = 2,
                 .controls = {{"Left, Right", "turn the arm"},
                              {"Up, Down", "bend the joint"},
                              {"Z, X", "turn the hand"},
                              {"C, V", "close and open the fingers"}},
                 .script = Script{}
                               .at(1)
                               .press(Key::left, 10)
                               .press(Key::down, 5)
                               .press(Key::z, 10)
                               .press(Key::v, 10),
                 .create = create<MultiJointModel>()});
}};

}  // namespace
}  // namespace rastrum::scenes::guide
