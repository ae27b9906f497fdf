#include "tiled/fragment_queue.hpp"

#include <bit>

#include "rastrum/detail/masks.hpp"
#include "simd/shuffles.hpp"
#include "tiled/fragment_inputs.hpp"
#include "tiled/output_merger.hpp"
#include "tiled/run_shader.hpp"

namespace rastrum::detail::tiled {
namespace {

constexpr int samples_shift = 12;
constexpr int primitive_shift = 16;

/// The fewest lanes for which a block is shaded as it is. A packed lane costs more to interpolate
/// and to blend, so packing has to save more where shaders tend to be cheap: in blended draws.
int well_filled(const PendingDraw& draw) {
    if (draw.fragment_use.takes_derivatives) return 12;
    return draw.opaque ? 9 : 3;
}

}  // namespace

void FragmentQueue::shade(const PendingDraw& draw, std::span<const CoveredBlock> blocks) {
    draw_ = &draw;
    queued_ = 0;
    const ShaderInfo& shader = draw.program.fragment->info();
    inputs_.reset(groups_per_call * shader.inputs + 3);
    outputs_.reset(groups_per_call * shader.outputs);

    const int threshold = well_filled(draw);
    const bool needs_quads = draw.fragment_use.takes_derivatives;
    // What is left of an opaque draw does not overlap. In any other, a fragment must not overtake a
    // queued one on its pixel.
    const bool ordered = !draw.opaque;
    int waiting = 0;
    const auto shade_all = [&] {
        shade_blocks(std::exchange(waiting, 0));
        shade_queue();
    };
    for (const CoveredBlock& covered : blocks) {
        const unsigned pixels = lanes_with_any(covered.samples);
        if (ordered && (queued_lanes_[covered.block] & pixels) != 0) shade_all();

        const unsigned lanes = needs_quads ? whole_quads(pixels) : pixels;
        if (std::popcount(lanes) >= threshold) {
            FragmentGroup& group = groups_[waiting++];
            group.block = static_cast<int>(covered.block);
            group.samples = covered.samples;
            group.primitive = &covered_.primitives[covered.primitive];
            if (waiting == groups_per_call) shade_blocks(std::exchange(waiting, 0));
            continue;
        }
        enqueue(covered, lanes);
        if (ordered) queued_lanes_[covered.block] |= static_cast<std::uint16_t>(pixels);
        if (queued_ >= queue_limit) shade_all();
    }
    shade_all();
}

RASTRUM_INLINE void FragmentQueue::enqueue(const CoveredBlock& covered, unsigned lanes) {
    IntLanes entries =
        lane_numbers() | static_cast<std::int32_t>(covered.primitive << primitive_shift |
                                                   covered.block * lane_count);
    for (int sample = 0; sample < draw_->target->samples; ++sample) {
        entries |= choose(mask_from_bits(lanes_of(covered.samples, sample)),
                          IntLanes(1 << (samples_shift + sample)), IntLanes(0));
    }
    queued_ += store_compressed(entries, lanes, &queue_[queued_]);
}

RASTRUM_INLINE void FragmentQueue::unpack(const std::int32_t* entries, FragmentGroup& group,
                                          Lanes* inputs) const {
    const IntLanes packed = IntLanes::load(entries);
    group.block = FragmentGroup::packed;
    group.pixels = packed & ((1 << samples_shift) - 1);
    group.samples = 0;
    for (int sample = 0; sample < draw_->target->samples; ++sample) {
        const unsigned lanes = mask_bits((packed << (31 - samples_shift - sample)) < 0);
        group.samples |= SampleBits{lanes} << (lane_count * sample);
    }

    LaneArray<const TilePrimitive*> primitives;
#pragma GCC unroll 16
    for (int lane = 0; lane < lane_count; ++lane) {
        primitives[lane] = &covered_.primitives[entries[lane] >> primitive_shift];
    }
    interpolate_packed(*draw_, tile_.pixels(), primitives, group, inputs);
}

void FragmentQueue::shade_queue() {
    if (queued_ == 0) return;
    // The last group is filled up with copies that cover nothing.
    IntLanes(queue_[0] & ~(15 << samples_shift)).store(&queue_[queued_]);

    const int stride = draw_->program.fragment->info().inputs;
    for (int first = 0; first < queued_;) {
        int count = 0;
        for (; count < groups_per_call && first < queued_; ++count, first += lane_count) {
            unpack(&queue_[first], groups_[count], &inputs_[count * stride]);
        }
        shade_groups(count);
    }
    queued_ = 0;
    if (!draw_->opaque) queued_lanes_.fill(0);
}

void FragmentQueue::shade_blocks(int count) {
    if (count == 0) return;
    interpolate_blocks(*draw_, tile_.pixels(), std::span(groups_).first(count), inputs_.data());
    shade_groups(count);
}

void FragmentQueue::shade_groups(int count) {
    const std::span<FragmentGroup> groups = std::span(groups_).first(count);
    if (stopwatch_.running) {
        stopwatch_.profile.shaded_lanes += groups.size() * lane_count;
        for (const FragmentGroup& group : groups) {
            stopwatch_.profile.useful_lanes += std::popcount(lanes_with_any(group.samples));
        }
    }
    run_fragment_shader(*draw_, groups, inputs_.data(), outputs_.data());
    merge_outputs(*draw_, tile_, groups, outputs_.data());
}

}  // namespace rastrum::detail::tiled
