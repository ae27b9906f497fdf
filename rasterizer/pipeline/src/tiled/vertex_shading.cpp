#include "tiled/vertex_shading.hpp"

#include <algorithm>
#include <numeric>

#include "rastrum/detail/shader_stages.hpp"
#include "simd/transpose.hpp"
#include "stages/clipping.hpp"
#include "stages/perspective_divide.hpp"
#include "stages/point_rasterization.hpp"
#include "stages/vertex_fetch.hpp"
#include "tiled/run_shader.hpp"

namespace rastrum::detail::tiled {
namespace {

/// Few enough that inputs and outputs stay in the first-level cache.
constexpr int vertex_groups_per_call = 8;

constexpr int groups_for(int count) { return (count + lane_count - 1) / lane_count; }

/// The vertex at each corner of each primitive.
void list_corners(const Batch& batch, std::int32_t* __restrict vertices) {
    const PendingDraw& draw = *batch.draw;
    const Mode mode = draw.state.mode;
    if (mode == Mode::triangles && draw.indices &&
        draw.indices->element_size == sizeof(*vertices)) {
        // The index buffer is that list already.
        const std::size_t first = draw.state.first + 3 * batch.first_primitive;
        std::memcpy(vertices, &draw.indices->bytes[first * sizeof(*vertices)],
                    3 * sizeof(*vertices) * batch.primitive_count);
        return;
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

RASTRUM_FLATTEN void ShadedVertices::fetch(int group, int instance, Lanes* inputs) const {
    const std::int32_t* const vertices = &slot_vertices_[group * lane_count];
    inputs[vertex_in::vertex_id] = from_bits(IntLanes::load(vertices));
    inputs[vertex_in::instance_id] = from_bits(IntLanes(instance));

    Lanes* next = inputs + vertex_in::attributes;
    for (const Attribute& attribute : draw_->vertices->attributes) {
        const bool per_vertex = attribute.buffer && attribute.divisor == 0;
        int done = 0;
        if (per_vertex && attribute.type == ComponentType::float32) {
            // Always four: the buffer is padded, and what is too much is overwritten next.
            const std::byte* const first = attribute.buffer->bytes.data() + attribute.offset;
            const std::size_t stride = attribute.stride;
            const vec4<Lanes> four =
                load_float_records([&](int lane) { return first + vertices[lane] * stride; });
            next[0] = four.x;
            next[1] = four.y;
            next[2] = four.z;
            next[3] = four.w;
            done = attribute.stored_components;
        }
        for (int component = done; component < attribute.components; ++component) {
            const auto value_for = [&](int vertex) {
                return fetch_component(attribute, component, vertex, instance);
            };
            next[component] = per_vertex ? lane_by_lane(value_for, IntLanes::load(vertices))
                                         : Lanes(value_for(0));
        }
        next += attribute.components;
    }
}

RASTRUM_FLATTEN void ShadedVertices::summarize(int group) {
    const DrawState& state = draw_->state;
    const Lanes* const outputs = &outputs_[group * draw_->program.vertex->info().outputs];
    const auto& clip = members_at<vec4<Lanes>>(outputs + vertex_out::position);
    const WindowVertex<Lanes> window =
        to_window(perspective_divide(clip), *state.viewport, state.depth_range);
    windows_[group] = window;

    VertexSummary* const summaries = &summaries_[group * lane_count];
    store_records({window.x, window.y, outcode(clip, guard_band(*state.viewport)),
                   to_bits(drawn_point_size(outputs[vertex_out::point_size]))},
                  [&](int lane) { return summaries + lane; });
}

void ShadedVertices::shade(int instance) {
    const ShaderInfo& info = draw_->program.vertex->info();
    // Loads and stores of four at a time may run three past the end.
    inputs_.reset(vertex_groups_per_call * info.inputs + 3);
    outputs_.reset(group_count_ * info.outputs + 3);
    windows_.reset(group_count_);
    summaries_.reset(group_count_ * lane_count);
    std::fill_n(group_records_.reset(group_count_), group_count_, unwritten);

    for (int first = 0; first < group_count_; first += vertex_groups_per_call) {
        const int groups = std::min(vertex_groups_per_call, group_count_ - first);
        for (int i = 0; i < groups; ++i) fetch(first + i, instance, &inputs_[i * info.inputs]);
        run_vertex_shader(*draw_, std::span(&wanted_lanes_[first], groups), inputs_.data(),
                          &outputs_[first * info.outputs]);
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
    const int stride = draw_->record_words;
    group_records_[group] = static_cast<std::uint32_t>(records.size());
    std::int32_t* const first = records.extend(lane_count * stride);

    const WindowVertex<Lanes>& window = windows_[group];
    store_records({window.x, window.y, to_bits(window.z), to_bits(window.inverse_w)},
                  [&](int lane) { return first + lane * stride; });
    const Lanes* varyings =
        &outputs_[group * draw_->program.vertex->info().outputs + vertex_out::varyings];
    for (int word = record_varyings; word < stride; word += 4, varyings += 4) {
        store_float_records({varyings[0], varyings[1], varyings[2], varyings[3]},
                            [&](int lane) { return first + lane * stride + word; });
    }
}

}  // namespace rastrum::detail::tiled
