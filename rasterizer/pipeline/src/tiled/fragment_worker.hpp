#pragma once

#include <array>
#include <span>

#include "tiled/output_merger.hpp"
#include "tiled/packed_fragments.hpp"
#include "tiled/stopwatch.hpp"
#include "tiled/tile_buffer.hpp"

namespace rastrum::detail::tiled {

/// Takes a draw's covered blocks through its fragment shader and into the tile, in order. Blocks
/// that are well filled are a group each, and the fragments of others are packed.
class FragmentWorker {
public:
    FragmentWorker(const TileBuffer& tile, const CoveredBlocks& covered, Stopwatch& stopwatch)
        : tile_(tile), covered_(covered), stopwatch_(stopwatch), merger_(tile, covered) {}

    void shade(const PendingDraw& draw, std::span<CoveredBlock> blocks);

private:
    /// These give how many of the first blocks they have shaded.
    std::size_t shade_some(std::span<CoveredBlock> blocks);
    std::size_t shade_whole(std::span<CoveredBlock> blocks);
    std::size_t shade_packed(std::span<CoveredBlock> blocks);

    [[nodiscard]] bool is_worth_packing(std::span<const CoveredBlock> blocks) const;
    void find_wanted_lanes(std::span<const CoveredBlock> blocks);
    void run(int groups, std::span<const CoveredBlock> blocks);

    const TileBuffer& tile_;
    const CoveredBlocks& covered_;
    Stopwatch& stopwatch_;
    const PendingDraw* draw_ = nullptr;

    PackedFragments packed_;
    std::array<unsigned, groups_per_call + 1> wanted_{};  ///< of each group, if the shader branches
    Scratch<Lanes> inputs_;
    Scratch<Lanes> outputs_;
    OutputMerger merger_;
};

}  // namespace rastrum::detail::tiled
