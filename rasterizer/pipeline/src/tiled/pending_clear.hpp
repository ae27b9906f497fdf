#pragma once

#include <algorithm>
#include <array>

#include "simd/float_mode.hpp"
#include "stages/clearing.hpp"
#include "stages/scissor.hpp"

namespace rastrum::detail::tiled {

/// A target's surfaces are numbered: its colors, then depth.
inline constexpr int depth_surface = limits::color_attachments;
inline constexpr int surface_count = depth_surface + 1;

/// Null if the target lacks it.
inline const SurfaceView* surface_of(const RenderTarget& target, int surface) {
    if (surface == depth_surface) return target.depth ? &target.depth : nullptr;
    return surface < std::ssize(target.colors) ? &target.colors[surface] : nullptr;
}

/// A clear that waits for the next flush, as the words that it writes.
struct PendingClear {
    PendingClear(const RenderTarget& target, const Clear& clear, std::size_t place)
        : place(place), pixels(pixels_of(target, clear.scissor)) {
        const PipelineFloatMode mode;
        for (int surface = 0; surface < surface_count; ++surface) {
            const SurfaceView* const view = surface_of(target, surface);
            if (view != nullptr) values[surface] = value_for(*view->storage, clear);
        }
    }

    std::size_t place;  ///< of the draw that comes after it
    Box pixels;
    std::array<ClearValue, surface_count> values{};

    [[nodiscard]] bool writes_color() const {
        return std::any_of(
            values.begin(), values.begin() + depth_surface,
            [](const ClearValue& value) { return value.writable != TexelWords<std::int32_t>{}; });
    }

private:
    /// Bits whose value is known are written too, so that the old words need not be read.
    static ClearValue value_for(const TextureStorage& texture, const Clear& clear) {
        ClearValue value = clear_value(clear, texture.info);
        const Clear all{.stencil_mask =
                            texture.uses_stencil ? Clear{}.stencil_mask : std::uint8_t{0}};
        const TexelWords<std::int32_t> varying = clear_value(all, texture.info).writable;
        const TexelWords<std::int32_t> initial = texture.initial_texel();
        for (int word = 0; word < texture.info.words(); ++word) {
            if ((varying[word] & ~value.writable[word]) != 0) continue;
            value.texel[word] = with_bits(initial[word], value.writable[word], value.texel[word]);
            value.writable[word] = -1;
        }
        return value;
    }
};

}  // namespace rastrum::detail::tiled
