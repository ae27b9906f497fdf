#include "scenes/lessons/light_options.hpp"
#include "scenes/lessons/spun_cube.hpp"

namespace rastrum::scenes::lessons {
namespace {

class LitCrate : public SpunCube {
public:
    explicit LitCrate(kit::Canvas& canvas) : SpunCube(canvas, {3, -3}) {}

    void draw() override {
        const LightVertices lit{ObjectMatrices::of(projection(), model_view()),
                                directional_light(options)};
        frame.clear(black);
        frame.draw(lit, TextureTimesLight{crate_}, mesh.vertices, mesh.indices,
                   {.depth = DepthTest::less});
    }

private:
    Sampler2D crate_{kit::asset_texture(device, "crate.png"), mipmapped};
};

const kit::Registration lit_crate{[](kit::Catalog& catalog) {
    catalog.add({.id = "lessons/07-directional-light",
                 .title = "Directional light",
                 .summary = "Ambient and directional light, computed at each vertex.",
                 .chapter = 5,
                 .tick_seconds = step_seconds,
                 .controls = SpunCube::controls(),
                 .options = with_light({}, {.direction = glm::dvec3{-0.25, -0.25, -1}}),
                 .script = SpunCube::script(),
                 .create = kit::create<LitCrate>()});
}};

}  // namespace
}  // namespace rastrum::scenes::lessons
