#pragma once

#include <cstddef>
#include <vector>

namespace rastrum::window {

/// The bytes of two TrueType files; empty where the system has none that is known.
struct SystemFonts {
    std::vector<std::byte> proportional;
    std::vector<std::byte> fixed_width;
};

/// Looks in the places of Linux, macOS and Windows.
[[nodiscard]] SystemFonts find_system_fonts();

}  // namespace rastrum::window
