// Workloads of one draw without light: discarding, thin triangles, and other kinds of texture.

#include "scenes/bench/flat_shaders.hpp"
#include "scenes/bench/parts.hpp"

namespace rastrum::scenes::bench {
namespace {

Frame foliage(const Setup& setup) {
    constexpr int leaves = 3000;
    constexpr glm::ivec2 size{96};
    kit::Random random;
    Points points;
    for (int leaf = 0; leaf < leaves; ++leaf) {
        // The factor has no divisor in common with the count, so no two leaves share a depth.
        const float depth = static_cast<float>(leaf * 1237 % leaves) / (leaves + 1);
        add_card(points,
                 {random_corner(random, {0, 0}) - size / 2, size, depth, random_color(random)});
    }
    const Call call{.mesh = setup.door.mesh(points, {}),
                    .map = texture_of(setup.door, patchwork({128, 128}, 8)),
                    .state = {.depth = DepthTest::less}};
    return one_draw(setup.door, {}, Project{page_camera()}, Leaf{}, call);
}

Frame slivers(const Setup& setup) {
    kit::Random random;
    Points points;
    for (int sliver = 0; sliver < 5000; ++sliver) {
        const int height = random_corner(random, {1, 1}).y;
        const glm::vec3 color = random_color(random);
        for (const glm::vec2 corner :
             {glm::vec2{0, height}, {0, height + 1}, {page.x, page.y - height}}) {
            points.push_back({{corner, 0}, color, {}});
        }
    }
    return one_draw(setup.door, only_color, Project{page_camera()}, Tinted{},
                    {.mesh = setup.door.mesh(points, {})});
}

Frame srgb_texture(const Setup& setup) {
    Door& door = setup.door;
    const TextureId map = texture_of(door, patchwork({512, 512}, 16), Format::srgb8_alpha8);
    return one_draw(door, only_color, Project{}, TintedMap{}, {.mesh = backdrop(door), .map = map});
}

Frame cube_map(const Setup& setup) {
    Door& door = setup.door;
    std::array<Image, 6> faces;
    for (int cell = 16; Image & face : faces) face = patchwork({512, 512}, cell++);
    const TextureId sky = door.texture(faces, Format::rgba8, SamplerState::linear_clamped);
    return one_draw(door, only_color, Project{}, SkyBox{}, {.mesh = backdrop(door), .map = sky});
}

const kit::Registration one_flat_draw{[](kit::Catalog& catalog) {
    add(catalog, {.id = "bench/foliage",
                  .title = "Foliage",
                  .summary = "3,000 depth-tested leaves that discard half of their fragments.",
                  .order = 26,
                  .size = page,
                  .create = Workload{"shapes", foliage}});
    add(catalog, {.id = "bench/slivers",
                  .title = "Slivers",
                  .summary = "5,000 triangles, each as long as the picture and a pixel wide.",
                  .order = 27,
                  .size = page,
                  .create = Workload{"shapes", slivers}});
    add(catalog, {.id = "bench/srgb-texture",
                  .title = "sRGB texture",
                  .summary = "One linear lookup a pixel in an sRGB texture.",
                  .order = 28,
                  .size = page,
                  .create = Workload{"shapes", srgb_texture}});
    add(catalog, {.id = "bench/cube-map",
                  .title = "Cube map",
                  .summary = "One linear lookup a pixel in a sky box.",
                  .order = 29,
                  .size = page,
                  .create = Workload{"shapes", cube_map}});
}};

}  // namespace
}  // namespace rastrum::scenes::bench
