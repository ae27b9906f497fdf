#include "reference/pipeline.hpp"

#include <algorithm>

#include "reference/textbook.hpp"
#include "simd/float_mode.hpp"

namespace rastrum::detail::reference {

Piece::Piece(PrimitiveKind shape, const Corners& from, const Positions& clip)
    : kind(shape), corners(from) {
    for (int k = 0; k < 3; ++k) corners[k].clip = clip[k];
}

std::vector<Piece> pieces_of(PrimitiveKind kind, const CutPrimitive& remainder,
                             const Corners& corners, const VaryingLayout& layout) {
    const auto& [a, b, c] = corners;
    const Mode mode = mode_after_cutting(kind);
    std::vector<Piece> pieces;
    for (std::size_t index = 0; index < primitive_count(mode, remainder.count); ++index) {
        Piece& piece = pieces.emplace_back(kind, corners, Positions{});
        for (int k = 0; k < 3; ++k) {
            const CutVertex& vertex = remainder.vertices[assemble(mode, index, remainder.count)[k]];
            piece.corners[k].clip = vertex.position;
            cut_varyings(vertex, {a.varyings.data(), b.varyings.data(), c.varyings.data()}, layout,
                         piece.corners[k].varyings.data());
        }
    }
    return pieces;
}

Box pixels_to_try(const Draw& draw, const Piece& piece) {
    if (!piece.is_drawn()) return {0, 0, -1, -1};
    return intersection(pixels_near(piece.outline.box, draw.target->samples),
                        pixels_of(*draw.target, draw.state.viewport));
}

bool is_discarded(const Draw& draw, const Fragment& fragment) {
    return draw.program.fragment->info().may_discard &&
           fragment.outputs[fragment_out::discard] != 0;
}

glm::vec4 color_of(const Fragment& fragment, int attachment) {
    return members_at<glm::vec4>(&fragment.outputs[fragment_out::colors + 4 * attachment]);
}

float depth_of(const Draw& draw, const Piece& piece, const Fragment& fragment, int sample) {
    if (draw.program.fragment->info().writes_depth) return fragment.outputs[fragment_out::depth];
    const SamplePosition at = sample_position(draw.target->samples, sample);
    return depth_at(piece.planes, position_of(fragment.pixel.x, fragment.pixel.y, at));
}

int colors_drawn(const Draw& draw) {
    return std::min(draw.program.fragment->info().colors,
                    static_cast<int>(draw.target->colors.size()));
}

Sample::Sample(const Draw& draw, const Piece& piece, const Fragment& fragment, int sample)
    : tests_depth(draw.state.depth.has_value()),
      compare(draw.state.depth.value_or(no_depth_test).compare),
      writes_depth(draw.state.depth.value_or(no_depth_test).write),
      z(depth_of(draw, piece, fragment, sample)) {
    if (const auto& test = piece.facing.front ? draw.state.stencil : draw.state.back_stencil) {
        tests_stencil = true;
        stencil_test = *test;
    }
    if (!draw.target->depth) return;
    cell.emplace(Cell{draw.target->depth, fragment.pixel, sample});
    encoding = cell->encoding();
    word = cell->stored[0];
}

void Sample::store(std::int32_t changed) {
    word = changed;
    if (cell) cell->store({word});
}

void resolve_pixel(const RenderTarget& target, glm::ivec2 pixel) {
    for (std::size_t attachment = 0; attachment < target.resolved.size(); ++attachment) {
        std::array<TexelWords<std::int32_t>, max_samples> samples{};
        for (int i = 0; i < max_samples; ++i) {
            samples[i] = target.colors[attachment].load(pixel.x, pixel.y, i);
        }
        const SurfaceView& resolved = target.resolved[attachment];
        resolved.store(pixel.x, pixel.y, 0, resolve<float>(resolved.info().encoding, samples));
    }
}

CornerVaryings::CornerVaryings(const Job& job, const Piece& piece)
    : layout(job.layout),
      fields(job.draw.program.varyings),
      values{piece.corners[0].varyings.data(), piece.corners[1].varyings.data(),
             piece.corners[2].varyings.data()} {}

Primitive Runner::process_primitive(const Job& job, int instance, std::size_t index) {
    return nonstop::in_order::process_primitive(job, instance, index);
}

Fates Runner::process_fragment(const Job& job, const Primitive& /*primitive*/, const Piece& piece,
                               Fragment& fragment) {
    return nonstop::in_order::process_fragment(job, piece, fragment);
}

void Runner::run_shader(const Shader& shader, const ShaderNumbers& inputs, ShaderNumbers& outputs) {
    shader.run(inputs.data(), outputs.data());
}

void draw(const Draw& draw, Runner& runner) {
    const PipelineFloatMode mode;
    draw.target->allocate();
    if (draw.state.viewport->width == 0 || draw.state.viewport->height == 0) return;

    VaryingLayout layout(draw.program.varyings);
    if (draw.state.mode == Mode::points) layout.flat.set();
    nonstop::in_order::process_draw({draw, layout, runner});
}

}  // namespace rastrum::detail::reference
