#include "scenes/lessons/light_options.hpp"
#include "scenes/lessons/spun_cube.hpp"

namespace rastrum::scenes::lessons {
namespace {

class GlassCube : public SpunCube {
public:
    explicit GlassCube(kit::Canvas& canvas) : SpunCube(canvas, {3, -3}) {}

    void tick() override {
        SpunCube::tick();
        last_alpha_ = alpha();
    }

    void draw() override {
        const LightVertices lit{ObjectMatrices::of(projection(), model_view()),
                                directional_light(options)};
        // Without the depth test the far faces are drawn too, and addition needs no sorting.
        const DrawState state = options.flag("blending") ? DrawState{.blend = glow}
                                                         : DrawState{.depth = DepthTest::less};
        frame.clear(black);
        frame.draw(lit, TextureTimesLight{glass_, alpha()}, mesh.vertices, mesh.indices, state);
    }

private:
    /// The lesson sets this uniform only while blending, and a uniform keeps its value.
    [[nodiscard]] float alpha() const {
        return options.flag("blending") ? options.number("alpha") : last_alpha_;
    }

    Sampler2D glass_{kit::asset_texture(device, "glass.png"), mipmapped};
    float last_alpha_ = options.number("alpha");
};

const kit::Registration glass_cube{[](kit::Catalog& catalog) {
    catalog.add({.id = "lessons/08-blending",
                 .title = "Blending",
                 .summary = "With additive blending and no depth test, all six faces show.",
                 .chapter = 5,
                 .tick_seconds = step_seconds,
                 .controls = SpunCube::controls(),
                 .options = with_light({Option::flag("blending", true, "Off: test depth instead"),
                                        Option::number("alpha", 0.5, 0, 1, "Of the glass")},
                                       {.direction = glm::dvec3{-0.25, -0.25, -1}}),
                 .script = SpunCube::script(),
                 .variants = {{.name = "opaque",
                               .summary = "With the depth test instead, only the near faces show.",
                               .set = {"alpha=1", "blending=off"}},
                              {.name = "unlit",
                               .summary = "Unlit, the far faces add as much as the near ones.",
                               .set = {"lighting=off"}}},
                 .create = kit::create<GlassCube>()});
}};

}  // namespace
}  // namespace rastrum::scenes::lessons
