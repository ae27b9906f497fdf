#include "rig/checks.hpp"

namespace rastrum::test {
namespace {

TEST_ON_EVERY_BACKEND("the scissor passes a half-open rectangle, which may reach outside") {
    const Target target{device};
    const Corners whole = target.box({0, 0}, {8, 8});
    CHECK(target.hits(whole, {.scissor = Rect{1, 2, 3, 4}}) == only({1, 2, 3, 4}));
    CHECK(target.hits(whole, {.scissor = Rect{-5, 6, 7, 100}}) == only({0, 6, 2, 2}));
    CHECK(target.hits(whole, {.scissor = Rect{3, 3, 0, 2}}) == no_hits());
    CHECK(target.hits({{{0, 0, 0, 1}, white, 8}},
                      {.mode = Mode::points, .scissor = Rect{1, 2, 3, 4}}) == only({1, 2, 3, 4}));
}

TEST_ON_EVERY_BACKEND("a scissored fragment reaches neither the stencil nor the depth test") {
    const Target target{device};
    target.fill(white, {.scissor = Rect{0, 0, 4, 8},
                        .stencil = StencilTest{.pass = StencilOp::increment},
                        .depth = DepthTest::less});
    CHECK(target.stencil(3, 0) == 1);
    CHECK(target.stencil(4, 0) == 0);
    CHECK(target.depth(4, 0) == 1);
}

}  // namespace
}  // namespace rastrum::test
