#include "tiled/tile_worker.hpp"

#include <algorithm>

#include "tiled/rasterizer.hpp"

namespace rastrum::detail::tiled {

namespace {

/// g++ removes a loop that only prefetches, unless it seems to do more.
RASTRUM_INLINE void prefetch(const void* address) {
    __builtin_prefetch(address);
    asm volatile("");
}

/// A bin leads to its members, those to primitives and those to vertices, each probably in another
/// core's cache or none. So each step is asked for one bin earlier than the next.
RASTRUM_INLINE void prefetch_ahead(std::span<const BinReference> bins) {
    static constexpr std::uint32_t most_members = 48;
    const auto for_some_members = [](const BinReference& reference, const auto& visit) {
        const Bin& bin = *reference.bin;
        const BinnedPrimitive* const primitives = &reference.owner->primitives[bin.first_primitive];
        const std::uint16_t* const members = &reference.owner->members[bin.first_member];
        const std::uint32_t count = std::min(bin.count, most_members);
        for (std::uint32_t i = 0; i < count; i += 2) visit(primitives[members[i]]);
    };
    if (bins.size() > 4) prefetch(bins[4].bin);
    if (bins.size() > 3) {
        const Bin& bin = *bins[3].bin;
        prefetch(&bins[3].owner->members[bin.first_member]);
        prefetch(&bins[3].owner->members[bin.first_member + std::min(bin.count, most_members) - 1]);
        for (const void* part : bin.draw->hot_parts()) prefetch(part);
    }
    if (bins.size() > 2) {
        for_some_members(bins[2], [](const BinnedPrimitive& primitive) { prefetch(&primitive); });
    }
    if (bins.size() > 1) {
        const std::int32_t* const vertices = bins[1].owner->vertices.data();
        for_some_members(bins[1], [&](const BinnedPrimitive& primitive) {
            for (const std::uint32_t record : primitive.records) prefetch(vertices + record);
        });
    }
}

}  // namespace

void TileWorker::process(const RenderTarget& target, const Box& pixels,
                         std::span<const PendingClear> clears, std::span<const BinReference> bins) {
    TileBuffer::Use use;
    for (const BinReference& reference : bins) {
        use.color |= reference.bin->draw->color_count > 0;
        use.depth |= reference.bin->draw->tests != Tests::none;
    }
    use.color |= target.samples > 1 && !clears.empty();  // to resolve it
    const std::size_t first_place = bins.empty() ? SIZE_MAX : bins.front().bin->draw->place;
    const auto later_clears = std::ranges::partition_point(
        clears, [&](const PendingClear& clear) { return clear.place <= first_place; });

    // A draw whose shader throws may have hidden others, so then the tile starts over without it.
    while (true) {
        tile_.open(target, pixels, use, {clears.begin(), later_clears});
        covered_.clear();
        shading_ = nullptr;
        try {
            draw_bins(clears, bins);
            break;
        } catch (...) {
            if (shading_ == nullptr) throw;
            failures_.note(*shading_);
        }
    }
    tile_.close();
    stopwatch_.lap(&Profile::tile_transfer);
}

void TileWorker::draw_bins(std::span<const PendingClear> clears,
                           std::span<const BinReference> bins) {
    const auto clear_up_to = [&](std::size_t place) {
        for (; !clears.empty() && clears.front().place <= place; clears = clears.subspan(1)) {
            if (intersection(tile_.pixels(), clears.front().pixels).empty()) continue;
            shade_covered();
            tile_.clear(clears.front());
            stopwatch_.lap(&Profile::tile_transfer);
        }
    };
    stopwatch_.lap(&Profile::tile_transfer);
    for (const BinReference& reference : bins) {
        prefetch_ahead(bins.subspan(&reference - bins.data()));
        if (failures_.has(*reference.bin->draw)) continue;
        clear_up_to(reference.bin->draw->place);
        draw_bin(reference);
    }
    clear_up_to(SIZE_MAX);
    shade_covered();
}

void TileWorker::draw_bin(const BinReference& reference) {
    const Bin& bin = *reference.bin;
    // Late tests must have made their writes before the next early test reads them.
    if (covered_.has_late_tests && bin.draw->tests == Tests::early) shade_covered();

    std::span<const std::uint16_t> members(&reference.owner->members[bin.first_member], bin.count);
    while (!members.empty()) {
        if (covered_.full()) shade_covered();
        const std::size_t count = std::min<std::size_t>(lane_count, members.size());
        rasterize(reference, members.first(count), tile_, covered_);
        members = members.subspan(count);
    }
}

void TileWorker::shade_covered() {
    stopwatch_.lap(&Profile::rasterization);
    if (covered_.block_count == 0) return;
    tile_.bring_in_colors(covered_.remove_hidden());
    for (const CoveredBlocks::Run& run : covered_.runs) {
        shading_ = run.draw;
        fragments_.shade(*run.draw, covered_.blocks_of(run));
    }
    shading_ = nullptr;
    covered_.clear();
    stopwatch_.lap(&Profile::fragments);
}

}  // namespace rastrum::detail::tiled
