#include "tiled/fragment_queue.hpp"

#include <bit>

#include "tiled/fragment_inputs.hpp"
#include "tiled/output_merger.hpp"
#include "tiled/run_shader.hpp"
#include "tiled/transpose.hpp"

namespace rastrum::detail::tiled {
namespace {

constexpr int samples_shift = 12;
constexpr int primitive_shift = 16;

constexpr unsigned whole_quads(unsigned lanes) {
    return ((lanes | lanes >> 1 | lanes >> 2 | lanes >> 3) & 0x1111) * 15;
}

/// The fewest lanes for which a block is shaded as it is. A packed lane costs more to interpolate
/// and to blend, so packing has to save more where shaders tend to be cheap: in blended draws.
int well_filled(const PendingDraw& draw) {
    if (draw.needs_quads) return 12;
    return draw.opaque ? 9 : 3;
}

/// Stores the chosen lanes one after the other, and possibly others after them.
RASTRUM_INLINE std::size_t store_compressed(const IntLanes& values, unsigned lanes,
                                            std::int32_t* destination) {
    const LaneMask mask = mask_from_bits(lanes);
    std::size_t count = 0;
#pragma GCC unroll 16
    for (std::size_t i = 0; i < register_count; ++i) {
        count += hn::CompressStore(values.registers[i],
                                   hn::RebindMask(IntLanes::Tag{}, mask.registers[i]),
                                   IntLanes::Tag{}, destination + count);
    }
    return count;
}

}  // namespace

void FragmentQueue::shade(const PendingDraw& draw, std::span<const CoveredBlock> blocks) {
    draw_ = &draw;
    queued_ = 0;
    group_count_ = 0;
    const ShaderInfo& shader = draw.program.fragment->info();
    inputs_.reset(groups_per_call * shader.inputs + 3);
    outputs_.reset(groups_per_call * shader.outputs);

    const int threshold = well_filled(draw);
    const bool needs_quads = draw.needs_quads;
    // What is left of an opaque draw does not overlap. In any other, a fragment must not overtake a
    // queued one on its pixel.
    const bool ordered = !draw.opaque;
    for (const CoveredBlock& covered : blocks) {
        const unsigned pixels = lanes_with_any(covered.samples);
        if (ordered && (queued_lanes_[covered.block] & pixels) != 0) drain_queue();

        const unsigned lanes = needs_quads ? whole_quads(pixels) : pixels;
        if (std::popcount(lanes) >= threshold) {
            add_block(covered);
            continue;
        }
        enqueue(covered, lanes);
        if (ordered) queued_lanes_[covered.block] |= static_cast<std::uint16_t>(pixels);
        if (queued_ >= queue_limit) drain_queue();
    }
    drain_queue();
    shade_groups();
}

RASTRUM_INLINE Lanes* FragmentQueue::next_inputs() const {
    return &inputs_[group_count_ * draw_->program.fragment->info().inputs];
}

RASTRUM_INLINE void FragmentQueue::finish_group() {
    if (++group_count_ == groups_per_call) shade_groups();
}

RASTRUM_INLINE void FragmentQueue::add_block(const CoveredBlock& covered) {
    FragmentGroup& group = groups_[group_count_];
    group.block = static_cast<int>(covered.block);
    group.samples = covered.samples;
    interpolate_block(*draw_, tile_.pixels(), covered_.primitives[covered.primitive], group,
                      next_inputs());
    finish_group();
}

RASTRUM_INLINE void FragmentQueue::enqueue(const CoveredBlock& covered, unsigned lanes) {
    IntLanes entries =
        lane_numbers() | static_cast<std::int32_t>(covered.primitive << primitive_shift |
                                                   covered.block * lane_count);
    for (int sample = 0; sample < draw_->target->samples; ++sample) {
        entries |= choose(mask_from_bits(lanes_of(covered.samples, sample)),
                          IntLanes(1 << (samples_shift + sample)), IntLanes(0));
    }
    queued_ += static_cast<int>(store_compressed(entries, lanes, &queue_[queued_]));
}

void FragmentQueue::drain_queue() {
    if (queued_ == 0) return;
    // The last group is filled up with copies that cover nothing.
    IntLanes(queue_[0] & ~(15 << samples_shift)).store(&queue_[queued_]);

    for (int first = 0; first < queued_; first += lane_count) {
        const IntLanes entries = IntLanes::load(&queue_[first]);
        FragmentGroup& group = groups_[group_count_];
        group.block = FragmentGroup::packed;
        group.pixels = entries & ((1 << samples_shift) - 1);
        group.samples = 0;
        for (int sample = 0; sample < draw_->target->samples; ++sample) {
            const unsigned lanes = mask_bits(entries << (31 - samples_shift - sample) < 0);
            group.samples |= SampleBits{lanes} << (lane_count * sample);
        }

        LaneArray<const TilePrimitive*> primitives;
#pragma GCC unroll 16
        for (int lane = 0; lane < lane_count; ++lane) {
            primitives[lane] = &covered_.primitives[queue_[first + lane] >> primitive_shift];
        }
        interpolate_packed(*draw_, tile_.pixels(), primitives, group, next_inputs());
        finish_group();
    }
    queued_ = 0;
    if (!draw_->opaque) queued_lanes_.fill(0);
}

void FragmentQueue::shade_groups() {
    const std::span<FragmentGroup> groups(groups_.data(), std::exchange(group_count_, 0));
    if (groups.empty()) return;

    std::array<unsigned, groups_per_call> wanted{};
    for (std::size_t i = 0; i < groups.size(); ++i) {
        wanted[i] = lanes_with_any(groups[i].samples);
        stopwatch_.profile.useful_lanes += std::popcount(wanted[i]);
    }
    stopwatch_.profile.shaded_lanes += groups.size() * lane_count;

    run_fragment_shader(*draw_, inputs_.data(), outputs_.data(), {wanted.data(), groups.size()});
    merge_outputs(*draw_, tile_, groups, outputs_.data());
}

}  // namespace rastrum::detail::tiled
