#include "rig/checks.hpp"
#include "rig/comparisons.hpp"

namespace rastrum::test {
namespace {

/// The stencil value after one fill at depth 0.5 over a buffer that held `stored`.
int stencil_after(const Target& target, int stored, const StencilTest& test,
                  Compare depth = Compare::always) {
    target.frame.clear({.stencil = stored});
    target.fill(white, {.stencil = test, .depth = DepthTest{depth}});
    return target.stencil(5, 2);
}

TEST_ON_EVERY_BACKEND("each stencil function compares the reference with the stored value") {
    const Target target{device};
    for (const ComparisonCase& each : comparison_cases) {
        for (int side = 0; side < 3; ++side) {
            INFO("function ", each.compare, ", side ", side);
            CHECK(stencil_after(target, 5, {each.compare, 4 + side}) == 5);
            CHECK(target.count(white) == (each.passes[side] ? 64 : 0));
        }
    }
}

TEST_ON_EVERY_BACKEND("the read mask applies to both sides of the test, but not to replace") {
    const Target target{device};
    const StencilTest low_bits{.compare = Compare::equal,
                               .reference = 0xA5,
                               .read_mask = 0x0F,
                               .pass = StencilOp::replace};
    CHECK(stencil_after(target, 0x35, low_bits) == 0xA5);
    CHECK(stencil_after(target, 0xA4, low_bits) == 0xA4);
}

TEST_ON_EVERY_BACKEND("the stencil reference is clamped to [0, 255]") {
    const Target target{device};
    CHECK(stencil_after(target, 7, {.reference = 300, .pass = StencilOp::replace}) == 255);
    CHECK(stencil_after(target, 7, {.reference = -1, .pass = StencilOp::replace}) == 0);
}

TEST_ON_EVERY_BACKEND("each stencil operation gives its value at 0, 90 and 255") {
    struct Case {
        StencilOp operation;
        std::array<int, 3> results;
    };
    const Target target{device};
    for (const Case& each : {Case{StencilOp::keep, {0, 90, 255}},
                             {StencilOp::zero, {0, 0, 0}},
                             {StencilOp::replace, {7, 7, 7}},
                             {StencilOp::increment, {1, 91, 255}},
                             {StencilOp::decrement, {0, 89, 254}},
                             {StencilOp::increment_wrap, {1, 91, 0}},
                             {StencilOp::decrement_wrap, {255, 89, 254}},
                             {StencilOp::invert, {255, 165, 0}}}) {
        CAPTURE(each.operation);
        const StencilTest test{.reference = 7, .pass = each.operation};
        CHECK(stencil_after(target, 0, test) == each.results[0]);
        CHECK(stencil_after(target, 90, test) == each.results[1]);
        CHECK(stencil_after(target, 255, test) == each.results[2]);
    }
}

TEST_ON_EVERY_BACKEND("exactly one of a stencil test's three operations runs") {
    const Target target{device};
    StencilTest test{.fail = StencilOp::invert,
                     .depth_fail = StencilOp::decrement,
                     .pass = StencilOp::increment};
    CHECK(stencil_after(target, 10, test) == 11);
    CHECK(stencil_after(target, 10, test, Compare::never) == 9);
    test.compare = Compare::never;
    CHECK(stencil_after(target, 10, test, Compare::never) == 245);
    CHECK(stencil_after(target, 10, test) == 245);
    CHECK(target.depth(5, 2) == 1);
}

TEST_ON_EVERY_BACKEND("only the bits of the write mask change") {
    CHECK(stencil_after(Target{device}, 0x33, {.write_mask = 0x0F, .pass = StencilOp::invert}) ==
          0x3C);
}

TEST_ON_EVERY_BACKEND("back faces use the back stencil state, and lines the front") {
    const Target target{device};
    DrawState state{.stencil = StencilTest{.pass = StencilOp::increment_wrap},
                    .back_stencil = StencilTest{.pass = StencilOp::decrement_wrap}};
    target.draw(target.box({0, 0}, {4, 4}), state);
    target.draw(target.box({8, 0}, {4, 4}), state);
    state.mode = Mode::lines;
    target.draw(target.path({{7.5f, 6.5f}, {0.5f, 6.5f}}), state);
    CHECK(target.stencil(1, 1) == 1);
    CHECK(target.stencil(6, 1) == 255);
    CHECK(target.stencil(3, 6) == 1);
}

TEST_ON_EVERY_BACKEND("a discarded fragment runs no stencil operation, not even a failing one") {
    const Target target{device};
    const Corners right_half = target.ramp(transparent, {0, 0, 0, 1 / 8.f});
    const StencilOp count = StencilOp::increment;
    for (const Compare stencil : {Compare::always, Compare::never}) {
        for (const Compare depth : {Compare::always, Compare::never}) {
            const StencilTest test{
                .compare = stencil, .fail = count, .depth_fail = count, .pass = count};
            target.draw(right_half, {.stencil = test, .depth = DepthTest{depth}}, Cutout{});
        }
    }
    CHECK(target.stencil(3, 3) == 0);
    CHECK(target.stencil(4, 3) == 4);
}

TEST_ON_EVERY_BACKEND("back faces have a reference and masks of their own") {
    const Target target{device};
    const StencilTest front{.reference = 0x12, .pass = StencilOp::replace};
    const StencilTest back{.compare = Compare::equal,
                           .reference = 0xF4,
                           .read_mask = 0x03,
                           .write_mask = 0x3F,
                           .pass = StencilOp::replace};
    target.fill(white, {.stencil = front, .back_stencil = back});
    CHECK(target.stencil(1, 1) == 0x12);
    target.frame.clear({.stencil = 0x88});
    target.fill(white, {.front_face = Winding::clockwise, .stencil = front, .back_stencil = back});
    CHECK(target.stencil(1, 1) == 0xB4);
}

}  // namespace
}  // namespace rastrum::test
