#pragma once

#define EGL_EGLEXT_PROTOTYPES
#define EGL_NO_X11
#include <EGL/egl.h>
#include <EGL/eglext.h>

#include <concepts>
#include <cstdint>
#include <string>
#include <vector>

#include "gl/window_system.hpp"

// What every EGL call shares: its errors, its lock and its attribute list.
namespace rastrum::egl {

/// Thrown inside a call, which then has changed nothing.
struct Failure {
    EGLint code;
    std::string reason;
};

[[noreturn]] void fail(EGLint code, std::string reason);

/// "0x3025", as EGL's headers write it.
[[nodiscard]] std::string hexadecimal(std::int64_t value);

/// Sets the error that eglGetError gives on this thread: to success, or from the exception in
/// flight.
void note_success() noexcept;
void note_failure(const char* function) noexcept;

/// Runs the body of an entry point. Every failed call of EGL's gives zero: EGL_FALSE or a null
/// handle. A body without a result gives EGL_TRUE.
template <std::invocable Body> auto call(const char* function, const Body& body) noexcept {
    if constexpr (std::same_as<decltype(body()), void>) {
        return call(function, [&]() -> EGLBoolean {
            body();
            return EGL_TRUE;
        });
    } else {
        decltype(body()) result{};
        const gles::Lock lock;
        try {
            result = body();
            note_success();
        } catch (...) {
            note_failure(function);
        }
        return result;
    }
}

/// Where a query puts its answer.
template <class Value> Value& answer(Value* place) {
    if (place == nullptr) fail(EGL_BAD_PARAMETER, "the pointer for the result is null");
    return *place;
}

struct Attribute {
    EGLAttrib name;
    EGLAttrib value;
};
using Attributes = std::vector<Attribute>;

[[noreturn]] void refuse_name(EGLAttrib name);

/// The pairs before EGL_NONE. A null list has none.
template <std::integral Word> Attributes attributes_in(const Word* list) {
    Attributes attributes;
    for (; list != nullptr && *list != EGL_NONE; list += 2) {
        // EGL's names start here. After anything else, the list may not be a list at all.
        if (*list < EGL_SUCCESS) refuse_name(*list);
        attributes.push_back({list[0], list[1]});
    }
    return attributes;
}

/// The attribute's value, if it is one of those allowed.
EGLint one_of(const Attribute& attribute, std::initializer_list<EGLint> allowed);
[[nodiscard]] bool boolean(const Attribute& attribute);

}  // namespace rastrum::egl
