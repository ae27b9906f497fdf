#pragma once

#include <cstdint>
#include <initializer_list>
#include <rastrum/rastrum.hpp>
#include <string>
#include <vector>

#include "pipeline/conformance/probes.hpp"

namespace rastrum::conformance {

/// Every framebuffer is this wide and high: a power of two, so that pixels map exactly to NDC.
inline constexpr int side = 32;

/// Rows of `side` values, from the bottom. Several pictures may follow each other.
using Values = std::vector<glm::vec4>;

/// One random experiment on one back end. A seed gives the same choices on every back end.
class Trial {
public:
    Trial(Device on, std::uint32_t seed) : device(std::move(on)), digits_(seed), state_(seed) {}

    /// Successive calls take successive digits of the seed, so that consecutive seeds run through
    /// every combination. For pipeline state, each value of which costs llvmpipe a compilation.
    [[nodiscard]] int cycle(int count);
    template <class Value> [[nodiscard]] Value cycle(std::initializer_list<Value> values) {
        return values.begin()[cycle(static_cast<int>(values.size()))];
    }

    /// These are random. `integer` includes both ends.
    [[nodiscard]] int integer(int low, int high);
    [[nodiscard]] float number(float low = 0, float high = 1);
    [[nodiscard]] glm::vec4 vector(float low = 0, float high = 1);
    [[nodiscard]] bool coin() { return integer(0, 1) == 1; }
    template <class Value> [[nodiscard]] Value one_of(std::initializer_list<Value> values) {
        return values.begin()[integer(0, static_cast<int>(values.size()) - 1)];
    }
    [[nodiscard]] Rect rect();
    [[nodiscard]] std::vector<std::uint8_t> bytes(int count);

    /// Corners inside the framebuffer with random values, on a grid of so many steps a pixel.
    [[nodiscard]] std::vector<Corner<float>> corners(int count, int grid = 256);
    /// No sliver: across one, the least difference in a vertex changes every varying.
    [[nodiscard]] std::vector<Corner<float>> stout_triangle();
    /// A strip over the whole framebuffer, with random values.
    [[nodiscard]] std::vector<Corner<float>> backdrop(float low = 0, float high = 1);
    /// Gives each corner a random w without moving it on the screen.
    void add_perspective(std::vector<Corner<float>>& corners);

    [[nodiscard]] Framebuffer frame(const FramebufferOptions& options = {Format::rgba32f}) const {
        return device.framebuffer(side, side, options);
    }

    template <class VertexShader, class FragmentShader, class... Rest>
    void draw(const Framebuffer& target, const VertexShader& vertex_shader,
              const FragmentShader& fragment_shader, const Rest&... rest) {
        target.draw(vertex_shader, fragment_shader, rest...);
        ++draws;
    }
    template <class FragmentShader>
    void paint(const Framebuffer& target, const FragmentShader& fragment_shader,
               const std::vector<Corner<float>>& vertices, const DrawState& state = {}) {
        draw(target, Pass{}, fragment_shader, device.buffer(vertices), state);
    }

    Device device;
    int draws = 0;
    std::string subject;  ///< what the seed chose, if a failure should say so

private:
    std::uint32_t digits_;
    std::uint64_t state_;
};

/// Appends a picture of the depth buffer in red and, if asked for, the stencil buffer in green.
void append_depth(Values& values, const Framebuffer& frame, bool with_stencil = false);

}  // namespace rastrum::conformance
