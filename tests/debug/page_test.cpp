#include <bit>
#include <cmath>
#include <internal/file.hpp>
#include <nlohmann/json.hpp>
#include <set>

#include "debug/easel.hpp"
#include "helpers/program.hpp"

namespace rastrum::test {
namespace {

const std::string hostile_label = "</script><img src=x onerror=document.write(1)>{{capture}}";

/// Every fate, in two passes with an offscreen one between them.
struct BusyFrame {
    explicit BusyFrame(int samples)
        : easel{device, device.framebuffer(16, 12, {.samples = samples})} {}

    void draw_first() const {
        easel.frame.clear({.color = {0, 0, 0.5f, 1}});
        easel.draw({{{-1, -1, 0, 1}, red},
                    {{0.9f, -0.7f, -2, 1}, green},
                    {{-0.4f, 1, 0.5f, 1}, {0, 0, 1, -0.3f}}},
                   {.label = "first",
                    .stencil = StencilTest{.reference = 4, .pass = StencilOp::replace},
                    .depth = DepthTest::less});
    }

    void draw() const {
        draw_first();
        offscreen.one_draw(wall(0, green))();
        easel.frame.clear(
            {.color = {1, 1, 0, 1}, .scissor = Rect{13, 1, 2, 3}, .color_mask = {.green = false}});
        easel.draw(reversed(wall(0)),
                   {.label = hostile_label, .viewport = Rect{0, 0, 6, 5}, .cull = Cull::back});
        easel.draw(wall(0.9f),
                   {.stencil = StencilTest{Compare::equal, 0}, .color_mask = ColorMask::none});
        easel.draw({{{-1, -1, 0, 1}, {1, 0, 1, 0.4f}},
                    {{1, -1, 0, 1}, {0, 1, 1, 0.4f}},
                    {{0.5f, 1, 0, 1}, red}},
                   {.instances = 2,
                    .scissor = Rect{0, 0, 14, 10},
                    .depth = DepthTest::less,
                    .blend = Blend::alpha});
    }

