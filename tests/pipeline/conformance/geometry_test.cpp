// Which pixels a primitive covers, and what each of them is given.
#include "pipeline/conformance/family.hpp"

namespace rastrum::conformance {
namespace {

/// Whole and half pixels put many centers exactly on edges; 1024ths make the snapping round.
int random_grid(Trial& trial) { return trial.one_of({1, 2, 4, 256, 1024, 65536}); }

Mode random_triangle_mode(Trial& trial) {
    return trial.one_of({Mode::triangles, Mode::triangle_strip, Mode::triangle_fan});
}

/// Counts the fragments of each pixel in red, and the front-facing ones in green.
Values count_fragments(Trial& trial, const std::vector<Corner<float>>& corners, DrawState state,
                       float point_size = 1) {
    const Framebuffer frame = trial.frame();
    state.blend = Blend::additive;
    trial.draw(frame, Pass{point_size}, Show{Shown::facing}, trial.device.buffer(corners), state);
    return frame.read_floats();
}

Values show(Trial& trial, Shown shown, const std::vector<Corner<float>>& corners,
            const DrawState& state = {}) {
    const Framebuffer frame = trial.frame();
    trial.paint(frame, Show{shown}, corners, state);
    return frame.read_floats();
}

/// Anywhere in and around the view volume, and now and then behind the eye.
std::vector<Corner<float>> unruly_corners(Trial& trial, int count) {
    std::vector<Corner<float>> corners(count);
    for (Corner<float>& corner : corners) {
        corner = {trial.vector(-2, 2), trial.vector()};
        corner.position.w = trial.number(-0.5f, 2.5f);
    }
    return corners;
}

TEST_CASE("coverage of unclipped triangles") {
    check_family({.trials = 1500}, [](Trial& trial) {
        const int grid = random_grid(trial);
        return count_fragments(
            trial, trial.corners(trial.integer(3, 8), grid),
            {.mode = random_triangle_mode(trial),
             .cull = trial.one_of({Cull::none, Cull::none, Cull::back, Cull::front}),
             .front_face = trial.one_of({Winding::counterclockwise, Winding::clockwise})});
    });
}

TEST_CASE("coverage under a viewport and a scissor") {
    check_family({.trials = 300}, [](Trial& trial) {
        DrawState state{.viewport = trial.rect()};
        if (trial.coin()) state.scissor = trial.rect();
        return count_fragments(trial, trial.corners(6, 4), state);
    });
}

// OpenGL snaps the new vertices on the clip planes, which moves an edge by up to 1/512 pixel.
TEST_CASE("coverage of clipped triangles") {
    check_family({.trials = 600, .stray_pixels = 1, .stray_trials = 6}, [](Trial& trial) {
        DrawState state{.cull = trial.one_of({Cull::none, Cull::none, Cull::back})};
        if (trial.coin()) state.viewport = trial.rect();
        return count_fragments(trial, unruly_corners(trial, 3), state);
    });
}

// The same snapping shifts the varyings, most where w changes fast.
TEST_CASE("varyings of clipped triangles") {
    check_family({.trials = 400, .tolerance = 0.005f, .stray_pixels = 1, .stray_trials = 8},
                 [](Trial& trial) {
                     const Shown shown = trial.cycle({Shown::smooth, Shown::flat});
                     return show(trial, shown, unruly_corners(trial, 3));
                 });
}

// The specification lets a line stray by a pixel; llvmpipe does so now and then, at an end.
TEST_CASE("coverage of lines") {
    check_family({.trials = 600, .stray_pixels = 2, .stray_trials = 15}, [](Trial& trial) {
        const Mode mode = trial.cycle({Mode::lines, Mode::line_strip, Mode::line_loop});
        return count_fragments(trial, trial.corners(mode == Mode::lines ? 2 : 3), {.mode = mode});
    });
}

Values wide_line(Trial& trial, float rounded_width) {
    const float width = rounded_width + trial.number(-0.45f, 0.45f);
    return count_fragments(trial, trial.corners(2), {.mode = Mode::lines, .line_width = width});
}

// One stray pixel of the thin line is a whole column of the wide one.
TEST_CASE("coverage of lines of odd width") {
    check_family({.trials = 200, .stray_pixels = 5, .stray_trials = 4}, [](Trial& trial) {
        return wide_line(trial, trial.cycle({1.f, 3.f, 5.f}));
    });
}

// The specification finds the ends after moving the line by half a pixel, and llvmpipe before, so
// each end may differ by a column.
TEST_CASE("coverage of lines of even width") {
    check_family({.trials = 200, .stray_pixels = 8, .stray_trials = 80}, [](Trial& trial) {
        return wide_line(trial, trial.cycle({2.f, 4.f}));
    });
}

// Where a line is cut, the two differ on whether the cut is an end point.
TEST_CASE("coverage of clipped lines") {
    check_family({.trials = 300, .stray_pixels = 2, .stray_trials = 6}, [](Trial& trial) {
        return count_fragments(trial, unruly_corners(trial, 2), {.mode = Mode::lines});
    });
}

// The strays are those of coverage.
TEST_CASE("varyings of lines") {
    check_family(
        {.trials = 300, .tolerance = float_rounding, .stray_pixels = 2, .stray_trials = 10},
        [](Trial& trial) {
            const Shown shown = trial.cycle({Shown::smooth, Shown::flat, Shown::frag_coord});
            std::vector<Corner<float>> corners = trial.stout_triangle();
            trial.add_perspective(corners);
            const Mode mode = trial.one_of({Mode::lines, Mode::line_loop});
            return show(trial, shown, corners, {.mode = mode});
        });
}

// On a finer grid, llvmpipe rounds a point that is halfway between subpixels unlike a triangle.
TEST_CASE("coverage of points") {
    check_family({.trials = 400}, [](Trial& trial) {
        std::vector<Corner<float>> corners = trial.corners(6, trial.one_of({1, 2, 32}));
        corners[0].position *= glm::vec4(1.25f, 1.25f, 1.5f, 1);  // perhaps outside
        DrawState state{.mode = Mode::points,
                        .cull = trial.one_of({Cull::none, Cull::front_and_back})};
        if (trial.coin()) state.viewport = Rect{8, 4, 16, 16};
        return count_fragments(trial, corners, state, static_cast<float>(trial.integer(1, 96)) / 8);
    });
}

TEST_CASE("gl_PointCoord") {
    check_family({.trials = 100, .tolerance = float_rounding}, [](Trial& trial) {
        const Framebuffer frame = trial.frame();
        const Pass sized{static_cast<float>(trial.integer(8, 96)) / 8};
        std::vector<Corner<float>> corners = trial.corners(4);
        trial.add_perspective(corners);
        trial.draw(frame, sized, Show{Shown::point_coord}, trial.device.buffer(corners),
                   DrawState{.mode = Mode::points});
        return frame.read_floats();
    });
}

TEST_CASE("interpolation with perspective") {
    check_family({.trials = 600, .tolerance = float_rounding}, [](Trial& trial) {
        const Shown shown = trial.cycle({Shown::smooth, Shown::frag_coord, Shown::derivatives});
        std::vector<Corner<float>> corners = trial.stout_triangle();
        trial.add_perspective(corners);
        const DepthRange range{trial.number(0, 0.4f), trial.number(0.6f, 1)};
        return show(trial, shown, corners, {.depth_range = range});
    });
}

TEST_CASE("flat varyings and the order of primitives") {
    check_family({.trials = 200}, [](Trial& trial) {
        const Mode mode = random_triangle_mode(trial);
        return show(trial, Shown::flat, trial.corners(7), {.mode = mode});
    });
}

}  // namespace
}  // namespace rastrum::conformance
