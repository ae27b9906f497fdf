#include "core/buffer_storage.hpp"

#include <algorithm>
#include <array>
#include <limits>

namespace rastrum::detail {
namespace {

/// In columns of a fixed number, which compilers turn into SIMD.
template <class Index> IndexRange range_of_indices(const std::byte* next, std::size_t length) {
    constexpr std::size_t columns = 32 / sizeof(Index);
    std::array<Index, columns> lowest;
    std::array<Index, columns> highest{};
    lowest.fill(std::numeric_limits<Index>::max());
    const auto note = [&](std::size_t column) {
        Index index;
        std::memcpy(&index, next + column * sizeof(Index), sizeof(Index));
        lowest[column] = std::min(lowest[column], index);
        highest[column] = std::max(highest[column], index);
    };
    for (; length >= columns; length -= columns, next += sizeof(lowest)) {
        for (std::size_t column = 0; column < columns; ++column) note(column);
    }
    for (std::size_t column = 0; column < length; ++column) note(column);
    return {std::ranges::min(lowest), std::ranges::max(highest)};
}

}  // namespace

IndexRange BufferStorage::index_range(std::size_t first, std::size_t length) const {
    const std::byte* const start = bytes.data() + first * element_size;
    if (element_size == 1) return range_of_indices<std::uint8_t>(start, length);
    if (element_size == 2) return range_of_indices<std::uint16_t>(start, length);
    return range_of_indices<std::uint32_t>(start, length);
}

}  // namespace rastrum::detail
