#pragma once

#include <type_traits>

// The debugger's stops before the two shaders. They are templates, so that the functor and its
// inputs show with their own types and `step` leads straight into it. src/debug/stops has the rest.
namespace rastrum::stop {

template <class Functor, class Attributes>
void vertex_shader(const char* where [[maybe_unused]], const Functor& shader,
                   const Attributes& attributes) {
    [[maybe_unused]] const auto output = shader(attributes);
}

template <class Functor, class Attributes, class Ids>
void vertex_shader(const char* where [[maybe_unused]], const Functor& shader,
                   const Attributes& attributes, const Ids& ids) {
    [[maybe_unused]] const auto output = shader(attributes, ids);
}

template <class Functor, class Varyings>
void fragment_shader(const char* where [[maybe_unused]], const Functor& shader,
                     const Varyings& varyings) {
    if constexpr (std::is_void_v<decltype(shader(varyings))>) {
        shader(varyings);
    } else {
        [[maybe_unused]] const auto output = shader(varyings);
    }
}

template <class Functor, class Varyings, class Builtins>
void fragment_shader(const char* where [[maybe_unused]], const Functor& shader,
                     const Varyings& varyings, const Builtins& fragment) {
    if constexpr (std::is_void_v<decltype(shader(varyings, fragment))>) {
        shader(varyings, fragment);
    } else {
        [[maybe_unused]] const auto output = shader(varyings, fragment);
    }
}

}  // namespace rastrum::stop
