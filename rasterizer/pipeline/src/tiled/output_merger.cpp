#include "tiled/output_merger.hpp"

#include "rastrum/detail/masks.hpp"
#include "rastrum/detail/shader_stages.hpp"
#include "stages/blending.hpp"
#include "stages/multisampling.hpp"
#include "stages/write_mask.hpp"
#include "tiled/sample_tests.hpp"

namespace rastrum::detail::tiled {
namespace {

RASTRUM_INLINE IntLanes load_group(const IntLanes* plane, const FragmentGroup& group) {
    if (group.block != FragmentGroup::packed) return plane[group.block];
    return gather(reinterpret_cast<const std::int32_t*>(plane), group.pixels);
}

RASTRUM_INLINE void store_group(IntLanes* plane, const FragmentGroup& group, unsigned lanes,
                                const IntLanes& words) {
    if (group.block != FragmentGroup::packed) {
        plane[group.block] = choose(mask_from_bits(lanes), words, plane[group.block]);
        return;
    }
    // A helper lane may be on the same pixel as another primitive's real one, and must not undo it.
    const InMemory pixels(
        choose(mask_from_bits(lanes), group.pixels, IntLanes(TileBuffer::spare_pixel)));
    const InMemory values(words);
#pragma GCC unroll 16
    for (int lane = 0; lane < lane_count; ++lane) {
        std::memcpy(reinterpret_cast<std::byte*>(plane) + pixels[lane] * sizeof(std::int32_t),
                    &values[lane], sizeof(std::int32_t));
    }
}

TestedSamples test_late(const PendingDraw& draw, const FragmentGroup& group,
                        const LaneMask& covered, const Lanes& depth, const IntLanes& words) {
    const DrawState& state = draw.state;
    const Encoding encoding = draw.target->depth.info().encoding;
    if (!state.stencil) return test_depth(*state.depth, encoding, covered, depth, words);
    const TestedSamples front =
        test_stencil_and_depth(state, true, encoding, covered && group.front_facing, depth, words);
    const TestedSamples back = test_stencil_and_depth(
        state, false, encoding, covered && !group.front_facing, depth, front.words);
    return {front.passed || back.passed, back.words};
}

/// Leaves in the group the samples whose color is to be written.
void run_late_tests(const PendingDraw& draw, const TileBuffer& tile, FragmentGroup& group,
                    const Lanes* outputs) {
    const ShaderInfo& shader = draw.program.fragment->info();
    SampleBits remaining = 0;
    for (int sample = 0; sample < draw.target->samples; ++sample) {
        if (!coverage_keeps(draw.state.sample_coverage, sample)) continue;
        LaneMask alive = mask_from_bits(lanes_of(group.samples, sample));
        if (shader.may_discard) alive = alive && outputs[fragment_out::discard] == 0.f;
        if (draw.state.alpha_to_coverage) {
            alive = alive && alpha_covers(outputs[fragment_out::colors + 3], sample);
        }
        if (draw.tests) {
            IntLanes* const plane = tile.depth() + sample * TileBuffer::plane_blocks;
            const Lanes& depth =
                shader.writes_depth ? outputs[fragment_out::depth] : group.depths[sample];
            const TestedSamples tested =
                test_late(draw, group, alive, depth, load_group(plane, group));
            store_group(plane, group, mask_bits(alive), tested.words);
            alive = tested.passed;
        }
        remaining |= SampleBits{mask_bits(alive)} << (lane_count * sample);
    }
    group.samples = remaining;
}

/// One attachment's share of the work.
struct ColorWrites {
    IntLanes* planes;
    int samples;
    std::span<const FragmentGroup> groups;
    const Lanes* colors;  ///< the first group's
    int stride;           ///< from one group's to the next

