#include <limits>
#include <nlohmann/json.hpp>

#include "debug/easel.hpp"

namespace rastrum::test {
namespace {

using debug::Problem;

debug::DrawReport report_of(const std::vector<Dab>& dabs, const DrawState& state = {}) {
    const Easel easel;
    return debug::report_draws(easel.frame, easel.one_draw(dabs, state)).at(0);
}

void check_diagnosis(const debug::DrawReport& report, Problem problem, const std::string& words) {
    INFO(words);
    REQUIRE(report.diagnoses.size() == 1);
    CHECK(report.diagnoses[0].problem == problem);
    CHECK_MESSAGE(contains(report.diagnoses[0].message, words), report.diagnoses[0].message);
}

std::vector<Dab> wall_at(glm::vec4 scale, glm::vec4 offset = {}) {
    std::vector<Dab> dabs = wall(0);
    for (Dab& dab : dabs) dab.clip = dab.clip * scale + offset;
    return dabs;
}

TEST_CASE("every primitive and fragment is counted once") {
    std::vector<Dab> dabs;
    for (const auto& part : {wall(-0.5f), wall(0.5f), wall(0, {0, 0, 0, -1}), wall(2), wall(3),
                             reversed(wall(0)), wall_at({0, 1, 1, 1})}) {
        dabs.insert(dabs.end(), part.begin(), part.end());
    }
    const debug::DrawReport report = report_of(
        dabs, {.cull = Cull::back, .scissor = Rect{0, 0, 5, 2}, .depth = DepthTest::less});
    const debug::DrawCounts& counts = report.counts;
    CHECK(counts.vertices == 21);
    CHECK(counts.primitives == 7);
    CHECK(counts.clipped == 2);
    CHECK(counts.culled == 1);
    CHECK(counts.degenerate == 1);
    CHECK(counts.fragments == 3 * 64);
    CHECK(counts.scissored == 3 * 54);
    CHECK(counts.shaded == 30);
    CHECK(counts.discarded == 10);
    CHECK(counts.depth_failed == 10);
    CHECK(counts.written == 10);
    CHECK(report.diagnoses.empty());

    CHECK(report_of(wall(0), {.instances = 3, .color_mask = ColorMask::none}).counts.masked == 192);
    CHECK(report_of(wall(0), {.stencil = StencilTest{Compare::never}}).counts.stencil_failed == 64);
    CHECK(report_of({{{5, 0, 0, 1}, red}}, {.mode = Mode::points}).counts.clipped == 1);
}

TEST_CASE("a draw without fragments is told why") {
    constexpr float nan = std::numeric_limits<float>::quiet_NaN();
    check_diagnosis(report_of(wall(0), {.count = 2}), Problem::no_primitives, "2 vertices");
    check_diagnosis(report_of(wall(0), {.instances = 0}), Problem::no_primitives, "0 instances");
    check_diagnosis(report_of(wall(0), {.viewport = Rect{}}), Problem::empty_viewport, "0x0");
    check_diagnosis(report_of(wall(0), {.viewport = Rect{8, 0, 4, 4}}), Problem::empty_viewport,
                    "4x4 at 8,0");
    check_diagnosis(report_of(wall(nan)), Problem::positions_not_finite, "NaN");
    check_diagnosis(report_of(wall_at({1, 1, 1, -1})), Problem::behind_camera, "behind the camera");
    check_diagnosis(report_of(wall(2)), Problem::out_of_view, "beyond the far plane");
    check_diagnosis(report_of(wall_at(glm::vec4{1}, {5, 0, 0, 0})), Problem::out_of_view, "right");
    check_diagnosis(report_of(reversed(wall(0)), {.cull = Cull::back}), Problem::all_culled,
                    "back-facing");
    check_diagnosis(report_of(wall(0), {.cull = Cull::front}), Problem::all_culled, "front-facing");
    check_diagnosis(report_of(wall_at({0, 1, 1, 1})), Problem::all_degenerate, "area");
    check_diagnosis(report_of(wall_at({0.02f, 0.02f, 1, 1})), Problem::between_pixels, "too small");
}

TEST_CASE("a draw whose fragments leave no trace is told why") {
    check_diagnosis(report_of(wall(0), {.scissor = Rect{}}), Problem::all_scissored, "scissor");
    check_diagnosis(report_of(wall(0, {0, 0, 0, -1})), Problem::all_discarded, "discarded");
    check_diagnosis(report_of(wall(0), {.stencil = StencilTest{Compare::equal, 7}}),
                    Problem::all_stencil_failed, "7 == stored");
    check_diagnosis(report_of(wall(0.5f), {.depth = DepthTest::less}), Problem::all_depth_failed,
                    "incoming < stored");
    check_diagnosis(report_of(wall(0), {.color_mask = ColorMask::none}), Problem::all_masked,
                    "color_mask");
    check_diagnosis(report_of(wall(0, {1, 1, 1, 0}), {.blend = Blend::alpha}),
                    Problem::invisible_blend, "alpha is 0");
    check_diagnosis(report_of(wall(0, glm::vec4{std::numeric_limits<float>::infinity()})),
                    Problem::colors_not_finite, "64 fragments");
}

TEST_CASE("a draw that is only there for depth or stencil is in order") {
    CHECK(report_of(wall(-1), {.depth = DepthTest::less, .color_mask = ColorMask::none})
              .diagnoses.empty());
    CHECK(report_of(wall(0.5f), {.stencil = StencilTest{.depth_fail = StencilOp::increment},
                                 .depth = DepthTest::less})
              .diagnoses.empty());
}

TEST_CASE("a draw that looks up an incomplete texture is told why it is black") {
    const Easel easel;
    const Texture texture = easel.device.texture(Image(4, 2, {9, 9, 9, 255}));
    const auto report_with = [&](const Sampler2D& sampler) {
        return debug::report_draws(easel.frame, easel.one_draw(wall(0), {}, {sampler})).at(0);
    };
    check_diagnosis(report_with(texture), Problem::incomplete_texture, "4x2 rgba8");
    check_diagnosis(report_with({}), Problem::incomplete_texture, "no texture");
    CHECK(report_with({texture, SamplerState::linear}).diagnoses.empty());
}

TEST_CASE("the table of draws has aligned counts, labels and diagnoses") {
    const std::vector reports{report_of(wall(2), {.label = "far"})};
    CHECK(debug::to_text(reports) ==
          "draw pass vertices primitives clipped culled degenerate scissored shaded discarded "
          "stencil-failed depth-failed masked written\n"
          "   0    0        3          1       1      0          0         0      0         0 "
          "             0            0      0       0 'far'\n\n"
          "draw 0 'far': nothing is drawn, because everything is beyond the far plane\n");
}

TEST_CASE("a label stays text in the table of draws, its diagnoses and its JSON") {
    const std::string label = "\"%n\\\n\x1B[2J\xFF";
    const std::vector draws{report_of(wall(0), {.label = label, .count = 0})};
    const std::string quoted = "'\"%n\\\\n\\x1B[2J\uFFFD'";
    CHECK(contains(debug::to_text(draws), " 0 " + quoted + "\n"));
    CHECK(contains(debug::to_text(draws), "draw 0 " + quoted + ": nothing is drawn"));
    CHECK(nlohmann::json::parse(debug::to_json(draws))["draws"][0]["label"] ==
          "\"%n\\\n\x1B[2J\uFFFD");
}

}  // namespace
}  // namespace rastrum::test
