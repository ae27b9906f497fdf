// Workloads that change a buffer, a texture or the state between small draws.

#include <numeric>

#include "scenes/bench/flat_shaders.hpp"
#include "scenes/bench/parts.hpp"

namespace rastrum::scenes::bench {
namespace {

constexpr int atlas_cells = 16;  // a side, each of as many texels
constexpr std::size_t card_corners = quad_indices.size();

glm::ivec2 atlas_cell(std::size_t card) {
    return {card % atlas_cells, card / atlas_cells % atlas_cells};
}

TextureId atlas(Door& door, Format format = Format::rgba8) {
    return texture_of(door, patchwork(glm::ivec2{atlas_cells * atlas_cells}, 4), format);
}

void add_sprite(Points& points, glm::ivec2 corner, glm::ivec2 size, glm::vec3 color) {
    constexpr float cell = 1.f / atlas_cells;
    const glm::vec2 uv = cell * glm::vec2{atlas_cell(points.size() / card_corners)};
    add_card(points, {corner, size, 0, color, uv, cell});
}

/// 2,000 blended sprites of 32 pixels a side, times the option "draws".
class Sprites {
public:
    Sprites(const Setup& setup, std::size_t index_count) : door(setup.door) {
        constexpr glm::ivec2 size{32};
        kit::Random random;
        for (int sprite = 0; sprite < 2000 * setup.options.integer("draws"); ++sprite) {
            const glm::ivec2 corner = random_corner(random, size);
            add_sprite(points, corner, size, random_color(random));
        }
        call = {.mesh = door.mesh(points, std::vector<std::uint32_t>(index_count)),
                .map = atlas(door),
                .state = {.count = card_corners, .blend = Blend::alpha}};
    }

    /// `prepare` is given each sprite's number, and says at which vertex or index it begins.
    void draw(const std::function<std::size_t(std::size_t)>& prepare) const {
        Call next = call;
        door.clear(TextureId::screen, only_color);
        for (std::size_t sprite = 0; sprite < points.size() / card_corners; ++sprite) {
            next.state.first = prepare(sprite);
            door.draw(project_, TintedMap{}, next);
        }
    }

