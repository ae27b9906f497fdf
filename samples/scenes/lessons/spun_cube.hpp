#pragma once

#include <cmath>

#include "scenes/lessons/lesson.hpp"

namespace rastrum::scenes::lessons {

/// The cube of lessons 6 to 8, which the keys spin up, slow down and move away.
class SpunCube : public Lesson {
public:
    /// `speed` is about x and about y, in degrees a second.
    SpunCube(kit::Canvas& canvas, glm::dvec2 speed) : Lesson(canvas), speed_(speed) {}

    void tick() override {
        speed_ += glm::dvec2{held_axis(Key::up, Key::down), held_axis(Key::left, Key::right)};
        z_ += 0.05 * held_axis(Key::page_up, Key::page_down);
        angle_ += speed_ * step_seconds;
    }

    static std::vector<kit::Control> controls() {
        return {{"Arrows", "change the spin"}, {"PageUp, PageDown", "farther, nearer"}};
    }

    static kit::Script script() { return holding({{Key::down, 1, 30}, {Key::left, 1, 40}}); }

protected:
    [[nodiscard]] glm::mat4 model_view() const {
        const glm::vec2 angle{std::fmod(angle_.x, 360), std::fmod(angle_.y, 360)};
        return translation({0, 0, z_}) * rotation_x(angle.x) * rotation_y(angle.y);
    }

    kit::MeshBuffers mesh = upload(device, cube());

private:
    glm::dvec2 speed_;
    glm::dvec2 angle_{0};
    double z_ = -5;
};

}  // namespace rastrum::scenes::lessons
