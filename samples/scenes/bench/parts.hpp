#pragma once

#include <array>
#include <vector>

#include "kit/random.hpp"
#include "kit/scene/catalog.hpp"
#include "scenes/bench/shaders.hpp"

// What the workloads are made of.
namespace rastrum::scenes::bench {

using Points = std::vector<Point<float>>;

inline constexpr std::array<std::uint32_t, 6> quad_indices{0, 1, 2, 2, 1, 3};

inline constexpr Clear to_black{.color = {0, 0, 0, 1}};
/// For a frame that has no use for depth or stencil.
inline constexpr Clear only_color{.depth_mask = false, .stencil_mask = 0};

[[nodiscard]] inline DrawState solid() { return {.cull = Cull::back, .depth = DepthTest::less}; }

/// Adds a workload, with the option that all of them have.
void add(kit::Catalog& catalog, kit::SceneInfo scene);
/// `rastrum bench --against` raises these two tenfold. They are read once, at the start.
[[nodiscard]] kit::Option triangles_option();
[[nodiscard]] kit::Option draws_option();

template <CarriesGlsl Vertex, CarriesGlsl Fragment>
[[nodiscard]] Frame one_draw(Door& door, const Clear& clear, const Vertex& vertex,
                             const Fragment& fragment, const Call& call) {
    return [=, &door] {
        door.clear(TextureId::screen, clear);
        door.draw(vertex, fragment, call);
    };
}

[[nodiscard]] glm::mat4 camera(const Setup& setup);

/// A unit sphere of `cells` by `cells`, as triangles or as lines.
[[nodiscard]] MeshId sphere(Door& door, int cells, Mode mode = Mode::triangles);
/// From -1 to 1 in x and y, with texture coordinates from 0 to `repeats`.
[[nodiscard]] MeshId quad(Door& door, float repeats = 1);
/// 1024 by 1024 texels of gradients and checks, filtered trilinearly.
[[nodiscard]] TextureId pattern(Door& door);

/// A point in the cube from -1 to 1.
[[nodiscard]] glm::vec3 random_point(kit::Random& random);

// The flat workloads are laid out in the pixels of this size, whatever the picture's is.
inline constexpr glm::ivec2 page{1280, 720};
[[nodiscard]] glm::mat4 page_camera();

/// Square cells of arbitrary colors, of which half are transparent.
[[nodiscard]] Image patchwork(glm::ivec2 size, int cell);
[[nodiscard]] TextureId texture_of(Door& door, const Image& picture, Format format = Format::rgba8);
[[nodiscard]] glm::vec3 random_color(kit::Random& random);
/// Where a rectangle of that size lies wholly on the page.
[[nodiscard]] glm::ivec2 random_corner(kit::Random& random, glm::ivec2 size);

struct Card {
    glm::vec2 corner;
    glm::vec2 size;
    float depth = 0;
    glm::vec3 color{1};
    glm::vec2 uv_corner{0};
    float uv_size = 1;
};
/// As two triangles without indices.
void add_card(Points& points, const Card& card);
/// One white card that fills the picture when there is no camera.
[[nodiscard]] MeshId backdrop(Door& door);

}  // namespace rastrum::scenes::bench
