#include "tiled/rasterizer.hpp"

#include "rastrum/detail/masks.hpp"
#include "simd/transpose.hpp"
#include "stages/setup.hpp"
#include "tiled/block_finder.hpp"
#include "tiled/block_tests.hpp"

namespace rastrum::detail::tiled {
namespace {

/// Lanes past the last member repeat it.
RASTRUM_INLINE WindowPrimitive<Lanes> load_primitives(const BinReference& reference,
                                                      std::span<const std::uint16_t> members,
                                                      TilePrimitive* primitives) {
    const BinnedPrimitive* const binned =
        &reference.owner->primitives[reference.bin->first_primitive];
    const std::int32_t* const records = reference.owner->vertices.data();
    for (std::size_t lane = 0; lane < lane_count; ++lane) {
        const BinnedPrimitive& source = binned[members[std::min(lane, members.size() - 1)]];
        primitives[lane].records = {records + source.records[0], records + source.records[1],
                                    records + source.records[2]};
        primitives[lane].area_or_side = source.area_or_side;
    }
    const auto corner = [&](int k) {
        FourWords words = load_records([&](int lane) { return primitives[lane].records[k]; });
        return WindowVertex<Lanes>{words[0], words[1], from_bits(words[2]), from_bits(words[3])};
    };
    return {{corner(0), corner(1), corner(2)},
            lane_by_lane([&](int lane) { return primitives[lane].area_or_side; }, lane_numbers())};
}

RASTRUM_INLINE void store_planes(const Planes<Lanes>& planes, const Box& tile,
                                 TilePrimitive* primitives) {
    vec2<Lanes> origin = planes.origin - position_of(tile.left, tile.bottom, pixel_center);
    store_float_records({origin, planes.depth, planes.inverse_w},
                        [&](int lane) { return &primitives[lane].planes.origin; });
    store_float_records({planes.depth_slope, planes.inverse_w_slope},
                        [&](int lane) { return &primitives[lane].planes.depth_slope; });
    store_float_records({planes.weight_over_w.second, planes.weight_over_w.third},
                        [&](int lane) { return &primitives[lane].planes.weight_over_w; });
}

template <PrimitiveKind Kind, int Samples>
RASTRUM_FLATTEN CoveredBlock* rasterize_as(const BinReference& reference,
                                           std::span<const std::uint16_t> members, const Box& tile,
                                           CoveredBlocks& covered) {
    constexpr int line_edges = Samples == 1 ? 2 : 4;
    constexpr int edge_count = Kind == PrimitiveKind::point  ? 0
                               : Kind == PrimitiveKind::line ? line_edges
                                                             : 3;
    const PendingDraw& draw = *reference.bin->draw;
    const Box bounds = intersection(tile, draw.bounds);

    // Set-up, sixteen at a time.
    TilePrimitive* const primitives = &covered.primitives[covered.primitive_count];
    WindowPrimitive<Lanes> window = load_primitives(reference, members, primitives);
    Planes<Lanes> planes = planes_of(Kind, window);
    if (has_polygon_offset(draw, Kind)) {
        planes.depth +=
            polygon_offset(draw.state.polygon_offset, draw.target->depth.info().encoding,
                           planes.depth_slope, window.corners);
    }
    store_planes(planes, tile, primitives);
    BasicOutline<IntLanes> outline = outline_of(draw, Kind, window);
    const TileOutlines<edge_count, Samples> outlines(outline, tile, bounds);
    const BlockBoxes boxes(intersection(pixels_near(outline.box, Samples), bounds), tile);

    const bool is_cut =
        bounds.right - bounds.left < tile_size - 1 || bounds.top - bounds.bottom < tile_size - 1;
    return BlockFinder(outlines, is_cut, covered)
        .find(boxes, static_cast<unsigned>(members.size()));
}

template <int Samples> auto rasterizer_for(PrimitiveKind kind) {
    if (kind == PrimitiveKind::point) return rasterize_as<PrimitiveKind::point, Samples>;
    if (kind == PrimitiveKind::line) return rasterize_as<PrimitiveKind::line, Samples>;
    return rasterize_as<PrimitiveKind::triangle, Samples>;
}

}  // namespace

void rasterize(const BinReference& reference, std::span<const std::uint16_t> members,
               const TileBuffer& tile, CoveredBlocks& covered) {
    const PendingDraw& draw = *reference.bin->draw;
    const auto specialized = draw.target->samples == 1 ? rasterizer_for<1>(draw.kind)
                                                       : rasterizer_for<max_samples>(draw.kind);
    CoveredBlock* const first = &covered.blocks[covered.block_count];
    CoveredBlock* end = specialized(reference, members, tile.pixels(), covered);
    if (draw.tests == Tests::early) {
        end = BlockTests(draw, tile, covered).keep_passing({first, end});
    }

    // Without color, the early tests were all there was to do.
    if (end == first || (draw.color_count == 0 && !draw.drops_samples)) return;
    covered.primitive_count += members.size();
    covered.extend_run(draw, end - covered.blocks.data());
}

}  // namespace rastrum::detail::tiled
