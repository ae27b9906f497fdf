#include "tiled/fragment_inputs.hpp"

#include "rastrum/detail/shader_adapter.hpp"
#include "stages/point_rasterization.hpp"
#include "tiled/bins.hpp"
#include "tiled/transpose.hpp"

namespace rastrum::detail::tiled {
namespace {

/// Everything but the varyings. `size()` gives each lane's WindowPrimitive::size.
template <class Size>
RASTRUM_INLINE Weights<Lanes> locate(const PendingDraw& draw, const Planes<Lanes>& planes,
                                     const IntLanes& x, const IntLanes& y, const Size& size,
                                     FragmentGroup& group, Lanes* inputs) {
    const vec2<Lanes> center = position_of(x, y, pixel_center);
    const Weights<Lanes> weights = weights_at(planes, center);

    if (draw.program.fragment->info().reads_builtins) {
        const vec4<Lanes> coord = fragment_coord(planes, center, weights);
        inputs[fragment_in::coord] = coord.x;
        inputs[fragment_in::coord + 1] = coord.y;
        inputs[fragment_in::coord + 2] = coord.z;
        inputs[fragment_in::coord + 3] = coord.w;
        inputs[fragment_in::front_facing] =
            choose(is_front_facing(draw, size()), Lanes(1), Lanes(0));
        const vec2<Lanes> on_point = draw.kind == PrimitiveKind::point
                                         ? point_coord(center - planes.origin, size())
                                         : vec2<Lanes>{};
        inputs[fragment_in::point_coord] = on_point.x;
        inputs[fragment_in::point_coord + 1] = on_point.y;
    }
    if (draw.tests_late && draw.tests) {
        group.front_facing = is_front_facing(draw, size());
        const int samples = draw.target->samples;
        for (int sample = 0; sample < samples; ++sample) {
            group.depths[sample] =
                depth_at(planes, position_of(x, y, sample_position(samples, sample)));
        }
    }
    return weights;
}

}  // namespace

RASTRUM_FLATTEN void interpolate_block(const PendingDraw& draw, const Box& tile,
                                       const TilePrimitive& primitive, FragmentGroup& group,
                                       Lanes* inputs) {
    const std::int32_t first_pixel = group.block * lane_count;
    const Weights<Lanes> weights = locate(
        draw, in_every_lane(primitive.planes),
        lane_columns() + (tile.left + column_in_tile(first_pixel)),
        lane_rows() + (tile.bottom + row_in_tile(first_pixel)),
        [&] { return Lanes(primitive.size); }, group, inputs);

    const std::array records = primitive.records;
    const auto at = [&](int corner, int i) {
        return Lanes(from_bits(records[corner][record_varyings + i]));
    };
    Lanes* const varyings = inputs + fragment_in::varyings;
    const int count = draw.layout.count;
    const bool is_point = draw.kind == PrimitiveKind::point;
    if (!is_point) {
        for (int i = 0; i < count; ++i)
            varyings[i] = interpolate(at(0, i), at(1, i), at(2, i), weights);
        if (draw.layout.flat.none()) return;
    }
    for (int i = 0; i < count; ++i) {
        if (is_point || draw.layout.flat[i]) varyings[i] = at(provoking_corner, i);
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
    const auto size = [&] {
        return lane_by_lane([&](int lane) { return primitives[lane]->size; }, lane_numbers());
    };
    const Weights<Lanes> weights =
        locate(draw, planes, column_in_tile(group.pixels) + tile.left,
               row_in_tile(group.pixels) + tile.bottom, size, group, inputs);

    const bool is_point = draw.kind == PrimitiveKind::point;
    for (int first = 0; first < draw.layout.count; first += 4) {
        const auto at = [&](int corner) {
            return load_float_records([&](int lane) {
                return primitives[lane]->records[corner] + record_varyings + first;
            });
        };
        const vec4<Lanes> a = at(0);
        const vec4<Lanes> b = at(1);
        const vec4<Lanes> c = at(provoking_corner);
#pragma GCC unroll 4
        for (int i = 0; i < 4; ++i) {
            const bool flat = is_point || draw.layout.flat[first + i];
            inputs[fragment_in::varyings + first + i] =
                flat ? c[i] : interpolate(a[i], b[i], c[i], weights);
        }
    }
}

}  // namespace rastrum::detail::tiled
