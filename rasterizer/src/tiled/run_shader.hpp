#pragma once

#include <span>

#include "tiled/pending_draw.hpp"

// Running a shader on groups of sixteen lanes: a generic one at once, a plain one lane by lane.
namespace rastrum::detail::tiled {

void run_vertex_shader(const PendingDraw& draw, const Lanes* in, Lanes* out, int groups);

/// `wanted` has, for each group, the lanes whose result is used.
void run_fragment_shader(const PendingDraw& draw, const Lanes* in, Lanes* out,
                         std::span<const unsigned> wanted);

}  // namespace rastrum::detail::tiled
