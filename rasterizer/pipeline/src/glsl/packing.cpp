#include "rastrum/glsl/bits.hpp"
#include "simd/half_floats.hpp"

namespace rastrum::detail::rules {
namespace {

constexpr float largest_signed = 32767;
constexpr float largest_unsigned = 65535;

template <Computed T> glsl::UInt<T> pair_of(const Int<T>& low, const Int<T>& high) {
    return glsl::UInt<T>::from_word((low & 0xFFFF) | high << 16);
}

template <Computed T> glsl::UInt<T> pair_of_rounded(const vec2<T>& x) {
    return pair_of<T>(round_small(x.x), round_small(x.y));
}

}  // namespace

template <Computed T> glsl::UInt<T> PackSnorm::apply(const vec2<T>& x) {
    return pair_of_rounded(glsl::clamp(x, -1, 1) * largest_signed);
}
template <Computed T> glsl::UInt<T> PackUnorm::apply(const vec2<T>& x) {
    return pair_of_rounded(glsl::clamp(x, 0, 1) * largest_unsigned);
}
template <Computed T> glsl::UInt<T> PackHalf::apply(const vec2<T>& x) {
    return pair_of<T>(to_half(x.x), to_half(x.y));
}

template <Computed T> vec2<T> UnpackSnorm::apply(const glsl::UInt<T>& x) {
    const vec2<T> halves{to_float(x.word << 16 >> 16), to_float(x.word >> 16)};
    return glsl::max(halves / largest_signed, -1);
}
template <Computed T> vec2<T> UnpackUnorm::apply(const glsl::UInt<T>& x) {
    return vec2<T>{to_float(x.word & 0xFFFF), to_float(x.word >> 16 & 0xFFFF)} / largest_unsigned;
}
template <Computed T> vec2<T> UnpackHalf::apply(const glsl::UInt<T>& x) {
    return {from_half(x.word), from_half(x.word >> 16)};
}

template glsl::UInt<float> PackSnorm::apply(const vec2<float>&);
template vec2<float> UnpackSnorm::apply(const glsl::UInt<float>&);
template glsl::UInt<Lanes> PackSnorm::apply(const vec2<Lanes>&);
template vec2<Lanes> UnpackSnorm::apply(const glsl::UInt<Lanes>&);
template glsl::UInt<float> PackUnorm::apply(const vec2<float>&);
template vec2<float> UnpackUnorm::apply(const glsl::UInt<float>&);
template glsl::UInt<Lanes> PackUnorm::apply(const vec2<Lanes>&);
template vec2<Lanes> UnpackUnorm::apply(const glsl::UInt<Lanes>&);
template glsl::UInt<float> PackHalf::apply(const vec2<float>&);
template vec2<float> UnpackHalf::apply(const glsl::UInt<float>&);
template glsl::UInt<Lanes> PackHalf::apply(const vec2<Lanes>&);
template vec2<Lanes> UnpackHalf::apply(const glsl::UInt<Lanes>&);

}  // namespace rastrum::detail::rules
