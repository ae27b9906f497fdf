#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "rastrum/debug/draws.hpp"
#include "rastrum/debug/fate.hpp"
#include "rastrum/debug/values.hpp"

namespace rastrum::debug {

/// What a framebuffer holds at a pixel. Depth and stencil are those of its first sample.
struct PixelValues {
    std::optional<Rgba8> color;            ///< of the first attachment, as Framebuffer::read has it
    std::optional<glm::vec4> float_color;  ///< only if that attachment holds floats
    std::optional<float> depth;
    std::optional<int> stencil;
};

struct TracedVertex {
    std::size_t id = 0;  ///< gl_VertexID
    glm::vec4 clip{};
    std::optional<glm::vec3> window;  ///< y is up; there is none unless w is above 0
    std::vector<NamedValue> attributes{};
    std::vector<NamedValue> varyings{};  ///< as the vertex shader gave them
    std::vector<LineStep> lines{};
};

struct TracedLookup {
    std::string texture;             ///< such as "256x256 rgba8"
    std::vector<float> coordinates;  ///< two, or three for a cube or a shadow sampler
    float level = 0;                 ///< of detail, bias included; 0 or less magnifies
    bool complete = true;
    glm::vec4 result{};
    std::string sampler{};  ///< its name, if that is known
};

/// One primitive at one pixel. What comes after the stage that ended it is left empty.
struct TracedFragment {
    int draw = 0;
    std::string label;            ///< the draw's
    std::optional<int> instance;  ///< if the draw has several
    std::size_t primitive = 0;    ///< counting from 0 in each instance
    Fate fate = Fate::written;
    std::string reason;  ///< the fate with the numbers behind it

    std::vector<TracedVertex> vertices;
    bool front_facing = true;
    std::vector<int> samples;         ///< the covered ones, in a multisampled framebuffer
    std::vector<float> barycentrics;  ///< each vertex's weight in the varyings
    std::optional<float> depth;
    std::vector<std::vector<float>> varyings;  ///< in the order of their struct
    std::vector<TracedLookup> lookups;
    std::vector<glm::vec4> outputs;  ///< the fragment shader's colors

    PixelValues before;
    PixelValues after;

    std::vector<NamedValue> named_varyings{};  ///< with a matrix or an array as one
    std::vector<LineStep> lines{};
};

struct DrawInputs {
    int draw = 0;
    ShaderInputs vertex_shader;
    ShaderInputs fragment_shader;
};

struct TracedClear {
    std::size_t fragments_before = 0;  ///< its place among the fragments
    PixelValues after;
};

struct PixelHistory {
    glm::ivec2 pixel{};
    std::string framebuffer;  ///< such as "400x400 rgba8, depth24_stencil8"
    PixelValues before;
    std::vector<TracedClear> clears;
    std::vector<TracedFragment> fragments;
    PixelValues after;
    std::vector<DrawReport> draws;  ///< all that were traced, whether or not they reach the pixel
    std::vector<DrawInputs> inputs{};  ///< of the draws among the fragments
};

/// Narrows a trace to one pass or one draw, whose framebuffer may then be an offscreen one.
struct TraceOptions {
    std::optional<int> pass{};
    std::optional<int> draw{};
    /// Above 0, GLSL shaders are followed line by line. This many visits to each line of a loop are
    /// kept, besides the last.
    int visits_per_line = 0;
};

/// The clears of a pixel, and every primitive that covers it or would have. A pixel outside the
/// picture is an Error, and so is a pass or draw that does not exist.
[[nodiscard]] PixelHistory trace_pixel(const Framebuffer& frame, glm::ivec2 pixel,
                                       const Drawing& drawing, const TraceOptions& options = {});

/// Each entry says how to stop on it: as `debug_command` followed by --draw, --primitive and
/// --pixel, or without a command as the Stops to give to step_through.
[[nodiscard]] std::string to_text(const PixelHistory& history, std::string_view debug_command = {});
[[nodiscard]] std::string to_json(const PixelHistory& history, std::string_view debug_command = {});

}  // namespace rastrum::debug
