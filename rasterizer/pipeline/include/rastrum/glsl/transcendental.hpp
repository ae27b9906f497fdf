#pragma once

#include <numbers>

#include "rastrum/glsl/common.hpp"

// GLSL's angle, trigonometry and exponential functions. The C library's differ in the last bit
// from one system to the next; these are polynomials that give the same bits everywhere.
namespace rastrum::detail::rules {

struct Radians {
    static constexpr const char* name = "radians";
    template <Computed T> static T apply(const T& x) {
        return x * static_cast<float>(std::numbers::pi / 180);
    }
};
struct Degrees {
    static constexpr const char* name = "degrees";
    template <Computed T> static T apply(const T& x) {
        return x * static_cast<float>(180 / std::numbers::pi);
    }
};

// The rest are compiled once, in src/glsl, for float and Lanes.
struct Sin {
    static constexpr const char* name = "sin";
    template <Computed T> static T apply(const T& x);
};
struct Cos {
    static constexpr const char* name = "cos";
    template <Computed T> static T apply(const T& x);
};
struct Tan {
    static constexpr const char* name = "tan";
    template <Computed T> static T apply(const T& x);
};
struct Asin {
    static constexpr const char* name = "asin";
    template <Computed T> static T apply(const T& x);
};
struct Acos {
    static constexpr const char* name = "acos";
    template <Computed T> static T apply(const T& x);
};
struct Atan {
    static constexpr const char* name = "atan";
    template <Computed T> static T apply(const T& x);
    template <Computed T> static T apply(const T& y, const T& x);
};
struct Sinh {
    static constexpr const char* name = "sinh";
    template <Computed T> static T apply(const T& x);
};
struct Cosh {
    static constexpr const char* name = "cosh";
    template <Computed T> static T apply(const T& x);
};
struct Tanh {
    static constexpr const char* name = "tanh";
    template <Computed T> static T apply(const T& x);
};
struct Asinh {
    static constexpr const char* name = "asinh";
    template <Computed T> static T apply(const T& x);
};
struct Acosh {
    static constexpr const char* name = "acosh";
    template <Computed T> static T apply(const T& x);
};
struct Atanh {
    static constexpr const char* name = "atanh";
    template <Computed T> static T apply(const T& x);
};
struct Exp {
    static constexpr const char* name = "exp";
    template <Computed T> static T apply(const T& x);
};
struct Log {
    static constexpr const char* name = "log";
    template <Computed T> static T apply(const T& x);
};
struct Exp2 {
    static constexpr const char* name = "exp2";
    template <Computed T> static T apply(const T& x);
};
struct Log2 {
    static constexpr const char* name = "log2";
    template <Computed T> static T apply(const T& x);
};
struct Pow {
    static constexpr const char* name = "pow";
    template <Computed T> static T apply(const T& x, const T& y);
};

}  // namespace rastrum::detail::rules

namespace rastrum::glsl {

inline constexpr detail::PerComponent<detail::rules::Radians> radians;
inline constexpr detail::PerComponent<detail::rules::Degrees> degrees;

// The overloads for float are not templates, so that std::sin can never win over them silently.
#define RASTRUM_UNARY_POLYNOMIAL(function, Rule)                                               \
    inline float function(float x) RASTRUM_PREFERRED { return detail::rules::Rule::apply(x); } \
    RASTRUM_UNARY_FUNCTION(function, Rule)

#define RASTRUM_BINARY_POLYNOMIAL(function, Rule)                                                 \
    inline float function(float a, float b) RASTRUM_PREFERRED {                                   \
        return detail::rules::Rule::apply(a, b);                                                  \
    }                                                                                             \
    template <detail::Value A, detail::Value B>                                                   \
    RASTRUM_INLINE detail::CommonValue<A, B> function(const A& a, const B& b) RASTRUM_PREFERRED { \
        return detail::PerComponent<detail::rules::Rule>{}(a, b);                                 \
    }                                                                                             \
    template <glm::length_t N, Number T>                                                          \
    RASTRUM_INLINE glm::vec<N, T> function(const glm::vec<N, T>& a, const glm::vec<N, T>& b) {    \
        return detail::PerComponent<detail::rules::Rule>{}(a, b);                                 \
    }

RASTRUM_UNARY_POLYNOMIAL(sin, Sin)
RASTRUM_UNARY_POLYNOMIAL(cos, Cos)
RASTRUM_UNARY_POLYNOMIAL(tan, Tan)
RASTRUM_UNARY_POLYNOMIAL(asin, Asin)
RASTRUM_UNARY_POLYNOMIAL(acos, Acos)
RASTRUM_UNARY_POLYNOMIAL(atan, Atan)
RASTRUM_UNARY_POLYNOMIAL(sinh, Sinh)
RASTRUM_UNARY_POLYNOMIAL(cosh, Cosh)
RASTRUM_UNARY_POLYNOMIAL(tanh, Tanh)
RASTRUM_UNARY_POLYNOMIAL(asinh, Asinh)
RASTRUM_UNARY_POLYNOMIAL(acosh, Acosh)
RASTRUM_UNARY_POLYNOMIAL(atanh, Atanh)
RASTRUM_UNARY_POLYNOMIAL(exp, Exp)
RASTRUM_UNARY_POLYNOMIAL(log, Log)
RASTRUM_UNARY_POLYNOMIAL(exp2, Exp2)
RASTRUM_UNARY_POLYNOMIAL(log2, Log2)
RASTRUM_BINARY_POLYNOMIAL(atan, Atan)
RASTRUM_BINARY_POLYNOMIAL(pow, Pow)

#undef RASTRUM_UNARY_POLYNOMIAL
#undef RASTRUM_BINARY_POLYNOMIAL

}  // namespace rastrum::glsl
