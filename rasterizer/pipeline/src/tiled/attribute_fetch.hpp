#pragma once

#include <span>

#include "tiled/pending_draw.hpp"

namespace rastrum::detail::tiled {

/// Fills the vertex shader's input array for each sixteen `vertices`, with the attributes that it
/// reads. Each vertex's attribute is one load, and sixteen of those are transposed.
void fetch_groups(const PendingDraw& draw, std::span<const std::int32_t> vertices, int instance,
                  Lanes* inputs);

}  // namespace rastrum::detail::tiled
