#pragma once

#include "core/compare.hpp"
#include "core/texel.hpp"

// The depth test. Incoming depth is encoded as the buffer's is before it is compared, so that
// drawing the same surface again passes `equal`.
namespace rastrum::detail {

/// What a draw without a test amounts to.
inline constexpr DepthTest no_depth_test{.compare = Compare::always, .write = false};

template <Integer I>
RASTRUM_INLINE Bool<I> passes_depth(Compare compare, Encoding encoding, const I& incoming,
                                    const I& word) {
    return holds(incoming, compare, word & depth_bits(encoding));
}

/// The word with its depth replaced and its stencil kept.
template <Integer I>
RASTRUM_INLINE I write_depth(Encoding encoding, const I& incoming, const I& word) {
    return (word & ~depth_bits(encoding)) | incoming;
}

}  // namespace rastrum::detail
