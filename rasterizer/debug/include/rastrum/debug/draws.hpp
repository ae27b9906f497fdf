#pragma once

#include <cstdint>
#include <span>
#include <string>
#include <vector>

#include "rastrum/debug/drawing.hpp"

namespace rastrum::debug {

/// What became of a draw's primitives and fragments, over all its instances.
struct DrawCounts {
    std::uint64_t vertices = 0;  ///< or indices, if the draw has them
    std::uint64_t primitives = 0;
    std::uint64_t clipped = 0;  ///< primitives of which nothing is in view
    std::uint64_t culled = 0;
    std::uint64_t degenerate = 0;  ///< primitives without area or length

    std::uint64_t fragments = 0;  ///< the scissored and the shaded ones
    std::uint64_t scissored = 0;
    std::uint64_t shaded = 0;  ///< the sum of the five below
    std::uint64_t discarded = 0;
    std::uint64_t stencil_failed = 0;
    std::uint64_t depth_failed = 0;
    std::uint64_t masked = 0;
    std::uint64_t written = 0;
};

/// The known reasons for a draw to leave no trace, or a black one.
enum class Problem {
    no_primitives,
    empty_viewport,
    positions_not_finite,
    behind_camera,
    out_of_view,
    all_culled,
    all_degenerate,
    between_pixels,
    all_scissored,
    all_discarded,
    all_stencil_failed,
    all_depth_failed,
    all_masked,
    incomplete_texture,
    colors_not_finite,
    invisible_blend
};

struct Diagnosis {
    Problem problem{};
    std::string message;  ///< what happened, and what to look at
};

struct DrawReport {
    int draw = 0;
    int pass = 0;
    DrawState state;  ///< with `viewport` and `count` filled in
    DrawCounts counts;
    std::vector<Diagnosis> diagnoses;
};

/// Counts and diagnoses every draw, offscreen ones included.
[[nodiscard]] std::vector<DrawReport> report_draws(const Framebuffer& frame,
                                                   const Drawing& drawing);

[[nodiscard]] std::string to_text(std::span<const DrawReport> draws);
[[nodiscard]] std::string to_json(std::span<const DrawReport> draws);

}  // namespace rastrum::debug
