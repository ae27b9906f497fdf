#pragma once

#include "rastrum/detail/wide.hpp"

namespace rastrum::glsl {

/// The number type of the tiled back end: one float for each of sixteen vertices or fragments.
using Lanes = Wide<float, RegisterIndices>;

/// What comparing Lanes gives.
using LaneMask = WideMask<RegisterIndices>;

}  // namespace rastrum::glsl
