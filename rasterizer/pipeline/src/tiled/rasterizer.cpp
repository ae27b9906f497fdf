#include "tiled/rasterizer.hpp"

#include "rastrum/detail/masks.hpp"
#include "simd/transpose.hpp"
#include "stages/setup.hpp"
#include "tiled/block_list.hpp"
#include "tiled/sample_tests.hpp"
#include "tiled/tile_outlines.hpp"

namespace rastrum::detail::tiled {
namespace {

/// The usual test has its own copy of the loop, with the state as constants.
enum class EarlyTest { none, less_in_24_bits, any };

/// What has to be tested to know a block's coverage.
enum class Limits { none, edges, edges_and_box };

EarlyTest early_test_of(const PendingDraw& draw) {
    if (!draw.tests || draw.tests_late) return EarlyTest::none;
    const bool usual = !draw.state.stencil && draw.state.depth->compare == Compare::less &&
                       draw.state.depth->write &&
                       draw.target->depth.info().encoding == Encoding::depth24;
    return usual ? EarlyTest::less_in_24_bits : EarlyTest::any;
}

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
        const FourWords words = load_records([&](int lane) { return primitives[lane].records[k]; });
        return WindowVertex<Lanes>{words[0], words[1], from_bits(words[2]), from_bits(words[3])};
    };
    return {{corner(0), corner(1), corner(2)},
            lane_by_lane([&](int lane) { return primitives[lane].area_or_side; }, lane_numbers())};
}

RASTRUM_INLINE void store_planes(const Planes<Lanes>& planes, const Box& tile,
                                 TilePrimitive* primitives) {
    const vec2<Lanes> origin = planes.origin - position_of(tile.left, tile.bottom, pixel_center);
    store_float_records({origin, planes.depth, planes.inverse_w},
                        [&](int lane) { return &primitives[lane].planes.origin; });
    store_float_records({planes.depth_slope, planes.inverse_w_slope},
                        [&](int lane) { return &primitives[lane].planes.depth_slope; });
    store_float_records({planes.weight_over_w.second, planes.weight_over_w.third},
                        [&](int lane) { return &primitives[lane].planes.weight_over_w; });
}

__attribute__((noinline)) RASTRUM_FLATTEN TestedSamples test_by_state(const PendingDraw& draw,
                                                                      float area,
                                                                      const LaneMask& covered,
                                                                      const Lanes& depth,
                                                                      const IntLanes& words) {
    const Encoding encoding = draw.target->depth.info().encoding;
    if (!draw.state.stencil) return test_depth(*draw.state.depth, encoding, covered, depth, words);
    return test_stencil_and_depth(draw.state, is_front_facing(draw, area), encoding, covered, depth,
                                  words);
}

/// The innermost loop: coverage and the early tests for each listed block.
template <EarlyTest Test, Limits Limit, int EdgeCount, int Samples>
__attribute__((noinline)) RASTRUM_FLATTEN void test_blocks(
    const PendingDraw& draw, const TileOutlines<EdgeCount, Samples>& outlines,
    std::span<const std::int32_t> entries, IntLanes* depth_planes, CoveredBlocks& covered) {
    const auto first_primitive = static_cast<std::uint32_t>(covered.primitive_count);
    const TilePrimitive* const primitives = &covered.primitives[first_primitive];
    CoveredBlock* next = &covered.blocks[covered.block_count];
    for (const unsigned entry : entries) {
        const unsigned primitive = entry / tile_blocks;
        const unsigned block = entry % tile_blocks;
        const vec2<IntLanes> pixels = block_pixels(block);
        SampleBits samples = 0;
#pragma GCC unroll 4
        for (int sample = 0; sample < Samples; ++sample) {
            LaneMask alive = Limit == Limits::none
                                 ? LaneMask(true)
                                 : outlines.template covers<Limit == Limits::edges_and_box>(
                                       primitive, pixels, sample);
            if (Test != EarlyTest::none) {
                const vec2<Lanes> center = block_positions(block);
                const Lanes depth =
                    depth_at(in_every_lane(primitives[primitive].planes),
                             Samples == 1 ? center : center + offset_from_center(Samples, sample));
                IntLanes& words = depth_planes[sample * TileBuffer::plane_blocks + block];
                const TestedSamples tested =
                    Test == EarlyTest::any
                        ? test_by_state(draw, primitives[primitive].area_or_side, alive, depth,
                                        words)
                        : test_depth(DepthTest::less, Encoding::depth24, alive, depth, words);
                words = tested.words;
                alive = tested.passed;
            }
            samples |= SampleBits{mask_bits(alive)} << (lane_count * sample);
        }
        // Written even if empty, and then overwritten: a branch here could not be predicted.
        *next = {samples, first_primitive + primitive, block};
        next += samples != 0 ? 1 : 0;
    }
    covered.block_count = next - covered.blocks.data();
}

