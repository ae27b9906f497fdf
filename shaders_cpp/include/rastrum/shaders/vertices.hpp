#pragma once

#include <concepts>
#include <rastrum/glsl.hpp>
#include <rastrum/shader.hpp>

/// The stock shaders. Most take any vertex, or any varyings, with the members that they read, so
/// they combine with each other and with your own. GLSL's built-ins are in scope here.
namespace rastrum::shaders {

using namespace glsl;

template <class T> struct PositionVertex {
    vec3<T> position;  ///< in model space
};

template <class T> struct ColorVertex {
    vec3<T> position;  ///< in model space
    vec4<T> color;     ///< RGBA, 0 to 1
};

/// Has all four members that the concepts below ask for.
template <class T> struct MeshVertex {
    vec3<T> position{};  ///< in model space
    vec3<T> normal{};    ///< in model space; of any length
    vec2<T> uv{};        ///< texture coordinates, 0 to 1 across a texture
    vec4<T> color{1.f};  ///< RGBA, 0 to 1
};

// What a stock shader can ask of a vertex or of varyings.

template <template <class> class In>
concept HasPosition = std::same_as<decltype(In<float>::position), glm::vec3>;

template <template <class> class In>
concept HasNormal = std::same_as<decltype(In<float>::normal), glm::vec3>;

template <template <class> class In>
concept HasUv = std::same_as<decltype(In<float>::uv), glm::vec2>;

template <template <class> class In>
concept HasColor = std::same_as<decltype(In<float>::color), glm::vec4>;

}  // namespace rastrum::shaders
