#include <array>

#include "kit/game/unlit.hpp"
#include "kit/shooter/textures.hpp"
#include "kit/viewports.hpp"
#include "scenes/game/game.hpp"

namespace rastrum::scenes::game {
namespace {

class TextureWrap : public Scene {
public:
    using Scene::Scene;

    void handle(const Event& event) override {
        if (event.pressed(Key::s)) options.cycle("first-s");
        if (event.pressed(Key::t)) options.cycle("first-t");
    }

    void draw() override {
        constexpr std::array wraps{Wrap::repeat, Wrap::clamp_to_edge, Wrap::mirrored_repeat};
        frame.clear({.color = gray(0)});
        for (int cell = 0; cell < 9; ++cell) {
            const SamplerState sampling{.min = Filter::linear,
                                        .wrap_s = wraps[(cell + options.index("first-s")) % 3],
                                        .wrap_t = wraps[(cell / 3 + options.index("first-t")) % 3]};
            draw_unlit(frame, square_, scaling(0.94f), {card_, sampling},
                       {.viewport = grid_cell(size(), {3, 3}, cell)});
        }
    }

private:
    /// Its uvs run from -1 to 2.
    static Mesh oversized_square() {
        Mesh square = quad_mesh();
        for (auto& vertex : square.vertices) vertex.uv = 3.f * vertex.uv - 1.f;
        return square;
    }

    MeshBuffers square_ = upload(device, oversized_square());
    Texture card_ = device.texture(picture_of(Pattern::card), {.flip_y = true});
};

const Registration texture_wrap{[](Catalog& catalog) {
    const std::vector<std::string> modes{"repeat", "clamp", "mirror"};
    catalog.add(
        {.id = "game/texture-wrap",
         .title = "Texture wrap",
         .summary =
             "Repeat, clamp and mirror: S changes from column to column, and T from row to row.",
         .chapter = 4,
         .order = 1,
         .size = {750, 750},
         .controls = {{"S, T", "cycle the modes of the columns, or of the rows"}},
         .options = {Option::choice("first-s", modes, "The mode of the left column"),
                     Option::choice("first-t", modes, "The mode of the top row")},
         .create = create<TextureWrap>()});
}};

}  // namespace
}  // namespace rastrum::scenes::game
