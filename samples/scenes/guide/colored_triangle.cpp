#include "scenes/guide/guide.hpp"

namespace rastrum::scenes::guide {
namespace {

class ColoredTriangle : public Scene {
public:
    ColoredTriangle(Canvas& canvas, Mode mode) : Scene(canvas), mode_(mode) {}

    void draw() override {
        frame.clear({.color = black});
        frame.draw(PassColor{.point_size = 10}, InterpolatedColor{}, vertices_, {.mode = mode_});
    }

private:
    Mode mode_;
    Buffer<ColorVertex<float>> vertices_ = device.buffer(
        ColorVertices{{{0, 0.5f, 0}, red}, {{-0.5f, -0.5f, 0}, green}, {{0.5f, -0.5f, 0}, blue}});
};

const Registration colored_triangle{[](Catalog& catalog) {
    catalog.add(
        {.id = "guide/multi-attribute-color",
         .title = "Points of three colors",
         .summary = "A varying carries each color from the vertex shader to the fragment shader.",
         .chapter = 5,
         .order = 2,
         .create = create<ColoredTriangle>(Mode::points)});
    catalog.add({.id = "guide/colored-triangle",
                 .title = "Colored triangle",
                 .summary = "Across a triangle, varyings are interpolated between the vertices.",
                 .chapter = 5,
                 .order = 3,
                 .create = create<ColoredTriangle>(Mode::triangles)});
}};

}  // namespace
}  // namespace rastrum::scenes::guide
