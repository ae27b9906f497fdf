#include <algorithm>

#include "rig/checks.hpp"

namespace rastrum::test {
namespace {

std::string line_hits(const Device& device, glm::vec2 from, glm::vec2 to, float width = 1) {
    const Target target{device};
    return target.hits(target.path({from, to}), {.mode = Mode::lines, .line_width = width});
}

TEST_ON_EVERY_BACKEND("a line lights the pixel it starts in, and not the one it ends in") {
    CHECK(line_hits(device, {0.5f, 0.5f}, {4.5f, 0.5f}) == only({0, 0, 4, 1}));
    CHECK(line_hits(device, {2.5f, 2.5f}, {6.5f, 2.5f}) == only({2, 2, 4, 1}));
    CHECK(line_hits(device, {6.5f, 2.5f}, {2.5f, 2.5f}) == only({3, 2, 4, 1}));
    CHECK(line_hits(device, {2.5f, 2.5f}, {2.5f, 6.5f}) == only({2, 2, 1, 4}));
    if (device.backend() == Backend::opengl) return;  // llvmpipe drops a falling line's first pixel
    CHECK(line_hits(device, {2.5f, 6.5f}, {2.5f, 2.5f}) == only({2, 3, 1, 4}));
}

TEST_ON_CPU_BACKENDS("a line between two rows or columns lights the lower one") {
    // The ends are shifted left by more than they are shifted down, which decides the end pixels.
    CHECK(line_hits(device, {2.25f, 3}, {6.25f, 3}) == only({2, 2, 4, 1}));
    CHECK(line_hits(device, {3, 2.25f}, {3, 6.25f}) == only({2, 2, 1, 4}));
}

TEST_ON_EVERY_BACKEND("a line lights a pixel only by leaving its diamond") {
    CHECK(line_hits(device, {2.5f, 2.5f}, {2.5f, 2.5f}) == no_hits());
    CHECK(line_hits(device, {2.3f, 2.5f}, {2.8f, 2.5f}) == no_hits());
    CHECK(line_hits(device, {2.05f, 2.1f}, {2.3f, 2.1f}) == no_hits());
    CHECK(line_hits(device, {2.8f, 2.5f}, {3.2f, 2.5f}) == only({2, 2, 1, 1}));
}

TEST_ON_EVERY_BACKEND("a slanted line lights one pixel a step of its major axis") {
    const Target target{device, 8, 4};
    CHECK(target.hits(target.path({{0.5f, 0.5f}, {7.5f, 3.5f}}), {.mode = Mode::lines}) ==
          rows({"......1.",  //
                "....11..",  //
                "..11....",  //
                "11......"}));
    CHECK(target.hits(target.path({{3.5f, 0.5f}, {0.5f, 3.5f}}), {.mode = Mode::lines}) ==
          rows({"........",  //
                ".1......",  //
                "..1.....",  //
                "...1...."}));
}

TEST_ON_CPU_BACKENDS("a loop closes, with no gap and no doubled joint; a strip stays open") {
    const Target target{device, 8, 8};
    const Corners square = target.path({{1.5f, 1.5f}, {5.5f, 1.5f}, {5.5f, 5.5f}, {1.5f, 5.5f}});
    CHECK(target.hits(square, {.mode = Mode::line_loop}) == rows({"........",  //
                                                                  "........",  //
                                                                  ".11111..",  //
                                                                  ".1...1..",  //
                                                                  ".1...1..",  //
                                                                  ".1...1..",  //
                                                                  ".11111..",  //
                                                                  "........"}));
    CHECK(std::ranges::count(target.hits(square, {.mode = Mode::line_strip}), '1') == 12);
}

TEST_ON_EVERY_BACKEND("a line's width is rounded, and spreads along the minor axis") {
    CHECK(line_hits(device, {1.5f, 5.5f}, {5.5f, 5.5f}, 0.2f) == only({1, 5, 4, 1}));
    CHECK(line_hits(device, {1.5f, 5.5f}, {5.5f, 5.5f}, 3) == only({1, 4, 4, 3}));
    CHECK(line_hits(device, {5.5f, 1.5f}, {5.5f, 5.5f}, 3) == only({4, 1, 3, 4}));
    CHECK(line_hits(device, {1.5f, 5.5f}, {5.5f, 5.5f}, 2.6f) == only({1, 4, 4, 3}));
}

TEST_ON_CPU_BACKENDS("a line of even width has its extra pixel on the low side") {
    CHECK(line_hits(device, {1.25f, 5.5f}, {5.25f, 5.5f}, 2) == only({1, 4, 4, 2}));
    CHECK(line_hits(device, {1.25f, 5.5f}, {5.25f, 5.5f}, 2.4f) == only({1, 4, 4, 2}));
}

TEST_ON_CPU_BACKENDS("a wide diagonal line counts as x-major, and has no caps") {
    const Target target{device, 4, 8};
    CHECK(target.hits(target.path({{0.5f, 2.5f}, {3.5f, 5.5f}}),
                      {.mode = Mode::lines, .line_width = 3}) == rows({"....",  //
                                                                       "....",  //
                                                                       "..1.",  //
                                                                       ".11.",  //
                                                                       "111.",  //
                                                                       "11..",  //
                                                                       "1...",  //
                                                                       "...."}));
}

TEST_ON_CPU_BACKENDS("a line is no wider than the limit") {
    const Target target{device, 2, 512};
    const std::string hits = target.hits(target.path({{0.5f, 256.5f}, {1.5f, 256.5f}}),
                                         {.mode = Mode::lines, .line_width = 1000});
    CHECK(std::ranges::count(hits, '1') == limits::line_width);
}

}  // namespace
}  // namespace rastrum::test
