#pragma once

#include <cstddef>

namespace rastrum::window {

/// The position so many steps on, or back, in a list that begins again after its end.
[[nodiscard]] inline std::size_t cyclic(std::size_t position, int steps, std::size_t count) {
    const auto length = static_cast<std::ptrdiff_t>(count);
    return (position + count + steps % length) % count;
}

}  // namespace rastrum::window
