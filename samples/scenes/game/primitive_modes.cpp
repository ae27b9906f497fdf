#include "kit/viewports.hpp"
#include "scenes/game/game.hpp"

namespace rastrum::scenes::game {
namespace {

class PrimitiveModes : public Scene {
public:
    using Scene::Scene;

    void draw() override {
        const PassColor place{.point_size = 8};
        frame.clear({.color = gray(0.1f)});
        int cell = 0;
        for (const Mode mode : {Mode::points, Mode::lines, Mode::line_strip, Mode::line_loop,
                                Mode::triangles, Mode::triangle_strip, Mode::triangle_fan}) {
            const DrawState state{.mode = mode, .viewport = grid_cell(size(), {4, 2}, cell++)};
            if (mode == Mode::triangle_fan) {
                frame.draw(place, InterpolatedColor{}, vertices_, around_the_outline_, state);
            } else {
                frame.draw(place, InterpolatedColor{}, vertices_, state);
            }
        }
    }

private:
    Buffer<ColorVertex<float>> vertices_ = device.buffer<ColorVertex<float>>({
        {{-0.8, -0.5, 0}, {1, 0, 0, 1}},
        {{-0.6, 0.6, 0}, {1, 1, 0, 1}},
        {{-0.1, -0.7, 0}, {0, 1, 0, 1}},
        {{0.1, 0.7, 0}, {0, 1, 1, 1}},
        {{0.6, -0.4, 0}, {0, 0, 1, 1}},
        {{0.8, 0.5, 0}, {1, 0, 1, 1}},
    });
    IndexBuffer around_the_outline_ = device.indices<std::uint16_t>({0, 1, 3, 5, 4, 2});
};

const Registration primitive_modes{[](Catalog& catalog) {
    catalog.add({.id = "game/primitive-modes",
                 .title = "Primitive modes",
                 .summary = "The same six vertices in each of the seven draw modes.",
                 .chapter = 1,
                 .size = {1000, 500},
                 .create = create<PrimitiveModes>()});
}};

}  // namespace
}  // namespace rastrum::scenes::game
