// Workloads of many passes, or of passes that read what the one before has drawn.

#include "scenes/bench/flat_shaders.hpp"
#include "scenes/bench/parts.hpp"

namespace rastrum::scenes::bench {
namespace {

void add_random_triangles(Points& points, int count, float depth) {
    kit::Random random;
    for (int corner = 0; corner < 3 * count; ++corner) {
        points.push_back({random_point(random) * glm::vec3{1, 1, depth}, random_color(random), {}});
    }
}

Frame tiny_frames(const Setup& setup) {
    Points points;
    add_random_triangles(points, 24, 0.5f);
    const Call triangles{.mesh = setup.door.mesh(points, {}), .state = {.depth = DepthTest::less}};
    return [&door = setup.door, triangles, pixels = Image{setup.size.x, setup.size.y}]() mutable {
        for (int frame = 0; frame < 2000; ++frame) {
            door.clear(TextureId::screen, {});
            door.draw(Project{rotation_z(static_cast<float>(frame))}, Tinted{}, triangles);
            door.read_pixels(pixels.pixels());
        }
    };
}

Frame ping_pong(const Setup& setup) {
    Door& door = setup.door;
    const std::array targets{door.target(setup.size, Format::rgba32f, SamplerState::linear_clamped),
                             TextureId::screen};
    const Call first{.mesh = backdrop(door), .map = texture_of(door, patchwork({128, 128}, 16))};
    return [=, &door, spread = Spread{0.25f / glm::vec2{setup.size}}] {
        Call call = first;
        for (int pass = 0; pass < 200; ++pass) {
            call.target = targets.at(pass % 2);
            door.draw(Project{}, spread, call);
            call.map = call.target;
        }
    };
}

Frame stencil_volumes(const Setup& setup) {
    constexpr int lights = 4;
    constexpr int faces = 100;  // of each light's volumes
    Points points;
    add_card(points, {{-1, -1}, {2, 2}, 0, glm::vec3{0.2f}});
    const std::size_t wall = points.size();
    add_random_triangles(points, lights * faces, 1);
    return [&door = setup.door, wall, mesh = setup.door.mesh(points, {})] {
        const Project dim{.opacity = 0.2f};
        door.clear(TextureId::screen, {});
        door.draw(dim, Tinted{},
                  {.mesh = mesh, .state = {.count = wall, .depth = DepthTest::less}});
        for (std::size_t lamp = 0; lamp < lights; ++lamp) {
            const DrawState volumes{
                .first = wall + lamp * 3 * faces,
                .count = 3 * faces,
                .stencil = StencilTest{.depth_fail = StencilOp::decrement_wrap},
                .back_stencil = StencilTest{.depth_fail = StencilOp::increment_wrap},
                .depth = DepthTest{.write = false},
                .color_mask = ColorMask::none};
            const DrawState lit{
                .count = wall, .stencil = StencilTest{Compare::equal}, .blend = Blend::additive};
            door.clear(TextureId::screen, {.color_mask = ColorMask::none, .depth_mask = false});
            door.draw(dim, Colorless{}, {.mesh = mesh, .state = volumes});
            door.draw(dim, Tinted{}, {.mesh = mesh, .state = lit});
        }
    };
}

Frame target_switches(const Setup& setup) {
    constexpr glm::ivec2 size{128};
    constexpr std::size_t layers = 100;
    Door& door = setup.door;
    kit::Random random;
    Points triangles;
    Points cards;
    add_random_triangles(triangles, 8, 0);
    for (std::size_t card = 0; card < layers; ++card)
        add_card(cards, {random_corner(random, size), size});
    const TextureId layer = door.target(size, Format::rgba8, SamplerState::linear_clamped);
    const Call paint{layer, door.mesh(triangles, {})};
    Call show{.mesh = door.mesh(cards, {}),
              .map = layer,
              .state = {.count = quad_indices.size(), .blend = Blend::premultiplied}};
    return [=, &door]() mutable {
        door.clear(TextureId::screen, only_color);
        for (std::size_t card = 0; card < layers; ++card) {
            door.clear(layer, only_color);
            door.draw(Project{rotation_z(7.f * static_cast<float>(card))}, Tinted{}, paint);
            show.state.first = card * quad_indices.size();
            door.draw(Project{page_camera()}, TintedMap{}, show);
        }
    };
}

Frame mipmaps(const Setup& setup) {
    Door& door = setup.door;
    const TextureId picture = door.target({1024, 1024}, Format::rgba8, SamplerState::trilinear);
    const Call ball{picture, sphere(door, 16), TextureId::none, {.cull = Cull::back}};
    const Call floor{.mesh = quad(door, 16), .map = picture};
    return [=, &door, view = camera(setup)] {
        door.clear(picture, to_black);
        door.draw(Place{}, NormalAsColor{}, ball);
        door.generate_mipmaps(picture);
        door.clear(TextureId::screen, only_color);
        door.draw(Place{translation({0, -1, 0}) * rotation_x(-90) * scaling(40), view}, Textured{},
                  floor);
    };
}

Frame half_float_lights(const Setup& setup) {
    constexpr glm::ivec2 size{256};
    Door& door = setup.door;
    kit::Random random;
    Points lights;
    for (int card = 0; card < 100; ++card) {
        add_card(lights, {random_corner(random, size), size, 0, 0.125f * random_color(random)});
    }
    const TextureId sum = door.target(setup.size, Format::rgba16f, SamplerState::nearest_clamped);
    const Call shine{sum, door.mesh(lights, {}), TextureId::none, {.blend = Blend::additive}};
    return [=, &door, show = Call{.mesh = backdrop(door), .map = sum}] {
        door.clear(sum, only_color);
        door.draw(Project{page_camera()}, Tinted{}, shine);
        door.clear(TextureId::screen, only_color);
        door.draw(Project{}, TintedMap{}, show);
    };
}

const kit::Registration passes{[](kit::Catalog& catalog) {
    add(catalog, {.id = "bench/tiny-frames",
                  .title = "Tiny frames",
                  .summary = "2,000 frames of 24 triangles, each read back.",
                  .order = 24,
                  .size = {64, 64},
                  .create = Workload{"shapes", tiny_frames}});
    add(catalog, {.id = "bench/ping-pong",
                  .title = "Ping-pong",
                  .summary = "200 passes between two small float textures, with four taps each.",
                  .order = 25,
                  .size = {128, 128},
                  .color = Format::rgba32f,
                  .create = Workload{"shapes", ping_pong}});
    add(catalog, {.id = "bench/stencil-volumes",
                  .title = "Stencil volumes",
                  .summary = "Shadow volumes of 100 large faces for each of four lights.",
                  .order = 30,
                  .size = page,
                  .create = Workload{"shapes", stencil_volumes}});
    add(catalog,
        {.id = "bench/target-switches",
         .title = "Target switches",
         .summary = "100 small layers, each drawn into a texture and then onto the screen.",
         .order = 33,
         .size = page,
         .create = Workload{"more", target_switches}});
    add(catalog, {.id = "bench/mipmaps",
                  .title = "Mipmaps",
                  .summary = "A texture drawn into, given mipmaps and laid on a floor.",
                  .order = 34,
                  .size = page,
                  .create = Workload{"more", mipmaps}});
    add(catalog, {.id = "bench/half-float",
                  .title = "Half floats",
                  .summary = "100 large lights added up in a half-float texture, and then shown.",
                  .order = 38,
                  .size = page,
                  .create = Workload{"more", half_float_lights}});
}};

}  // namespace
}  // namespace rastrum::scenes::bench
