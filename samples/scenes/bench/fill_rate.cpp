// Workloads of few primitives and many fragments: blending and texture filtering.

#include "scenes/bench/parts.hpp"

namespace rastrum::scenes::bench {
namespace {

Frame layers(const Setup& setup) {
    const MeshId corners = setup.door.mesh(Points{{{-1, -1, 0}, {1, 0, 0}, {0, 0}},
                                                  {{1, -1, 0}, {0, 1, 0}, {1, 0}},
                                                  {{-1, 1, 0}, {0, 0, 1}, {0, 1}},
                                                  {{1, 1, 0}, {1, 1, 1}, {1, 1}}},
                                           quad_indices);
    return [&door = setup.door, corners, count = 8 * setup.options.integer("draws")] {
        door.clear(TextureId::screen, to_black);
        for (int layer = 0; layer < count; ++layer) {
            door.draw(Place{}, Veil{}, {.mesh = corners, .state = {.blend = Blend::alpha}});
        }
    };
}

Frame floor_and_ceiling(const Setup& setup) {
    const Call plane{.mesh = quad(setup.door, 16),
                     .map = pattern(setup.door),
                     .state = {.depth = DepthTest::less}};
    return [&door = setup.door, plane, view = camera(setup)] {
        door.clear(TextureId::screen, to_black);
        for (const float height : {-1.f, 1.f}) {
            const glm::mat4 model = translation({0, height, 0}) * rotation_x(-90) * scaling(40);
            door.draw(Place{model, view}, Textured{}, plane);
        }
    };
}

MeshId cloud(Door& door, std::size_t count) {
    kit::Random random;
    Points points(count);
    for (Point<float>& point : points) {
        const glm::vec3 place = random_point(random);
        point = {place * glm::vec3{1.5f, 0.8f, 0.5f}, 0.5f * place + 0.5f, {0, 0}};
    }
    return door.mesh(points, {});
}

Frame particles(const Setup& setup) {
    const Call points{.mesh = cloud(setup.door, 20'000),
                      .state = {.mode = Mode::points, .blend = Blend::alpha}};
    return one_draw(setup.door, to_black, PlaceParticle{{.camera = camera(setup)}, 24}, SoftDot{},
                    points);
}

Frame point_cloud(const Setup& setup) {
    const Call points{.mesh = cloud(setup.door, 300'000),
                      .state = {.mode = Mode::points, .depth = DepthTest::less}};
    return one_draw(setup.door, to_black, PlaceParticle{{.camera = camera(setup)}, 1},
                    NormalAsColor{}, points);
}

Frame blur(const Setup& setup) {
    Door& door = setup.door;
    const TextureId sharp = door.target(setup.size, Format::rgba8, SamplerState::linear_clamped);
    const Call ball{sharp, sphere(door, 64), pattern(door), {.cull = Cull::back}};
    const Call screen{.mesh = quad(door), .map = sharp, .state = {.cull = Cull::back}};
    return [=, &door, view = camera(setup), spacing = 1.5f / glm::vec2{setup.size}] {
        door.clear(sharp, to_black);
        door.draw(Place{.camera = view}, Textured{}, ball);
        door.clear(TextureId::screen, to_black);
        door.draw(Place{}, NineTaps{spacing}, screen);
    };
}

const kit::Registration fill_rate{[](kit::Catalog& catalog) {
    add(catalog, {.id = "bench/blend",
                  .title = "Blend",
                  .summary = "Eight translucent layers over the whole picture.",
                  .order = 1,
                  .options = {draws_option()},
                  .create = Workload{"twelve", layers}});
    add(catalog, {.id = "bench/trilinear",
                  .title = "Trilinear",
                  .summary = "A floor and a ceiling that reach through every mip level.",
                  .order = 2,
                  .create = Workload{"twelve", floor_and_ceiling}});
    add(catalog, {.id = "bench/particles",
                  .title = "Particles",
                  .summary = "20,000 blended points of 24 pixels in one draw.",
                  .order = 9,
                  .create = Workload{"twelve", particles}});
    add(catalog, {.id = "bench/blur",
                  .title = "Blur",
                  .summary = "A textured sphere drawn into a texture, then blurred with nine taps.",
                  .order = 10,
                  .create = Workload{"twelve", blur}});
    add(catalog, {.id = "bench/point-cloud",
                  .title = "Point cloud",
                  .summary = "300,000 depth-tested points of one pixel, in no order.",
                  .order = 35,
                  .size = page,
                  .create = Workload{"more", point_cloud}});
}};

}  // namespace
}  // namespace rastrum::scenes::bench
