#include "gl/errors.hpp"

#include <algorithm>
#include <array>
#include <charconv>
#include <cstdio>

namespace rastrum::gles {
namespace {

std::string text_of(std::string_view text) { return std::string(text); }
std::string text_of(std::int64_t number) { return std::to_string(number); }

std::string text_of(float number) {
    std::array<char, 32> text{};
    return {text.data(), std::to_chars(text.data(), text.data() + text.size(), number).ptr};
}

std::string text_of(Hex number) {
    std::array<char, 16> text{};
    std::snprintf(text.data(), text.size(), "0x%04X", number.value);
    return text.data();
}

}  // namespace

std::string sentence(std::initializer_list<Words> words) {
    std::string text;
    for (const Words& piece : words) {
        text += std::visit([](auto value) { return text_of(value); }, piece.value);
    }
    return text;
}

void refuse(GLenum code, std::initializer_list<Words> reason) {
    throw Failure{code, sentence(reason)};
}

std::string_view name_of_error(GLenum code) {
    switch (code) {
        case GL_INVALID_ENUM: return "GL_INVALID_ENUM";
        case GL_INVALID_VALUE: return "GL_INVALID_VALUE";
        case GL_INVALID_OPERATION: return "GL_INVALID_OPERATION";
        case GL_INVALID_FRAMEBUFFER_OPERATION: return "GL_INVALID_FRAMEBUFFER_OPERATION";
        case GL_STACK_OVERFLOW_KHR: return "GL_STACK_OVERFLOW";
        case GL_STACK_UNDERFLOW_KHR: return "GL_STACK_UNDERFLOW";
        case GL_CONTEXT_LOST_KHR: return "GL_CONTEXT_LOST";
        default: return "GL_OUT_OF_MEMORY";
    }
}

void require_range(std::string_view argument, std::int64_t value, std::int64_t low,
                   std::int64_t high) {
    if (value >= low && value <= high) return;
    if (low == high) refuse(GL_INVALID_VALUE, {argument, " is ", value, "; it must be ", low});
    refuse(GL_INVALID_VALUE, {argument, " is ", value, "; it must be ", low, " to ", high});
}

void require_not_negative(std::string_view argument, std::int64_t value) {
    if (value < 0) refuse(GL_INVALID_VALUE, {argument, " is ", value, "; it may not be negative"});
}

void require_pointer(std::string_view argument, const void* pointer) {
    if (pointer == nullptr) refuse(GL_INVALID_VALUE, {argument, " is null; it must be an address"});
}

void copy_text(std::string_view text, GLsizei capacity, GLsizei* length, GLchar* destination) {
    require_not_negative("bufSize", capacity);
    std::size_t copied = 0;
    if (capacity > 0 && destination != nullptr) {
        copied = text.copy(destination, capacity - 1);
        destination[copied] = '\0';
    }
    if (length != nullptr) *length = static_cast<GLsizei>(copied);
}

std::size_t place_among(std::span<const Named> choices, std::string_view argument, GLenum value,
                        GLenum code) {
    const auto found = std::ranges::find(choices, value, &Named::value);
    if (found != choices.end()) return found - choices.begin();
    std::string list;
    for (const Named& choice : choices) {
        if (!list.empty()) list += &choice == &choices.back() ? " or " : ", ";
        list += choice.name;
    }
    refuse(code, {argument, " is ", Hex{value}, "; it must be ", list});
}

}  // namespace rastrum::gles
