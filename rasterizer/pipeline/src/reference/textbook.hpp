#pragma once

#include "glsl/quad.hpp"
#include "rastrum/detail/shader_stages.hpp"
#include "reference/pipeline.hpp"
#include "stages/blending.hpp"
#include "stages/culling.hpp"
#include "stages/multisampling.hpp"
#include "stages/perspective_divide.hpp"
#include "stages/scissor.hpp"
#include "stages/vertex_fetch.hpp"
#include "stages/write_mask.hpp"

// What textbook.cpp defines, so that it can begin with the outline.
//
// That one source is compiled under two names. All work goes through rastrum::nonstop, except the
// primitive or the fragment that debug::step_through has chosen, which goes through rastrum::stop.
// So a plain breakpoint in any debugger halts there alone, and costs the other pixels nothing.
#ifndef RASTRUM_STOPS
#define RASTRUM_TEXTBOOK nonstop
#define RASTRUM_STAGE
#else
#define RASTRUM_TEXTBOOK stop
#define RASTRUM_STAGE RASTRUM_STOP
#endif

namespace rastrum::RASTRUM_TEXTBOOK {

using namespace detail;
using namespace detail::reference;
using detail::reference::Fragment;

/// Becomes a stage's first argument, such as "draw 0 'cube', primitive 3, vertex 7".
struct Where {
    const Job& job;
    Part part{};

    [[nodiscard]] Where of(const char* noun, std::size_t number) const {
        return {job, {noun, number}};
    }
#ifdef RASTRUM_STOPS
    operator const char*() const { return job.runner.name_stop(part); }
#else
    operator const char*() const { return nullptr; }
#endif
};

/// Not stops themselves.
namespace in_order {
void process_draw(const Job& job);
Primitive process_primitive(const Job& job, int instance, std::size_t index);
RASTRUM_FLATTEN Fates process_fragment(const Job& job, const Piece& piece, Fragment& fragment);
void run_vertex_shader(const Job& job, const ShaderNumbers& inputs, ShadedVertex& vertex);
void run_fragment_shader(const Job& job, const Piece& piece, Fragment& fragment);
}  // namespace in_order

// The names of these and of their arguments are public: docs/debugging.md lists them.
RASTRUM_STAGE ShaderNumbers vertex_fetch(const char* where, const VertexArray& layout,
                                         std::uint32_t vertex, int instance);
RASTRUM_STAGE Corners assembly(const char* where, Mode mode, std::size_t primitive,
                               std::size_t vertex_count, const Corners& vertices);
RASTRUM_STAGE std::vector<Piece> clipping(const char* where, PrimitiveKind kind,
                                          const Positions& clip, glm::vec2 guard_band,
                                          const Corners& corners, const VaryingLayout& varyings);
RASTRUM_STAGE Positions divide(const char* where, const Positions& clip);
RASTRUM_STAGE WindowCorners viewport(const char* where, const Positions& ndc, Rect viewport,
                                     DepthRange depth_range);
RASTRUM_STAGE Facing culling(const char* where, PrimitiveKind kind, const WindowCorners& window,
                             Winding front_face, Cull cull);
RASTRUM_STAGE void setup(const char* where, PrimitiveKind kind, const WindowCorners& window,
                         float point_size, const Draw& draw, Piece& piece);
RASTRUM_STAGE void polygon_offset(const char* where, PolygonOffset offset, const Draw& draw,
                                  Piece& piece);

RASTRUM_STAGE bool coverage(const char* where, const Outline& outline, glm::ivec2 window_pixel,
                            int sample, int samples);
RASTRUM_STAGE bool scissor(const char* where, const RenderTarget& target,
                           const std::optional<Rect>& scissor, glm::ivec2 window_pixel);
RASTRUM_STAGE void interpolation(const char* where, const Planes<float>& planes, glm::vec2 center,
                                 const CornerVaryings& corner_varyings, const Piece& piece,
                                 ShaderNumbers& inputs);
RASTRUM_STAGE bool alpha_to_coverage(const char* where, float alpha, int sample);
RASTRUM_STAGE bool sample_coverage(const char* where, SampleCoverage coverage, int sample);
RASTRUM_STAGE bool stencil(const char* where, bool enabled, const StencilTest& test, int stored);
RASTRUM_STAGE bool depth(const char* where, bool enabled, Compare compare, float incoming,
                         float stored, Sample& at);
RASTRUM_STAGE void stencil_write(const char* where, const StencilTest& test, bool stencil_passed,
                                 bool depth_passed, Sample& at);
RASTRUM_STAGE void depth_write(const char* where, bool enabled, float incoming, Sample& at);
RASTRUM_STAGE glm::vec4 blend(const char* where, const Blend& blend, glm::vec4 source,
                              glm::vec4 stored, const Cell& at);
RASTRUM_STAGE void write_mask(const char* where, ColorMask mask, glm::vec4 color, const Cell& at);

}  // namespace rastrum::RASTRUM_TEXTBOOK

#ifdef RASTRUM_STOPS
namespace rastrum::nonstop {
/// For a fragment's neighbors, which are not chosen.
decltype(stop::interpolation) interpolation;
}  // namespace rastrum::nonstop
#endif
