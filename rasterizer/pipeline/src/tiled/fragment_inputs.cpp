#include "tiled/fragment_inputs.hpp"

#include "rastrum/detail/shader_stages.hpp"
#include "simd/transpose.hpp"
#include "stages/point_rasterization.hpp"
#include "tiled/bins.hpp"

namespace rastrum::detail::tiled {
namespace {

/// gl_FragCoord and its kind, and the depth for late tests. `center` is within the tile.
RASTRUM_INLINE void add_builtins(const PendingDraw& draw, const Box& tile,
                                 const Planes<Lanes>& planes, const vec2<Lanes>& center,
                                 const Weights<Lanes>& weights, const Lanes& area_or_side,
                                 FragmentGroup& group, Lanes* inputs) {
    const LaneMask front_facing = is_front_facing(draw, area_or_side);
    if (draw.reads_coord) {
        const glm::vec2 first_center = position_of(tile.left, tile.bottom, pixel_center);
        const vec4<Lanes> coord = fragment_coord(planes, center, weights);
        inputs[fragment_in::coord] = coord.x + first_center.x;
        inputs[fragment_in::coord + 1] = coord.y + first_center.y;
        inputs[fragment_in::coord + 2] = coord.z;
        inputs[fragment_in::coord + 3] = coord.w;
    }
    if (draw.reads_builtins) {
        inputs[fragment_in::front_facing] = choose(front_facing, Lanes(1), Lanes(0));
        const vec2<Lanes> on_point = draw.kind == PrimitiveKind::point
                                         ? point_coord(center - planes.origin, area_or_side)
                                         : vec2<Lanes>{};
        inputs[fragment_in::point_coord] = on_point.x;
        inputs[fragment_in::point_coord + 1] = on_point.y;
    }
    if (draw.tests_late && draw.tests) {
        group.front_facing = front_facing;
        const int samples = draw.target->samples;
        for (int sample = 0; sample < samples; ++sample) {
            group.depths[sample] = depth_at(planes, center + offset_from_center(samples, sample));
        }
    }
}

bool needs_builtins(const PendingDraw& draw) {
    return draw.reads_builtins || (draw.tests_late && draw.tests);
}

RASTRUM_INLINE const float* varyings_at(const TilePrimitive& primitive, int corner) {
    return reinterpret_cast<const float*>(primitive.records[corner] + record_varyings);
}

/// The changes toward corners 1 and 2 are found once for a run of blocks of the same primitive.
RASTRUM_INLINE void interpolate_varyings(std::span<const FragmentGroup> groups,
                                         const Weights<Lanes>* weights,
                                         std::span<const std::uint8_t> wanted, Lanes* varyings,
                                         int stride) {
    constexpr int rows = limits::varying_components / lane_count;
    std::array<Lanes, rows> toward_b;
    std::array<Lanes, rows> toward_c;
    const TilePrimitive* primitive = nullptr;
    for (std::size_t g = 0; g < groups.size(); ++g, varyings += stride) {
        if (primitive != groups[g].primitive) {
            primitive = groups[g].primitive;
            for (int row = 0; row * lane_count <= wanted.back(); ++row) {
                const auto at = [&](int corner) RASTRUM_INLINE_LAMBDA {
                    return Lanes::load(varyings_at(*primitive, corner) + row * lane_count);
                };
                toward_b[row] = at(1) - at(0);
                toward_c[row] = at(2) - at(0);
            }
        }
        const float* const a = varyings_at(*primitive, 0);
        const Weights<Lanes> own{weights[g].second, weights[g].third, {}};
        for (const std::ptrdiff_t i : wanted) {
            varyings[i] = add_changes<Lanes>(a[i], lane_of(toward_b.data(), i),
                                             lane_of(toward_c.data(), i), own);
        }
    }
}

}  // namespace

// One short loop a step: the processor then has several groups in flight while a division runs.
RASTRUM_FLATTEN void interpolate_blocks(const PendingDraw& draw, const Box& tile,
                                        std::span<FragmentGroup> groups, Lanes* inputs) {
    const int stride = draw.program.fragment->info().inputs;
    Lanes* const varyings = inputs + fragment_in::varyings;

    std::array<Weights<Lanes>, groups_per_call> weights;
    if (draw.interpolated.count > 0 || draw.reads_coord) {
        for (std::size_t g = 0; g < groups.size(); ++g) {
            weights[g] = weights_at(in_every_lane(groups[g].primitive->planes),
                                    block_positions(groups[g].block));
        }
    }
    if (draw.interpolated.count > 0) {
        interpolate_varyings(groups, weights.data(), draw.interpolated.all(), varyings, stride);
    }
    const std::span<const std::uint8_t> copied = draw.copied.all();
    for (std::size_t g = 0; !copied.empty() && g < groups.size(); ++g) {
        const float* const values = varyings_at(*groups[g].primitive, provoking_corner);
        for (const std::size_t i : copied) varyings[g * stride + i] = values[i];
    }

    if (!needs_builtins(draw)) return;
    for (std::size_t g = 0; g < groups.size(); ++g) {
        const TilePrimitive& primitive = *groups[g].primitive;
        add_builtins(draw, tile, in_every_lane(primitive.planes), block_positions(groups[g].block),
                     weights[g], primitive.area_or_side, groups[g], inputs + g * stride);
    }
}

RASTRUM_FLATTEN void interpolate_packed(const PendingDraw& draw, const Box& tile,
                                        const LaneArray<const TilePrimitive*>& primitives,
                                        FragmentGroup& group, Lanes* inputs) {
    const vec4<Lanes> values =
        load_float_records([&](int lane) { return &primitives[lane]->planes.origin; });
    const vec4<Lanes> slopes =
        load_float_records([&](int lane) { return &primitives[lane]->planes.depth_slope; });
    const vec4<Lanes> shares =
        load_float_records([&](int lane) { return &primitives[lane]->planes.weight_over_w; });
    const Planes<Lanes> planes{{values.x, values.y},
                               values.z,
                               values.w,
                               {slopes.x, slopes.y},
                               {slopes.z, slopes.w},
                               {{shares.x, shares.y}, {shares.z, shares.w}}};
    const vec2<Lanes> center{to_float(column_in_tile(group.pixels)),
                             to_float(row_in_tile(group.pixels))};
    const Weights<Lanes> weights = weights_at(planes, center);
    if (needs_builtins(draw)) {
        const Lanes area_or_side =
            load_float_records([&](int lane) { return &primitives[lane]->area_or_side; }).x;
        add_builtins(draw, tile, planes, center, weights, area_or_side, group, inputs);
    }

    const auto four_at = [&](int corner, int first) RASTRUM_INLINE_LAMBDA {
        return load_float_records(
            [&](int lane) { return varyings_at(*primitives[lane], corner) + first; });
    };
    Lanes* const varyings = inputs + fragment_in::varyings;
    int done = 0;
    for (const int first : draw.interpolated.all()) {
        if (first < done) continue;
        const vec4<Lanes> a = four_at(0, first);
        const vec4<Lanes> b = four_at(1, first);
        const vec4<Lanes> c = four_at(2, first);
#pragma GCC unroll 4
        for (int i = 0; i < 4; ++i) varyings[first + i] = interpolate(a[i], b[i], c[i], weights);
        done = first + 4;
    }
    for (const int i : draw.copied.all()) varyings[i] = four_at(provoking_corner, i).x;
}

}  // namespace rastrum::detail::tiled
