#pragma once

#include <string_view>

namespace rastrum::debug {

/// How a primitive's visit to a pixel ended, in pipeline order. With multisampling it is the fate
/// of the sample that got furthest. A masked fragment may still have written depth and stencil.
enum class Fate {
    clipped,
    culled,
    scissored,
    discarded,
    stencil_failed,
    depth_failed,
    masked,
    written
};

/// As in JSON: "written", "depth-failed".
[[nodiscard]] std::string_view name_of(Fate fate);

}  // namespace rastrum::debug
