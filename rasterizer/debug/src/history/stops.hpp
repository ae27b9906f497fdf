#pragma once

#include <array>
#include <span>
#include <vector>

#include "core/draw.hpp"
#include "stages/setup.hpp"

// The functions that a debugger breaks on, in pipeline order. Each gets a stage's inputs and runs
// its rule once more; rules have no side effects, so this shows what the pipeline did and cannot
// change it. `where` names the draw, the primitive and the pixel. The stops before the two shaders
// are templates, in rastrum/detail/shader_stops.hpp.
namespace rastrum::stop {

using detail::Encoding;
using detail::PrimitiveKind;
using WindowVertex = detail::WindowVertex<float>;

void draw(const char* where, const DrawState& state);
/// The stop of the shader that gave `value` comes next.
void not_finite(const char* where, const char* output, float value);

/// These two stand in for the templates where a shader was compiled with optimization.
void vertex_shader(const char* where, const detail::Shader& shader, std::span<const float> inputs);
void fragment_shader(const char* where, const detail::Shader& shader,
                     std::span<const float> inputs);

void assembly(const char* where, Mode mode, std::size_t primitive, std::size_t vertex_count);
void clipping(const char* where, PrimitiveKind kind, const std::array<glm::vec4, 3>& clip,
              glm::vec2 guard_band);
void divide(const char* where, const std::array<glm::vec4, 3>& clip);
void viewport(const char* where, const std::array<glm::vec4, 3>& ndc, Rect viewport,
              DepthRange depth_range);
void culling(const char* where, PrimitiveKind kind, const std::array<WindowVertex, 3>& window,
             Winding front_face, Cull cull);

void coverage(const char* where, const detail::Outline& outline, glm::ivec2 window_pixel,
              int sample, glm::ivec2 subpixel);
void scissor(const char* where, const detail::RenderTarget& target,
             const std::optional<Rect>& scissor, glm::ivec2 window_pixel);
void interpolation(const char* where, const detail::Planes<float>& planes, glm::vec2 center,
                   const std::array<std::span<const float>, 3>& corner_varyings);

void stencil(const char* where, bool enabled, const StencilTest& test, int stored,
             std::int32_t stored_word);
void depth(const char* where, bool enabled, Compare compare, float incoming, float stored,
           Encoding encoding, std::int32_t incoming_bits, std::int32_t stored_word);
void blend(const char* where, const Blend& blend, Encoding encoding, glm::vec4 source,
           glm::vec4 stored, const detail::TexelWords<std::int32_t>& stored_texel);

}  // namespace rastrum::stop
