#include <rastrum/shaders/vertex_color.hpp>

#include "scenes/lessons/lesson.hpp"

namespace rastrum::scenes::lessons {
namespace {

class ColoredShapes : public Lesson {
public:
    /// In degrees a second.
    struct Speeds {
        double triangle = 0;
        double square = 0;
    };

    ColoredShapes(kit::Canvas& canvas, Speeds speeds) : Lesson(canvas), speeds_(speeds) {}

    void draw() override {
        using shaders::InterpolatedColor, shaders::PassColor;
        const glm::mat4 left = translation({-1.5f, 0, -7}) * rotation_y(turned(speeds_.triangle));
        const glm::mat4 right = translation({1.5f, 0, -7}) * rotation_x(turned(speeds_.square));
        frame.clear(black);
        frame.draw(PassColor{projection() * left}, InterpolatedColor{}, triangle_,
                   {.label = "triangle", .depth = DepthTest::less});
        frame.draw(PassColor{projection() * right}, InterpolatedColor{}, square_,
                   {.label = "square", .mode = Mode::triangle_strip, .depth = DepthTest::less});
    }

private:
    using Corner = shaders::ColorVertex<float>;

    Speeds speeds_;
    Buffer<Corner> triangle_ = device.buffer<Corner>(
        {{{0, 1, 0}, {1, 0, 0, 1}}, {{-1, -1, 0}, {0, 1, 0, 1}}, {{1, -1, 0}, {0, 0, 1, 1}}});
    glm::vec4 lilac_{0.5f, 0.5f, 1, 1};
    Buffer<Corner> square_ = device.buffer<Corner>(
        {{{1, 1, 0}, lilac_}, {{-1, 1, 0}, lilac_}, {{1, -1, 0}, lilac_}, {{-1, -1, 0}, lilac_}});
};

const kit::Registration color_and_rotation{[](kit::Catalog& catalog) {
    catalog.add({.id = "lessons/02-color",
                 .title = "Color",
                 .summary = "A color at each vertex is interpolated across the triangle.",
                 .chapter = 1,
                 .create = kit::create<ColoredShapes>(ColoredShapes::Speeds{})});
    catalog.add({.id = "lessons/03-rotation",
                 .title = "Rotation",
                 .summary = "The shapes turn with time, and their colors follow in perspective.",
                 .chapter = 1,
                 .variants = {{.name = "early",
                               .summary = "The turning shapes after 0.4 seconds.",
                               .time = 0.4}},
                 .create = kit::create<ColoredShapes>(ColoredShapes::Speeds{90, 75})});
}};

}  // namespace
}  // namespace rastrum::scenes::lessons
