#pragma once

#include <algorithm>
#include <cstdint>
#include <optional>

#include "core/render_target.hpp"
#include "rastrum/state.hpp"
#include "stages/coverage.hpp"

// The scissor test: only pixels inside a rectangle may change.
namespace rastrum::detail {

/// The target's pixels that lie in a rectangle, or all of them.
inline Box pixels_of(const RenderTarget& target, const std::optional<Rect>& rect) {
    if (!rect) return {0, 0, target.width - 1, target.height - 1};
    const auto within = [](std::int64_t position, int size) {
        return static_cast<std::int32_t>(std::clamp<std::int64_t>(position, 0, size));
    };
    return {within(rect->x, target.width), within(rect->y, target.height),
            within(std::int64_t{rect->x} + rect->width, target.width) - 1,
            within(std::int64_t{rect->y} + rect->height, target.height) - 1};
}

inline bool passes_scissor(const RenderTarget& target, const std::optional<Rect>& scissor, int x,
                           int y) {
    return pixels_of(target, scissor).contains(x, y);
}

}  // namespace rastrum::detail
