#pragma once

#include <concepts>
#include <cstdint>
#include <initializer_list>
#include <span>
#include <string>
#include <string_view>
#include <variant>

#include "gl/api.hpp"

// A call checks all of its arguments before it changes anything. A check that fails throws, and the
// call's boundary turns that into a GL error and a sentence.
namespace rastrum::gles {

struct Failure {
    GLenum code;
    std::string reason;  ///< the argument, its value and the rule
};

/// An enumerant whose name is not known.
struct Hex {
    GLenum value;
};

/// A piece of a sentence.
struct Words {
    Words(const char* text) : value(std::string_view(text)) {}
    Words(std::string_view text) : value(text) {}
    Words(const std::string& text) : value(std::string_view(text)) {}
    Words(std::integral auto number) : value(static_cast<std::int64_t>(number)) {}
    Words(float number) : value(number) {}
    Words(Hex number) : value(number) {}

    std::variant<std::string_view, std::int64_t, float, Hex> value;
};

[[nodiscard]] std::string sentence(std::initializer_list<Words> words);
[[noreturn]] void refuse(GLenum code, std::initializer_list<Words> reason);
[[nodiscard]] std::string_view name_of_error(GLenum code);

/// These three fail with GL_INVALID_VALUE.
void require_range(std::string_view argument, std::int64_t value, std::int64_t low,
                   std::int64_t high);
void require_not_negative(std::string_view argument, std::int64_t value);
void require_pointer(std::string_view argument, const void* pointer);

template <class Element>
std::span<Element> checked_array(std::string_view count_name, GLsizei count, std::string_view name,
                                 Element* elements) {
    require_not_negative(count_name, count);
    if (count > 0) require_pointer(name, elements);
    return {elements, static_cast<std::size_t>(count)};
}

/// Writes as much of `text` as fits before a final zero, as all queries of strings do.
void copy_text(std::string_view text, GLsizei capacity, GLsizei* length, GLchar* destination);

struct Named {
    GLenum value;
    std::string_view name;
};
#define RASTRUM_NAMED(enumerant) \
    ::rastrum::gles::Named { enumerant, #enumerant }

/// Where `value` is among the choices. Otherwise it fails with `code`, and lists them.
std::size_t place_among(std::span<const Named> choices, std::string_view argument, GLenum value,
                        GLenum code = GL_INVALID_ENUM);

inline std::size_t require_one_of(std::string_view argument, GLenum value,
                                  std::initializer_list<Named> choices) {
    return place_among({choices.begin(), choices.size()}, argument, value);
}

/// OpenGL's names for the values of one of the pipeline's enumerations, in its order.
template <class Enum, std::size_t Count> struct Enumeration {
    Named names[Count];

    [[nodiscard]] Enum parse(std::string_view argument, GLenum value) const {
        return static_cast<Enum>(place_among(names, argument, value));
    }
    [[nodiscard]] const Named& operator[](Enum value) const {
        return names[static_cast<std::size_t>(value)];
    }
};

}  // namespace rastrum::gles
