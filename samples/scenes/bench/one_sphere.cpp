// Workloads of one sphere in one draw, from large triangles to ones smaller than a pixel.

#include "scenes/bench/parts.hpp"

namespace rastrum::scenes::bench {
namespace {

/// Of that many cells a side, or more as the option "triangles" asks.
Call refined_sphere(const Setup& setup, int cells) {
    const long refined = std::lround(cells * std::sqrt(setup.options.integer("triangles")));
    return {.mesh = sphere(setup.door, static_cast<int>(refined)), .state = solid()};
}

template <int cells> Frame lit_sphere(const Setup& setup) {
    return one_draw(setup.door, to_black, Place{.camera = camera(setup)}, RedPhong{},
                    refined_sphere(setup, cells));
}

Frame plainly_lit_sphere(const Setup& setup) {
    return one_draw(setup.door, to_black, PlainPlace{{.camera = camera(setup)}}, PlainRedPhong{},
                    refined_sphere(setup, 64));
}

Frame wire_sphere(const Setup& setup) {
    const Call lines{.mesh = sphere(setup.door, 224, Mode::lines),
                     .state = {.mode = Mode::lines, .depth = DepthTest::less}};
    return one_draw(setup.door, to_black, Place{.camera = camera(setup)}, NormalAsColor{}, lines);
}

Frame bent_sphere(const Setup& setup) {
    Skinned skinned{camera(setup) * scaling(0.5f)};
    for (int bone = 0; bone < Skinned::bone_count; ++bone) {
        skinned.bones[bone] = rotation_z(2.f * static_cast<float>(bone));
    }
    return one_draw(setup.door, to_black, skinned, NormalAsColor{}, refined_sphere(setup, 400));
}

const kit::Registration one_sphere{[](kit::Catalog& catalog) {
    add(catalog, {.id = "bench/phong",
                  .title = "Phong",
                  .summary = "A sphere of 8,192 triangles, lit for each fragment.",
                  .order = 3,
                  .options = {triangles_option()},
                  .variants = {{.name = "plain",
                                .summary = "The same with plain functors for shaders.",
                                .create = Workload{"twelve", plainly_lit_sphere}}},
                  .create = Workload{"twelve", lit_sphere<64>}});
    add(catalog, {.id = "bench/mesh-100k",
                  .title = "100,000 triangles",
                  .summary = "The lit sphere with triangles of a few pixels each.",
                  .order = 4,
                  .options = {triangles_option()},
                  .create = Workload{"twelve", lit_sphere<224>}});
    add(catalog, {.id = "bench/mesh-1m",
                  .title = "A million triangles",
                  .summary = "The lit sphere with triangles of about a pixel each.",
                  .order = 5,
                  .options = {triangles_option()},
                  .create = Workload{"twelve", lit_sphere<708>}});
    add(catalog, {.id = "bench/lines",
                  .title = "Lines",
                  .summary = "A sphere as 100,000 short lines.",
                  .order = 11,
                  .create = Workload{"twelve", wire_sphere}});
    add(catalog, {.id = "bench/msaa",
                  .title = "Multisampling",
                  .summary = "The sphere of 100,000 triangles with four samples a pixel.",
                  .order = 12,
                  .samples = 4,
                  .options = {triangles_option()},
                  .create = Workload{"twelve", lit_sphere<224>}});
    add(catalog, {.id = "bench/skinning",
                  .title = "Skinning",
                  .summary = "A small sphere of 160,000 vertices, each bent by two of 24 bones.",
                  .order = 36,
                  .size = page,
                  .options = {triangles_option()},
                  .create = Workload{"more", bent_sphere}});
}};

}  // namespace
}  // namespace rastrum::scenes::bench
