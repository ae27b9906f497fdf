// The pipeline, from a draw call to its pixels: the reference back end, and what a debugger steps.
//
// Part 1 lists the stages in order. Part 2 has a function for each, which applies its rule from
// stages/. To stop in one, break on `rastrum::stop::` and its name; textbook.hpp says how that
// halts at one pixel only.

#include "reference/textbook.hpp"

// Only a debugger reads `where`.
#pragma GCC diagnostic push
#pragma GCC diagnostic ignored "-Wunused-parameter"

namespace rastrum::RASTRUM_TEXTBOOK {

// Part 1. The stages in order
// -------------------------------------------------------------------------------------------------

/// The runner calls the two functions below, and lets a debugging tool look on.
void in_order::process_draw(const Job& job) {
    const DrawState& state = job.draw.state;
    for (int instance = 0; instance < state.instances; ++instance) {
        for (std::size_t index = 0; index < primitive_count(state.mode, *state.count); ++index) {
            const Primitive primitive = job.runner.process_primitive(job, instance, index);
            for (const Piece& piece : primitive.pieces) {
                const Box box = pixels_to_try(job.draw, piece);
                for (int y = box.bottom; y <= box.top; ++y) {
                    for (int x = box.left; x <= box.right; ++x) {
                        Fragment fragment({x, y});
                        job.runner.process_fragment(job, primitive, piece, fragment);
                    }
                }
            }
        }
    }
}

/// From vertices to shapes in the window.
Primitive in_order::process_primitive(const Job& job, int instance, std::size_t index) {
    const Draw& draw = job.draw;
    const DrawState& state = draw.state;
    const PrimitiveKind kind = kind_of(state.mode);
    const Where where{job};

    Corners vertices;
    for (int k = 0; k < static_cast<int>(kind); ++k) {
        const std::uint32_t id = vertex_at(draw, vertices_of(state.mode, index, *state.count)[k]);
        // Vertex fetch: from the bytes of buffers to attributes.
        const auto inputs = vertex_fetch(where.of("vertex", id), *draw.vertices, id, instance);
        // Vertex shader: yours, from attributes to a clip position and varyings.
        run_vertex_shader(job, inputs, vertices[k]);
    }
    // Primitive assembly: the vertices become the corners of a point, a line or a triangle.
    Primitive primitive{.corners = assembly(where, state.mode, index, *state.count, vertices)};
    // Clipping: what is in view remains, as no piece, one, or a fan of several.
    primitive.pieces = clipping(where, kind, clip_positions(primitive.corners),
                                guard_band(*state.viewport), primitive.corners, job.layout);

    for (Piece& piece : primitive.pieces) {
        const Where at = where.of("piece", &piece - primitive.pieces.data());
        // Perspective divide: from clip space to normalized device coordinates.
        const Positions ndc = divide(at, clip_positions(piece.corners));
        // Viewport mapping: from there to the window.
        piece.window.corners = viewport(at, ndc, *state.viewport, state.depth_range);
        // Culling: a triangle that faces the wrong way ends here.
        piece.facing = culling(at, kind, piece.window.corners, state.front_face, state.cull);
        if (!piece.is_drawn()) continue;
        // Set-up: an outline to test samples against, and planes to interpolate on.
        setup(at, kind, piece.window.corners, piece.corners[0].point_size, draw, piece);
        // Polygon offset: a nudge in depth, to settle a tie with another triangle.
        if (has_polygon_offset(draw, kind)) polygon_offset(at, state.polygon_offset, draw, piece);
    }
    return primitive;
}

/// From a pixel that a piece may cover to the framebuffer.
Fates in_order::process_fragment(const Job& job, const Piece& piece, Fragment& fragment) {
    const DrawState& state = job.draw.state;
    const RenderTarget& target = *job.draw.target;
    const glm::ivec2 pixel = fragment.pixel;
    const Where where{job};

    // Coverage: which of the pixel's samples lie inside the outline?
    for (int i = 0; i < target.samples; ++i) {
        const Where at = where.of("sample", i);
        fragment.covered[i] = coverage(at, piece.outline, pixel, i, target.samples);
    }
    if (fragment.covered.none()) return {};
    // Scissor: only pixels inside a rectangle may change.
    Fates fates = every(Fate::scissored);
    if (state.scissor && !scissor(where, target, state.scissor, pixel)) return fates;
    // Interpolation: depth and varyings at the pixel's center.
    interpolation(where, piece.planes, center_of(pixel), {job, piece}, piece, fragment.inputs);
    // Fragment shader: yours, from varyings to colors; it may discard, or set depth.
    run_fragment_shader(job, piece, fragment);
    fates = every(Fate::discarded);
    if (is_discarded(job.draw, fragment)) return fates;

    for (int i = 0; i < target.samples; ++i) {
        if (!fragment.covered[i]) continue;
        const Where at = where.of("sample", i);
        // Alpha to coverage: a faint fragment keeps fewer of its samples.
        if (state.alpha_to_coverage && !alpha_to_coverage(at, color_of(fragment, 0).a, i)) continue;
        // Sample coverage: so does every fragment of a draw that asks for it.
        if (state.sample_coverage && !sample_coverage(at, *state.sample_coverage, i)) continue;
        // Stencil test, depth test, stencil write and depth write.
        Sample here(job.draw, piece, fragment, i);
        fates[i] = fate_of(stencil_then_depth(
            /*covered=*/true,
            [&] { return stencil(at, here.tests_stencil, here.stencil_test, here.stencil()); },
            [&] { return depth(at, here.tests_depth, here.compare, here.z, here.depth(), here); },
            [&](bool first, bool both) { stencil_write(at, here.stencil_test, first, both, here); },
            [&](bool both) { depth_write(at, both && here.writes_depth, here.z, here); }));
        for (int k = 0; fates[i] == Fate::written && k < colors_drawn(job.draw); ++k) {
            const Cell cell{target.colors[k], pixel, i};
            // Blending: the shader's color meets the stored one.
            const auto color = blend(at, state.blend, color_of(fragment, k), cell.color(), cell);
            // Write mask: the channels that may change are stored.
            write_mask(at, state.color_mask, color, cell);
        }
    }
    // Resolve: with multisampling, the pixel is the average of its samples.
    resolve_pixel(target, pixel);
    return fates;
}

// Part 2. The stages, one by one
// -------------------------------------------------------------------------------------------------

ShaderNumbers vertex_fetch(const char* where, const VertexArray& layout, std::uint32_t vertex,
                           int instance) {
    ShaderNumbers inputs;
    fetch_vertex(layout, vertex, instance, inputs.data());
    return inputs;
}

/// Its stop needs the functor's type, and so is in rastrum/detail/shader_stops.hpp.
void in_order::run_vertex_shader(const Job& job, const ShaderNumbers& inputs,
                                 ShadedVertex& vertex) {
    ShadingContext context(ShaderStage::vertex, job.draw.target.get());
    ShaderNumbers outputs;
    job.runner.run_shader(*job.draw.program.vertex, inputs, outputs);
    if (context.flow.runaways != 0) throw_runaway_loop(job.draw, context.stage);

    vertex.clip = members_at<glm::vec4>(&outputs[vertex_out::position]);
    vertex.point_size = outputs[vertex_out::point_size];
    std::copy_n(&outputs[vertex_out::varyings], job.layout.count, vertex.varyings.begin());
}

Corners assembly(const char* where, Mode mode, std::size_t primitive, std::size_t vertex_count,
                 const Corners& vertices) {
    const std::array<int, 3> order = corner_order(mode, primitive, vertex_count);
    return {vertices[order[0]], vertices[order[1]], vertices[order[2]]};
}

std::vector<Piece> clipping(const char* where, PrimitiveKind kind, const Positions& clip,
                            glm::vec2 guard_band, const Corners& corners,
                            const VaryingLayout& varyings) {
    const std::int32_t a = outcode(clip[0], guard_band);
    const std::int32_t b = outcode(clip[1], guard_band);
    const std::int32_t c = outcode(clip[2], guard_band);
    if (is_rejected(kind, a, b, c)) return {};
    if (needs_cutting(a, b, c)) {
        const CutPrimitive remainder = cut(kind, clip, guard_band);
        return pieces_of(kind, remainder, corners, varyings);
    }
    std::vector<Piece> whole;
    whole.emplace_back(kind, corners, clip);
    return whole;
}

Positions divide(const char* where, const Positions& clip) {
    Positions ndc;
    for (int k = 0; k < 3; ++k) ndc[k] = perspective_divide(clip[k]);
    return ndc;
}

WindowCorners viewport(const char* where, const Positions& ndc, Rect viewport,
                       DepthRange depth_range) {
    WindowCorners window{};
    for (int k = 0; k < 3; ++k) window[k] = to_window(ndc[k], viewport, depth_range);
    return window;
}

Facing culling(const char* where, PrimitiveKind kind, const WindowCorners& window,
               Winding front_face, Cull cull) {
    const auto& [a, b, c] = window;
    if (kind == PrimitiveKind::point) return {};
    if (kind == PrimitiveKind::line) return {.degenerate = a.x == b.x && a.y == b.y};

    const auto area = static_cast<float>(signed_area<std::int64_t>(a, b, c));
    const bool front_facing = faces_front(area, front_face);
    const bool culled = area != 0 && is_culled(cull, front_facing);
    return {.front = front_facing, .culled = culled, .degenerate = area == 0};
}

void setup(const char* where, PrimitiveKind kind, const WindowCorners& window, float point_size,
           const Draw& draw, Piece& piece) {
    const auto& [a, b, c] = window;
    piece.window.area_or_side = kind == PrimitiveKind::point
                                    ? drawn_point_size(point_size)
                                    : static_cast<float>(signed_area<std::int64_t>(a, b, c));
    piece.outline = outline_of(draw, kind, piece.window);
    piece.planes = planes_of(kind, piece.window);
}

void polygon_offset(const char* where, PolygonOffset offset, const Draw& draw, Piece& piece) {
    const float nudge = detail::polygon_offset(offset, draw.target->depth.info().encoding,
                                               piece.planes.depth_slope, piece.window.corners);
    piece.planes.depth += nudge;
}

bool coverage(const char* where, const Outline& outline, glm::ivec2 window_pixel, int sample,
              int samples) {
    const SamplePosition offset = sample_position(samples, sample);
    const bool covered = outline.covers(window_pixel.x * subpixels + offset.x,
                                        window_pixel.y * subpixels + offset.y);
    return covered;
}

bool scissor(const char* where, const RenderTarget& target, const std::optional<Rect>& scissor,
             glm::ivec2 window_pixel) {
    const bool passed = passes_scissor(target, scissor, window_pixel.x, window_pixel.y);
    return passed;
}

void interpolation(const char* where, const Planes<float>& planes, glm::vec2 center,
                   const CornerVaryings& corner_varyings, const Piece& piece,
                   ShaderNumbers& inputs) {
    const Weights<float> weights = weights_at(planes, center);
    const auto& [a, b, c] = corner_varyings.values;
    for (int i = 0; i < corner_varyings.layout.count; ++i) {
        inputs[fragment_in::varyings + i] =
            corner_varyings.layout.flat[i] ? c[i] : interpolate(a[i], b[i], c[i], weights);
    }

    // gl_FragCoord, gl_FrontFacing and gl_PointCoord.
    place(fragment_coord(planes, center, weights), &inputs[fragment_in::coord]);
    inputs[fragment_in::front_facing] = piece.facing.front ? 1 : 0;
    place(piece.kind == PrimitiveKind::point
              ? point_coord(center - planes.origin, piece.window.area_or_side)
              : glm::vec2(0),
          &inputs[fragment_in::point_coord]);
}

/// Its stop is beside the vertex shader's.
void in_order::run_fragment_shader(const Job& job, const Piece& piece, Fragment& fragment) {
    const Shader& shader = *job.draw.program.fragment;
    ShadingContext context(ShaderStage::fragment, job.draw.target.get());
    job.runner.run_shader(shader, fragment.inputs, fragment.outputs);

    // A derivative compares the four pixels of a quad, whether or not the piece covers them all.
    if (context.took_derivative) {
        std::array<ShaderNumbers, quad_size> inputs;
        for (int k = 0; k < quad_size; ++k) {
            const glm::vec2 center = center_of((fragment.pixel & ~1) + glm::ivec2(k % 2, k / 2));
            nonstop::interpolation(nullptr, piece.planes, center, {job, piece}, piece, inputs[k]);
        }
        QuadReplay quad;
        context.flow.quad = &quad;
        quad.resolve([&](int k) { shader.run(inputs[k].data(), fragment.outputs.data()); });

        // Now that their values are known, the run that counts.
        quad.begin(fragment.pixel.x % 2 + 2 * (fragment.pixel.y % 2));
        job.runner.run_shader(shader, fragment.inputs, fragment.outputs);
    }
    if (context.flow.runaways != 0) throw_runaway_loop(job.draw, context.stage);
}

bool alpha_to_coverage(const char* where, float alpha, int sample) {
    const bool kept = alpha_covers(alpha, sample);
    return kept;
}

bool sample_coverage(const char* where, SampleCoverage coverage, int sample) {
    const bool kept = coverage_keeps(coverage, sample);
    return kept;
}

bool stencil(const char* where, bool enabled, const StencilTest& test, int stored) {
    const bool passed = passes_stencil(test, stored << stencil_shift);
    return passed || !enabled;
}

bool depth(const char* where, bool enabled, Compare compare, float incoming, float stored,
           Sample& at) {
    const bool passed = passes_depth(compare, at.encoding, at.bits(incoming), at.bits(stored));
    at.z = incoming;
    return passed || !enabled;
}

void stencil_write(const char* where, const StencilTest& test, bool stencil_passed,
                   bool depth_passed, Sample& at) {
    if (!at.tests_stencil) return;
    at.store(write_stencil(test, at.word, stencil_passed, depth_passed));
}

void depth_write(const char* where, bool enabled, float incoming, Sample& at) {
    if (!enabled) return;
    at.store(write_depth(at.encoding, at.bits(incoming), at.word));
}

glm::vec4 blend(const char* where, const Blend& blend, glm::vec4 source, glm::vec4 stored,
                const Cell& at) {
    const auto texel = blend_texel(blend, at.encoding(), source, encode(at.encoding(), stored));
    const glm::vec4 result = decode<float>(at.encoding(), texel);
    return result;
}

void write_mask(const char* where, ColorMask mask, glm::vec4 color, const Cell& at) {
    const FormatInfo& format = at.surface.info();
    at.store(write_masked(at.stored, writable_bits(format, mask), encode(format.encoding, color)));
}

}  // namespace rastrum::RASTRUM_TEXTBOOK

#pragma GCC diagnostic pop
