#include "tiled/output_merger.hpp"

#include "rastrum/detail/shader_stages.hpp"
#include "simd/spreading.hpp"
#include "stages/multisampling.hpp"
#include "stages/write_mask.hpp"
#include "tiled/block_tests.hpp"
#include "tiled/color_writes.hpp"

namespace rastrum::detail::tiled {
namespace {

/// What the shader's results and the sample coverage leave of each block.
void drop_samples(const PendingDraw& draw, std::span<CoveredBlock> blocks, const Lanes* outputs) {
    const ShaderInfo& shader = draw.program.fragment->info();
    SampleBits in_each_sample = 0;
    for (int sample = 0; sample < draw.target->samples; ++sample) {
        if (coverage_keeps(draw.state.sample_coverage, sample)) {
            in_each_sample |= SampleBits{1} << (lane_count * sample);
        }
    }
    for (CoveredBlock& covered : blocks) {
        covered.samples &=
            in_each_sample *
            (shader.may_discard ? mask_bits(outputs[fragment_out::discard] == 0.f) : all_lanes);
        for (int sample = 0; draw.state.alpha_to_coverage && sample < max_samples; ++sample) {
            const unsigned dropped =
                mask_bits(!alpha_covers(outputs[fragment_out::colors + 3], sample));
            covered.samples &= ~(SampleBits{dropped} << (lane_count * sample));
        }
        outputs += shader.outputs;
    }
}

ColorWrites writes_of(const PendingDraw& draw, const TileBuffer& tile, int attachment,
                      std::span<const CoveredBlock> blocks, const Lanes* outputs, int groups) {
    const FormatInfo& format = draw.target->colors[attachment].info();
    return {.planes = tile.color(attachment),
            .samples = draw.target->samples,
            .writable = writable_bits(format, draw.state.color_mask),
            .blocks = blocks,
            .colors = outputs + fragment_out::colors + 4 * attachment,
            .groups = groups,
            .stride = draw.program.fragment->info().outputs};
}

bool is_bytes(const SurfaceView& surface) { return surface.info().encoding == Encoding::unorm8; }

}  // namespace

void OutputMerger::merge(const PendingDraw& draw, std::span<CoveredBlock> blocks,
                         const Lanes* outputs) const {
    if (draw.drops_samples) drop_samples(draw, blocks, outputs);
    if (draw.tests >= Tests::late) BlockTests(draw, tile_, covered_).test_shaded(blocks, outputs);
    for (int attachment = 0; attachment < draw.color_count; ++attachment) {
        const SurfaceView& surface = draw.target->colors[attachment];
        const ColorWrites writes =
            writes_of(draw, tile_, attachment, blocks, outputs, static_cast<int>(blocks.size()));
        if (is_bytes(surface)) {
            write_bytes(writes, draw.state.blend, nullptr);
        } else {
            write_colors(writes, draw.state.blend, surface.info());
        }
    }
}

void OutputMerger::merge_packed(const PendingDraw& draw, std::span<CoveredBlock> blocks,
                                const PackedFragments& packed, const Lanes* outputs) {
    // Mostly one word a fragment is all that has to be spread over the blocks.
    if (!draw.drops_samples && std::ranges::all_of(draw.target->colors, is_bytes)) {
        for (int attachment = 0; attachment < draw.color_count; ++attachment) {
            write_bytes(writes_of(draw, tile_, attachment, blocks, outputs, packed.group_count()),
                        draw.state.blend, packed.lanes.data());
        }
        return;
    }

    const ShaderInfo& shader = draw.program.fragment->info();
    const int first_output = shader.writes_depth  ? fragment_out::depth
                             : shader.may_discard ? fragment_out::discard
                                                  : fragment_out::colors;
    constexpr int row_size = groups_per_call + 1;
    IntLanes* const rows = rows_.reset(shader.outputs * row_size);
    for (int group = 0; group < packed.group_count(); ++group) {
        for (int k = first_output; k < shader.outputs; ++k) {
            rows[k * row_size + group] = to_bits(outputs[group * shader.outputs + k]);
        }
    }

    Lanes* const spread = spread_.reset(groups_per_call * shader.outputs);
    const auto* next = reinterpret_cast<const std::int32_t*>(rows);
    for (std::size_t first = 0; first < blocks.size(); first += groups_per_call) {
        const std::size_t count = std::min<std::size_t>(groups_per_call, blocks.size() - first);
        for (std::size_t i = 0; i < count; ++i) {
            const unsigned lanes = packed.lanes[first + i];
            for (int k = first_output; k < shader.outputs; ++k) {
                spread[i * shader.outputs + k] =
                    from_bits(load_expanded(next + k * row_size * lane_count, lanes));
            }
            next += std::popcount(lanes);
        }
        merge(draw, blocks.subspan(first, count), spread);
    }
}

}  // namespace rastrum::detail::tiled
