#include "tiled/vertex_shading.hpp"

#include <algorithm>
#include <numeric>

#include "rastrum/detail/shader_stages.hpp"
#include "simd/transpose.hpp"
#include "stages/clipping.hpp"
#include "stages/perspective_divide.hpp"
#include "stages/point_rasterization.hpp"
#include "tiled/attribute_fetch.hpp"
#include "tiled/run_shader.hpp"

namespace rastrum::detail::tiled {
namespace {

/// Few enough that inputs and outputs stay in the first-level cache.
constexpr int vertex_groups_per_call = 8;

constexpr int groups_for(int count) { return (count + lane_count - 1) / lane_count; }

template <IndexType Index>
void widen_indices(const std::byte* indices, int count, std::int32_t* __restrict vertices) {
#pragma GCC unroll 4
    for (int i = 0; i < count; ++i) {
        Index index;
        std::memcpy(&index, indices + i * sizeof(Index), sizeof(Index));
        vertices[i] = index;
    }
}

/// For separate triangles, the draw's sequence of vertices is the list of corners.
void list_sequence(const Draw& draw, std::size_t first, int count, std::int32_t* vertices) {
    if (!draw.indices) {
        for (int i = 0; i < count; i += lane_count) {
            (lane_numbers() + static_cast<std::int32_t>(first + i)).store(vertices + i);
        }
        return;
    }
    const std::size_t size = draw.indices->element_size;
    const std::byte* const indices = &draw.indices->bytes[first * size];
    if (size == 1) widen_indices<std::uint8_t>(indices, count, vertices);
    if (size == 2) widen_indices<std::uint16_t>(indices, count, vertices);
    if (size == 4) std::memcpy(vertices, indices, count * size);
}

/// The vertex at each corner of each primitive.
void list_corners(const Batch& batch, std::int32_t* __restrict vertices) {
    const PendingDraw& draw = *batch.draw;
    const Mode mode = draw.state.mode;
    if (mode == Mode::triangles) {
        return list_sequence(draw, draw.state.first + 3 * batch.first_primitive,
                             3 * batch.primitive_count, vertices);
    }
    for (int i = 0; i < batch.primitive_count; ++i) {
        const auto [a, b, c] = assemble(mode, batch.first_primitive + i, *draw.state.count);
        *vertices++ = static_cast<std::int32_t>(vertex_at(draw, a));
        *vertices++ = static_cast<std::int32_t>(vertex_at(draw, b));
        *vertices++ = static_cast<std::int32_t>(vertex_at(draw, c));
    }
}

}  // namespace

void ShadedVertices::assemble(const Batch& batch) {
    draw_ = batch.draw;
    record_words_ = draw_->record_words();
    const int padded = 3 * groups_for(batch.primitive_count) * lane_count;
    std::int32_t* const corners = corner_slots_.reset(padded);
    list_corners(batch, corners);
    std::fill(corners + 3 * batch.primitive_count, corners + padded, corners[0]);
    choose_slots(padded);

    // A loop need not end for a vertex that only happens to lie within the range.
    const bool branches = draw_->vertex_use.branches;
    unsigned* const wanted = wanted_lanes_.reset(group_count_);
    std::fill_n(wanted, group_count_, branches ? 0 : all_lanes);
    for (int i = 0; branches && i < 3 * batch.primitive_count; ++i) {
        wanted[corners[i] / lane_count] |= 1U << corners[i] % lane_count;
    }
}

void ShadedVertices::choose_slots(int corner_count) {
    std::int32_t* const corners = corner_slots_.data();
    IntLanes lows = corners[0];
    IntLanes highs = corners[0];
    for (int i = 0; i < corner_count; i += lane_count) {
        lows = lesser(lows, IntLanes::load(corners + i));
        highs = greater(highs, IntLanes::load(corners + i));
    }
    const std::int32_t lowest = std::ranges::min(to_array(lows));
    const std::int32_t highest = std::ranges::max(to_array(highs));

    // Indices that are too scattered for a range get a slot for each corner instead.
    const bool scattered = highest - lowest >= corner_count;
    group_count_ = groups_for(scattered ? corner_count : highest - lowest + 1);
    std::int32_t* const vertices = slot_vertices_.reset(group_count_ * lane_count);
    if (scattered) {
        std::copy_n(corners, corner_count, vertices);
        std::iota(corners, corners + corner_count, 0);
        return;
    }
    for (int i = 0; i < group_count_ * lane_count; i += lane_count) {
        lesser(lane_numbers() + (lowest + i), IntLanes(highest)).store(vertices + i);
    }
    for (int i = 0; i < corner_count; i += lane_count) {
        (IntLanes::load(corners + i) - lowest).store(corners + i);
    }
}

RASTRUM_FLATTEN void ShadedVertices::summarize(int group) {
    const DrawState& state = draw_->state;
    const Lanes* const outputs = &outputs_[group * draw_->program.vertex->info().outputs];
    const auto& clip = members_at<vec4<Lanes>>(outputs + vertex_out::position);
    WindowVertex<Lanes> window =
        to_window(perspective_divide(clip), *state.viewport, state.depth_range);
    windows_[group] = window;

    VertexSummary* const summaries = &summaries_[group * lane_count];
    store_records({window.x, window.y, outcode(clip, guard_band(*state.viewport)),
                   to_bits(drawn_point_size(outputs[vertex_out::point_size]))},
                  [&](int lane) { return summaries + lane; });
}

void ShadedVertices::shade(int instance) {
    const ShaderInfo& info = draw_->program.vertex->info();
    inputs_.reset(vertex_groups_per_call * info.inputs + 3);  // a plain shader's are read in fours
    outputs_.reset(group_count_ * info.outputs);
    windows_.reset(group_count_);
    summaries_.reset(group_count_ * lane_count);
    std::fill_n(group_records_.reset(group_count_), group_count_, unwritten);

    for (int first = 0; first < group_count_; first += vertex_groups_per_call) {
        const int groups = std::min(vertex_groups_per_call, group_count_ - first);
        fetch_groups(*draw_, std::span(&slot_vertices_[first * lane_count], groups * lane_count),
                     instance, inputs_.data());
        run_shader(*draw_, ShaderStage::vertex, std::span(&wanted_lanes_[first], groups),
                   inputs_.data(), &outputs_[first * info.outputs]);
        for (int i = 0; i < groups; ++i) summarize(first + i);
    }
}

void ShadedVertices::read_outputs(int slot, ShaderNumbers& outputs) const {
    const int count = draw_->program.vertex->info().outputs;
    for (int i = 0; i < count; ++i) {
        outputs[i] = lane_of(&outputs_[slot / lane_count * count + i], slot % lane_count);
    }
}

RASTRUM_FLATTEN void ShadedVertices::write_records(unsigned group, Scratch<std::int32_t>& records) {
    const int stride = record_words_;
    group_records_[group] = static_cast<std::uint32_t>(records.size());
    std::int32_t* const first = records.extend(lane_count * stride);

    // Four at a time; what is too much lands on the next record's start, which is written last.
    const Lanes* const varyings =
        &outputs_[group * draw_->program.vertex->info().outputs + vertex_out::varyings];
    const std::uint8_t* kept = draw_->kept.data();
    for (int word = record_varyings; word < stride; word += 4, kept += 4) {
        store_float_records(
            {varyings[kept[0]], varyings[kept[1]], varyings[kept[2]], varyings[kept[3]]},
            [&](int lane) { return first + lane * stride + word; });
    }
    const WindowVertex<Lanes>& window = windows_[group];
    store_records({window.x, window.y, to_bits(window.z), to_bits(window.inverse_w)},
                  [&](int lane) { return first + lane * stride; });
}

}  // namespace rastrum::detail::tiled
