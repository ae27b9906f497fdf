#include "scenes/guide/guide.hpp"

namespace rastrum::scenes::guide {
namespace {

class RotatingTriangle : public Scene {
public:
    using Scene::Scene;

    void draw() override {
        frame.clear({.color = black});
        frame.draw(PositionOnly{rotation_z(turned(45))}, SolidColor{red}, vertices_);
    }

private:
    Buffer<PositionVertex<float>> vertices_ = device.buffer(triangle());
};

class OrbitingTriangle : public Scene {
public:
    using Scene::Scene;

    void handle(const Event& event) override {
        const float change = 10 * event.axis(Key::down, Key::up);
        // The phase makes up for the new rate, so that the triangle does not jump.
        phase_ -= turned(change);
        rate_ += change;
    }

    void draw() override {
        const glm::mat4 model = rotation_z(phase_ + turned(rate_)) * translation({0.35f, 0, 0});
        frame.clear({.color = black});
        frame.draw(PositionOnly{model}, SolidColor{red}, vertices_);
    }

private:
    Buffer<PositionVertex<float>> vertices_ = device.buffer(triangle());
    float rate_ = 45;  ///< degrees a second
    float phase_ = 0;
};

const Registration rotating_triangle{[](Catalog& catalog) {
    catalog.add(
        {.id = "guide/rotating-triangle",
         .title = "Rotating triangle",
         .summary = "The angle comes from the time, so the speed is the same at any frame rate.",
         .chapter = 4,
         .order = 3,
         .create = create<RotatingTriangle>()});
    catalog.add(
        {.id = "guide/rotating-translated-triangle",
         .title = "Orbiting triangle",
         .summary =
             "A translation before the animated rotation makes the triangle circle the center.",
         .chapter = 4,
         .order = 4,
         .controls = {{"Up, Down", "turn faster or slower"}},
         .create = create<OrbitingTriangle>()});
}};

}  // namespace
}  // namespace rastrum::scenes::guide
