#include "tiled/rasterizer.hpp"

#include <bit>

#include "stages/culling.hpp"
#include "stages/setup.hpp"
#include "tiled/block_edges.hpp"
#include "tiled/sample_tests.hpp"
#include "tiled/transpose.hpp"

namespace rastrum::detail::tiled {
namespace {

/// Up to this many blocks, testing each is quicker than first finding out which need it.
constexpr int few_blocks = 6;

/// The usual test has its own copy of the loops, with the state as constants.
enum class EarlyTest { none, less_in_24_bits, any };

EarlyTest early_test_of(const PendingDraw& draw) {
    if (!draw.tests || draw.tests_late) return EarlyTest::none;
    const bool usual = !draw.state.stencil && draw.state.depth->compare == Compare::less &&
                       draw.state.depth->write &&
                       draw.target->depth.info().encoding == Encoding::depth24;
    return usual ? EarlyTest::less_in_24_bits : EarlyTest::any;
}

RASTRUM_FLATTEN void set_up(const BinReference& reference, std::span<const std::uint16_t> members,
                            TilePrimitive* primitives) {
    const BinnedPrimitive* const binned =
        &reference.owner->primitives[reference.bin->first_primitive];
    const std::int32_t* const records = reference.owner->vertices.data();
    LaneArray<float> sizes;
    for (std::size_t lane = 0; lane < lane_count; ++lane) {
        const BinnedPrimitive& source = binned[members[std::min(lane, members.size() - 1)]];
        for (int k = 0; k < 3; ++k) primitives[lane].records[k] = records + source.records[k];
        primitives[lane].size = sizes[lane] = source.size;
    }

    const auto corner = [&](int k) {
        const FourWords words = load_records([&](int lane) { return primitives[lane].records[k]; });
        return WindowVertex<Lanes>{words[0], words[1], from_bits(words[2]), from_bits(words[3])};
    };
    const PendingDraw& draw = *reference.bin->draw;
    const Planes<Lanes> planes = planes_of<Lanes>(
        draw, draw.kind, {{corner(0), corner(1), corner(2)}, Lanes::load(sizes.data())});
    store_float_records({planes.origin, planes.depth, planes.inverse_w},
                        [&](int lane) { return &primitives[lane].planes.origin; });
    store_float_records({planes.depth_slope, planes.inverse_w_slope},
                        [&](int lane) { return &primitives[lane].planes.depth_slope; });
    store_float_records({planes.weight_over_w.second, planes.weight_over_w.third},
                        [&](int lane) { return &primitives[lane].planes.weight_over_w; });
}

/// The early tests of one primitive.
template <EarlyTest Test, int Samples> struct BlockTester {
    const PendingDraw& draw;
    const TilePrimitive& primitive;
    IntLanes* depth_planes;
    glm::ivec2 tile_origin;

    /// Of the `covered` lanes of the block at (x, y), those that pass.
    [[nodiscard]] RASTRUM_INLINE unsigned passing(unsigned covered, int x, int y, int block,
                                                  int sample) const {
        if (Test == EarlyTest::none) return covered;
        const vec2<Lanes> position =
            position_of(lane_columns() + (tile_origin.x + x), lane_rows() + (tile_origin.y + y),
                        sample_position(Samples, sample));
        const Lanes depth = depth_at(in_every_lane(primitive.planes), position);
        IntLanes& words = depth_planes[sample * TileBuffer::plane_blocks + block];
        const TestedSamples tested = Test == EarlyTest::any
                                         ? by_state(mask_from_bits(covered), depth, words)
                                         : test_depth(DepthTest::less, Encoding::depth24,
                                                      mask_from_bits(covered), depth, words);
        words = tested.words;
        return mask_bits(tested.passed);
    }

    [[nodiscard]] __attribute__((noinline)) TestedSamples by_state(const LaneMask& covered,
                                                                   const Lanes& depth,
                                                                   const IntLanes& words) const {
        const Encoding encoding = draw.target->depth.info().encoding;
        if (!draw.state.stencil)
            return test_depth(*draw.state.depth, encoding, covered, depth, words);
        return test_stencil_and_depth(draw.state, is_front_facing(draw, primitive.size), encoding,
                                      covered, depth, words);
    }
};

/// Calls `visit(x, y, inside)` for the blocks that may be covered, by their first pixel.
template <class Edges, class Visit>
RASTRUM_INLINE void for_each_block(const Box& pixels, const Edges& edges, const Visit& visit) {
    const Box blocks{pixels.left >> 2, pixels.bottom >> 2, pixels.right >> 2, pixels.top >> 2};
    const bool few =
        (blocks.right - blocks.left + 1) * (blocks.top - blocks.bottom + 1) <= few_blocks;
    const unsigned columns = (2U << blocks.right) - (1U << blocks.left);
    for (int y = blocks.bottom * block_size; y <= pixels.top; y += block_size) {
        const RowOfBlocks row = few ? RowOfBlocks{columns, 0} : edges.row_at(y);
        for (unsigned left = columns & row.touched & ~row.inside; left != 0; left &= left - 1) {
            visit(std::countr_zero(left) * block_size, y, std::false_type{});
        }
        for (unsigned left = columns & row.inside; left != 0; left &= left - 1) {
            visit(std::countr_zero(left) * block_size, y, std::true_type{});
        }
    }
}

template <PrimitiveKind Kind, int Samples, EarlyTest Test>
RASTRUM_FLATTEN void cover(const PendingDraw& draw, const TileBuffer& buffer, std::size_t count,
                           CoveredBlocks& covered) {
    constexpr int line_edges = Samples == 1 ? 2 : 4;
    constexpr int edge_count = Kind == PrimitiveKind::point  ? 0
                               : Kind == PrimitiveKind::line ? line_edges
                                                             : 3;
    const Box tile = buffer.pixels();
    const Box bounds = intersection(tile, draw.bounds);
    const auto in_tile = [&](const Box& box) {
        const Box kept = intersection(box, bounds);
        return Box{kept.left - tile.left, kept.bottom - tile.bottom, kept.right - tile.left,
                   kept.top - tile.bottom};
    };

    CoveredBlock* next = &covered.blocks[covered.block_count];
    for (std::size_t index = covered.primitive_count; index < covered.primitive_count + count;
         ++index) {
        const TilePrimitive& primitive = covered.primitives[index];
        const auto& records = primitive.records;
        const Outline outline = outline_of(
            draw, Kind,
            {{window_vertex(records[0]), window_vertex(records[1]), window_vertex(records[2])},
             primitive.size});
        const Box pixels = in_tile(pixels_near(outline.box, Samples));
        if (pixels.empty()) continue;

        std::array<BoxBits, Samples> boxes;
        for (int sample = 0; sample < Samples; ++sample) {
            // A triangle's edges keep it within its box; only the bounds have to be applied.
            const bool exact = Samples == 1 || Kind == PrimitiveKind::triangle;
            boxes[sample] = BoxBits(
                exact ? pixels : in_tile(pixels_in(outline.box, sample_position(Samples, sample))));
        }
        const BlockEdges<edge_count, Samples> edges(outline, tile);
        const BlockTester<Test, Samples> tester{
            draw, primitive, buffer.depth(), {tile.left, tile.bottom}};

        for_each_block(pixels, edges, [&](int x, int y, auto inside) {
            const int block = y / block_size * blocks_across + x / block_size;
            SampleBits samples = 0;
#pragma GCC unroll 4
            for (int sample = 0; sample < Samples; ++sample) {
                const unsigned lanes = boxes[sample].lanes_at(x, y) &
                                       (inside ? all_lanes : edges.lanes_at(x, y, sample));
                samples |= SampleBits{tester.passing(lanes, x, y, block, sample)}
                           << (lane_count * sample);
            }
            // Written even if empty, and then overwritten: a branch here could not be predicted.
            *next = {samples, static_cast<std::uint32_t>(index), static_cast<std::uint32_t>(block)};
            next += samples != 0 ? 1 : 0;
        });
    }

    // Without color, the early tests were all there was to do.
    if (draw.color_count == 0 && !draw.tests_late) return;
    covered.block_count = next - covered.blocks.data();
    covered.primitive_count += count;
    covered.end_run(draw);
}

using Cover = void (*)(const PendingDraw&, const TileBuffer&, std::size_t, CoveredBlocks&);

template <PrimitiveKind Kind, int Samples> Cover cover_with(EarlyTest test) {
    if (test == EarlyTest::none) return cover<Kind, Samples, EarlyTest::none>;
    if (test == EarlyTest::any) return cover<Kind, Samples, EarlyTest::any>;
    return cover<Kind, Samples, EarlyTest::less_in_24_bits>;
}

template <int Samples> Cover cover_for(PrimitiveKind kind, EarlyTest test) {
    if (kind == PrimitiveKind::point) return cover_with<PrimitiveKind::point, Samples>(test);
    if (kind == PrimitiveKind::line) return cover_with<PrimitiveKind::line, Samples>(test);
    return cover_with<PrimitiveKind::triangle, Samples>(test);
}

}  // namespace

void rasterize(const BinReference& reference, std::span<const std::uint16_t> members,
               const TileBuffer& tile, CoveredBlocks& covered) {
    const PendingDraw& draw = *reference.bin->draw;
    set_up(reference, members, &covered.primitives[covered.primitive_count]);
    const EarlyTest test = early_test_of(draw);
    const Cover specialized = draw.target->samples == 1 ? cover_for<1>(draw.kind, test)
                                                        : cover_for<max_samples>(draw.kind, test);
    specialized(draw, tile, members.size(), covered);
}

}  // namespace rastrum::detail::tiled
