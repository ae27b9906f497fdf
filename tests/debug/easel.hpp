#pragma once

#include <doctest/doctest.h>

#include <rastrum/debug.hpp>
#include <rastrum/rastrum.hpp>
#include <vector>

#include "helpers/errors.hpp"

namespace rastrum::test {

/// A position in clip space, and the color there. Negative alpha discards.
struct Dab {
    glm::vec4 clip;
    glm::vec4 color;
};
struct Tone {
    glm::vec4 color;
};
struct PassDab {
    VertexOut<Tone> operator()(const Dab& in) const { return {in.clip, {in.color}, 3}; }
};

/// With a `map`, the color is a lookup at the red and green of the tone.
struct PaintTone {
    std::optional<Sampler2D> map{};
    FragmentOut<float> operator()(const Tone& in) const {
        return {map ? glsl::texture2D(*map, glm::vec2{in.color}) : in.color, in.color.a < 0};
    }
};

inline const glm::vec4 red{1, 0, 0, 1};
inline const glm::vec4 green{0, 1, 0, 1};

/// One counterclockwise triangle over the whole viewport.
inline std::vector<Dab> wall(float z, glm::vec4 color = red) {
    return {{{-1, -1, z, 1}, color}, {{3, -1, z, 1}, color}, {{-1, 3, z, 1}, color}};
}

inline std::vector<Dab> reversed(const std::vector<Dab>& dabs) {
    return {dabs.rbegin(), dabs.rend()};
}

/// A framebuffer, by default of 8x8 pixels, and a short way to draw on it.
struct Easel {
    Device device{};
    Framebuffer frame = device.framebuffer(8, 8);

    void draw(const std::vector<Dab>& dabs, const DrawState& state = {},
              const PaintTone& paint = {}) const {
        frame.draw(PassDab{}, paint, device.buffer(dabs), state);
    }

    /// Clears to blue at depth 0.5 and stencil 2, then draws once.
    [[nodiscard]] debug::Drawing one_draw(const std::vector<Dab>& dabs, const DrawState& state = {},
                                          const PaintTone& paint = {}) const {
        return [=, this] {
            frame.clear({.color = {0, 0, 1, 1}, .depth = 0.5f, .stencil = 2});
            draw(dabs, state, paint);
        };
    }
};

}  // namespace rastrum::test
