#pragma once

#include <doctest/doctest.h>
#include <rastrum/error.hpp>

#include <concepts>
#include <string>
#include <string_view>

namespace rastrum::test {

/// The message of the Error that the action throws; empty if it throws none.
template <std::invocable Action> std::string error_of(Action action) {
    try {
        action();
    } catch (const Error& error) {
        return error.what();
    }
    return {};
}

inline bool contains(std::string_view text, std::string_view part) {
    return text.find(part) != std::string_view::npos;
}

}  // namespace rastrum::test

/// Checks that the expression throws an Error of one line that contains the text.
#define CHECK_ERROR(expression, text)                                                        \
    do {                                                                                     \
        const std::string message_ = ::rastrum::test::error_of([&] { (void)(expression); }); \
        INFO("the error is: ", message_);                                                    \
        CHECK(::rastrum::test::contains(message_, text));                                    \
        CHECK_FALSE(::rastrum::test::contains(message_, "\n"));                              \
    } while (false)
