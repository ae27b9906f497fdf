#pragma once

#include <limits>

#include "rastrum/detail/builtin.hpp"
#include "rastrum/detail/primitives.hpp"
#include "rastrum/glsl/operators.hpp"
#include "rastrum/glsl/relational.hpp"
#include "rastrum/glsl/swizzles.hpp"

// GLSL's common functions. All work per component, and a scalar may stand for a vector.
namespace rastrum::detail::rules {

struct Abs : AlsoForIntegers {
    static constexpr const char* name = "abs";
    template <Computed T> static T apply(const T& x) { return magnitude(x); }
    template <Integral I> static I apply(const I& x) { return choose(x < 0, -x, x); }
};
struct Sign : AlsoForIntegers {
    static constexpr const char* name = "sign";
    template <Scalar X> static X apply(const X& x) {
        return choose(x > X(0), X(1), choose(x < X(0), X(-1), X(0)));
    }
};
struct Floor {
    static constexpr const char* name = "floor";
    template <Computed T> static T apply(const T& x) { return round_down(x); }
};
struct Ceil {
    static constexpr const char* name = "ceil";
    template <Computed T> static T apply(const T& x) { return -round_down(-x); }
};
struct Trunc {
    static constexpr const char* name = "trunc";
    template <Computed T> static T apply(const T& x) {
        return choose(x < 0.f, Ceil::apply(x), round_down(x));
    }
};
/// Also `round`, for which GLSL leaves the halves open.
struct RoundEven {
    static constexpr const char* name = "roundEven";
    /// From 2^23 up every float is whole, so adding that rounds.
    template <Computed T> static T apply(const T& x) {
        const T size = (magnitude(x) + 0x1p23f) - 0x1p23f;
        return choose(magnitude(x) < 0x1p23f, choose(x < 0.f, -size, size), x);
    }
};
struct Fract {
    static constexpr const char* name = "fract";
    template <Computed T> static T apply(const T& x) { return x - round_down(x); }
};
struct Mod {
    static constexpr const char* name = "mod";
    template <Computed T> static T apply(const T& x, const T& y) {
        return x - y * round_down(x / y);
    }
};
struct Min : AlsoForIntegers {
    static constexpr const char* name = "min";
    template <Computed T> static T apply(const T& x, const T& y) { return lesser(x, y); }
    template <Integral I> static I apply(const I& x, const I& y) { return choose(x < y, x, y); }
};
struct Max : AlsoForIntegers {
    static constexpr const char* name = "max";
    template <Computed T> static T apply(const T& x, const T& y) { return greater(x, y); }
    template <Integral I> static I apply(const I& x, const I& y) { return choose(x > y, x, y); }
};
struct Clamp : AlsoForIntegers {
    static constexpr const char* name = "clamp";
    /// NaN gives `low`.
    template <Scalar X> static X apply(const X& x, const X& low, const X& high) {
        return Min::apply(Max::apply(x, low), high);
    }
};
struct Mix {
    static constexpr const char* name = "mix";
    template <Computed T> static T apply(const T& x, const T& y, const T& a) {
        return x * (1.f - a) + y * a;
    }
};
struct Step {
    static constexpr const char* name = "step";
    template <Computed T> static T apply(const T& edge, const T& x) {
        return choose(x < edge, T(0), T(1));
    }
};
struct Smoothstep {
    static constexpr const char* name = "smoothstep";
    template <Computed T> static T apply(const T& edge0, const T& edge1, const T& x) {
        const T t = Clamp::apply((x - edge0) / (edge1 - edge0), T(0), T(1));
        return t * t * (3.f - 2.f * t);
    }
};
struct Sqrt {
    static constexpr const char* name = "sqrt";
    template <Computed T> static T apply(const T& x) { return square_root(x); }
};
struct InverseSqrt {
    static constexpr const char* name = "inversesqrt";
    /// Not the processor's estimate, which differs between makers.
    template <Computed T> static T apply(const T& x) { return 1.f / square_root(x); }
};
struct IsNan {
    static constexpr const char* name = "isnan";
    template <Computed T> static Bool<T> apply(const T& x) { return !(magnitude(x) >= 0.f); }
};
struct IsInf {
    static constexpr const char* name = "isinf";
    template <Computed T> static Bool<T> apply(const T& x) {
        return magnitude(x) > std::numeric_limits<float>::max();
    }
};

}  // namespace rastrum::detail::rules

