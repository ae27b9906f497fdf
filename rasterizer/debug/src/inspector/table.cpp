#include "inspector/table.hpp"

#include <internal/escape.hpp>

#include <internal/deflate.hpp>

namespace rastrum::debug {
namespace {

/// The sign goes to the lowest bit; then come seven bits a byte, the eighth saying "more follow".
void append_number(std::vector<std::byte>& bytes, std::uint32_t number) {
    constexpr std::uint32_t more = 0x80;
    std::uint32_t folded = (number << 1) ^ (0 - (number >> 31));
    for (; folded >= more; folded >>= 7) bytes.push_back(static_cast<std::byte>(folded | more));
    bytes.push_back(static_cast<std::byte>(folded));
}

}  // namespace

void Column::add(std::int32_t value) {
    const std::uint32_t step = value - last_value_;
    const std::uint32_t difference = order_ == Order::steps ? step : step - last_step_;
    append_number(bytes_, order_ == Order::values ? value : difference);
    last_value_ = value;
    last_step_ = step;
    ++rows_;
}

void Column::append_to(std::vector<std::byte>& packed) const {
    append_number(packed, static_cast<std::uint32_t>(order_));
    append_number(packed, rows_);
    packed.insert(packed.end(), bytes_.begin(), bytes_.end());
}

std::string packed(const Table& table) {
    std::vector<std::byte> bytes;
    for (const Column& column : table) column.append_to(bytes);
    // No table is empty, for not every compressor can take that.
    if (table.empty()) Column{}.append_to(bytes);
    return base64(detail::deflate(bytes));
}

}  // namespace rastrum::debug
