#pragma once

#include <span>

#include "tiled/covered_blocks.hpp"
#include "tiled/tile_buffer.hpp"

namespace rastrum::detail::tiled {

/// A draw's stencil and depth tests on covered blocks, in order. Each leaves in a block the samples
/// that pass.
class BlockTests {
public:
    BlockTests(const PendingDraw& draw, const TileBuffer& tile, const CoveredBlocks& covered)
        : draw_(draw), planes_(tile.depth()), primitives_(covered.primitives.data()) {}

    /// Moves the blocks that have any such samples to the front, and gives their end.
    [[nodiscard]] CoveredBlock* keep_passing(std::span<CoveredBlock> blocks) const;

    /// The same for the depth test alone, which here writes nothing. The blocks go to `kept`.
    [[nodiscard]] CoveredBlock* keep_visible(std::span<const CoveredBlock> blocks,
                                             CoveredBlock* kept) const;

    /// Leaves each block in its place. `outputs` has the shader's array for each.
    void test_shaded(std::span<CoveredBlock> blocks, const Lanes* outputs) const;

private:
    struct Job;
    [[nodiscard]] CoveredBlock* run(const Job& job) const;

    const PendingDraw& draw_;
    IntLanes* planes_;
    const TilePrimitive* primitives_;
};

}  // namespace rastrum::detail::tiled
