#pragma once

#include <vector>

#include "rig/checks.hpp"

namespace rastrum::test {

/// Makes a fragment shader of a function of the pixel's column and row, an `ivec2<T>`.
template <class Function> struct PerPixel {
    Function function;

    template <class T> auto operator()(const Carried<T>& /*in*/, const Fragment<T>& at) const {
        return function(ivec2<T>(at.coord));
    }
};

/// What the function gives on 8x8 pixels, from the bottom row up.
template <class Function>
std::vector<glm::vec4> per_pixel(const Device& device, const Function& function,
                                 const DrawState& state = {}) {
    const Target target{device, 8, 8, {.color = Format::rgba32f}};
    target.frame.draw(PassThrough{}, PerPixel<Function>{function},
                      device.buffer(target.box({0, 0}, {8, 8})), state);
    return target.frame.read_floats();
}

/// The same from plain C++, which is given the column and the row.
template <class Function> std::vector<glm::vec4> expected_pixels(const Function& function) {
    std::vector<glm::vec4> pixels(64);
    for (int i = 0; i < 64; ++i) pixels[i] = function(i % 8, i / 8);
    return pixels;
}

}  // namespace rastrum::test

/// The start of a generic lambda for `per_pixel`.
#define OF_PIXEL <class T>(const ivec2<T>& pixel)
