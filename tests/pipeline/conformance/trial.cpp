#include "pipeline/conformance/trial.hpp"

#include <cmath>

namespace rastrum::conformance {

int Trial::cycle(int count) {
    const auto digit = static_cast<int>(digits_ % count);
    digits_ /= count;
    return digit;
}

int Trial::integer(int low, int high) {
    // SplitMix64, since the standard distributions differ from one library to the next.
    std::uint64_t bits = state_ += 0x9E3779B97F4A7C15;
    bits = (bits ^ (bits >> 30)) * 0xBF58476D1CE4E5B9;
    bits = (bits ^ (bits >> 27)) * 0x94D049BB133111EB;
    return low + static_cast<int>((bits ^ (bits >> 31)) % (high - low + 1));
}

float Trial::number(float low, float high) {
    constexpr int steps = 1 << 24;
    return low + (high - low) * (static_cast<float>(integer(0, steps - 1)) / steps);
}

glm::vec4 Trial::vector(float low, float high) {
    return {number(low, high), number(low, high), number(low, high), number(low, high)};
}

Rect Trial::rect() {
    return {integer(-4, side / 2), integer(-4, side / 2), integer(1, side), integer(1, side)};
}

std::vector<std::uint8_t> Trial::bytes(int count) {
    std::vector<std::uint8_t> values(count);
    for (std::uint8_t& value : values) value = static_cast<std::uint8_t>(integer(0, 255));
    return values;
}

std::vector<Corner<float>> Trial::corners(int count, int grid) {
    const int steps = side * grid / 2;
    const auto coordinate = [&] {
        return static_cast<float>(integer(1 - steps, steps - 1)) / static_cast<float>(steps);
    };
    std::vector<Corner<float>> made(count);
    for (Corner<float>& corner : made) {
        corner = {{coordinate(), coordinate(), number(-0.9f, 0.9f), 1}, vector()};
    }
    return made;
}

std::vector<Corner<float>> Trial::stout_triangle() {
    while (true) {
        std::vector<Corner<float>> made = corners(3);
        const glm::vec4 a = made[1].position - made[0].position;
        const glm::vec4 b = made[2].position - made[0].position;
        if (std::fabs(a.x * b.y - a.y * b.x) > 0.8f) return made;
    }
}

std::vector<Corner<float>> Trial::backdrop(float low, float high) {
    return {{{-1, -1, 0, 1}, vector(low, high)},
            {{1, -1, 0, 1}, vector(low, high)},
            {{-1, 1, 0, 1}, vector(low, high)},
            {{1, 1, 0, 1}, vector(low, high)}};
}

void Trial::add_perspective(std::vector<Corner<float>>& corners) {
    for (Corner<float>& corner : corners) corner.position *= static_cast<float>(integer(4, 24)) / 8;
}

void append_depth(Values& values, const Framebuffer& frame, bool with_stencil) {
    const std::vector<float> depth = frame.read_depth();
    const auto stencil =
        with_stencil ? frame.read_stencil() : std::vector<std::uint8_t>(side * side);
    for (std::size_t i = 0; i < depth.size(); ++i) values.emplace_back(depth[i], stencil[i], 0, 0);
}

}  // namespace rastrum::conformance
