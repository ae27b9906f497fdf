#pragma once

#include <array>
#include <span>

#include "simd/shuffles.hpp"
#include "tiled/covered_blocks.hpp"

namespace rastrum::detail::tiled {

/// A shader runs on groups of sixteen lanes. This many at a time hide the call, and still stay in
/// the first-level cache.
inline constexpr int groups_per_call = 16;
inline constexpr int lanes_per_call = groups_per_call * lane_count;

/// The lanes of a block that are shaded: whole quads, for a shader that takes derivatives.
constexpr unsigned shaded_lanes(SampleBits samples, bool needs_quads) {
    const unsigned pixels = lanes_with_any(samples);
    return needs_quads ? whole_quads(pixels) : pixels;
}

/// The fragments of a run of thinly covered blocks, one after the other, so that the shader's lanes
/// are full however small the primitives are. Its results are spread over the blocks again.
struct alignas(64) PackedFragments {
    static constexpr int primitive_shift = 8;

    /// Each is its pixel as a pair, with its primitive's place in `primitives` in the spare bits.
    std::array<std::int32_t, lanes_per_call + 2 * lane_count> fragments;
    std::array<const TilePrimitive*, lanes_per_call + lane_count> primitives;
    std::array<std::uint16_t, lanes_per_call> lanes;  ///< that each block has among the fragments
    int fragment_count;
    int primitive_count;
    int block_count;

    [[nodiscard]] int group_count() const { return (fragment_count + lane_count - 1) / lane_count; }

    /// Takes as many of the first blocks as one call has room for. None of them is empty.
    RASTRUM_INLINE void pack(std::span<const CoveredBlock> blocks, const TilePrimitive* all,
                             bool needs_quads) {
        int count = 0;
        int own = 0;
        std::size_t taken = 0;
        for (std::uint32_t previous = blocks[0].primitive; taken < blocks.size(); ++taken) {
            const CoveredBlock covered = blocks[taken];
            const unsigned wanted = shaded_lanes(covered.samples, needs_quads);
            if (count + std::popcount(wanted) > lanes_per_call) break;
            own += std::exchange(previous, covered.primitive) != covered.primitive ? 1 : 0;
            primitives[own] = all + covered.primitive;
            lanes[taken] = static_cast<std::uint16_t>(wanted);
            count += store_compressed(block_pixels(covered.block) | own << primitive_shift, wanted,
                                      &fragments[count]);
        }
        // The last sixteen of each are filled up with copies.
        IntLanes(fragments[count - 1]).store(&fragments[count]);
        std::fill_n(&primitives[own + 1], lane_count - 1, primitives[own]);
        fragment_count = count;
        primitive_count = own + 1;
        block_count = static_cast<int>(taken);
    }
};

}  // namespace rastrum::detail::tiled
