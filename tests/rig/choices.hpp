#pragma once

#include <array>
#include <bit>
#include <cstdint>
#include <initializer_list>
#include <limits>
#include <random>
#include <span>
#include <vector>

namespace rastrum::test {

/// Reads decisions from bytes, which come from a seed or from a fuzzer. Past the end all are 0.
///
/// Two calls in one expression must be in braces or in separate statements: the order of function
/// arguments differs between compilers, and a saved case should mean the same to all.
class Choices {
public:
    explicit Choices(std::span<const std::uint8_t> bytes) : bytes_(bytes) {}

    [[nodiscard]] bool exhausted() const { return bytes_.empty(); }

    std::uint8_t byte() {
        if (exhausted()) return 0;
        const std::uint8_t next = bytes_.front();
        bytes_ = bytes_.subspan(1);
        return next;
    }
    std::uint32_t word() {
        return std::bit_cast<std::uint32_t>(std::array{byte(), byte(), byte(), byte()});
    }
    /// Both ends are included, and at most 255 apart.
    int integer(int least, int most) { return least + byte() % (most - least + 1); }
    bool one_in(int cases) { return integer(1, cases) == cases; }

    template <class Enum> Enum up_to(Enum last) {
        return static_cast<Enum>(integer(0, static_cast<int>(last)));
    }
    template <class Value> Value among(std::initializer_list<Value> values) {
        return values.begin()[byte() % values.size()];
    }

    /// Often on a coarse grid, where ties happen.
    float number(float least, float most) {
        if (is_wild()) return wild_number();
        const bool coarse = one_in(2);
        const int steps = coarse ? integer(0, 32) * 2048 : static_cast<int>(word() % 65536);
        return least + (most - least) * (static_cast<float>(steps) / 65536);
    }
    /// An integer that, like a number, may be wild.
    int whole_number(int least, int most) {
        if (!is_wild()) return integer(least, most);
        if (one_in(2)) return static_cast<int>(word());
        return among({-1, 0, 16384, -16384, 16385, 1 << 23, INT32_MAX, INT32_MIN});
    }

    /// Of 256 numbers, how many are any bit pattern at all instead of in their range.
    int wildness = 0;

private:
    bool is_wild() { return wildness > 0 && byte() >= 256 - wildness; }

    float wild_number() {
        using Limits = std::numeric_limits<float>;
        if (one_in(2)) return std::bit_cast<float>(word());
        const float magnitude =
            among({0.f, Limits::quiet_NaN(), Limits::infinity(), Limits::max(), Limits::min(),
                   Limits::denorm_min(), 1e-20f, 1e-6f, 300.f, 32768.f, 0x1p31f, 1e22f});
        return one_in(2) ? -magnitude : magnitude;
    }

    std::span<const std::uint8_t> bytes_;
};

/// The same on every system: the engine is standardized, unlike the distributions.
[[nodiscard]] inline std::vector<std::uint8_t> seeded_bytes(std::uint32_t seed, std::size_t count) {
    std::mt19937 engine{seed};
    std::vector<std::uint8_t> bytes(count);
    for (std::uint8_t& byte : bytes) byte = static_cast<std::uint8_t>(engine());
    return bytes;
}

}  // namespace rastrum::test
