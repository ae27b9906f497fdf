#include "history/stops.hpp"

#include "core/shader_arrays.hpp"
#include "stages/blending.hpp"
#include "stages/clipping.hpp"
#include "stages/culling.hpp"
#include "stages/depth.hpp"
#include "stages/perspective_divide.hpp"
#include "stages/scissor.hpp"
#include "stages/stencil.hpp"

namespace rastrum::stop {
namespace {

/// A line to stand on once the results are known, and a use of them that no compiler removes.
template <class... Values> void done(const Values&... values) {
    const std::array<const void*, sizeof...(values)> addresses{&values...};
    asm volatile("" : : "r"(addresses.data()) : "memory");
}

}  // namespace

void draw(const char* where, const DrawState& state) { done(where, state); }

void not_finite(const char* where, const char* output, float value) { done(where, output, value); }

void vertex_shader(const char* where, const detail::Shader& shader, std::span<const float> inputs) {
    detail::ShaderNumbers outputs;
    shader.run(inputs.data(), outputs.data());
    done(where, outputs[detail::vertex_out::position]);
}

void assembly(const char* where, Mode mode, std::size_t primitive, std::size_t vertex_count) {
    const auto positions_in_draw = detail::assemble(mode, primitive, vertex_count);
    done(where, positions_in_draw);
}

void clipping(const char* where, PrimitiveKind kind, const std::array<glm::vec4, 3>& clip,
              glm::vec2 guard_band) {
    const std::int32_t a = detail::outcode(clip[0], guard_band);
    const std::int32_t b = detail::outcode(clip[1], guard_band);
    const std::int32_t c = detail::outcode(clip[2], guard_band);
    const bool rejected = detail::is_rejected(kind, a, b, c);
    if (!rejected && detail::needs_cutting(a, b, c)) {
        const detail::CutPrimitive remainder = detail::cut(kind, clip, guard_band);
        done(remainder);
    }
    done(where, rejected);
}

void divide(const char* where, const std::array<glm::vec4, 3>& clip) {
    const glm::vec4 ndc_a = detail::perspective_divide(clip[0]);
    const glm::vec4 ndc_b = detail::perspective_divide(clip[1]);
    const glm::vec4 ndc_c = detail::perspective_divide(clip[2]);
    done(where, ndc_a, ndc_b, ndc_c);
}

void viewport(const char* where, const std::array<glm::vec4, 3>& ndc, Rect viewport,
              DepthRange depth_range) {
    const WindowVertex window_a = detail::to_window(ndc[0], viewport, depth_range);
    const WindowVertex window_b = detail::to_window(ndc[1], viewport, depth_range);
    const WindowVertex window_c = detail::to_window(ndc[2], viewport, depth_range);
    done(where, window_a, window_b, window_c);
}

void culling(const char* where, PrimitiveKind kind, const std::array<WindowVertex, 3>& window,
             Winding front_face, Cull cull) {
    const auto area = detail::signed_area<std::int64_t>(window[0], window[1], window[2]);
    const bool is_triangle = kind == PrimitiveKind::triangle;
    const bool front_facing =
        !is_triangle || detail::faces_front(static_cast<float>(area), front_face);
    const bool culled = is_triangle && detail::is_culled(cull, front_facing);
    done(where, culled);
}

void coverage(const char* where, const detail::Outline& outline, glm::ivec2 window_pixel,
              int sample, glm::ivec2 subpixel) {
    const bool covered = outline.covers(subpixel.x, subpixel.y);
    done(where, window_pixel, sample, covered);
}

void scissor(const char* where, const detail::RenderTarget& target,
             const std::optional<Rect>& scissor, glm::ivec2 window_pixel) {
    const bool passed = detail::passes_scissor(target, scissor, window_pixel.x, window_pixel.y);
    done(where, passed);
}

void interpolation(const char* where, const detail::Planes<float>& planes, glm::vec2 center,
                   const std::array<std::span<const float>, 3>& corner_varyings) {
    const detail::Weights<float> weights = detail::weights_at(planes, center);
    const float depth = detail::depth_at(planes, center);
    const auto& [a, b, c] = corner_varyings;
    for (std::size_t component = 0; component < a.size(); ++component) {
        const float varying =
            detail::interpolate(a[component], b[component], c[component], weights);
        done(varying);
    }
    done(where, depth);
}

void fragment_shader(const char* where, const detail::Shader& shader,
                     std::span<const float> inputs) {
    detail::ShaderNumbers outputs;
    shader.run(inputs.data(), outputs.data());
    done(where, outputs[detail::fragment_out::colors]);
}

void stencil(const char* where, bool enabled, const StencilTest& test, int stored,
             std::int32_t stored_word) {
    const bool passed = detail::passes_stencil(test, stored_word);
    done(where, enabled, stored, passed);
}

void depth(const char* where, bool enabled, Compare compare, float incoming, float stored,
           Encoding encoding, std::int32_t incoming_bits, std::int32_t stored_word) {
    const bool passed = detail::passes_depth(compare, encoding, incoming_bits, stored_word);
    done(where, enabled, incoming, stored, passed);
}

void blend(const char* where, const Blend& blend, Encoding encoding, glm::vec4 source,
           glm::vec4 stored, const detail::TexelWords<std::int32_t>& stored_texel) {
    const auto texel = detail::blend_texel(blend, encoding, source, stored_texel);
    const glm::vec4 result = detail::decode<float>(encoding, texel);
    done(where, stored, result);
}

}  // namespace rastrum::stop
