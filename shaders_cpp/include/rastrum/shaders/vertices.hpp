#pragma once

#include <concepts>
#include <rastrum/glsl.hpp>
#include <rastrum/shader.hpp>

/// The stock shaders. A vertex shader takes any vertex that has the members it reads, and a
/// fragment shader any such varyings, so they combine with each other and with your own.
namespace rastrum::shaders {

using namespace glsl;

template <class T> struct PositionVertex { vec3<T> position; };

template <class T> struct ColorVertex {
    vec3<T> position;
    vec4<T> color;
};

/// Has all that any stock shader reads.
template <class T> struct MeshVertex {
    vec3<T> position{};
    vec3<T> normal{};
    vec2<T> uv{};
    vec4<T> color{1.f};
};

// clang-format off
template <class In, class T> concept HasPosition = std::same_as<decltype(In::position), vec3<T>>;
template <class In, class T> concept HasNormal = std::same_as<decltype(In::normal), vec3<T>>;
template <class In, class T> concept HasUv = std::same_as<decltype(In::uv), vec2<T>>;
template <class In, class T> concept HasColor = std::same_as<decltype(In::color), vec4<T>>;
// clang-format on

}  // namespace rastrum::shaders
