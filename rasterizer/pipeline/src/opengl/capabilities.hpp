#pragma once

#include "core/format.hpp"
#include "rastrum/sampler.hpp"
#include "rastrum/state.hpp"

namespace rastrum::detail::opengl {

/// Whether a lookup mixes texels or levels.
[[nodiscard]] constexpr bool mixes_texels(const SamplerState& state) {
    return state.mag != Filter::nearest ||
           (state.min != Filter::nearest && state.min != Filter::nearest_mipmap_nearest);
}

/// What OpenGL ES 3 leaves to the driver. One that lacks these would draw black, nothing or thin
/// lines, so each check throws an Error that names what is missing.
struct Capabilities {
    bool filters_floats = false;  ///< of 32 bits, like the next; half floats need no extension
    bool blends_floats = false;
    float widest_line = 1;

    void check_filtering(const FormatInfo& texture) const;
    void check_blending(const FormatInfo& target) const;
    void check_line_width(const DrawState& state) const;
};

}  // namespace rastrum::detail::opengl
