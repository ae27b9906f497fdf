#pragma once

#include <concepts>
#include <cstdint>
#include <rastrum/error.hpp>
#include <span>
#include <stdexcept>
#include <string>
#include <string_view>

namespace rastrum::test {

inline void promise(bool kept, const std::string& what) {
    if (!kept) throw std::logic_error{"broken promise: " + what};
}

inline void promise_one_line(std::string_view message) {
    promise(!message.empty() && message.find_first_of("\n\r\x1b") == std::string_view::npos,
            "an error is one printable line");
}

/// Input may be refused, but only with one line that says something.
template <std::invocable Action> void may_refuse(const Action& action) {
    try {
        action();
    } catch (const Error& error) {
        promise_one_line(error.what());
    }
}

inline std::span<const std::uint8_t> as_numbers(std::string_view bytes) {
    return {reinterpret_cast<const std::uint8_t*>(bytes.data()), bytes.size()};
}

}  // namespace rastrum::test
