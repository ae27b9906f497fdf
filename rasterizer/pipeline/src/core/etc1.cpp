#include "core/etc1.hpp"

#include <algorithm>
#include <array>
#include <cstdint>

namespace rastrum::detail {
namespace {

constexpr int etc1_side = 4;
constexpr std::size_t etc1_block_bytes = 8;

std::size_t etc1_blocks_along(int texels) {
    return (static_cast<std::size_t>(texels) + etc1_side - 1) / etc1_side;
}

/// Two halves, each with a base color and a pair of steps that lighten or darken it.
class Etc1Block {
public:
    explicit Etc1Block(std::span<const std::byte> bytes) {
        for (const std::byte byte : bytes) bits_ = bits_ << 8 | std::to_integer<unsigned>(byte);
    }

    [[nodiscard]] Rgba8 texel(int x, int y) const {
        constexpr std::array<std::array<int, 2>, 8> steps{
            {{2, 8}, {5, 17}, {9, 29}, {13, 42}, {18, 60}, {24, 80}, {33, 106}, {47, 183}}};
        const bool split_across = field(32, 1) == 1;
        const int half = (split_across ? y : x) / 2;
        const int place = x * etc1_side + y;
        const int step = steps[field(37 - 3 * half, 3)][field(place, 1)];
        const int change = field(16 + place, 1) == 1 ? -step : step;
        const auto channel = [&](int index) {
            return static_cast<std::uint8_t>(std::clamp(base(half, index) + change, 0, 255));
        };
        return {channel(0), channel(1), channel(2), 255};
    }

private:
    [[nodiscard]] int field(int lowest, int count) const {
        return static_cast<int>(bits_ >> lowest & ((1U << count) - 1));
    }

    /// Either 4 bits for each half, or 5 for the first and a signed difference of 3 for the second.
    [[nodiscard]] int base(int half, int channel) const {
        const int lowest = 56 - 8 * channel;
        if (field(33, 1) == 0) return field(lowest + 4 - 4 * half, 4) * 0x11;
        const int difference = (field(lowest, 3) ^ 4) - 4;
        const int value = (field(lowest + 3, 5) + half * difference) & 31;
        return value << 3 | value >> 2;
    }

    std::uint64_t bits_ = 0;
};

}  // namespace

std::size_t etc1_size(int width, int height) {
    return etc1_blocks_along(width) * etc1_blocks_along(height) * etc1_block_bytes;
}

std::vector<Rgba8> decode_etc1(std::span<const std::byte> blocks, int width, int height) {
    std::vector<Rgba8> texels;
    texels.reserve(static_cast<std::size_t>(width) * height);
    for (int y = 0; y < height; ++y) {
        for (int x = 0; x < width; ++x) {
            const std::size_t index = y / etc1_side * etc1_blocks_along(width) + x / etc1_side;
            const Etc1Block block(blocks.subspan(index * etc1_block_bytes, etc1_block_bytes));
            texels.push_back(block.texel(x % etc1_side, y % etc1_side));
        }
    }
    return texels;
}

}  // namespace rastrum::detail
