#include "kit/game/post_filters.hpp"

#include <doctest/doctest.h>

namespace rastrum::kit {
namespace {

/// A 9 by 9 picture, black but for a rectangle, after a filter.
Image filtered(PostFilter filter, const Rect& place, const glm::vec4& color = glm::vec4{1}) {
    const Device device;
    PostProcessor processor(device);
    processor.picture({9, 9}).clear({.color = color, .scissor = place});
    const Framebuffer screen = device.framebuffer(9, 9);
    processor.apply(filter, screen);
    return screen.read();
}

constexpr Rect whole_picture{0, 0, 9, 9};

}  // namespace

TEST_CASE("copying and inverting keep the picture the right way up") {
    const Rect bottom_left{0, 0, 1, 1};
    const glm::vec4 color{1, 0.2f, 0, 1};
    CHECK(filtered(PostFilter::copy, bottom_left, color).at(0, 8) == Rgba8{255, 51, 0, 255});
    CHECK(filtered(PostFilter::copy, bottom_left, color).at(0, 0) == Rgba8{0, 0, 0, 255});
    CHECK(filtered(PostFilter::invert, bottom_left, color).at(0, 8) == Rgba8{0, 204, 255, 255});
}

TEST_CASE("scan lines brighten every fourth row from the bottom, and darken the corners") {
    const Image lines = filtered(PostFilter::scan_lines, whole_picture);
    CHECK(lines.at(4, 4) == Rgba8{237, 255, 237, 255});
    CHECK(lines.at(4, 3).g == 175);  // 255 * 0.8 * (8 / 9)^1.3
    CHECK(lines.at(0, 8).g == 70);   // 255 * (1 - sqrt(32) / 9)^1.3
    CHECK(filtered(PostFilter::night_vision, whole_picture, {1, 0, 0, 1}).at(4, 4) ==
          Rgba8{11, 107, 21, 255});
}

TEST_CASE("a blur spreads one pixel by the weights 1, 4, 6, 4, 1 on each axis") {
    const Image blurred = filtered(PostFilter::blur, {4, 4, 1, 1});
    CHECK(blurred.at(4, 4).r == 36);
    CHECK(blurred.at(5, 4).r == 24);
    CHECK(blurred.at(3, 6).r == 4);
    CHECK(blurred.at(7, 4).r == 0);
}

TEST_CASE("edges are four times the step in brightness, on both sides of it") {
    const Image edges = filtered(PostFilter::edges, {0, 0, 4, 9}, glm::vec4{0.2f});
    CHECK(edges.at(2, 4).r == 0);
    CHECK(edges.at(3, 4).r == 204);
    CHECK(edges.at(4, 4).r == 204);
    CHECK(edges.at(5, 4).r == 0);
}

}  // namespace rastrum::kit
