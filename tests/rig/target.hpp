#pragma once

#include <initializer_list>
#include <string>
#include <vector>

#include "rig/shaders.hpp"

namespace rastrum::test {

using Corners = std::vector<Corner<float>>;

inline constexpr glm::vec4 white{1, 1, 1, 1};
inline constexpr glm::vec4 red{1, 0, 0, 1};
inline constexpr glm::vec4 green{0, 1, 0, 1};
inline constexpr glm::vec4 blue{0, 0, 1, 1};
inline constexpr glm::vec4 black{0, 0, 0, 1};
inline constexpr glm::vec4 transparent{0, 0, 0, 0};

/// A small framebuffer to draw test cases into. Pixels count from the bottom left.
class Target {
public:
    explicit Target(const Device& device, int width = 8, int height = 8,
                    const FramebufferOptions& options = {});
    Target(const Device& device, const Attachments& attachments);

    /// The corner that lands on a window position and depth, with w = 1.
    [[nodiscard]] Corner<float> at(float x, float y, const glm::vec4& color = white,
                                   float depth = 0.5f) const;
    /// White corners at window positions.
    [[nodiscard]] Corners path(std::initializer_list<glm::vec2> positions) const;
    /// Two counterclockwise triangles.
    [[nodiscard]] Corners box(glm::vec2 low, glm::vec2 high, const glm::vec4& color = white,
                              float depth = 0.5f) const;
    /// A box over the whole target, whose color is `origin + x * per_x + y * per_y`.
    [[nodiscard]] Corners ramp(const glm::vec4& origin, const glm::vec4& per_x,
                               const glm::vec4& per_y = transparent) const;

    void draw(const Corners& corners, const DrawState& state = {},
              const Shading& shading = Paint{}) const;
    /// Draws a box over the whole target.
    void fill(const glm::vec4& color, const DrawState& state = {}, float depth = 0.5f,
              const Shading& shading = Paint{}) const;

    /// Clears, draws, and gives how often each pixel was hit, as `rows` writes it.
    [[nodiscard]] std::string hits(Corners corners, DrawState state = {}) const;

    [[nodiscard]] Rgba8 pixel(int x, int y) const { return frame.read_pixel(x, y); }
    [[nodiscard]] glm::vec4 color(int x, int y, int attachment = 0) const;
    [[nodiscard]] float depth(int x, int y) const;
    [[nodiscard]] int stencil(int x, int y) const;
    /// How many pixels have exactly this color.
    [[nodiscard]] int count(const glm::vec4& color) const;

    Device device;
    Framebuffer frame;
};

/// A picture in text, top row first: a digit for the hits of each pixel, and a dot for none.
[[nodiscard]] std::string rows(std::initializer_list<std::string_view> from_the_top);
/// The same for a target in which exactly the pixels of a rectangle were hit, once.
[[nodiscard]] std::string only(const Rect& region, int width = 8, int height = 8);
[[nodiscard]] inline std::string no_hits() { return only({}); }
[[nodiscard]] inline std::string all_once() { return only({0, 0, 8, 8}); }

/// The shader's result, unrounded, for a fragment whose color varying is constant.
[[nodiscard]] glm::vec4 shaded(const Device& device, const Shading& shading,
                               const glm::vec4& color);

}  // namespace rastrum::test
