#include "tiled/geometry.hpp"

#include <bit>
#include <numeric>

#include "rastrum/detail/masks.hpp"
#include "rastrum/detail/shader_stages.hpp"
#include "simd/transpose.hpp"
#include "stages/clipping.hpp"
#include "stages/culling.hpp"
#include "stages/perspective_divide.hpp"
#include "stages/setup.hpp"

namespace rastrum::detail::tiled {
namespace {

/// The pixels that a primitive may touch. Most tiny triangles turn out to have none.
template <Computed T>
RASTRUM_INLINE BasicBox<Int<T>> pixels_reached(const PendingDraw& draw, PrimitiveKind kind,
                                               const WindowPrimitive<T>& primitive) {
    const auto& [a, b, c] = primitive.corners;
    BasicBox<Int<T>> box =
        kind == PrimitiveKind::point ? point_box(a, primitive.area_or_side) : box_around(a, b, c);
    if (kind == PrimitiveKind::line) {
        const std::int32_t reach = line_reach(draw.state.line_width);
        box = {box.left - reach, box.bottom - reach, box.right + reach, box.top + reach};
    }
    return intersection(pixels_near(box, draw.target->samples), draw.bounds);
}

template <Integer I> RASTRUM_INLINE auto pixel_count(const BasicBox<I>& box) {
    return to_float(box.right - box.left + 1) * to_float(box.top - box.bottom + 1);
}

template <Computed T>
RASTRUM_INLINE Bool<T> survives_culling(const DrawState& state, const T& area) {
    return area != 0.f && !is_culled(state.cull, faces_front(area, state.front_face));
}

RASTRUM_INLINE float area_of(const WindowVertex<float>& a, const WindowVertex<float>& b,
                             const WindowVertex<float>& c) {
    return static_cast<float>(signed_area<std::int64_t>(a, b, c));
}

/// In 32 bits, unless one of the sixteen is too large for that.
RASTRUM_INLINE Lanes area_of(const WindowVertex<Lanes>& a, const WindowVertex<Lanes>& b,
                             const WindowVertex<Lanes>& c) {
    BasicBox<IntLanes> box = box_around(a, b, c);
    if (!anywhere(greater(box.right - box.left, box.top - box.bottom) >= 1 << 15)) {
        return to_float(signed_area<IntLanes>(a, b, c));
    }
    return lane_by_lane(
        [](int bx, int by, int cx, int cy) {
            return area_of(WindowVertex<float>{}, {bx, by, 0, 0}, {cx, cy, 0, 0});
        },
        b.x - a.x, b.y - a.y, c.x - a.x, c.y - a.y);
}

}  // namespace

template <PrimitiveKind Kind>
RASTRUM_FLATTEN void GeometryWorker::cull_and_bin(const PendingDraw& draw, int primitive_count) {
    const VertexSummary* const summaries = vertices_.summaries();
    Lanes boxed_pixels = 0;
    for (int first = 0; first < primitive_count; first += lane_count) {
        const std::int32_t* const slots = vertices_.corner_slots() + 3 * first;
        const auto summaries_at = [&](int corner) {
            return load_records([&](int lane) { return summaries + slots[3 * lane + corner]; });
        };
        FourWords a = summaries_at(0);
        FourWords b = Kind == PrimitiveKind::point ? a : summaries_at(1);
        FourWords c = Kind == PrimitiveKind::triangle ? summaries_at(2) : b;

        WindowPrimitive<Lanes> window{
            {{{a[0], a[1], {}, {}}, {b[0], b[1], {}, {}}, {c[0], c[1], {}, {}}}}, from_bits(a[3])};
        LaneMask visible = true;
        if (Kind == PrimitiveKind::triangle) {
            window.area_or_side = area_of(window.corners[0], window.corners[1], window.corners[2]);
            visible = survives_culling(draw.state, window.area_or_side);
        }
        const LaneMask to_cut = needs_cutting(a[2], b[2], c[2]);
        BasicBox<IntLanes> pixels = pixels_reached(draw, Kind, window);
        unsigned kept = mask_bits(!is_rejected(Kind, a[2], b[2], c[2]) &&
                                  (to_cut || (visible && !pixels.empty())));
        kept &= all_lanes >> std::max(0, first + lane_count - primitive_count);
        if (kept == 0) continue;

        BasicBox<IntLanes> tiles = tiles_under(pixels);
        LaneArray<Box> boxes;
        store_records({tiles.left, tiles.bottom, tiles.right, tiles.top},
                      [&](int lane) { return &boxes[lane]; });
        const InMemory areas_or_sides(window.area_or_side);
        const unsigned cut_lanes = mask_bits(to_cut);
        boxed_pixels += choose(mask_from_bits(kept & ~cut_lanes), pixel_count(pixels), Lanes(0));
        for (; kept != 0; kept &= kept - 1) {
            const int lane = std::countr_zero(kept);
            const std::int32_t* const corners = slots + 3 * lane;
            if ((cut_lanes >> lane & 1U) != 0) {
                cut_and_bin(draw, corners);
                continue;
            }
            const auto record = [&](int corner) {
                return vertices_.record_of(corners[corner], bins_.vertices);
            };
            binner_.add({{record(0), record(1), record(2)}, areas_or_sides[lane]}, boxes[lane]);
        }
    }
    const LaneArray<float> counts = to_array(boxed_pixels);
    bins_.boxed_pixels += std::reduce(counts.begin(), counts.end());
}

__attribute__((noinline)) void GeometryWorker::cut_and_bin(const PendingDraw& draw,
                                                           const std::int32_t* slots) {
    const DrawState& state = draw.state;
    std::array<ShaderNumbers, 3> outputs;
    std::array<glm::vec4, 3> positions;
    std::array<const float*, 3> varyings{};
    for (int corner = 0; corner < 3; ++corner) {
        vertices_.read_outputs(slots[corner], outputs[corner]);
        positions[corner] = members_at<glm::vec4>(&outputs[corner][vertex_out::position]);
        varyings[corner] = &outputs[corner][vertex_out::varyings];
    }
    const CutPrimitive remainder = cut(draw.kind, positions, guard_band(*state.viewport));

    const std::size_t first_record = bins_.vertices.size();
    for (int i = 0; i < remainder.count; ++i) {
        const glm::vec4 ndc = perspective_divide(glm::vec4(remainder.vertices[i].position));
        const WindowVertex<float> window = to_window(ndc, *state.viewport, state.depth_range);
        ShaderNumbers values;
        cut_varyings(remainder.vertices[i], varyings, draw.layout, values.data());
        std::int32_t* const record = bins_.vertices.extend(draw.record_words());
        std::memcpy(record, &window, sizeof(window));
        for (int k = 0; k < draw.kept_count; ++k) {
            record[record_varyings + k] = to_bits(values[draw.kept[k]]);
        }
    }

    const Mode mode = mode_after_cutting(draw.kind);
    for (std::size_t piece = 0; piece < primitive_count(mode, remainder.count); ++piece) {
        const std::array<std::size_t, 3> corners = assemble(mode, piece, remainder.count);
        BinnedPrimitive binned{};
        WindowPrimitive<float> window{};
        for (int k = 0; k < 3; ++k) {
            binned.records[k] =
                static_cast<std::uint32_t>(first_record + corners[k] * draw.record_words());
            window.corners[k] = window_vertex(&bins_.vertices[binned.records[k]]);
        }
        binned.area_or_side = area_of(window.corners[0], window.corners[1], window.corners[2]);
        if (draw.kind == PrimitiveKind::triangle && !survives_culling(state, binned.area_or_side)) {
            continue;
        }
        const Box pixels = pixels_reached(draw, draw.kind, window);
        if (pixels.empty()) continue;
        binner_.add(binned, tiles_under(pixels));
        bins_.boxed_pixels += pixel_count(pixels);
    }
}

void GeometryWorker::process(const Batch& batch, const TileGrid& grid) {
    const PendingDraw& draw = *batch.draw;
    if (draw.is_deferred() && batch.first_primitive == 0 && batch.first_instance == 0) {
        check_shaders_unchanged(draw);
    }
    vertices_.assemble(batch);
    binner_.begin(draw, grid, bins_);
    for (int i = 0; i < batch.instance_count; ++i) {
        vertices_.shade(batch.first_instance + i);
        stopwatch_.lap(&Profile::vertices);
        switch (draw.kind) {
            using enum PrimitiveKind;
            case point: cull_and_bin<point>(draw, batch.primitive_count); break;
            case line: cull_and_bin<line>(draw, batch.primitive_count); break;
            default: cull_and_bin<triangle>(draw, batch.primitive_count);
        }
        stopwatch_.lap(&Profile::binning);
    }
    binner_.finish();
    stopwatch_.lap(&Profile::binning);
}

}  // namespace rastrum::detail::tiled
