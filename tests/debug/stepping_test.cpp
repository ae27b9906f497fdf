#include <limits>

#include "debug/easel.hpp"

namespace rastrum::test {
namespace {

// The number of stops as far as each stage, for a triangle.
constexpr std::size_t to_clipping = 8;
constexpr std::size_t to_culling = 11;
constexpr std::size_t to_coverage = 13;
constexpr std::size_t to_depth_write = 19;
constexpr std::size_t to_write_mask = 21;

/// Draw 0 has four triangles: clipped, culled, written and hidden. Draw 1 has two instances of a
/// strip in the lower left corner.
struct SteppedFrame : Easel {
    /// The stops do the drawing, so one that was counted but not called would show in the picture.
    [[nodiscard]] std::size_t stops(const debug::Stops& chosen) const {
        std::vector<Dab> dabs;
        for (const auto& part : {wall(2), reversed(wall(0)), wall(-0.5f), wall(0)}) {
            dabs.insert(dabs.end(), part.begin(), part.end());
        }
        const auto drawing = [&] {
            one_draw(dabs, {.cull = Cull::back, .depth = DepthTest::less})();
            draw({{{-1, -1, 0, 1}, red},
                  {{0, -1, 0, 1}, green},
                  {{-1, 0, 0, 1}, green},
                  {{0, 0, 0, 1}, red}},
                 {.mode = Mode::triangle_strip, .instances = 2});
        };
        drawing();
        const Image expected = frame.read();
        frame.clear();
        const std::size_t count = debug::step_through(frame, chosen, drawing);
        CHECK(frame.read() == expected);
        return count;
    }
};

TEST_CASE_FIXTURE(SteppedFrame, "the stops follow each chosen primitive as far as it gets") {
    CHECK(stops({.pixel = {{7, 0}}}) == to_write_mask + to_depth_write);
    CHECK(stops({.pixel = {{0, 7}}}) == to_write_mask + to_depth_write + 2 * to_write_mask);
    CHECK(stops({.draw = 1, .pixel = {{7, 0}}}) == 0);
    CHECK(stops({.draw = 0, .primitive = 0}) == to_clipping);
    CHECK(stops({.draw = 0, .primitive = 1, .pixel = {{7, 0}}}) == to_culling);
    CHECK(stops({.draw = 0, .primitive = 2}) == to_write_mask);
    CHECK(stops({.draw = 1, .instance = 1, .primitive = 0, .pixel = {{7, 0}}}) == to_coverage);
}

TEST_CASE_FIXTURE(SteppedFrame, "a draw has one stop, and a shared vertex one in each instance") {
    CHECK(stops({}) == 2);
    CHECK(stops({.draw = 1}) == 1);
    CHECK(stops({.draw = 1, .vertex = 2}) == 2);
    CHECK(stops({.vertex = 2}) == 3);
    CHECK(stops({.not_finite = true}) == 0);
}

TEST_CASE_FIXTURE(SteppedFrame, "stopping on what does not exist is an error") {
    CHECK_ERROR(stops({.pixel = {{0, 8}}}), "pixel 0,8 is outside the 8x8 picture");
    CHECK_ERROR(stops({.draw = 2}), "there is no draw 2; the frame has 2");
    CHECK_ERROR(stops({.pass = 1}), "there is no pass 1; the frame has 1");
    CHECK_ERROR(stops({.draw = 0, .instance = 1}), "there is no instance 1; draw 0 has 1");
    CHECK_ERROR(stops({.primitive = 4}), "there is no primitive 4; the largest draw has 4");
    CHECK_ERROR(stops({.draw = 1, .vertex = 4}), "there is no vertex 4 in draw 1");
}

TEST_CASE("only the first output that is not finite stops, with its shader") {
    const Easel easel;
    const float infinity = std::numeric_limits<float>::infinity();
    for (const auto& dabs : {wall(infinity), wall(0, {0, infinity, 0, 1})}) {
        CHECK(debug::step_through(easel.frame, {.not_finite = true},
                                  easel.one_draw(dabs, {.instances = 2})) == 2);
    }
}

}  // namespace
}  // namespace rastrum::test
