#pragma once

#include <type_traits>

/// A stop stays a function of its own, under its own name, however the code is optimized.
#if __has_attribute(noipa)
#define RASTRUM_STOP __attribute__((noipa))
#else
#define RASTRUM_STOP __attribute__((noinline))
#endif

// The debugger's stops before the two shaders. They are templates, so that the functor and its
// inputs show with their own types and `step` leads straight into it. The other stops are in
// src/reference/textbook.cpp.
namespace rastrum::stop {

template <class Functor, class Attributes, class Output>
RASTRUM_STOP void vertex_shader(const char* where [[maybe_unused]], const Functor& shader,
                                const Attributes& attributes, Output* output) {
    *output = shader(attributes);
}

template <class Functor, class Attributes, class Ids, class Output>
RASTRUM_STOP void vertex_shader(const char* where [[maybe_unused]], const Functor& shader,
                                const Attributes& attributes, const Ids& ids, Output* output) {
    *output = shader(attributes, ids);
}

template <class Functor, class Varyings, class Output>
RASTRUM_STOP void fragment_shader(const char* where [[maybe_unused]], const Functor& shader,
                                  const Varyings& varyings, Output* output [[maybe_unused]]) {
    if constexpr (std::is_void_v<Output>) {
        shader(varyings);
    } else {
        *output = shader(varyings);
    }
}

template <class Functor, class Varyings, class Builtins, class Output>
RASTRUM_STOP void fragment_shader(const char* where [[maybe_unused]], const Functor& shader,
                                  const Varyings& varyings, const Builtins& fragment,
                                  Output* output [[maybe_unused]]) {
    if constexpr (std::is_void_v<Output>) {
        shader(varyings, fragment);
    } else {
        *output = shader(varyings, fragment);
    }
}

}  // namespace rastrum::stop

namespace rastrum::detail {

/// What `stop(&output)` leaves in `output`.
template <class Output, class Stop> Output output_of(const Stop& stop) {
    if constexpr (std::is_void_v<Output>) {
        stop(static_cast<void*>(nullptr));
    } else {
        Output output{};
        stop(&output);
        return output;
    }
}

// Each of these is called as `shader` is, and calls it from its stop.

template <class Functor> auto from_vertex_stop(const Functor& shader, const char* where) {
    return [&shader, where](const auto&... inputs) {
        return output_of<std::decay_t<decltype(shader(inputs...))>>(
            [&](auto* output) { stop::vertex_shader(where, shader, inputs..., output); });
    };
}

template <class Functor> auto from_fragment_stop(const Functor& shader, const char* where) {
    return [&shader, where](const auto&... inputs) {
        return output_of<std::decay_t<decltype(shader(inputs...))>>(
            [&](auto* output) { stop::fragment_shader(where, shader, inputs..., output); });
    };
}

}  // namespace rastrum::detail
