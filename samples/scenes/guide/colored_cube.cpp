#include "scenes/guide/guide.hpp"

namespace rastrum::scenes::guide {
namespace {

class ColoredCube : public Scene {
public:
    ColoredCube(Canvas& canvas, const Palette& palette, float alpha, DrawState state)
        : Scene(canvas),
          cube_(upload(device, cube_with_faces(palette, alpha))),
          state_(std::move(state)) {}

    void draw() override {
        frame.clear({.color = black});
        frame.draw(PassColor{camera_at(above_cube, aspect())}, InterpolatedColor{}, cube_.vertices,
                   cube_.indices, state_);
    }

private:
    MeshBuffers cube_;
    DrawState state_;
};

const Registration colored_cube{[](Catalog& catalog) {
    const DrawState opaque{.depth = DepthTest::less};
    const Palette all_white{white, white, white, white, white, white};
    const Palette glass{
        {{0.5f, 0.5f, 1}, {0.5f, 1, 0.5f}, {1, 0.5f, 0.5f}, {1, 1, 0.5f}, white, {0.5f, 1, 1}}};

    catalog.add({.id = "guide/colored-cube",
                 .title = "Colored cube",
                 .summary = "For faces of one color each, a corner has to be three vertices.",
                 .chapter = 7,
                 .order = 16,
                 .create = create<ColoredCube>(bright_palette(), 1.f, opaque)});
    catalog.add({.id = "guide/colored-cube-single-color",
                 .title = "White cube",
                 .summary = "In one color and without light, a cube is only an outline.",
                 .chapter = 7,
                 .order = 17,
                 .create = create<ColoredCube>(all_white, 1.f, opaque)});
    catalog.add(
        {.id = "guide/blended-cube",
         .title = "Blended cube",
         .summary = "The depth test rejects the far faces, so this translucent cube is merely dim.",
         .chapter = 10,
         .order = 11,
         .create = create<ColoredCube>(
             glass, 0.4f, DrawState{.depth = DepthTest::less, .blend = Blend::alpha})});
    catalog.add(
        {.id = "guide/blended-cube-no-depth",
         .title = "See-through cube",
         .summary =
             "Without the depth test all six faces blend, and no shared edge is drawn twice.",
         .chapter = 10,
         .order = 12,
         .create = create<ColoredCube>(glass, 0.4f, DrawState{.blend = Blend::alpha})});
}};

}  // namespace
}  // namespace rastrum::scenes::guide
