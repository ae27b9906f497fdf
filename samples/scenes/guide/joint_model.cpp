#include "scenes/guide/robot_arm.hpp"

namespace rastrum::scenes::guide {
namespace {

class JointModel : public RobotArm {
public:
    using RobotArm::RobotArm;

    void handle(const Event& event) override {
        shoulder_ += degrees_per_press * event.axis(Key::left, Key::right);
        elbow_ = clamp(elbow_ + degrees_per_press * event.axis(Key::down, Key::up), -135.f, 135.f);
    }

    void draw() override {
        frame.clear({.color = black});
        const glm::mat4 lower_arm = translation({0, -12, 0}) * rotation_y(shoulder_);
        draw_box("lower arm", lower_arm, {3, 10, 3});
        const glm::mat4 upper_arm = lower_arm * translation({0, 10, 0}) * rotation_z(elbow_);
        draw_box("upper arm", upper_arm, {3.9f, 10, 3.9f});
    }

private:
    float shoulder_ = -90;
    float elbow_ = 0;
};

const Registration joint_model{[](Catalog& catalog) {
    catalog.add(
        {.id = "guide/joint-model",
         .title = "Joint model",
         .summary = "The upper arm starts from the matrix of the lower one, and so follows it.",
         .chapter = 9,
         .order = 1,
         .controls = {{"Left, Right", "turn the arm"}, {"Up, Down", "bend the joint"}},
         .script = Script{}.at(1).press(Key::up, 15).press(Key::right, 20),
         .create = create<JointModel>()});
}};

}  // namespace
}  // namespace rastrum::scenes::guide
