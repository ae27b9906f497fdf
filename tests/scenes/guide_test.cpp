// The Programming Guide's scenes against figures worked out without a renderer.

#include <algorithm>
#include <cmath>

#include "scenes/each_scene.hpp"

namespace rastrum::test {
namespace {

constexpr Rgba8 opaque_black{0, 0, 0, 255};
constexpr Rgba8 opaque_red{255, 0, 0, 255};
constexpr Rgba8 opaque_white{255, 255, 255, 255};

const kit::SceneInfo& guide_scene(const std::string& name) {
    return kit::Catalog::registered().at("guide/" + name);
}

Image guide_picture(const kit::SceneInfo& scene) {
    Device device;
    return kit::render_still(device, scene);
}

Image guide_picture(const std::string& name) { return guide_picture(guide_scene(name)); }

Image guide_picture(const std::string& name, const kit::Script& script, double time = 1) {
    kit::SceneInfo scene = guide_scene(name);
    scene.script = script;
    scene.time = time;
    return guide_picture(scene);
}

std::ptrdiff_t count_of(const Image& image, Rgba8 color) {
    return std::ranges::count(image.pixels(), color);
}

TEST_SUITE("guide" * doctest::skip(!RASTRUM_HAS_GUIDE)) {
    TEST_CASE("points, lines and strips cover the pixels they should") {
        CHECK(count_of(guide_picture("hello-point1"), opaque_red) == 100);
        CHECK(count_of(guide_picture("clicked-points"), opaque_red) == 9 * 100 + 8 * 10);
        CHECK(count_of(guide_picture("colored-points"), opaque_red) == 3 * 100 + 8 * 10);
        CHECK(count_of(guide_picture("colored-points"), {0, 255, 0, 255}) == 2 * 100);
        CHECK(count_of(guide_picture("multi-attribute-size"), opaque_red) == 100 + 400 + 900);
        CHECK(count_of(guide_picture("rounded-points"), opaque_red) == 3 * 80);
        CHECK(count_of(guide_picture("hello-triangle-lines"), opaque_red) == 200);
        CHECK(count_of(guide_picture("hello-quad"), opaque_red) == 200 * 200);

        const Image fan = guide_picture("hello-quad-fan");
        CHECK(fan.at(200, 150) == opaque_red);
        CHECK(fan.at(200, 250) == opaque_black);
    }

    TEST_CASE("the depth test does what drawing from back to front does") {
        CHECK(guide_picture("depth-buffer") == guide_picture("perspective-view"));
        CHECK(guide_picture("depth-buffer-off") != guide_picture("perspective-view"));
    }

    TEST_CASE("a see-through cube has two layers everywhere, on shared edges too") {
        const Image cube = guide_picture("blended-cube-no-depth");
        const auto two_layers = std::ranges::count(cube.pixels(), 157, &Rgba8::a);
        CHECK(two_layers > 30'000);
        CHECK(two_layers + count_of(cube, opaque_black) == 400 * 400);
    }

    TEST_CASE("eight bits lose the shadow of a distant light, and packing restores it") {
        CHECK(guide_picture("shadow-far-light").at(210, 270) == opaque_white);
        const Rgba8 shadowed = guide_picture("shadow-highp").at(210, 270);
        CHECK(std::abs(shadowed.g - 0.7 * 255) < 1);
    }

    TEST_CASE("a click picks the cube, or the face under it") {
        Device device;
        kit::Player player{device, guide_scene("pick-object")};
        player.advance(1);
        player.send({.kind = kit::Event::Kind::mouse_down, .position = {200, 200}});
        CHECK(player.status() == "The click hit the cube");
        player.send({.kind = kit::Event::Kind::mouse_down, .position = {10, 10}});
        CHECK(player.status() == "The click missed");

        const Image front = guide_picture("pick-face");
        CHECK(front.at(200, 200) == opaque_white);
        CHECK(front.at(180, 90) != opaque_white);
        const Image top = guide_picture("pick-face", kit::Script{}.at(1).click({180, 90}));
        CHECK(top.at(200, 200) != opaque_white);
        CHECK(top.at(180, 90) == opaque_white);
        const Image none = guide_picture("pick-face", kit::Script{}.at(1).click({10, 10}));
        CHECK(count_of(none, opaque_white) == 0);
    }

    TEST_CASE("a change of speed counts from the moment of the key") {
        // 45 degrees in the first second and 90 in the next two thirds, or 45 a second for three.
        const std::string name = "rotating-translated-triangle";
        CHECK(guide_picture(name, kit::Script{}.at(1).press(kit::Key::up, 9), 1 + 2 / 3.0) ==
              guide_picture(name, {}, 3));
    }
}

}  // namespace
}  // namespace rastrum::test
