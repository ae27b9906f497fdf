// The game book's scenes against what must hold of their pictures, whatever their goldens say.

#include <internal/file.hpp>
#include <rastrum/comparison.hpp>

#include "helpers/errors.hpp"
#include "helpers/scratch_folder.hpp"
#include "kit/game/picking.hpp"
#include "kit/game/ticks.hpp"
#include "scenes/each_scene.hpp"

namespace rastrum::test {
namespace {

const kit::SceneInfo& game_scene(const std::string& name) {
    return kit::Catalog::registered().at("game/" + name);
}

Image game_picture(const std::string& name, const kit::PlaySettings& settings = {}) {
    Device device;
    return kit::render_still(device, game_scene(name), settings);
}

/// The first and last column, then the first and last row, that have pixels which pass a test.
std::array<int, 4> span_of_pixels(const Image& image, const std::function<bool(Rgba8)>& passes) {
    std::array span{image.width(), -1, image.height(), -1};
    for (int row = 0; row < image.height(); ++row) {
        for (int column = 0; column < image.width(); ++column) {
            if (!passes(image.at(column, row))) continue;
            span = {std::min(span[0], column), std::max(span[1], column), std::min(span[2], row),
                    row};
        }
    }
    return span;
}

Image half_of(const Image& image, int side) {
    Image half(image.width() / 2, image.height());
    for (int row = 0; row < half.height(); ++row) {
        std::copy_n(&image.at(side * half.width(), row), half.width(), &half.at(0, row));
    }
    return half;
}

TEST_SUITE("game" * doctest::skip(!RASTRUM_HAS_GAME)) {
    TEST_CASE("the square covers the same known pixels as a strip and indexed") {
        const Image strip = game_picture("colored-square--white-strip");
        CHECK(strip == game_picture("colored-square--white-indexed"));
        CHECK(span_of_pixels(strip, [](Rgba8 pixel) { return pixel.r > 0; }) ==
              std::array{152, 347, 152, 347});
        CHECK(std::ranges::count(strip.pixels(), Rgba8{255, 255, 255, 255}) == 196 * 196);
    }

    TEST_CASE("the compound's objects lie where the overview camera should see them") {
        const Image ids = game_picture("color-picking--ids");
        const auto span = [&](int id) {
            return span_of_pixels(ids, [&](Rgba8 pixel) { return pixel == kit::id_color(id); });
        };
        CHECK(span(1)[2] == 256);
        CHECK(span(2)[0] == 611);
        CHECK(span(3)[1] == 273);
        CHECK(span(6)[0] == 393);
        CHECK(span(6)[1] == 453);
        CHECK(span(6)[2] == 152);
        CHECK(span(16) == std::array{377, 622, 460, 517});
    }

    TEST_CASE("only the frame-based disk on the slow machine falls behind") {
        const Image disks = game_picture("animation-timing");
        // 100 pixels from a cell's center, at 243 or at 81 degrees.
        for (const int cell : {0, 2, 3}) CHECK(disks.at(250 * cell + 80, 214).b < 50);
        for (const int cell : {0, 2, 3}) CHECK(disks.at(250 * cell + 80, 214).r == 255);
        CHECK(disks.at(250 + 141, 20).r == 255);
        CHECK(disks.at(250 + 80, 220).r < 50);
    }

    TEST_CASE("a click selects an object, and T makes a ray follow its true shape") {
        Device device;
        kit::SceneInfo scene = game_scene("ray-picking");
        scene.script = kit::Script{}.click({610, 250}).at(1).press(kit::Key::t).click({610, 250});
        scene.script.at(2).click({500, 40});
        kit::Player player{device, scene};
        player.advance(0);
        CHECK(player.status() == "Selected: building, id 2");
        player.advance(1);
        CHECK(player.status() == "Selected: building, id 4");
        player.advance(2);
        CHECK(player.status() == "Nothing is selected");

        kit::Player by_color{device, game_scene("color-picking")};
        by_color.advance(0);
        CHECK(by_color.status() == "Selected: water tank, id 6");
    }

    TEST_CASE("a paused walk stands still, and goes on from where it stopped") {
        Device device;
        kit::SceneInfo scene = game_scene("walk-cycle");
        scene.script =
            kit::Script{}.at(0.25).press(kit::Key::space).at(0.625).press(kit::Key::space);
        const kit::PlaySettings small{.size = glm::ivec2{100, 65}};
        kit::Player paused{device, scene, small};
        kit::Player steady{device, game_scene("walk-cycle"), small};
        CHECK(paused.picture(0.5) == steady.picture(0.25));
        CHECK(paused.picture(0.875) == steady.picture(0.5));
    }

    TEST_CASE("the spectator sees what the player saw three ticks before") {
        Device device;
        kit::Player player{device, game_scene("two-player"), {.size = glm::ivec2{128, 48}}};
        std::vector<Image> seen_by_player;
        for (kit::Tick tick = 0; tick <= 105; ++tick) {
            const Image both = player.picture(kit::time_of_tick(tick));
            seen_by_player.push_back(half_of(both, 0));
            if (tick < 3) continue;
            // Window coordinates are larger in the right half, so a vertex may round another way.
            const Comparison comparison =
                compare(seen_by_player[tick - 3], half_of(both, 1), {.channel = 1});
            CHECK_MESSAGE(comparison.matches(), "tick ", tick, ": ", comparison.summary());
        }
        CHECK(seen_by_player[4] != seen_by_player[5]);
    }

    TEST_CASE("the JSON model scene shows a file without its image, and refuses what it cannot") {
        const ScratchFolder folder;
        const auto show = [&](const std::string& vertices, const std::string& more) {
            write_file(folder / "model.json",
                       R"({"faces": [0, 0,1,2], "vertices": )" + vertices + more + "}");
            return game_picture("json-model",
                                {.set = {"file=" + (folder / "model.json").string()}});
        };
        const std::string triangle = "[-1,-1,0, 1,-1,0, 0,1,0]";
        const std::string unlit_red = R"(, "materials": [{"shading": "basic",
            "colorDiffuse": [1,0,0], "mapDiffuse": "absent.png"}])";
        CHECK(show(triangle, unlit_red).at(250, 250) == Rgba8{255, 0, 0, 255});
        CHECK_ERROR(show("[1,1,1, 1,1,1, 1,1,1]", ""), "is a single point");

        std::string skin =
            R"(, "skinIndices": [0,0,0,0,0,0], "skinWeights": [1,0,1,0,1,0], "bones": [{})";
        for (int bone = 1; bone < 101; ++bone) skin += ", {}";
        CHECK_ERROR(show(triangle, skin + "]"), "has 101 bones");
    }
}

}  // namespace
}  // namespace rastrum::test
