#include <rastrum/shaders/solid_color.hpp>

#include "scenes/lessons/lesson.hpp"

namespace rastrum::scenes::lessons {
namespace {

class TriangleAndSquare : public Lesson {
public:
    using Lesson::Lesson;

    void draw() override {
        using shaders::PositionOnly, shaders::SolidColor;
        frame.clear(black);
        frame.draw(PositionOnly{projection() * translation({-1.5f, 0, -7})}, SolidColor{},
                   triangle_, {.label = "triangle", .depth = DepthTest::less});
        frame.draw(PositionOnly{projection() * translation({1.5f, 0, -7})}, SolidColor{}, square_,
                   {.label = "square", .mode = Mode::triangle_strip, .depth = DepthTest::less});
    }

private:
    using Corner = shaders::PositionVertex<float>;
    Buffer<Corner> triangle_ = device.buffer<Corner>({{{0, 1, 0}}, {{-1, -1, 0}}, {{1, -1, 0}}});
    Buffer<Corner> square_ =
        device.buffer<Corner>({{{1, 1, 0}}, {{-1, 1, 0}}, {{1, -1, 0}}, {{-1, -1, 0}}});
};

const kit::Registration triangle_and_square{[](kit::Catalog& catalog) {
    catalog.add({.id = "lessons/01-triangle-and-square",
                 .title = "A triangle and a square",
                 .summary = "A triangle and a strip, each placed by a matrix, in perspective.",
                 .chapter = 1,
                 .create = kit::create<TriangleAndSquare>()});
}};

}  // namespace
}  // namespace rastrum::scenes::lessons
