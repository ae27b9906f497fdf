#pragma once

#include <bit>
#include <cstring>
#include <rastrum/error.hpp>
#include <string>
#include <string_view>

namespace rastrum::models {

static_assert(std::endian::native == std::endian::little);

/// The caller has checked that the bytes are there.
template <class Number>
requires std::is_trivially_copyable_v<Number>
[[nodiscard]] Number little_endian(std::string_view bytes, std::size_t offset) {
    Number number{};
    std::memcpy(&number, bytes.data() + offset, sizeof number);
    return number;
}

inline void check_stated_length(std::size_t stated, std::size_t actual) {
    if (stated <= actual) return;
    throw Error("it is cut short: its header promises " + std::to_string(stated) +
                " bytes, and it has " + std::to_string(actual));
}

}  // namespace rastrum::models