template <Limits Limit, int EdgeCount, int Samples>
void test_listed(const PendingDraw& draw, const TileOutlines<EdgeCount, Samples>& outlines,
                 BlockList& list, IntLanes* depth_planes, CoveredBlocks& covered) {
    const EarlyTest test = early_test_of(draw);
    auto* loop = test_blocks<EarlyTest::any, Limit, EdgeCount, Samples>;
    if (test == EarlyTest::none) loop = test_blocks<EarlyTest::none, Limit, EdgeCount, Samples>;
    if (test == EarlyTest::less_in_24_bits) {
        loop = test_blocks<EarlyTest::less_in_24_bits, Limit, EdgeCount, Samples>;
    }
    loop(draw, outlines, list.entries(), depth_planes, covered);
    list.clear();
}

template <PrimitiveKind Kind, int Samples>
RASTRUM_FLATTEN void rasterize_as(const BinReference& reference,
                                  std::span<const std::uint16_t> members, const TileBuffer& buffer,
                                  CoveredBlocks& covered) {
    constexpr int line_edges = Samples == 1 ? 2 : 4;
    constexpr int edge_count = Kind == PrimitiveKind::point  ? 0
                               : Kind == PrimitiveKind::line ? line_edges
                                                             : 3;
    const PendingDraw& draw = *reference.bin->draw;
    const Box tile = buffer.pixels();
    const Box bounds = intersection(tile, draw.bounds);

    // Set-up, sixteen at a time.
    TilePrimitive* const primitives = &covered.primitives[covered.primitive_count];
    const WindowPrimitive<Lanes> window = load_primitives(reference, members, primitives);
    Planes<Lanes> planes = planes_of(Kind, window);
    if (has_polygon_offset(draw, Kind)) {
        planes.depth +=
            polygon_offset(draw.state.polygon_offset, draw.target->depth.info().encoding,
                           planes.depth_slope, window.corners);
    }
    store_planes(planes, tile, primitives);
    const TileOutlines<edge_count, Samples> outlines(outline_of(draw, Kind, window), tile, bounds);

    BlockList list;
    const auto test_list = [&] {
        // A triangle's edges keep it within its box, so that matters only if the bounds cut the
        // tile.
        if constexpr (Kind == PrimitiveKind::triangle) {
            if (bounds.right - bounds.left == tile_size - 1 &&
                bounds.top - bounds.bottom == tile_size - 1) {
                return test_listed<Limits::edges>(draw, outlines, list, buffer.depth(), covered);
            }
        }
        test_listed<Limits::edges_and_box>(draw, outlines, list, buffer.depth(), covered);
    };
    for (unsigned primitive = 0; primitive < members.size(); ++primitive) {
        const Box pixels = outlines.reach.of(primitive);
        if (Kind == PrimitiveKind::line && pixels.empty()) continue;
        const Box blocks{pixels.left >> 2, pixels.bottom >> 2, pixels.right >> 2, pixels.top >> 2};
        if (BlockList::is_small(blocks)) {
            list.add_box(primitive, blocks);
            continue;
        }
        if constexpr (Kind == PrimitiveKind::triangle) {
            if (outlines.fills_tile(primitive)) {
                test_list();
                list.add_rows(primitive, blocks, outlines);
                test_listed<Limits::none>(draw, outlines, list, buffer.depth(), covered);
                continue;
            }
        }
        list.add_rows(primitive, blocks, outlines);
    }
    test_list();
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
    const std::size_t blocks_before = covered.block_count;
    const auto specialized = draw.target->samples == 1 ? rasterizer_for<1>(draw.kind)
                                                       : rasterizer_for<max_samples>(draw.kind);
    specialized(reference, members, tile, covered);

    // Without color, the early tests were all there was to do.
    if (draw.color_count == 0 && !draw.tests_late) covered.block_count = blocks_before;
    if (covered.block_count == blocks_before) return;
    covered.primitive_count += members.size();
    covered.end_run(draw);
}

}  // namespace rastrum::detail::tiled
