#include "tiled/tile_worker.hpp"

#include <algorithm>

#include "tiled/rasterizer.hpp"

namespace rastrum::detail::tiled {

namespace {

/// A bin leads to its members, those to primitives and those to vertices, each probably in another
/// core's cache or none. So each step is asked for one bin earlier than the next.
RASTRUM_INLINE void prefetch_ahead(std::span<const BinReference> bins) {
    static constexpr std::uint32_t most_members = 128;
    const auto for_some_members = [](const BinReference& reference, const auto& visit) {
        const Bin& bin = *reference.bin;
        const BinnedPrimitive* const primitives = &reference.owner->primitives[bin.first_primitive];
        for (std::uint32_t i = 0; i < std::min(bin.count, most_members); i += 2) {
            visit(primitives[reference.owner->members[bin.first_member + i]]);
        }
    };
    if (bins.size() > 3) __builtin_prefetch(&bins[3].owner->members[bins[3].bin->first_member]);
    if (bins.size() > 2) {
        for_some_members(bins[2],
                         [](const BinnedPrimitive& primitive) { __builtin_prefetch(&primitive); });
    }
    if (bins.size() > 1) {
        const std::int32_t* const vertices = bins[1].owner->vertices.data();
        for_some_members(bins[1], [&](const BinnedPrimitive& primitive) {
            for (const std::uint32_t record : primitive.records) {
                __builtin_prefetch(vertices + record);
            }
        });
    }
}

}  // namespace

void TileWorker::process(const RenderTarget& target, const Box& pixels,
                         std::span<const Clear> clears, std::span<const BinReference> bins) {
    TileBuffer::Use use;
    for (const BinReference& reference : bins) {
        use.color |= reference.bin->draw->color_count > 0;
        use.depth |= reference.bin->draw->tests;
    }
    tile_.open(target, pixels, clears, use);
    covered_.clear();
    stopwatch_.lap(&Profile::tile_transfer);

    const PendingDraw* previous = nullptr;
    for (const BinReference& reference : bins) {
        const Bin& bin = *reference.bin;
        prefetch_ahead(bins.subspan(&reference - bins.data()));
        // Late tests must have made their writes before the next early test reads them.
        if (previous != nullptr && previous->tests_late && !bin.draw->tests_late) shade_covered();
        previous = bin.draw;

        const std::span<const std::uint16_t> members(&reference.owner->members[bin.first_member],
                                                     bin.count);
        for (std::size_t first = 0; first < members.size(); first += lane_count) {
            if (covered_.full()) shade_covered();
            rasterize(
                reference,
                members.subspan(first, std::min<std::size_t>(lane_count, members.size() - first)),
                tile_, covered_);
        }
    }
    shade_covered();

    tile_.close();
    stopwatch_.lap(&Profile::tile_transfer);
}

void TileWorker::shade_covered() {
    stopwatch_.lap(&Profile::rasterization);
    if (covered_.block_count > 0) covered_.remove_hidden();
    for (std::size_t run = 0; run < covered_.runs.size(); ++run) {
        queue_.shade(*covered_.runs[run].draw, covered_.blocks_of(run));
    }
    covered_.clear();
    stopwatch_.lap(&Profile::fragments);
}

}  // namespace rastrum::detail::tiled
