#include <rastrum/shaders/solid_color.hpp>

#include "scenes/notes/page.hpp"

namespace rastrum::scenes::notes {
namespace {

class CubeWithTexture : public Turnable {
public:
    using Turnable::Turnable;

    void draw() override {
        const glm::mat4 projection = chosen_projection(options, aspect(), 2, 10);
        const DrawState fan{
            .mode = Mode::triangle_fan, .cull = Cull::back, .depth = DepthTest::less};
        frame.clear(black);
        for (const glm::mat4& side : {glm::mat4{1}, rotation_y(90), rotation_y(180),
                                      rotation_y(270), rotation_x(90), rotation_x(270)}) {
            const PassNormalAndUv place{ObjectMatrices::of(projection, view() * side)};
            if (options.flag("texture")) {
                frame.draw(place, LitTexture{brick_}, face_, fan);
            } else {
                frame.draw(place, shaders::SolidColor{}, face_, fan);
            }
        }
    }

private:
    /// The texture repeats twice each way.
    Buffer<Vertex> face_ = device.buffer<Vertex>({{{-1, -1, 1}, {0, 0, 1}, {0, 0}},
                                                  {{1, -1, 1}, {0, 0, 1}, {2, 0}},
                                                  {{1, 1, 1}, {0, 0, 1}, {2, 2}},
                                                  {{-1, 1, 1}, {0, 0, 1}, {0, 2}}});
    Sampler2D brick_ = load_texture(device, "brick");
};

const kit::Registration cube_with_texture{[](kit::Catalog& catalog) {
    catalog.add({.id = "notes/cube-with-texture",
                 .title = "Textured cube",
                 .summary = "One face drawn six times, with WebGL's default filters and wrapping.",
                 .chapter = 4,
                 .controls = Turnable::controls(),
                 .options = {projection_option(),
                             Option::flag("texture", true, "Off: white, as before it has loaded")},
                 .create = kit::create<CubeWithTexture>()});
}};

}  // namespace
}  // namespace rastrum::scenes::notes