namespace rastrum::detail {

struct MixOrSelect : PerComponent<rules::Mix> {
    using PerComponent::operator();

    template <Value X, Value Y, class C>
    requires glsl::Condition<ElementOf<C>> RASTRUM_INLINE auto operator()(
        const X& x, const Y& y, const C& condition) const {
        return glsl::select(condition, y, x);
    }
};

}  // namespace rastrum::detail

namespace rastrum::glsl {

inline constexpr detail::PerComponent<detail::rules::Sign> sign;
inline constexpr detail::PerComponent<detail::rules::Fract> fract;
inline constexpr detail::PerComponent<detail::rules::Mod> mod;
inline constexpr detail::PerComponent<detail::rules::Min> min;
inline constexpr detail::PerComponent<detail::rules::Max> max;
inline constexpr detail::PerComponent<detail::rules::Clamp> clamp;
inline constexpr detail::MixOrSelect mix;
inline constexpr detail::PerComponent<detail::rules::Step> step;
inline constexpr detail::PerComponent<detail::rules::Smoothstep> smoothstep;
inline constexpr detail::PerComponent<detail::rules::InverseSqrt> inversesqrt;

// A name that the C library has too must be a function, to overload with it. The forms for
// vectors and swizzles are more specialized than glm's, and so are chosen before them.
#define RASTRUM_UNARY_FUNCTION(function, Rule)                                                   \
    template <detail::FloatScalar T> RASTRUM_INLINE auto function(const T& x) {                  \
        return detail::PerComponent<detail::rules::Rule>{}(x);                                   \
    }                                                                                            \
    template <glm::length_t N, Number T> RASTRUM_INLINE auto function(const glm::vec<N, T>& x) { \
        return detail::PerComponent<detail::rules::Rule>{}(x);                                   \
    }                                                                                            \
    template <detail::Letters Which, glm::length_t N, class E>                                   \
    RASTRUM_INLINE auto function(const detail::Swizzled<Which, N, E>& x) {                       \
        return detail::PerComponent<detail::rules::Rule>{}(x);                                   \
    }

RASTRUM_UNARY_FUNCTION(abs, Abs)
RASTRUM_UNARY_FUNCTION(floor, Floor)
RASTRUM_UNARY_FUNCTION(ceil, Ceil)
RASTRUM_UNARY_FUNCTION(trunc, Trunc)
RASTRUM_UNARY_FUNCTION(round, RoundEven)
RASTRUM_UNARY_FUNCTION(roundEven, RoundEven)
RASTRUM_UNARY_FUNCTION(sqrt, Sqrt)
RASTRUM_UNARY_FUNCTION(isnan, IsNan)
RASTRUM_UNARY_FUNCTION(isinf, IsInf)

/// Not a template, so that std::round, which rounds halves outward, cannot win silently.
inline float round(float x) RASTRUM_PREFERRED { return detail::rules::RoundEven::apply(x); }

template <Number T> RASTRUM_INLINE Int<T> abs(const Int<T>& x) {
    return detail::PerComponent<detail::rules::Abs>{}(x);
}
template <glm::length_t N, Number T>
RASTRUM_INLINE glm::vec<N, Int<T>> abs(const glm::vec<N, Int<T>>& x) {
    return detail::PerComponent<detail::rules::Abs>{}(x);
}

/// The fraction, with the sign of `x`; the rest goes to `whole`.
template <Number T> RASTRUM_INLINE T modf(const std::type_identity_t<T>& x, T& whole) {
    const T given = x;
    whole = glsl::trunc(given);
    return given - whole;
}
template <glm::length_t N, Number T>
RASTRUM_INLINE glm::vec<N, T> modf(const glm::vec<N, T>& x, glm::vec<N, T>& whole) {
    const glm::vec<N, T> given = x;
    whole = glsl::trunc(given);
    return given - whole;
}

}  // namespace rastrum::glsl
