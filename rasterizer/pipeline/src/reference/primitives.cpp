// From vertices to covered pixels.

#include <algorithm>

#include "reference/pipeline.hpp"
#include "simd/float_mode.hpp"
#include "stages/clipping.hpp"
#include "stages/culling.hpp"
#include "stages/perspective_divide.hpp"
#include "stages/scissor.hpp"
#include "stages/vertex_fetch.hpp"

namespace rastrum::detail::reference {
namespace {

ShadedVertex shade_vertex(const Draw& draw, const VaryingLayout& layout, std::uint32_t id,
                          int instance) {
    ShaderNumbers inputs;
    ShaderNumbers outputs;
    fetch_vertex(*draw.vertices, id, instance, inputs.data());
    draw.program.vertex->run(inputs.data(), outputs.data());

    ShadedVertex vertex;
    for (int i = 0; i < 4; ++i) vertex.clip[i] = outputs[vertex_out::position + i];
    vertex.point_size = outputs[vertex_out::point_size];
    std::copy_n(&outputs[vertex_out::varyings], layout.count, vertex.varyings.begin());
    return vertex;
}

Primitive assemble_and_shade(const Draw& draw, const VaryingLayout& layout, std::size_t index,
                             int instance) {
    Primitive primitive;
    primitive.instance = instance;
    primitive.index = index;
    ShadingContext context(ShaderStage::vertex, draw.target.get());
    context.log = &primitive.lookups;

    const int corner_count = static_cast<int>(kind_of(draw.state.mode));
    const std::array<std::size_t, 3> positions =
        assemble(draw.state.mode, index, *draw.state.count);
    for (int corner = 0; corner < 3; ++corner) {
        const std::uint32_t id = vertex_at(draw, positions[corner]);
        primitive.vertex_ids[corner] = id;
        primitive.corners[corner] = corner < corner_count ? shade_vertex(draw, layout, id, instance)
                                                          : primitive.corners[corner - 1];
    }
    return primitive;
}

Piece set_up(const Draw& draw, const Corners& corners, const glm::mat3& shares) {
    const DrawState& state = draw.state;
    const PrimitiveKind kind = kind_of(state.mode);
    Piece piece{corners, shares};
    WindowPrimitive<float>& window = piece.window;

    // Perspective divide and viewport mapping.
    for (int corner = 0; corner < 3; ++corner) {
        const glm::vec4 ndc = perspective_divide(corners[corner].clip);
        window.corners[corner] = to_window(ndc, *state.viewport, state.depth_range);
    }

    // Culling.
    const auto& [a, b, c] = window.corners;
    if (kind == PrimitiveKind::triangle) {
        window.area_or_side = static_cast<float>(signed_area<std::int64_t>(a, b, c));
        piece.degenerate = window.area_or_side == 0;
        piece.front_facing = faces_front(window.area_or_side, state.front_face);
        piece.culled = !piece.degenerate && is_culled(state.cull, piece.front_facing);
    } else if (kind == PrimitiveKind::line) {
        piece.degenerate = a.x == b.x && a.y == b.y;
    } else {
        window.area_or_side = drawn_point_size(corners[0].point_size);
    }
    if (piece.degenerate) return piece;

    // The edges that decide coverage, and the planes that interpolation evaluates.
    piece.outline = outline_of(draw, kind, window);
    piece.planes = planes_of(kind, window);
    if (has_polygon_offset(draw, kind)) {
        piece.planes.depth +=
            polygon_offset(state.polygon_offset, draw.target->depth.info().encoding,
                           piece.planes.depth_slope, window.corners);
    }
    return piece;
}

std::vector<Piece> clip(const Draw& draw, const VaryingLayout& layout, const Corners& corners) {
    const glm::vec2 guard = guard_band(*draw.state.viewport);
    const std::int32_t a = outcode(corners[0].clip, guard);
    const std::int32_t b = outcode(corners[1].clip, guard);
    const std::int32_t c = outcode(corners[2].clip, guard);
    if (is_rejected(kind_of(draw.state.mode), a, b, c)) return {};
    if (needs_cutting(a, b, c)) return cut_into_pieces(draw, layout, corners);
    return {set_up(draw, corners, glm::mat3{1})};
}

void draw_primitive(const Draw& draw, const VaryingLayout& layout, std::size_t index, int instance,
                    std::span<Observer* const> observers) {
    Primitive primitive = assemble_and_shade(draw, layout, index, instance);
    primitive.pieces = clip(draw, layout, primitive.corners);
    for (Observer* observer : observers) observer->on_primitive(primitive);

    const Box viewport = pixels_of(*draw.target, draw.state.viewport);
    for (const Piece& piece : primitive.pieces) {
        if (!piece.is_drawn()) continue;
        rasterize(piece, draw.target->samples, viewport, [&](int x, int y, SampleMask covered) {
            Fragment fragment(x, y, covered);
            for (Observer* observer : observers) observer->before_fragment(fragment);
            draw_fragment(draw, layout, piece, fragment);
            for (Observer* observer : observers) {
                observer->after_fragment(primitive, piece, fragment);
            }
        });
    }
}

}  // namespace

std::vector<Piece> cut_into_pieces(const Draw& draw, const VaryingLayout& layout,
                                   const Corners& corners) {
    const PrimitiveKind kind = kind_of(draw.state.mode);
    const auto& [a, b, c] = corners;
    const CutPrimitive remainder =
        cut(kind, {a.clip, b.clip, c.clip}, guard_band(*draw.state.viewport));

    const Mode mode = mode_after_cutting(kind);
    std::vector<Piece> pieces;
    for (std::size_t index = 0; index < primitive_count(mode, remainder.count); ++index) {
        Corners made = corners;
        glm::mat3 shares{};
        for (int corner = 0; corner < 3; ++corner) {
            const CutVertex& vertex =
                remainder.vertices[assemble(mode, index, remainder.count)[corner]];
            made[corner].clip = vertex.position;
            shares[corner] = vertex.weights;
            cut_varyings(vertex, {a.varyings.data(), b.varyings.data(), c.varyings.data()}, layout,
                         made[corner].varyings.data());
        }
        pieces.push_back(set_up(draw, made, shares));
    }
    return pieces;
}

void draw(const Draw& draw, std::span<Observer* const> observers) {
    const DrawState& state = draw.state;
    const VaryingLayout layout(draw.program.varyings);
    const PipelineFloatMode mode;
    draw.target->allocate();
    if (state.viewport->width == 0 || state.viewport->height == 0) return;

    for (int instance = 0; instance < state.instances; ++instance) {
        for (std::size_t index = 0; index < primitive_count(state.mode, *state.count); ++index) {
            draw_primitive(draw, layout, index, instance, observers);
        }
    }
}

}  // namespace rastrum::detail::reference
