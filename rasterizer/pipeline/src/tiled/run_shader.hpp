#pragma once

#include <span>

#include "tiled/fragment_group.hpp"
#include "tiled/pending_draw.hpp"

// Running a shader on groups of sixteen lanes: a generic one at once, a plain one lane by lane.
namespace rastrum::detail::tiled {

/// `wanted` has for each group the lanes that primitives use; it matters if the shader branches.
void run_vertex_shader(const PendingDraw& draw, std::span<const unsigned> wanted, const Lanes* in,
                       Lanes* out);

void run_fragment_shader(const PendingDraw& draw, std::span<const FragmentGroup> groups,
                         const Lanes* in, Lanes* out);

}  // namespace rastrum::detail::tiled
