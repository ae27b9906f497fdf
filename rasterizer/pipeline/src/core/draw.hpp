#pragma once

#include <memory>

#include "core/buffer_storage.hpp"
#include "core/render_target.hpp"
#include "rastrum/detail/erased_shader.hpp"
#include "rastrum/state.hpp"

namespace rastrum::detail {

/// A draw call that has passed every check: no index or vertex is out of range.
struct Draw {
    std::shared_ptr<RenderTarget> target;
    Program program;  ///< refers to the caller's functors, so it is valid only during the call
    std::shared_ptr<const VertexArray> vertices;
    std::shared_ptr<BufferStorage> indices;  ///< may be null

    /// With nothing left implicit: count, viewport and the alpha blend settings are set, and
    /// back_stencil is if stencil is. Ranges are clamped; tests that lack their buffer are off.
    DrawState state;

    /// The rest is for the CPU back ends.
    ShaderUse vertex_use{};
    ShaderUse fragment_use{};
    std::uint64_t number = 0;  ///< among the draws of its device
};

/// Asks the shaders what they use, and checks their samplers.
void survey_shaders(Draw& draw);

/// Throws if the shaders of a draw that has waited would no longer do what they did when surveyed.
void check_shaders_unchanged(const Draw& draw);

[[noreturn]] void throw_runaway_loop(const Draw& draw, ShaderStage stage);

}  // namespace rastrum::detail
