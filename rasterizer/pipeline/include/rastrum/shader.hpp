#pragma once

#include <array>
#include <cstddef>
#include <type_traits>

#include "rastrum/glsl/integers.hpp"

// What shaders take and return. A shader is a functor whose members are its uniforms:
//
//   vertex shader     VertexOut<Varyings<T>> operator()(const Vertex<T>&[, VertexIds<T>]) const
//   fragment shader   Result                 operator()(const Varyings<T>&[, Fragment<T>]) const
//
// Result is vec4<T>, FragmentOut<T>, FragmentDepthOut<T>, a std::array of vec4<T> for several
// color attachments, or void for none. Vertex and Varyings are structs of T, Int<T>, vectors,
// matrices and arrays of them. A generic shader is a template over T; a plain one is written for
// float alone.
namespace rastrum {

namespace detail {

template <class Struct> struct NumberOf { using Type = float; };
template <template <class> class Struct, glsl::Number T> struct NumberOf<Struct<T>> {
    using Type = T;
};

template <class T, std::size_t Count>
using Colors = std::conditional_t<Count == 1, glsl::vec4<T>, std::array<glsl::vec4<T>, Count>>;

}  // namespace detail

/// A generic shader that reads a global or static variable which changes between draws says so with
/// the member `static constexpr bool reads_globals = true`. Its draws then do not wait to be run.
template <class Functor>
concept ReadsGlobals = Functor::reads_globals;

/// For a pair of shaders that pass nothing between them.
template <class T> struct NoVaryings {};

/// Marks a varying that is not interpolated: every fragment gets the last vertex's value.
template <class Value> struct Flat { Value value; };

/// A vertex shader's optional second argument.
template <class T> struct VertexIds {
    T vertex;  ///< these two are floats, and so exact only up to 2^24
    T instance;
    glsl::Int<T> vertex_id{};    ///< gl_VertexID
    glsl::Int<T> instance_id{};  ///< gl_InstanceID
};

template <class Varyings = NoVaryings<float>> struct VertexOut {
    using Number = typename detail::NumberOf<Varyings>::Type;

    glsl::vec4<Number> position;  ///< in clip space
    Varyings varyings{};
    Number point_size = 1.f;  ///< in pixels
};

/// A fragment shader's optional second argument.
template <class T> struct Fragment {
    glsl::vec4<T> coord;         ///< gl_FragCoord: pixel center from the bottom left, depth, 1/w
    glsl::Bool<T> front_facing;  ///< true for points and lines
    glsl::vec2<T> point_coord;   ///< 0 to 1 across a point, from its top left
};

/// The result of a fragment shader that may discard. With several colors, `color` is an array.
template <class T, std::size_t ColorCount = 1> struct FragmentOut {
    detail::Colors<T, ColorCount> color;
    glsl::Bool<T> discard = false;
};

/// The result of a fragment shader that writes depth, which rules out testing depth early.
template <class T, std::size_t ColorCount = 1> struct FragmentDepthOut {
    detail::Colors<T, ColorCount> color;
    T depth;  ///< gl_FragDepth, clamped to [0, 1]
    glsl::Bool<T> discard = false;
};

}  // namespace rastrum