    Door& door;
    Points points;
    Call call;

private:
    Project project_{page_camera(), 0.8f};
};

Frame vertex_updates(const Setup& setup) {
    return [sprites = Sprites{setup, 0}] {
        sprites.draw([&](std::size_t sprite) {
            sprites.door.update_vertices(sprites.call.mesh,
                                         {&sprites.points[card_corners * sprite], card_corners});
            return std::size_t{0};
        });
    };
}

Frame index_updates(const Setup& setup) {
    constexpr std::size_t ring_size = 65'536;
    return [sprites = Sprites{setup, ring_size}] {
        sprites.draw([&](std::size_t sprite) {
            std::array<std::uint32_t, card_corners> indices{};
            std::iota(indices.begin(), indices.end(), card_corners * sprite);
            const std::size_t place = sprite % (ring_size / card_corners) * card_corners;
            sprites.door.update_indices(sprites.call.mesh, indices, place);
            return place;
        });
    };
}

Frame texture_updates(const Setup& setup) {
    return [sprites = Sprites{setup, 0}, glyph = patchwork(glm::ivec2{atlas_cells}, 2)] {
        sprites.draw([&](std::size_t sprite) {
            sprites.door.update_texels(sprites.call.map, glyph, atlas_cells * atlas_cell(sprite));
            return card_corners * sprite;
        });
    };
}

Frame state_switches(const Setup& setup) {
    const Sprites sprites{setup, 0};
    const std::array maps{sprites.call.map, atlas(setup.door, Format::luminance8_alpha8)};
    return [=, project = Project{page_camera(), 0.8f}] {
        constexpr std::array blends{Blend::none, Blend::alpha, Blend::premultiplied};
        Call call = sprites.call;
        sprites.door.clear(TextureId::screen, only_color);
        for (std::size_t sprite = 0; sprite < sprites.points.size() / card_corners; ++sprite) {
            call.state.first = card_corners * sprite;
            call.state.blend = blends.at(sprite % blends.size());
            call.map = sprite % 2 == 0 ? TextureId::none : maps.at(sprite / 2 % maps.size());
            sprite % 2 == 0 ? sprites.door.draw(project, Tinted{}, call)
                            : sprites.door.draw(project, TintedMap{}, call);
        }
    };
}

Frame panels(const Setup& setup) {
    constexpr glm::ivec2 panel_size{192, 96};
    constexpr glm::ivec2 glyph_size{8, 16};
    constexpr int columns = 26;  // so that the text runs past the scissor
    constexpr int glyphs = columns * 7;
    kit::Random random;
    Points points;
    std::vector<Rect> scissors;
    for (int panel = 0; panel < 200; ++panel) {
        const glm::ivec2 corner = random_corner(random, panel_size);
        const glm::ivec2 start = corner * setup.size / page;
        const glm::ivec2 size = panel_size * setup.size / page;
        scissors.push_back({start.x, start.y, size.x, size.y});
        add_card(points, {corner, panel_size, 0, 0.4f * random_color(random)});
        for (int glyph = 0; glyph < glyphs; ++glyph) {
            const glm::ivec2 place{glyph % columns, glyph / columns};
            add_sprite(points, corner + glyph_size * place, glyph_size, glm::vec3{1});
        }
    }
    Door& door = setup.door;
    const Call sheet{.mesh = door.mesh(points, {}),
                     .state = {.count = card_corners, .blend = Blend::alpha}};
    return [=, &door, font = atlas(door, Format::luminance8_alpha8)] {
        const Project project{page_camera(), 0.9f};
        door.clear(TextureId::screen, only_color);
        for (std::size_t panel = 0; panel < scissors.size(); ++panel) {
            Call call = sheet;
            call.state.scissor = scissors[panel];
            call.state.first = panel * (1 + glyphs) * card_corners;
            door.draw(project, Tinted{}, call);
            call.map = font;
            call.state.first += card_corners;
            call.state.count = glyphs * card_corners;
            door.draw(project, TintedMap{}, call);
        }
    };
}

Frame video(const Setup& setup) {
    const Image picture = patchwork(page, 8);
    const Call screen{.mesh = backdrop(setup.door), .map = texture_of(setup.door, picture)};
    return [=, &door = setup.door] {
        door.update_texels(screen.map, picture, {0, 0});
        door.clear(TextureId::screen, only_color);
        door.draw(Project{}, TintedMap{}, screen);
    };
}

const kit::Registration updates{[](kit::Catalog& catalog) {
    add(catalog, {.id = "bench/vertex-updates",
                  .title = "Vertex updates",
                  .summary = "2,000 sprites, each drawn after its vertices are uploaded.",
                  .order = 21,
                  .size = page,
                  .options = {draws_option()},
                  .create = Workload{"shapes", vertex_updates}});
    add(catalog, {.id = "bench/index-updates",
                  .title = "Index updates",
                  .summary = "2,000 sprites, each drawn after its indices go into a ring.",
                  .order = 22,
                  .size = page,
                  .options = {draws_option()},
                  .create = Workload{"shapes", index_updates}});
    add(catalog, {.id = "bench/texture-updates",
                  .title = "Texture updates",
                  .summary = "2,000 sprites, each drawn after its cell of an atlas is uploaded.",
                  .order = 23,
                  .size = page,
                  .options = {draws_option()},
                  .create = Workload{"shapes", texture_updates}});
    add(catalog, {.id = "bench/state-switches",
                  .title = "State switches",
                  .summary = "2,000 sprites, each with another shader, texture and blend.",
                  .order = 31,
                  .size = page,
                  .options = {draws_option()},
                  .create = Workload{"more", state_switches}});
    add(catalog, {.id = "bench/user-interface",
                  .title = "User interface",
                  .summary = "200 translucent panels of text, each with a scissor.",
                  .order = 32,
                  .size = page,
                  .create = Workload{"more", panels}});
    add(catalog, {.id = "bench/video",
                  .title = "Video",
                  .summary = "A whole picture uploaded and shown.",
                  .order = 37,
                  .size = page,
                  .create = Workload{"more", video}});
}};

}  // namespace
}  // namespace rastrum::scenes::bench