    Device device;
    Easel easel;
    Easel offscreen{device};
};

/// Many layers of noise.
debug::Drawing heavy_drawing(const Easel& easel, int layers) {
    Image noise(61, 59);
    std::uint32_t state = 1;
    for (Rgba8& texel : noise.pixels()) {
        texel = std::bit_cast<Rgba8>(state = state * 1664525 + 1013904223);
    }
    const PaintTone paint{Sampler2D{easel.device.texture(noise), SamplerState::nearest}};
    return [&easel, paint, layers] {
        easel.frame.clear();
        for (int layer = 0; layer < layers; ++layer) {
            const float repeats = 77.7f + 13.1f * static_cast<float>(layer);
            easel.draw({{{-1, -1, 0, 1}, {0, 0, 0, 1}},
                        {{3, -1, 0, 1}, {repeats, 9, 0, 1}},
                        {{-1, 3, 0, 1}, {7, repeats, 0, 1}}},
                       {}, paint);
        }
    };
}

TEST_CASE("a page needs no other file, and its labels, title and command stay text") {
    const BusyFrame busy{1};
    const std::string page =
        debug::inspect(busy.easel.frame, [&] { busy.draw(); },
                       {.title = hostile_label, .debug_command = hostile_label});
    for (const char* absent : {"<img", "http:", "https:", "<link", "This frame is heavy"}) {
        CHECK_MESSAGE(!contains(page, absent), absent);
    }
}

TEST_CASE("a heavy frame's page keeps to its size and says that it is cut short") {
    const Device device;
    const Easel easel{device, device.framebuffer(400, 400)};
    const auto check_cut = [](const std::string& page, std::size_t limit, const char* words) {
        CHECK(page.size() <= limit);
        CHECK(contains(page, "This frame is heavy, so the page is cut short"));
        CHECK(contains(page, words));
    };
    check_cut(debug::inspect(easel.frame, heavy_drawing(easel, 8)), 3'000'000,
              "some fragments from draw");

    const auto many_draws = [&] {
        for (int draw = 0; draw < 500; ++draw) {
            easel.draw(wall(0), {.viewport = Rect{draw, 0, 1, 1}});
        }
    };
    check_cut(debug::inspect(easel.frame, many_draws, {.max_bytes = 100'000}), 100'000,
              "The list leaves out the last");
    CHECK_ERROR(debug::inspect(easel.frame, many_draws, {.max_bytes = 5}), "max_bytes is 5");
}

nlohmann::json browse(const std::string& page) {
    const ScratchFolder folder;
    write_file(folder / "frame.html",
               page + "<script>" + text_of(RASTRUM_PAGE_DRIVER) + "</script>");
    const Outcome outcome = run_shell(
        std::string{"timeout 300 chromium --headless --disable-gpu --disable-quic --no-first-run "
                    "--disable-background-networking --disable-component-update --disable-sync "
                    "--window-size=1400,900 --virtual-time-budget=60000 --dump-dom "} +
        "$(test `id -u` = 0 && echo --no-sandbox) " +
        shell_quoted("--user-data-dir=" + (folder / "profile").string()) + " " +
        shell_quoted("file://" + (folder / "frame.html").string()));
    const std::string_view mark = "<html lang=\"en\">REPORT";
    REQUIRE_MESSAGE(contains(outcome.out, mark), outcome.err);
    const std::size_t first = outcome.out.find(mark) + mark.size();
    auto report =
        nlohmann::json::parse(outcome.out.substr(first, outcome.out.rfind("REPORT") - first));
    REQUIRE_MESSAGE(!report.contains("error"), report.dump());
    return report;
}

nlohmann::json colors_of(const Image& picture) {
    nlohmann::json colors;
    for (const Rgba8 pixel : picture.pixels()) colors.push_back({pixel.r, pixel.g, pixel.b});
    return colors;
}

std::size_t count_colors(const nlohmann::json& colors) {
    return std::set<nlohmann::json>(colors.begin(), colors.end()).size();
}

/// A written entry's varying is right to the digits shown, and only one that blends says "onto".
void check_written(const nlohmann::json& rows, const debug::TracedFragment& fragment) {
    std::istringstream words{rows.at("color").get<std::string>()};
    std::string word;
    words >> word;
    for (const float component : fragment.varyings[0]) {
        words >> word;
        const std::size_t decimals = contains(word, ".") ? word.size() - word.find('.') - 1 : 0;
        CHECK(decimals >= 2);
        CHECK(std::abs(std::stod(word) - component) <= 0.5001 * std::pow(0.1, decimals));
    }
    const bool blends = contains(fragment.reason, "blended");
    CHECK(rows.contains("onto") == blends);
    if (blends) CHECK(fragment.reason.ends_with(rows.at("blend").get<std::string>()));
    if (rows.contains("pixel now")) {
        CHECK(contains(rows["pixel now"].get<std::string>(), "mean of 4 samples") ==
              !fragment.samples.empty());
    }
}

void check_history(const nlohmann::json& shown, const debug::PixelHistory& history) {
    const auto trace = nlohmann::json::parse(debug::to_json(history, "go"));
    INFO("the page shows ", shown.dump());
    std::string summary =
        "Pixel " + trace["pixel"][0].dump() + "," + trace["pixel"][1].dump() + "ends as";
    for (const auto& channel : trace["color"]) summary += " " + channel.dump();
    CHECK(contains(shown["summary"].get<std::string>(), summary + " "));

    REQUIRE(shown["entries"].size() == history.fragments.size());
    for (std::size_t index = 0; index < history.fragments.size(); ++index) {
        const auto& entry = shown["entries"][index];
        const debug::TracedFragment& fragment = history.fragments[index];
        CHECK(entry["fate"] == trace["fragments"][index]["fate"]);
        CHECK(entry["command"] == trace["fragments"][index]["stop"]);
        CHECK(contains(entry["heading"].get<std::string>(), fragment.label));
        if (fragment.fate == debug::Fate::written) check_written(entry["rows"], fragment);
        if (fragment.fate == debug::Fate::depth_failed ||
            fragment.fate == debug::Fate::stencil_failed) {
            CHECK(fragment.reason.ends_with(": " + entry["reason"].get<std::string>()));
        }
    }
}

TEST_SUITE("chromium" * doctest::skip()) {
    TEST_CASE("clicking any pixel of the page shows its trace, and the views show the buffers") {
        for (const int samples : {1, 4}) {
            const BusyFrame busy{samples};
            const Framebuffer& frame = busy.easel.frame;
            const auto drawing = [&] { busy.draw(); };
            const auto report = browse(debug::inspect(frame, drawing, {.debug_command = "go"}));
            CHECK(report["images"] == 0);

            std::set<debug::Fate> fates;
            for (int pixel = 0; pixel < 16 * 12; ++pixel) {
                const auto history = debug::trace_pixel(frame, {pixel % 16, pixel / 16}, drawing);
                check_history(report["histories"][pixel], history);
                for (const auto& fragment : history.fragments) fates.insert(fragment.fate);
            }
            CHECK(fates.size() == 8);

            const auto& views = report["views"];
            CHECK(views["Color"] == colors_of(frame.read()));
            CHECK(views["Overdraw"] ==
                  colors_of(debug::render_view(frame, debug::View::overdraw, drawing)));
            CHECK(count_colors(views["Stencil"]) == 2);
            CHECK(count_colors(views["Primitive"]) == 3);
            for (const char* smooth : {"Depth", "Varying", "Wireframe"}) {
                CHECK_MESSAGE(count_colors(views[smooth]) > 10, smooth);
            }
            busy.draw_first();
            CHECK(report["afterFirst"] == colors_of(frame.read()));
        }
    }

    TEST_CASE("a few wild values leave the other varyings their digits and their contrast") {
        const Device device;
        const Easel easel{device, device.framebuffer(16, 12)};
        const glm::vec4 wild{5000, -5000, 5000, 1};
        const auto drawing = [&] {
            easel.frame.clear();
            easel.draw({{{-1, -1, 0, 1}, red},
                        {{3, -1, 0, 1}, green},
                        {{-1, 3, 0, 1}, {0, 0, 1, 1}},
                        {{-1, -1, 0, 1}, wild},
                        {{-0.8f, -1, 0, 1}, wild},
                        {{-1, -0.7f, 0, 1}, wild}},
                       {.label = "first"});
        };
        const auto report = browse(debug::inspect(easel.frame, drawing, {.debug_command = "go"}));
        for (const int pixel : {0, 100, 176}) {
            check_history(report["histories"][pixel],
                          debug::trace_pixel(easel.frame, {pixel % 16, pixel / 16}, drawing));
        }
        CHECK(count_colors(report["views"]["Varying"]) > 150);
    }

    TEST_CASE("a page that is cut short says so, and still shows the finished picture") {
        const Device device;
        const Easel easel{device, device.framebuffer(40, 40)};
        const auto report =
            browse(debug::inspect(easel.frame, heavy_drawing(easel, 30), {.max_bytes = 150'000}));
        CHECK(contains(report["notices"].get<std::string>(), "cut short to stay under 0.15 MB"));
        CHECK(report["views"]["Color"] == colors_of(easel.frame.read()));
    }
}

}  // namespace
}  // namespace rastrum::test
