#pragma once

#include "form/form.hpp"
#include "rastrum/glsl/bits.hpp"
#include "rastrum/glsl/transcendental.hpp"
#include "simd/integers.hpp"

// What each arithmetic instruction means, for one word or for sixteen: always the pipeline's rule.
namespace rastrum::compiler {

using detail::Integer;
using detail::IntLanes;

template <Integer I> using FloatFor = decltype(detail::from_bits(std::declval<I>()));

template <Integer I> RASTRUM_INLINE I truth_word(const glsl::Bool<I>& condition) {
    return detail::choose(condition, I(-1), I(0));
}

inline std::int32_t high_product(std::int32_t a, std::int32_t b) {
    return static_cast<std::int32_t>(std::uint64_t{static_cast<Word>(a)} * static_cast<Word>(b) >>
                                     32);
}
inline IntLanes high_product(const IntLanes& a, const IntLanes& b) {
    return detail::lane_by_lane([](std::int32_t x, std::int32_t y) { return high_product(x, y); },
                                a, b);
}

template <Integer I> __attribute__((noinline)) I perform_long(Op op, const I& a, const I& b) {
    using namespace detail;
    using namespace detail::rules;
    using T = FloatFor<I>;
    const T x = from_bits(a);
    const T y = from_bits(b);
    switch (op) {
        case Op::divide_int: return words::divide<int>(a, b);
        case Op::divide_uint: return words::divide<unsigned>(a, b);
        case Op::remainder_int: return words::remainder<int>(a, b);
        case Op::remainder_uint: return words::remainder<unsigned>(a, b);
        case Op::sin: return to_bits(Sin::apply(x));
        case Op::cos: return to_bits(Cos::apply(x));
        case Op::tan: return to_bits(Tan::apply(x));
        case Op::asin: return to_bits(Asin::apply(x));
        case Op::acos: return to_bits(Acos::apply(x));
        case Op::atan: return to_bits(Atan::apply(x));
        case Op::atan2: return to_bits(Atan::apply(x, y));
        case Op::sinh: return to_bits(Sinh::apply(x));
        case Op::cosh: return to_bits(Cosh::apply(x));
        case Op::tanh: return to_bits(Tanh::apply(x));
        case Op::asinh: return to_bits(Asinh::apply(x));
        case Op::acosh: return to_bits(Acosh::apply(x));
        case Op::atanh: return to_bits(Atanh::apply(x));
        case Op::exp: return to_bits(Exp::apply(x));
        case Op::log: return to_bits(Log::apply(x));
        case Op::exp2: return to_bits(Exp2::apply(x));
        case Op::log2: return to_bits(Log2::apply(x));
        case Op::pow: return to_bits(Pow::apply(x, y));
        case Op::pack_snorm: return PackSnorm::apply(glsl::vec2<T>(x, y)).word;
        case Op::pack_unorm: return PackUnorm::apply(glsl::vec2<T>(x, y)).word;
        case Op::pack_half: return PackHalf::apply(glsl::vec2<T>(x, y)).word;
        case Op::unpack_snorm: return to_bits(UnpackSnorm::apply(glsl::UInt<T>::from_word(a)).x);
        case Op::unpack_unorm: return to_bits(UnpackUnorm::apply(glsl::UInt<T>::from_word(a)).x);
        default: return to_bits(UnpackHalf::apply(glsl::UInt<T>::from_word(a)).x);
    }
}

template <Integer I> RASTRUM_INLINE I perform(Op op, const I& a, const I& b, const I& c) {
    using namespace detail;
    const FloatFor<I> x = from_bits(a);
    const FloatFor<I> y = from_bits(b);
    switch (op) {
        case Op::add: return to_bits(x + y);
        case Op::subtract: return to_bits(x - y);
        case Op::multiply: return to_bits(x * y);
        case Op::divide: return to_bits(x / y);
        case Op::lesser: return to_bits(lesser(x, y));
        case Op::greater: return to_bits(greater(x, y));
        case Op::square_root: return to_bits(square_root(x));
        case Op::round_down: return to_bits(round_down(x));
        case Op::less: return truth_word<I>(x < y);
        case Op::less_equal: return truth_word<I>(x <= y);
        case Op::equal: return truth_word<I>(x == y);
        case Op::add_int: return words::add(a, b);
        case Op::subtract_int: return words::subtract(a, b);
        case Op::multiply_int: return words::multiply(a, b);
        case Op::multiply_high: return high_product(a, b);
        case Op::lesser_int: return lesser(a, b);
        case Op::greater_int: return greater(a, b);
        case Op::less_int: return truth_word<I>(a < b);
        case Op::equal_int: return truth_word<I>(a == b);
        case Op::shift_left: return words::shift_left(a, b);
        case Op::shift_right: return words::shift_right<int>(a, b);
        case Op::truncate: return words::truncated(x);
        case Op::round_to_int: return round_to_int(x);
        case Op::to_float: return to_bits(to_float(a));
        case Op::bit_and: return a & b;
        case Op::bit_or: return a | b;
        case Op::bit_xor: return a ^ b;
        case Op::select: return (a & b) | (~a & c);
        default: return perform_long(op, a, b);
    }
}

}  // namespace rastrum::compiler