    [[nodiscard]] RASTRUM_INLINE const vec4<Lanes>& color_of(std::size_t group) const {
        return members_at<vec4<Lanes>>(colors + group * stride);
    }
};

/// For 8-bit color with every channel written. `combine(source, plane, group)` gives the new words.
template <int Samples, class Combine>
__attribute__((noinline)) RASTRUM_FLATTEN void write_samples(const ColorWrites writes,
                                                             const Combine& combine) {
    for (std::size_t index = 0; index < writes.groups.size(); ++index) {
        const FragmentGroup& group = writes.groups[index];
        const IntLanes source = encode_unorm8(writes.color_of(index));
        for (int sample = 0; sample < Samples; ++sample) {
            IntLanes* const plane = writes.planes + sample * TileBuffer::plane_blocks;
            store_group(plane, group, lanes_of(group.samples, sample),
                        combine(source, plane, group));
        }
    }
}

template <class Combine> void write_bytes(const ColorWrites& writes, const Combine& combine) {
    if (writes.samples == 1) return write_samples<1>(writes, combine);
    write_samples<max_samples>(writes, combine);
}

/// The commonest states are given as constants, which takes their switches out of the loop.
void blend_bytes(const ColorWrites& writes, const Blend& blend) {
    if (replaces(blend)) {
        return write_bytes(writes, [](const IntLanes& source, const IntLanes*,
                                      const FragmentGroup&) { return source; });
    }
    using Bytes = Blender<ByteColors<Lanes>>;
    static constexpr Blend usual = Blend::alpha;
    if (treats_alpha_alike(blend) && blend.equation == usual.equation &&
        blend.source == usual.source && blend.destination == usual.destination) {
        return write_bytes(
            writes, [](const IntLanes& source, const IntLanes* plane, const FragmentGroup& group) {
                const Bytes blender{split(source), split(load_group(plane, group)), {}};
                return joined(blender.combine(usual.equation, usual.source, usual.destination));
            });
    }
    const IntLanes constant = encode_unorm8(blend.constant);
    write_bytes(writes, [&](const IntLanes& source, const IntLanes* plane,
                            const FragmentGroup& group) {
        return joined(
            Bytes{split(source), split(load_group(plane, group)), split(constant)}.blended(blend));
    });
}

void blend_any(const ColorWrites& writes, const Blend& blend, const FormatInfo& format,
               const TexelWords<std::int32_t>& writable) {
    const int words = format.words();
    for (std::size_t index = 0; index < writes.groups.size(); ++index) {
        const FragmentGroup& group = writes.groups[index];
        for (int sample = 0; sample < writes.samples; ++sample) {
            const unsigned lanes = lanes_of(group.samples, sample);
            if (lanes == 0) continue;
            const auto plane = [&](int word) {
                return writes.planes + (sample * words + word) * TileBuffer::plane_blocks;
            };
            TexelWords<IntLanes> stored{};
            for (int word = 0; word < words; ++word) stored[word] = load_group(plane(word), group);
            const TexelWords<IntLanes> blended =
                blend_texel(blend, format.encoding, writes.color_of(index), stored);
            for (int word = 0; word < words; ++word) {
                store_group(plane(word), group, lanes,
                            with_bits(stored[word], writable[word], blended[word]));
            }
        }
    }
}

}  // namespace

void merge_outputs(const PendingDraw& draw, const TileBuffer& tile, std::span<FragmentGroup> groups,
                   const Lanes* outputs) {
    const int stride = draw.program.fragment->info().outputs;
    if (draw.tests_late) {
        for (std::size_t i = 0; i < groups.size(); ++i) {
            run_late_tests(draw, tile, groups[i], outputs + i * stride);
        }
    }
    for (int attachment = 0; attachment < draw.color_count; ++attachment) {
        const FormatInfo& format = draw.target->colors[attachment].info();
        const TexelWords<std::int32_t> writable = writable_bits(format, draw.state.color_mask);
        const ColorWrites writes{tile.color(attachment), draw.target->samples, groups,
                                 outputs + fragment_out::colors + 4 * attachment, stride};
        if (format.encoding == Encoding::unorm8 && writable[0] == -1) {
            blend_bytes(writes, draw.state.blend);
        } else {
            blend_any(writes, draw.state.blend, format, writable);
        }
    }
}

}  // namespace rastrum::detail::tiled
