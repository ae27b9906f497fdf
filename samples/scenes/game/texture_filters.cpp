#include <array>

#include "kit/game/unlit.hpp"
#include "kit/shooter/textures.hpp"
#include "kit/viewports.hpp"
#include "scenes/game/game.hpp"

namespace rastrum::scenes::game {
namespace {

/// Each mip level has a color of its own, which shows where it is used.
Texture rainbow_levels(const Device& device) {
    constexpr std::array<Rgba8, 9> colors{{{255, 255, 255, 255},
                                           {255, 0, 0, 255},
                                           {255, 128, 0, 255},
                                           {255, 255, 0, 255},
                                           {0, 255, 0, 255},
                                           {0, 255, 255, 255},
                                           {0, 0, 255, 255},
                                           {255, 0, 255, 255},
                                           {128, 128, 128, 255}}};
    constexpr int size = 256;
    Texture texture = device.texture(size, size);
    for (int level = 0; level < texture.level_count(); ++level) {
        texture.upload(Image(size >> level, size >> level, colors.at(level)), {.level = level});
    }
    return texture;
}

class TextureFilters : public Scene {
public:
    using Scene::Scene;

    void handle(const Event& event) override {
        const int step = static_cast<int>(event.axis(Key::up, Key::down));
        options.set("distance",
                    std::to_string(std::clamp(options.integer("distance") + step, 1, 12)));
    }

    void draw() override {
        const glm::mat4 box_model =
            translation({0, 0, -options.integer("distance")}) * rotation_x(20) * rotation_y(30);
        const Texture& tiles = options.flag("levels") ? rainbow_ : checker_;
        frame.clear({.color = gray(0.6f)});
        int cell = 0;
        for (const Filter minifying :
             {Filter::nearest, Filter::linear, Filter::nearest_mipmap_nearest,
              Filter::linear_mipmap_nearest, Filter::nearest_mipmap_linear,
              Filter::linear_mipmap_linear}) {
            const SamplerState sampling{minifying, cell < 3 ? Filter::nearest : Filter::linear};
            const Rect viewport = grid_cell(size(), {3, 2}, cell++);
            const glm::mat4 projection = small_projection(aspect_of(viewport));
            const DrawState state{.viewport = viewport, .depth = DepthTest::less};
            draw_unlit(frame, box_, projection * box_model, {crate_, sampling}, state);
            draw_unlit(frame, floor_, projection, {tiles, sampling}, state);
        }
    }

private:
    static Mesh floor_mesh() {
        Mesh floor = solids::panel({-40, -1.5, -1}, {80, 0, 0}, {0, 0, -79}, {1, 1});
        for (auto& vertex : floor.vertices) {
            vertex.uv = {vertex.position.x / 4, -vertex.position.z / 4};
        }
        return floor;
    }

    MeshBuffers box_ = upload(device, crate_mesh());
    MeshBuffers floor_ = upload(device, floor_mesh());
    Texture crate_ = texture_of(device, Pattern::crate);
    Texture checker_ = texture_of(device, Pattern::checker);
    Texture rainbow_ = rainbow_levels(device);
};

const Registration texture_filters{[](Catalog& catalog) {
    catalog.add(
        {.id = "game/texture-filters",
         .title = "Texture filters",
         .summary = "The six min filters on a far floor: without mipmaps it breaks into moire.",
         .chapter = 4,
         .order = 2,
         .size = {900, 600},
         .controls = {{"Up, Down", "bring the box closer, or send it away"}},
         .options = {Option::integer("distance", 6, 1, 12, "Of the box"),
                     Option::flag("levels", false, "A color for each mip level of the floor")},
         .variants = {{.name = "magnify",
                       .summary = "Close up, the mag filter decides: nearest above, linear below.",
                       .set = {"distance=2"}},
                      {.name = "levels",
                       .summary = "Levels uploaded by hand show which one each filter reads.",
                       .set = {"levels=on"}}},
         .create = create<TextureFilters>()});
}};

}  // namespace
}  // namespace rastrum::scenes::game
