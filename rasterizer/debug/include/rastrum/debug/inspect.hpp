#pragma once

#include <cstddef>
#include <optional>
#include <string>

#include "rastrum/debug/drawing.hpp"

namespace rastrum::debug {

/// The TraceOptions::visits_per_line of the steps that a page shows.
inline constexpr int visits_in_page = 50;

struct InspectOptions {
    std::string title = "Frame";
    std::string debug_command{};  ///< as for a history's to_text; without one, none is shown
    /// The page leaves out detail to stay below this, and says so. By default 3 MB for each
    /// 400x400 pixels of the frame, but no less than 3 MB and no more than 50 MB.
    std::optional<std::size_t> max_bytes{};
    /// If set, the page holds no steps of GLSL. It asks this address, with ?draw=N&pixel=X,Y, for
    /// the JSON of a trace with lines.
    std::string trace_url{};
};

/// One self-contained HTML page with the passes, the draws and every pixel's history.
[[nodiscard]] std::string inspect(const Framebuffer& frame, const Drawing& drawing,
                                  const InspectOptions& options = {});

}  // namespace rastrum::debug
