#include "tiled/fragment_worker.hpp"

#include <bit>

#include "tiled/block_tests.hpp"
#include "tiled/fragment_inputs.hpp"
#include "tiled/run_shader.hpp"

namespace rastrum::detail::tiled {
namespace {

/// Of sixteen lanes, how many a block needs on average to be shaded as it is. Packing costs the
/// same for any shader, and saves more the more the shader does.
int well_filled(const ShaderUse& use) {
    if (use.branches) return 15;
    return use.samplers.empty() ? 11 : 13;
}

}  // namespace

void FragmentWorker::shade(const PendingDraw& draw, std::span<CoveredBlock> blocks) {
    draw_ = &draw;
    const ShaderInfo& shader = draw.program.fragment->info();
    inputs_.reset(groups_per_call * shader.inputs + 3);
    outputs_.reset(groups_per_call * shader.outputs);
    if (draw.tests != Tests::twice) {
        while (!blocks.empty()) blocks = blocks.subspan(shade_some(blocks));
        return;
    }

    // Blocks are tested shortly before they are shaded, when most of what hides them is written.
    constexpr std::ptrdiff_t few = 2 * groups_per_call;
    const BlockTests tests(draw, tile_, covered_);
    CoveredBlock* visible = blocks.data();
    CoveredBlock* end = visible;
    while (visible != end || !blocks.empty()) {
        while (end - visible < few && !blocks.empty()) {
            const std::size_t count = std::min<std::size_t>(few, blocks.size());
            end = tests.keep_visible(blocks.first(count), end);
            blocks = blocks.subspan(count);
        }
        if (visible != end) visible += shade_some({visible, end});
    }
}

RASTRUM_INLINE bool FragmentWorker::is_worth_packing(std::span<const CoveredBlock> blocks) const {
    const ShaderUse& use = draw_->fragment_use;
    int lanes = 2 * lane_count;  // for what starting costs
    for (const CoveredBlock& covered : blocks) {
        lanes += std::popcount(shaded_lanes(covered.samples, use.takes_derivatives));
    }
    return lanes < well_filled(use) * std::ssize(blocks) + lane_count;
}

std::size_t FragmentWorker::shade_some(std::span<CoveredBlock> blocks) {
    const std::span<CoveredBlock> first =
        blocks.first(std::min<std::size_t>(blocks.size(), groups_per_call));
    return is_worth_packing(first) ? shade_packed(blocks) : shade_whole(first);
}

std::size_t FragmentWorker::shade_whole(std::span<CoveredBlock> blocks) {
    for (std::size_t i = 0; draw_->fragment_use.branches && i < blocks.size(); ++i) {
        wanted_[i] = lanes_with_any(blocks[i].samples);
    }
    interpolate_blocks(*draw_, tile_.pixels(), covered_, blocks, inputs_.data());
    run(static_cast<int>(blocks.size()), blocks);
    merger_.merge(*draw_, blocks, outputs_.data());
    return blocks.size();
}

std::size_t FragmentWorker::shade_packed(std::span<CoveredBlock> blocks) {
    const TilePrimitive* const primitives = covered_.primitives.data();
    if (draw_->fragment_use.takes_derivatives) {
        packed_.pack(blocks, primitives, true);
    } else {
        packed_.pack(blocks, primitives, false);
    }
    blocks = blocks.first(packed_.block_count);
    if (draw_->fragment_use.branches) find_wanted_lanes(blocks);
    interpolate_packed(*draw_, tile_.pixels(), packed_, inputs_.data());
    run(packed_.group_count(), blocks);
    merger_.merge_packed(*draw_, blocks, packed_, outputs_.data());
    return blocks.size();
}

/// Those of the packed fragments that are covered, and not just neighbors of one that is.
void FragmentWorker::find_wanted_lanes(std::span<const CoveredBlock> blocks) {
    wanted_.fill(0);
    if (!draw_->fragment_use.takes_derivatives) {
        const int count = packed_.fragment_count;
        std::fill_n(wanted_.begin(), count / lane_count, all_lanes);
        wanted_[count / lane_count] = (1U << count % lane_count) - 1;
        return;
    }
    unsigned next = 0;
    for (const CoveredBlock& covered : blocks) {
        unsigned pixels = lanes_with_any(covered.samples);
        for (int quad = 0; quad < lane_count / 4; ++quad, pixels >>= 4) {
            wanted_[next / lane_count] |= (pixels & 15) << next % lane_count;
            next += (pixels & 15) != 0 ? 4 : 0;
        }
    }
}

void FragmentWorker::run(int groups, std::span<const CoveredBlock> blocks) {
    if (stopwatch_.running) {
        stopwatch_.profile.shaded_lanes += groups * lane_count;
        for (const CoveredBlock& covered : blocks) {
            stopwatch_.profile.useful_lanes += std::popcount(lanes_with_any(covered.samples));
        }
    }
    run_shader(*draw_, ShaderStage::fragment, std::span(wanted_).first(groups), inputs_.data(),
               outputs_.data());
}

}  // namespace rastrum::detail::tiled
