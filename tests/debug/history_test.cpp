#include <limits>
#include <nlohmann/json.hpp>

#include "debug/easel.hpp"

namespace rastrum::test {
namespace {

using debug::Fate;

constexpr Rgba8 cleared_blue{0, 0, 255, 255};

/// The one entry of pixel 1,5, which is at 1,2 in the window.
debug::TracedFragment only_entry(const Easel& easel, const debug::Drawing& drawing) {
    const debug::PixelHistory history = debug::trace_pixel(easel.frame, {1, 5}, drawing);
    REQUIRE(history.fragments.size() == 1);
    CHECK(history.after.color == easel.frame.read().at(1, 5));
    CHECK(history.after.color == history.fragments[0].after.color);
    return history.fragments[0];
}

void check_fate(const std::vector<Dab>& dabs, const DrawState& state, Fate fate,
                const std::string& reason) {
    const Easel easel;
    const debug::TracedFragment entry = only_entry(easel, easel.one_draw(dabs, state));
    CHECK(debug::name_of(entry.fate) == debug::name_of(fate));
    CHECK(entry.reason == reason);
    CHECK(entry.before.color == cleared_blue);
    CHECK((entry.after.color != cleared_blue) == (fate == Fate::written));
}

TEST_CASE("each fate comes with the numbers behind it") {
    check_fate(wall(0), {}, Fate::written, "written");
    check_fate(wall(-1.5f), {}, Fate::clipped,
               "clipped by the near plane: z = -1.5000 is below -w = -1.0000");
    check_fate(wall(1.25f), {}, Fate::clipped,
               "clipped by the far plane: z = 1.2500 is above w = 1.0000");
    check_fate(wall(0), {.viewport = Rect{-3, 0, 4, 8}}, Fate::clipped,
               "clipped: window position 1,2 is outside the viewport, 4x8 at -3,0");
    check_fate(reversed(wall(0)), {.cull = Cull::back}, Fate::culled,
               "culled: its signed area is -128.0000, so it runs clockwise and faces back; cull is "
               "back");
    check_fate(wall(0), {.scissor = Rect{2, 0, 4, 4}}, Fate::scissored,
               "scissored: window position 1,2 is outside the scissor box, 4x4 at 2,0");
    check_fate(wall(0, {1, 0, 0, -1}), {}, Fate::discarded, "discarded by the fragment shader");
    check_fate(wall(0), {.stencil = StencilTest{.compare = Compare::equal, .reference = 1}},
               Fate::stencil_failed, "failed stencil: 1 == 2 is false");
    check_fate(wall(0.5f), {.depth = DepthTest::less}, Fate::depth_failed,
               "failed depth: 0.7500 < 0.5000 is false");
    check_fate(wall(-0.5f), {.depth = DepthTest::less, .color_mask = ColorMask::none}, Fate::masked,
               "passed depth: 0.2500 < 0.5000; masked: color_mask is ----");
    check_fate(wall(0, {1, 0, 0, 0.2f}), {.blend = Blend::alpha}, Fate::written,
               "blended source 255 0 0 51 with stored 0 0 255 255 as source * source alpha + "
               "stored * (1 - source alpha)");
}

TEST_CASE("depths that differ are printed with enough digits to differ") {
    check_fate(wall(4e-6f), {.depth = DepthTest::less}, Fate::depth_failed,
               "failed depth: 0.500002 < 0.500000 is false");
}

TEST_CASE("an entry has the vertices, weights, depth and varyings that follow by hand") {
    // On the screen the pixel's center is 3/32 of the way to the second corner and 5/32 to the
    // third. Divided by w and scaled to a sum of 1, 24:3:5 becomes 24:1.5:5 over 30.5.
    const Easel easel;
    const std::vector<Dab> dabs{
        {{-1, -1, 0, 1}, red}, {{6, -2, 1, 2}, green}, {{-1, 3, 0, 1}, red}};
    const debug::TracedFragment entry = only_entry(easel, easel.one_draw(dabs, {.label = "slope"}));
    CHECK(entry.label == "slope");
    CHECK(entry.vertices[1].id == 1);
    CHECK(entry.vertices[1].clip == glm::vec4{6, -2, 1, 2});
    CHECK(entry.vertices[1].window == glm::vec3{16, 0, 0.75f});
    CHECK(entry.barycentrics[0] == doctest::Approx(24 / 30.5));
    CHECK(entry.barycentrics[1] == doctest::Approx(1.5 / 30.5));
    CHECK(*entry.depth == doctest::Approx(0.5 + 0.25 * 3 / 32));
    CHECK(entry.varyings[0][1] == doctest::Approx(1.5 / 30.5));
    CHECK(entry.outputs[0].g == entry.varyings[0][1]);
}

TEST_CASE("a triangle that the near plane cuts has one entry at each pixel, in its own weights") {
    const Easel easel;
    const std::vector<Dab> dabs{
        {{-1, -1, 0, 1}, red}, {{3, -1, -4, 1}, green}, {{-1, 3, 0, 1}, red}};
    for (int column = 0; column < 8; ++column) {
        const auto history = debug::trace_pixel(easel.frame, {column, 5}, easel.one_draw(dabs));
        REQUIRE(history.fragments.size() == 1);
        CHECK(history.fragments[0].fate == (column < 4 ? Fate::written : Fate::clipped));
        CHECK(history.fragments[0].barycentrics[1] == doctest::Approx((column + 0.5) / 16));
    }
}

TEST_CASE("points and lines are traced, drawn or clipped") {
    const Easel easel;
    for (const float z : {0.f, 2.f}) {
        const Fate fate = z == 0 ? Fate::written : Fate::clipped;
        const auto point = only_entry(
            easel, easel.one_draw({{{-0.5f, -0.5f, z, 1}, red}}, {.mode = Mode::points}));
        CHECK(point.fate == fate);
        CHECK(point.barycentrics == std::vector{1.f});
        const auto line = only_entry(
            easel, easel.one_draw({{{-1, -0.375f, z, 1}, red}, {{1, -0.375f, z, 1}, green}},
                                  {.mode = Mode::lines}));
        CHECK(line.fate == fate);
        CHECK(line.barycentrics == std::vector{13 / 16.f, 3 / 16.f});
    }
}

TEST_CASE("a lookup is listed once, with the level that its derivatives give") {
    // 64 texels over 16 pixels are level 2.
    const Easel easel;
    const Texture texture = easel.device.texture(Image(64, 64, {9, 9, 9, 255}), {.mipmaps = true});
    const std::vector<Dab> dabs{
        {{-1, -1, 0, 1}, {0, 0, 0, 1}}, {{3, -1, 0, 1}, red}, {{-1, 3, 0, 1}, green}};
    const auto entry = only_entry(easel, easel.one_draw(dabs, {}, {Sampler2D{texture}}));
    REQUIRE(entry.lookups.size() == 1);
    CHECK(entry.lookups[0].texture == "64x64 rgba8");
    CHECK(entry.lookups[0].coordinates == std::vector{3 / 32.f, 5 / 32.f});
    CHECK(entry.lookups[0].level == 2);
    CHECK(entry.lookups[0].result == entry.outputs[0]);
}

TEST_CASE("a multisampled pixel lists its covered samples and ends as their average") {
    const Device device;
    const Easel easel{device, device.framebuffer(8, 8, {.samples = 4})};
    // Its edge runs up the middle of column 1.
    const std::vector<Dab> dabs{
        {{-0.625f, -9, 0, 1}, red}, {{9, 0, 0, 1}, red}, {{-0.625f, 9, 0, 1}, red}};
    const auto entry = only_entry(easel, easel.one_draw(dabs));
    CHECK(entry.samples == std::vector{1, 3});
    CHECK(entry.after.color == Rgba8{128, 0, 128, 255});

    const auto faint =
        only_entry(easel, easel.one_draw(wall(0, {1, 0, 0, 0}), {.alpha_to_coverage = true}));
    CHECK(faint.fate == Fate::discarded);
}

struct TwoPasses : Easel {
    Easel offscreen{device, device.framebuffer(16, 2, {.color = Format::rgba32f})};
    debug::Drawing drawing = [this] {
        offscreen.frame.clear();
        offscreen.draw(wall(0, {0, 2.5f, 0, 1}));
        frame.clear();
        draw(wall(0.5f), {.instances = 2, .depth = DepthTest::less},
             {Sampler2D{offscreen.frame.color_texture(), SamplerState::nearest}});
        frame.clear({.scissor = Rect{0, 0, 1, 1}});
    };
};

TEST_CASE_FIXTURE(TwoPasses, "draws are numbered across passes, and each pass can be traced") {
    const auto picture = debug::trace_pixel(frame, {1, 1}, drawing);
    REQUIRE(picture.fragments.size() == 2);
    CHECK(picture.clears.size() == 1);
    CHECK(picture.fragments[1].draw == 1);
    CHECK(picture.fragments[1].instance == 1);
    CHECK(picture.fragments[1].fate == Fate::depth_failed);
    CHECK(picture.after.color == Rgba8{0, 255, 0, 255});
    CHECK(debug::trace_pixel(frame, {0, 7}, drawing).clears.at(1).fragments_before == 2);

    for (const debug::TraceOptions options : {debug::TraceOptions{.pass = 0}, {.draw = 0}}) {
        const auto pass = debug::trace_pixel(frame, {12, 1}, drawing, options);
        REQUIRE(pass.fragments.size() == 1);
        CHECK(pass.fragments[0].draw == 0);
        CHECK(pass.after.float_color == glm::vec4{0, 2.5f, 0, 1});
    }
}

TEST_CASE_FIXTURE(TwoPasses, "a pixel, pass or draw that does not exist is an error") {
    CHECK_ERROR(debug::trace_pixel(frame, {8, 0}, drawing), "pixel 8,0 is outside the 8x8 picture");
    CHECK_ERROR(debug::trace_pixel(frame, {0, -1}, drawing), "pixel 0,-1 is outside");
    CHECK_ERROR(debug::trace_pixel(frame, {0, 2}, drawing, {.pass = 0}),
                "outside the 16x2 picture");
    CHECK_ERROR(debug::trace_pixel(frame, {0, 0}, drawing, {.draw = 2}),
                "there is no draw 2; the frame has 2");
    CHECK_ERROR(debug::trace_pixel(frame, {0, 0}, drawing, {.pass = -1}), "there is no pass -1");
    CHECK_ERROR(debug::trace_pixel(frame, {0, 0}, drawing, {.pass = 0, .draw = 1}),
                "draw 1 is not in pass 0");
    CHECK_ERROR(debug::trace_pixel({}, {0, 0}, drawing), "the framebuffer is empty");
    CHECK_ERROR(debug::trace_pixel(frame, {0, 0}, {}), "the drawing is empty");
    CHECK_ERROR(
        debug::trace_pixel(frame, {0, 0}, [&] { (void)debug::report_draws(frame, drawing); }),
        "cannot be nested");

    drawing();
    CHECK(frame.read().at(1, 1) == Rgba8{0, 255, 0, 255});
}

TEST_CASE("a trace starts from what earlier draws left, and later draws go on from it") {
    const Easel easel;
    easel.one_draw(wall(-0.5f, green), {.depth = DepthTest::less})();
    const auto history = debug::trace_pixel(
        easel.frame, {3, 3}, [&] { easel.draw(wall(-0.75f), {.depth = DepthTest::less}); });
    CHECK(history.before.color == Rgba8{0, 255, 0, 255});
    easel.draw(wall(-0.6f, green), {.depth = DepthTest::less});
    CHECK(easel.frame.read() == Image(8, 8, {255, 0, 0, 255}));
}

TEST_CASE("text and JSON say how to stop, and keep labels and NaN harmless") {
    const Easel easel;
    const glm::vec4 color{std::numeric_limits<float>::quiet_NaN(), 1, 0, 1};
    const auto history = debug::trace_pixel(
        easel.frame, {1, 5}, easel.one_draw(wall(0, color), {.label = "a \"b\"\n%s"}));

    const std::string text = debug::to_text(history, "./run debug x");
    CHECK(contains(text, "draw 0 'a \"b\"\\n%s', primitive 0: written\n"));
    CHECK(contains(text, "  output            NaN   1.0000   0.0000   1.0000\n"));
    CHECK(contains(text, "./run debug x --draw 0 --primitive 0 --pixel 1,5\n"));
    CHECK(contains(debug::to_text(history), "Stops{.draw = 0, .primitive = 0, .pixel = {{1,5}}}"));

    const auto json = nlohmann::json::parse(debug::to_json(history));
    CHECK(json["version"] == 1);
    CHECK(json["color"] == nlohmann::json{0, 255, 0, 255});
    CHECK(json["fragments"][0]["label"] == "a \"b\"\n%s");
    CHECK(json["fragments"][0]["fate"] == "written");
    CHECK(json["fragments"][0]["outputs"][0][0] == "NaN");
    CHECK(json["draws"][0]["diagnoses"][0]["problem"] == "colors-not-finite");
}

}  // namespace
}  // namespace rastrum::test
