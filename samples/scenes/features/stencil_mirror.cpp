#include "scenes/features/demo.hpp"

namespace rastrum::scenes::features {
namespace {

class StencilMirror : public Demo {
public:
    explicit StencilMirror(kit::Canvas& canvas)
        : Demo(canvas, {.distance = 6, .center = {0, 0.45f, 0}}) {}

    void draw() override {
        const glm::mat4 model = rotation_y(turned(10));
        frame.clear({.color = night});
        draw_mesh(frame, mirror_, glm::mat4{1}, Matte{{0.25f, 0.32f, 0.45f}},
                  {.label = "mirror",
                   .stencil = StencilTest{.reference = 1, .pass = StencilOp::replace}});

        DrawState in_mirror{.label = "reflection", .depth = DepthTest::less};
        if (options.flag("stencil")) in_mirror.stencil = StencilTest{Compare::equal, 1};
        // The flip is part of the camera, so that the reflection is lit like the objects.
        frame.draw(PassSurface{ObjectMatrices::of(camera() * scaling({1, -1, 1}), model)},
                   Matte{{0.55f, 0.6f, 0.72f}}, objects_.vertices, objects_.indices, in_mirror);

        draw_mesh(frame, objects_, model, Matte{});
    }

private:
    kit::MeshBuffers mirror_ = upload(ground_mesh(1.8f));
    kit::MeshBuffers objects_ = upload(still_life_mesh());
};

const kit::Registration stencil_mirror{[](kit::Catalog& catalog) {
    catalog.add({
        .id = "features/stencil-mirror",
        .title = "Mirror",
        .summary = "A reflection is the scene drawn upside down, and the stencil keeps it inside "
                   "the mirror.",
        .chapter = 1,
        .order = 2,
        .controls = Demo::orbit_controls(),
        .options = {kit::Option::flag("stencil", true, "Keep the reflection inside the mirror")},
        .create = kit::create<StencilMirror>(),
    });
}};

}  // namespace
}  // namespace rastrum::scenes::features
