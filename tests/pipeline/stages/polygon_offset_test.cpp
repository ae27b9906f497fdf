#include "rig/checks.hpp"

namespace rastrum::test {
namespace {

DrawState offset_by(float factor, float units, Mode mode = Mode::triangles) {
    return {.mode = mode, .polygon_offset = {factor, units}, .depth = DepthTest{Compare::always}};
}

TEST_ON_EVERY_BACKEND("polygon offset's factor multiplies the steeper of the two depth slopes") {
    const Target target{device};
    // Depth rises by 1/32 a pixel in x and falls by 1/64 in y.
    const Corners slanted{target.at(0, 0, white, 0.25f), target.at(8, 0, white, 0.5f),
                          target.at(0, 8, white, 0.125f)};
    constexpr float plain = 0.25f + 0.5f / 32 - 0.5f / 64;
    target.draw(slanted, offset_by(2, 0));
    CHECK(target.depth(0, 0) == about(plain + 2 / 32.f));
    target.draw(slanted, offset_by(-1, 0));
    CHECK(target.depth(0, 0) == about(plain - 1 / 32.f));
}

TEST_ON_EVERY_BACKEND("polygon offset's unit depends on the depth format") {
    const auto moved = [&](Format format, float depth) {
        const Target target{device, 8, 8, {.depth = format}};
        target.fill(white, offset_by(0, 1024), depth);
        return target.depth(3, 3) - depth;
    };
    CHECK(moved(Format::depth16, 0.25f) == about(1024 * 0x1p-15f, 0x1p-16f));
    CHECK(moved(Format::depth24, 0.25f) == about(1024 * 0x1p-23f, 0x1p-23f));
    CHECK(moved(Format::depth32f, 0.25f) == 1024 * 0x1p-25f);
    CHECK(moved(Format::depth32f, 0.75f) == 1024 * 0x1p-24f);
}

TEST_ON_EVERY_BACKEND("an offset depth is clamped to [0, 1]") {
    const Target target{device};
    target.fill(white, offset_by(0, 1e8f));
    CHECK(target.depth(3, 3) == 1);
    target.fill(white, offset_by(0, -1e8f));
    CHECK(target.depth(3, 3) == 0);
}

TEST_ON_EVERY_BACKEND("points and lines are not offset") {
    for (const Mode mode : {Mode::points, Mode::lines}) {
        const Target target{device};
        target.draw(target.path({{1.5f, 1.5f}, {5.5f, 1.5f}}), offset_by(1, 1e5f, mode));
        CHECK(target.depth(1, 1) == about(0.5f));
    }
}

}  // namespace
}  // namespace rastrum::test
