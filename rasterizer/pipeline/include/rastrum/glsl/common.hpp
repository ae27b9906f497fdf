#pragma once

#include "rastrum/detail/builtin.hpp"
#include "rastrum/detail/primitives.hpp"
#include "rastrum/glsl/operators.hpp"

// GLSL's common functions. All work per component, and a scalar may stand for a vector.
namespace rastrum::detail::rules {

using glsl::Computed;

struct Abs {
    static constexpr const char* name = "abs";
    template <Computed T> static T apply(const T& x) { return magnitude(x); }
};
struct Sign {
    static constexpr const char* name = "sign";
    template <Computed T> static T apply(const T& x) {
        return choose(x > 0.f, T(1), choose(x < 0.f, T(-1), T(0)));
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
struct Min {
    static constexpr const char* name = "min";
    template <Computed T> static T apply(const T& x, const T& y) { return lesser(x, y); }
};
struct Max {
    static constexpr const char* name = "max";
    template <Computed T> static T apply(const T& x, const T& y) { return greater(x, y); }
};
struct Clamp {
    static constexpr const char* name = "clamp";
    /// NaN gives `low`.
    template <Computed T> static T apply(const T& x, const T& low, const T& high) {
        return lesser(greater(x, low), high);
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

}  // namespace rastrum::detail::rules

namespace rastrum::glsl {

inline constexpr detail::PerComponent<detail::rules::Sign> sign;
inline constexpr detail::PerComponent<detail::rules::Fract> fract;
inline constexpr detail::PerComponent<detail::rules::Mod> mod;
inline constexpr detail::PerComponent<detail::rules::Min> min;
inline constexpr detail::PerComponent<detail::rules::Max> max;
inline constexpr detail::PerComponent<detail::rules::Clamp> clamp;
inline constexpr detail::PerComponent<detail::rules::Mix> mix;
inline constexpr detail::PerComponent<detail::rules::Step> step;
inline constexpr detail::PerComponent<detail::rules::Smoothstep> smoothstep;
inline constexpr detail::PerComponent<detail::rules::InverseSqrt> inversesqrt;

// A name that the C library has too must be a function, to overload with it. The form for
// vectors is more specialized than glm's, and so is chosen before it.
#define RASTRUM_UNARY_FUNCTION(function, Rule)                        \
    template <Number T> RASTRUM_INLINE T function(const T& x) {       \
        return detail::PerComponent<detail::rules::Rule>{}(x);        \
    }                                                                 \
    template <glm::length_t N, Number T>                              \
    RASTRUM_INLINE glm::vec<N, T> function(const glm::vec<N, T>& x) { \
        return detail::PerComponent<detail::rules::Rule>{}(x);        \
    }

RASTRUM_UNARY_FUNCTION(abs, Abs)
RASTRUM_UNARY_FUNCTION(floor, Floor)
RASTRUM_UNARY_FUNCTION(ceil, Ceil)
RASTRUM_UNARY_FUNCTION(sqrt, Sqrt)

}  // namespace rastrum::glsl
