#pragma once

#include <array>
#include <span>

#include "tiled/fragment_group.hpp"
#include "tiled/stopwatch.hpp"
#include "tiled/tile_buffer.hpp"

namespace rastrum::detail::tiled {

/// Shades covered blocks with full lanes, however small the primitives are. A well-filled block is
/// shaded as it is. The fragments of the others (whole quads, for a shader that takes derivatives)
/// are packed into a queue, and shaded sixteen at a time.
class FragmentQueue {
public:
    FragmentQueue(const TileBuffer& tile, const CoveredBlocks& covered, Stopwatch& stopwatch)
        : tile_(tile), covered_(covered), stopwatch_(stopwatch) {}

    void shade(const PendingDraw& draw, std::span<const CoveredBlock> blocks);

private:
    static constexpr int queue_limit = 512;

    void enqueue(const CoveredBlock& covered, unsigned lanes);
    void unpack(const std::int32_t* entries, FragmentGroup& group, Lanes* inputs) const;
    void shade_queue();
    void shade_blocks(int count);
    void shade_groups(int count);

    const TileBuffer& tile_;
    const CoveredBlocks& covered_;
    Stopwatch& stopwatch_;
    const PendingDraw* draw_ = nullptr;

    /// Each is `primitive << 16 | samples << 12 | pixel`.
    std::array<std::int32_t, queue_limit + 2 * lane_count> queue_;
    int queued_ = 0;
    std::array<std::uint16_t, tile_blocks> queued_lanes_{};  ///< kept only where order matters

    std::array<FragmentGroup, groups_per_call> groups_;
    Scratch<Lanes> inputs_;
    Scratch<Lanes> outputs_;
};

}  // namespace rastrum::detail::tiled
