#pragma once

#include "core/texel.hpp"
#include "rastrum/state.hpp"
#include "stages/write_mask.hpp"

// Clearing obeys the scissor and the write masks, and ignores the viewport, tests and blending.
namespace rastrum::detail {

struct ClearValue {
    TexelWords<std::int32_t> texel;
    TexelWords<std::int32_t> writable;
};

inline ClearValue clear_value(const Clear& clear, const FormatInfo& format) {
    if (!format.is_depth()) {
        return {encode(format.encoding, clear.color), writable_bits(format, clear.color_mask)};
    }
    const std::int32_t stencil_bits = clear.stencil_mask << stencil_shift;
    return {{with_bits(encode_depth(format.encoding, clear.depth), stencil_bits,
                       clear.stencil << stencil_shift)},
            {(clear.depth_mask ? depth_bits(format.encoding) : 0) | stencil_bits}};
}

}  // namespace rastrum::detail
