#pragma once

#include "rastrum/glsl/common.hpp"

// A float's bits as an integer, and two floats packed in one, the first in its low half.
namespace rastrum::detail::rules {

template <class Scalar> struct FloatBitsTo {
    static constexpr const char* name =
        std::is_signed_v<Scalar> ? "floatBitsToInt" : "floatBitsToUint";
    template <Computed T> static glsl::BasicInt<T, Scalar> apply(const T& x) {
        return glsl::BasicInt<T, Scalar>::from_word(to_bits(x));
    }
};
template <class Scalar> struct BitsToFloat : AlsoForIntegers {
    static constexpr const char* name =
        std::is_signed_v<Scalar> ? "intBitsToFloat" : "uintBitsToFloat";
    template <Computed T> static T apply(const glsl::BasicInt<T, Scalar>& x) {
        return from_bits(x.word);
    }
    static float apply(Scalar x) { return std::bit_cast<float>(x); }
};

// These are compiled once, in src/glsl, for float and Lanes.
struct PackSnorm {
    static constexpr const char* name = "packSnorm2x16";
    template <Computed T> static glsl::UInt<T> apply(const glsl::vec2<T>& x);
};
struct UnpackSnorm {
    static constexpr const char* name = "unpackSnorm2x16";
    template <Computed T> static glsl::vec2<T> apply(const glsl::UInt<T>& x);
};
struct PackUnorm {
    static constexpr const char* name = "packUnorm2x16";
    template <Computed T> static glsl::UInt<T> apply(const glsl::vec2<T>& x);
};
struct UnpackUnorm {
    static constexpr const char* name = "unpackUnorm2x16";
    template <Computed T> static glsl::vec2<T> apply(const glsl::UInt<T>& x);
};
struct PackHalf {
    static constexpr const char* name = "packHalf2x16";
    template <Computed T> static glsl::UInt<T> apply(const glsl::vec2<T>& x);
};
struct UnpackHalf {
    static constexpr const char* name = "unpackHalf2x16";
    template <Computed T> static glsl::vec2<T> apply(const glsl::UInt<T>& x);
};

}  // namespace rastrum::detail::rules

namespace rastrum::detail {

template <class Rule> struct Unpacking {
    template <Integral X>
    requires Scalar<X> RASTRUM_INLINE auto operator()(const X& x) const {
        using T = CommonNumber<X>;
        const glsl::UInt<T> packed = x;
        if constexpr (std::same_as<T, glsl::Symbol>) {
            return recorded<glsl::vec2<T>>(Operation::call, Rule::name, packed);
        } else {
            return Rule::apply(packed);
        }
    }
};

}  // namespace rastrum::detail

namespace rastrum::glsl {

inline constexpr detail::PerComponent<detail::rules::FloatBitsTo<int>> floatBitsToInt;
inline constexpr detail::PerComponent<detail::rules::FloatBitsTo<unsigned>> floatBitsToUint;
inline constexpr detail::PerComponent<detail::rules::BitsToFloat<int>> intBitsToFloat;
inline constexpr detail::PerComponent<detail::rules::BitsToFloat<unsigned>> uintBitsToFloat;

inline constexpr detail::Whole<detail::rules::PackSnorm> packSnorm2x16;
inline constexpr detail::Unpacking<detail::rules::UnpackSnorm> unpackSnorm2x16;
inline constexpr detail::Whole<detail::rules::PackUnorm> packUnorm2x16;
inline constexpr detail::Unpacking<detail::rules::UnpackUnorm> unpackUnorm2x16;
inline constexpr detail::Whole<detail::rules::PackHalf> packHalf2x16;
inline constexpr detail::Unpacking<detail::rules::UnpackHalf> unpackHalf2x16;

}  // namespace rastrum::glsl
