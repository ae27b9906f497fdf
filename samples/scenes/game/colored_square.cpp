#include "scenes/game/game.hpp"

namespace rastrum::scenes::game {
namespace {

class ColoredSquare : public Scene {
public:
    using Scene::Scene;

    void draw() override {
        const glm::mat4 to_clip = small_projection(aspect()) * translation({0, 0, -7});
        frame.clear({.color = gray(0)});
        if (options.flag("strip")) {
            frame.draw(PassColor{to_clip}, InterpolatedColor{}, vertices(),
                       {.mode = Mode::triangle_strip, .depth = DepthTest::less});
        } else {
            frame.draw(PassColor{to_clip}, InterpolatedColor{}, vertices(), indices_,
                       {.depth = DepthTest::less});
        }
    }

private:
    using Corner = ColorVertex<float>;

    [[nodiscard]] VertexLayout<Corner> vertices() const {
        VertexLayout<Corner> layout;
        layout.bind(&Corner::position, positions_);
        return options.flag("white") ? layout.constant(&Corner::color, gray(1))
                                     : layout.bind(&Corner::color, colors_);
    }

    Buffer<glm::vec3> positions_ =
        device.buffer<glm::vec3>({{1, 1, 0}, {-1, 1, 0}, {1, -1, 0}, {-1, -1, 0}});
    Buffer<glm::vec3> colors_ =
        device.buffer<glm::vec3>({{1, 1, 1}, {1, 0, 0}, {0, 1, 0}, {0, 0, 1}});
    IndexBuffer indices_ = device.indices<std::uint16_t>({0, 2, 3, 0, 3, 1});
};

const Registration colored_square{[](Catalog& catalog) {
    catalog.add(
        {.id = "game/colored-square",
         .title = "Colored square",
         .summary = "Four vertices and six indices make a square, with a color at each corner.",
         .chapter = 1,
         .size = small_canvas,
         .options = {Option::flag("white", false, "One color for all four corners"),
                     Option::flag("strip", false, "A triangle strip, without indices")},
         .variants = {{.name = "white-strip",
                       .summary = "A strip needs no indices.",
                       .set = {"white=on", "strip=on"}},
                      {.name = "white-indexed",
                       .summary = "Two indexed triangles cover the same pixels as the strip.",
                       .set = {"white=on"}}},
         .create = create<ColoredSquare>()});
}};

}  // namespace
}  // namespace rastrum::scenes::game
