#pragma once

#include <concepts>
#include <type_traits>

#include <glm/mat2x2.hpp>
#include <glm/mat2x3.hpp>
#include <glm/mat2x4.hpp>
#include <glm/mat3x2.hpp>
#include <glm/mat3x3.hpp>
#include <glm/mat3x4.hpp>
#include <glm/mat4x2.hpp>
#include <glm/mat4x3.hpp>
#include <glm/mat4x4.hpp>
#include <glm/vec2.hpp>
#include <glm/vec3.hpp>
#include <glm/vec4.hpp>

#include "rastrum/glsl/lanes.hpp"
#include "rastrum/glsl/symbol.hpp"

namespace rastrum::glsl {

/// Whether the rules of the built-ins can be run on a number type. A compiler may add one that
/// writes code.
template <class T>
inline constexpr bool computes = std::same_as<T, float> || std::same_as<T, Lanes>;

/// The number types that hold values: all but the one that only records.
template <class T>
concept Computed = computes<T>;

/// The three types that a generic shader's `T` stands for.
template <class T>
concept Number = Computed<T> || std::same_as<T, Symbol>;

/// What comparing two `T` gives: bool, LaneMask or SymbolCondition.
template <class T> using Bool = decltype(std::declval<T>() < std::declval<T>());

template <class B>
concept Condition =
    std::same_as<B, bool> || std::same_as<B, LaneMask> || std::same_as<B, SymbolCondition>;

// A uniform bool may meet a per-vertex or per-fragment condition.
template <Condition A, Condition B>
requires(std::same_as<A, bool> != std::same_as<B, bool>) auto operator&&(const A& a, const B& b) {
    using Wider = std::conditional_t<std::same_as<A, bool>, B, A>;
    return Wider(a) && Wider(b);
}
template <Condition A, Condition B>
requires(std::same_as<A, bool> != std::same_as<B, bool>) auto operator||(const A& a, const B& b) {
    using Wider = std::conditional_t<std::same_as<A, bool>, B, A>;
    return Wider(a) || Wider(b);
}

/// GLSL's int and uint beside the float that `T` is; see glsl/integers.hpp.
template <class T, class Scalar> struct BasicInt;
template <class T> using Int = BasicInt<T, int>;
template <class T> using UInt = BasicInt<T, unsigned>;

template <class T> using vec2 = glm::vec<2, T>;
template <class T> using vec3 = glm::vec<3, T>;
template <class T> using vec4 = glm::vec<4, T>;
template <class T> using ivec2 = glm::vec<2, Int<T>>;
template <class T> using ivec3 = glm::vec<3, Int<T>>;
template <class T> using ivec4 = glm::vec<4, Int<T>>;
template <class T> using uvec2 = glm::vec<2, UInt<T>>;
template <class T> using uvec3 = glm::vec<3, UInt<T>>;
template <class T> using uvec4 = glm::vec<4, UInt<T>>;
template <class T> using bvec2 = glm::vec<2, Bool<T>>;
template <class T> using bvec3 = glm::vec<3, Bool<T>>;
template <class T> using bvec4 = glm::vec<4, Bool<T>>;
template <class T> using mat2 = glm::mat<2, 2, T>;
template <class T> using mat3 = glm::mat<3, 3, T>;
template <class T> using mat4 = glm::mat<4, 4, T>;
template <class T> using mat2x3 = glm::mat<2, 3, T>;
template <class T> using mat2x4 = glm::mat<2, 4, T>;
template <class T> using mat3x2 = glm::mat<3, 2, T>;
template <class T> using mat3x4 = glm::mat<3, 4, T>;
template <class T> using mat4x2 = glm::mat<4, 2, T>;
template <class T> using mat4x3 = glm::mat<4, 3, T>;

}  // namespace rastrum::glsl
