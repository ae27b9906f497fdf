#pragma once

#include <span>

#include "tiled/pending_draw.hpp"

// Running a shader on groups of sixteen lanes: a generic one at once, a plain one lane by lane.
namespace rastrum::detail::tiled {

/// `wanted` has for each group the lanes that count. They are read only if the shader branches.
void run_shader(const PendingDraw& draw, ShaderStage stage, std::span<const unsigned> wanted,
                const Lanes* in, Lanes* out);

}  // namespace rastrum::detail::tiled
