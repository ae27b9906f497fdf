#include <array>
#include <rastrum/shaders/textured.hpp>

#include "scenes/lessons/spun_cube.hpp"

namespace rastrum::scenes::lessons {
namespace {

class TextureFilters : public SpunCube {
public:
    explicit TextureFilters(kit::Canvas& canvas) : SpunCube(canvas, {0, 0}) {}

    void handle(const kit::Event& event) override {
        if (event.pressed(Key::f)) options.cycle("filter");
    }

    void draw() override {
        constexpr std::array filters{SamplerState::nearest, SamplerState::linear, mipmapped};
        const Sampler2D crate{crate_, filters[options.index("filter")]};
        frame.clear(black);
        frame.draw(shaders::PassUv{projection() * model_view()}, shaders::TextureColor{crate},
                   mesh.vertices, mesh.indices, {.depth = DepthTest::less});
    }

private:
    Texture crate_ = kit::asset_texture(device, "crate.png");
};

const kit::Registration texture_filters{[](kit::Catalog& catalog) {
    std::vector<kit::Control> controls = SpunCube::controls();
    controls.push_back({"F", "next filter"});
    catalog.add(
        {.id = "lessons/06-texture-filters",
         .title = "Texture filters",
         .summary = "The nearest filter shows texels as blocks, and shimmers in motion.",
         .chapter = 5,
         .tick_seconds = step_seconds,
         .controls = controls,
         .options = {Option::choice("filter", {"nearest", "linear", "mipmap"}, "Of the texture")},
         .script = SpunCube::script(),
         .variants = {{.name = "linear",
                       .summary = "The linear filter blends the four nearest texels.",
                       .set = {"filter=linear"}},
                      {.name = "mipmap",
                       .summary = "Farther away, a smaller copy of the texture is read.",
                       .set = {"filter=mipmap"},
                       .script = holding(
                           {{Key::down, 1, 30}, {Key::left, 1, 40}, {Key::page_up, 1, 60}})}},
         .create = kit::create<TextureFilters>()});
}};

}  // namespace
}  // namespace rastrum::scenes::lessons
