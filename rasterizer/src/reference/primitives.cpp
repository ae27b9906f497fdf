#include <algorithm>
#include <vector>

#include "glsl/shading_context.hpp"
#include "reference/pipeline.hpp"
#include "stages/clipping.hpp"
#include "stages/culling.hpp"
#include "stages/perspective_divide.hpp"
#include "stages/scissor.hpp"
#include "stages/vertex_fetch.hpp"

namespace rastrum::detail::reference {
namespace {

using Corners = std::array<const ShadedVertex*, 3>;

ShadedVertex shade_vertex(const Draw& draw, const VaryingLayout& layout, std::uint32_t index,
                          int instance) {
    ShaderNumbers inputs;
    ShaderNumbers outputs;
    fetch_vertex(*draw.vertices, index, instance, inputs.data());

    const ShadingContext context(ShaderStage::vertex, draw.target.get());
    draw.program.vertex->run(inputs.data(), outputs.data());

    ShadedVertex vertex;
    for (int i = 0; i < 4; ++i) vertex.clip[i] = outputs[vertex_out::position + i];
    vertex.point_size = outputs[vertex_out::point_size];
    std::copy_n(&outputs[vertex_out::varyings], layout.count, vertex.varyings.begin());
    return vertex;
}

void rasterize(const Draw& draw, const VaryingLayout& layout, const Primitive& primitive) {
    const int samples = draw.target->samples;
    const Outline outline = outline_of(draw, primitive.kind, primitive.window);
    const Box pixels = intersection(pixels_near(outline.box, samples),
                                    pixels_of(*draw.target, draw.state.viewport));

    for (int y = pixels.bottom; y <= pixels.top; ++y) {
        for (int x = pixels.left; x <= pixels.right; ++x) {
            SampleMask covered = 0;
            for (int sample = 0; sample < samples; ++sample) {
                const SamplePosition at = sample_position(samples, sample);
                if (outline.covers(x * subpixels + at.x, y * subpixels + at.y))
                    covered |= 1U << sample;
            }
            if (covered != 0) draw_fragment(draw, layout, primitive, x, y, covered);
        }
    }
}

void draw_clipped(const Draw& draw, const VaryingLayout& layout, const Corners& vertices) {
    const DrawState& state = draw.state;
    const PrimitiveKind kind = kind_of(state.mode);

    // Perspective divide and viewport mapping.
    WindowPrimitive<float> window{};
    for (int corner = 0; corner < 3; ++corner) {
        const glm::vec4 ndc = perspective_divide(vertices[corner]->clip);
        window.corners[corner] = to_window(ndc, *state.viewport, state.depth_range);
    }

    // Culling.
    bool front_facing = true;
    if (kind == PrimitiveKind::triangle) {
        const auto& [a, b, c] = window.corners;
        window.size = static_cast<float>(signed_area<std::int64_t>(a, b, c));
        front_facing = faces_front(window.size, state.front_face);
        if (window.size == 0 || is_culled(state.cull, front_facing)) return;
    } else if (kind == PrimitiveKind::point) {
        window.size = drawn_point_size(vertices[0]->point_size);
    }

    rasterize(draw, layout, {kind, vertices, window, front_facing, planes_of(draw, kind, window)});
}

void clip_and_draw(const Draw& draw, const VaryingLayout& layout, const Corners& vertices) {
    const PrimitiveKind kind = kind_of(draw.state.mode);
    const glm::vec2 guard = guard_band(*draw.state.viewport);
    const auto& [a, b, c] = vertices;
    const std::array codes{outcode(a->clip, guard), outcode(b->clip, guard),
                           outcode(c->clip, guard)};

    if (is_rejected(kind, codes[0], codes[1], codes[2])) return;
    if (!needs_cutting(codes[0], codes[1], codes[2])) return draw_clipped(draw, layout, vertices);

    const CutPrimitive remainder = cut(kind, {a->clip, b->clip, c->clip}, guard);
    std::vector<ShadedVertex> made(remainder.count);
    for (int i = 0; i < remainder.count; ++i) {
        made[i].clip = remainder.vertices[i].position;
        cut_varyings(remainder.vertices[i],
                     {a->varyings.data(), b->varyings.data(), c->varyings.data()}, layout,
                     made[i].varyings.data());
    }

    // What remains of a line is a line, and of a triangle, a fan of triangles.
    const Mode mode = kind == PrimitiveKind::line ? Mode::lines : Mode::triangle_fan;
    for (std::size_t piece = 0; piece < primitive_count(mode, made.size()); ++piece) {
        const auto [first, second, third] = assemble(mode, piece, made.size());
        draw_clipped(draw, layout, {&made[first], &made[second], &made[third]});
    }
}

}  // namespace

void draw_primitives(const Draw& draw) {
    const DrawState& state = draw.state;
    const VaryingLayout layout(draw.program.varyings);
    const int corner_count = static_cast<int>(kind_of(state.mode));
    if (state.viewport->width == 0 || state.viewport->height == 0) return;

    for (int instance = 0; instance < state.instances; ++instance) {
        for (std::size_t i = 0; i < primitive_count(state.mode, *state.count); ++i) {
            const std::array<std::size_t, 3> positions = assemble(state.mode, i, *state.count);
            std::array<ShadedVertex, 3> vertices;
            for (int corner = 0; corner < corner_count; ++corner) {
                const std::uint32_t index = vertex_at(draw, positions[corner]);
                vertices[corner] = shade_vertex(draw, layout, index, instance);
            }
            const int last = corner_count - 1;
            clip_and_draw(draw, layout,
                          {&vertices[0], &vertices[std::min(1, last)], &vertices[last]});
        }
    }
}

}  // namespace rastrum::detail::reference
