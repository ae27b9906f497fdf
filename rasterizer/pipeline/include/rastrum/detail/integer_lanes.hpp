#pragma once

#include <array>
#include <bit>
#include <cstdint>

#include "rastrum/detail/primitives.hpp"

// Raw 32-bit words: an int32 beside each float, an IntLanes beside each Lanes.
namespace rastrum::detail {

using glsl::Bool;
using glsl::Computed;
using glsl::lane_count;

using IntLanes = glsl::Wide<std::int32_t, glsl::RegisterIndices>;

// As with glsl::computes, a compiler may add a type that writes code.
template <class T> struct WordsOf {
    using Type = std::conditional_t<std::same_as<T, float>, std::int32_t, IntLanes>;
};
template <class I>
inline constexpr bool holds_words = std::same_as<I, std::int32_t> || std::same_as<I, IntLanes>;

template <class T> using Int = typename WordsOf<T>::Type;
template <class I>
concept Integer = holds_words<I>;

template <class Element> using LaneArray = std::array<Element, lane_count>;

template <class Element>
RASTRUM_INLINE LaneArray<Element> to_array(const glsl::Wide<Element, glsl::RegisterIndices>& x) {
    LaneArray<Element> values;
    x.store(values.data());
    return values;
}

RASTRUM_INLINE std::int32_t lesser(std::int32_t x, std::int32_t y) { return x < y ? x : y; }
RASTRUM_INLINE std::int32_t greater(std::int32_t x, std::int32_t y) { return x > y ? x : y; }
RASTRUM_INLINE IntLanes lesser(const IntLanes& x, const IntLanes& y) {
    return IntLanes::map([](auto a, auto b) { return hn::Min(a, b); }, x, y);
}
RASTRUM_INLINE IntLanes greater(const IntLanes& x, const IntLanes& y) {
    return IntLanes::map([](auto a, auto b) { return hn::Max(a, b); }, x, y);
}

RASTRUM_INLINE std::int32_t to_bits(float x) { return std::bit_cast<std::int32_t>(x); }
RASTRUM_INLINE float from_bits(std::int32_t x) { return std::bit_cast<float>(x); }
RASTRUM_INLINE IntLanes to_bits(const Lanes& x) {
    return IntLanes::map([](auto a) { return hn::BitCast(IntLanes::Tag{}, a); }, x);
}
RASTRUM_INLINE Lanes from_bits(const IntLanes& x) {
    return Lanes::map([](auto a) { return hn::BitCast(Lanes::Tag{}, a); }, x);
}

RASTRUM_INLINE float to_float(std::int32_t x) { return static_cast<float>(x); }
RASTRUM_INLINE Lanes to_float(const IntLanes& x) {
    return Lanes::map([](auto a) { return hn::ConvertTo(Lanes::Tag{}, a); }, x);
}

}  // namespace rastrum::detail
