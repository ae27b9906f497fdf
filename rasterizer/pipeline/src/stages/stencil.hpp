#pragma once

#include "core/compare.hpp"
#include "core/texel.hpp"
#include "rastrum/state.hpp"

// The stencil test, on the high byte of a stored depth word.
namespace rastrum::detail {

template <Integer I> RASTRUM_INLINE Bool<I> passes_stencil(const StencilTest& test, const I& word) {
    return holds(I(test.reference & test.read_mask), test.compare,
                 stencil_of(word) & int{test.read_mask});
}

/// Only the low 8 bits of the result count.
template <Integer I>
RASTRUM_INLINE I stencil_operation(StencilOp operation, const I& stored, int reference) {
    switch (operation) {
        case StencilOp::keep: return stored;
        case StencilOp::zero: return 0;
        case StencilOp::replace: return reference;
        case StencilOp::increment: return lesser(stored + 1, I(255));
        case StencilOp::decrement: return greater(stored - 1, I(0));
        case StencilOp::increment_wrap: return stored + 1;
        case StencilOp::decrement_wrap: return stored - 1;
        default: return ~stored;
    }
}

/// The word after the one operation that the outcomes of the two tests select.
template <Integer I>
RASTRUM_INLINE I write_stencil(const StencilTest& test, const I& word,
                               const Bool<I>& stencil_passed, const Bool<I>& depth_passed) {
    I stencil = stencil_of(word);
    const auto apply = [&](StencilOp operation, const Bool<I>& outcome) RASTRUM_INLINE_LAMBDA {
        if (operation == StencilOp::keep) return;
        stencil = choose(outcome, stencil_operation(operation, stencil, test.reference), stencil);
    };
    apply(test.fail, !stencil_passed);
    apply(test.depth_fail, stencil_passed && !depth_passed);
    apply(test.pass, stencil_passed && depth_passed);
    return with_bits(word, test.write_mask << stencil_shift, stencil << stencil_shift);
}

}  // namespace rastrum::detail
