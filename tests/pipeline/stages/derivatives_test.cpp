#include "rig/checks.hpp"

namespace rastrum::test {
namespace {

// Show::slopes gives dFdx, dFdy, fwidth and dFdx(dFdy) of the product of red and green.

constexpr float slope_tolerance = 1e-4f;

TEST_ON_EVERY_BACKEND("dFdx is right minus left in a fragment's row, dFdy upper minus lower") {
    const Target target{device, 8, 8, {.color = Format::rgba32f}};
    target.draw(target.ramp(black, {1, 0, 0, 0}, {0, -1, 0, 0}), {}, Show{Show::slopes});
    CHECK(target.color(2, 4) == about({-4.5f, -2.5f, 7, -1}, slope_tolerance));
    CHECK(target.color(3, 5) == about({-5.5f, -3.5f, 9, -1}, slope_tolerance));
}

TEST_ON_EVERY_BACKEND("quads start at even coordinates, wherever the viewport does") {
    const Target target{device, 8, 8, {.color = Format::rgba32f}};
    target.draw(target.ramp(black, {1, 1, 0, 0}), {.viewport = Rect{1, 1, 8, 8}},
                Show{Show::slopes});
    // The product is (x - 1)², so pixels 2 and 3 both see 2.5² - 1.5².
    CHECK(target.color(2, 3).x == about(4, slope_tolerance));
    CHECK(target.color(3, 3).x == about(4, slope_tolerance));
    CHECK(target.color(4, 3).x == about(8, slope_tolerance));
}

TEST_ON_EVERY_BACKEND("uncovered fragments of a quad help with derivatives and write nothing") {
    const Target target{device, 8, 8, {.color = Format::rgba32f}};
    const auto corner = [&](float x, float y) { return target.at(x, y, {x, y, 0, 1}); };
    target.draw({corner(3.25f, 5.25f), corner(4, 5.25f), corner(3.25f, 6)}, {}, Show{Show::slopes});
    CHECK(target.color(3, 5) == about({5.5f, 3.5f, 9, 1}, slope_tolerance));
    CHECK(target.count(transparent) == 63);
}

TEST_ON_EVERY_BACKEND("scissored and hidden fragments help with derivatives too") {
    const Target target{device, 8, 8, {.color = Format::rgba32f}};
    const Corners ramp = target.ramp(black, {1, 0, 0, 0}, {0, 1, 0, 0});
    const Rect one_pixel{3, 5, 1, 1};
    for (const DrawState& state : {DrawState{.scissor = one_pixel}, {.depth = DepthTest::less}}) {
        target.frame.clear({.depth = 0});
        target.frame.clear({.scissor = one_pixel});
        target.draw(ramp, state, Show{Show::slopes});
        CHECK(target.color(3, 5) == about({5.5f, 3.5f, 9, 1}, slope_tolerance));
        CHECK(target.count(transparent) == 63);
    }
}

TEST_ON_EVERY_BACKEND("a neighbor's discard does not disturb derivatives") {
    const Target target{device, 8, 8, {.color = Format::rgba32f}};
    target.draw(target.ramp({0, 0, 0, -2.5f}, {1, 0, 0, 1}, {0, 1, 0, 0}), {},
                Cutout{{Show::slopes}});
    CHECK(target.color(2, 5) == transparent);
    CHECK(target.color(3, 5) == about({5.5f, 3.5f, 9, 1}, slope_tolerance));
}

TEST_ON_CPU_BACKENDS("a plain functor's derivatives equal a generic one's") {
    const Target target{device, 8, 8, {.color = Format::rgba32f}};
    const Corners ramp = target.ramp(white, {0.3f, 0.1f, 0, 0}, {-0.7f, 0.9f, 0, 0});
    const Cutout slopes{{Show::slopes}};
    target.draw(ramp, {}, slopes);
    const std::vector<glm::vec4> generic = target.frame.read_floats();
    target.frame.clear();
    target.draw(ramp, {}, PlainShader{slopes});
    CHECK(target.frame.read_floats() == generic);
    CHECK(target.count(transparent) == 0);
}

TEST_ON_CPU_BACKENDS("a derivative in a branch that a quad splits over does not hang") {
    const Target target{device};
    const auto diverging = [](const Carried<float>& in, const Fragment<float>& fragment) {
        float sum = 0;
        for (int round = 0; round < static_cast<int>(fragment.coord.x); ++round) {
            sum += dFdx(in.color.x + sum);
        }
        return FragmentOut<float>{{sum, 1, 0, 1}};
    };
    target.fill(white, {.color_mask = {false, true, true, true}}, 0.5f, diverging);
    CHECK(target.count(green) == 64);
}

}  // namespace
}  // namespace rastrum::test
