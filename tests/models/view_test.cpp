#include "models/small_models.hpp"

namespace rastrum::test {
namespace {

/// Twice as wide as it is high and deep, with a face of its own color toward +x, +y and +z.
models::Model colored_box() {
    const ModelFolder folder;
    folder.write(
        "a.mtl",
        "newmtl x\nKd 1 0 0\nnewmtl y\nKd 0 1 0\nnewmtl z\nKd 0 0 1\nnewmtl rest\nKd 1 1 1\n");
    return folder.load(
        "a.obj",
        "mtllib a.mtl\nv 0 0 0\nv 4 0 0\nv 4 2 0\nv 0 2 0\nv 0 0 2\nv 4 0 2\nv 4 2 2\nv 0 2 2\n"
        "usemtl x\nf 2 3 7 6\nusemtl y\nf 4 8 7 3\nusemtl z\nf 5 6 7 8\n"
        "usemtl rest\nf 1 5 8 4\nf 1 2 6 5\nf 1 4 3 2\n");
}

/// The columns and rows that hold anything but the top left pixel's color.
models::ModelBounds drawn_part(const Image& picture) {
    models::ModelBounds part;
    for (int row = 0; row < picture.height(); ++row) {
        for (int column = 0; column < picture.width(); ++column) {
            if (picture.at(column, row) != picture.at(0, 0)) part.include({column, row, 0});
        }
    }
    return part;
}

bool is_inside_margin(const models::ModelBounds& part) {
    return std::min(part.min.x, part.min.y) >= 2 && std::max(part.max.x, part.max.y) <= 61;
}

TEST_CASE("a model fills the picture without touching its edges, at any field of view") {
    for (const char* setting : {"fov=30", "fov=2", "fov=120", "elevation=90", "up=-x"}) {
        CAPTURE(setting);
        const models::ModelBounds part = drawn_part(picture_of(colored_box(), {setting}));
        CHECK(is_inside_margin(part));
        CHECK(part.longest_side() >= 54);
    }
}

TEST_CASE("azimuth, elevation and up choose the side that is seen") {
    const auto seen = [box = colored_box()](const Settings& settings) {
        return front_of(box, settings).at(32, 32);
    };
    CHECK(seen({}) == blue);
    CHECK(seen({"azimuth=90"}) == red);
    CHECK(seen({"azimuth=-90"}) == white);
    CHECK(seen({"elevation=90"}) == green);
    CHECK(seen({"up=z", "elevation=90"}) == blue);
    CHECK(seen({"up=z", "azimuth=180"}) == green);
    CHECK(seen({"up=x", "elevation=90"}) == red);
    CHECK(seen({"up=-y", "elevation=-90"}) == green);
}

TEST_CASE("distance is in the model's units, from its center") {
    // The front face is 8 away, where a field of 90 degrees spans 16 units in 64 pixels.
    check_bounds(drawn_part(front_of(colored_box(), {"distance=9", "fov=90"})), {24, 28, 0},
                 {39, 35, 0}, 0);
}

TEST_CASE("a sheet is shown from the side it faces") {
    Gltf gltf;
    for (const Json& turn :
         {Json{0, 1, 0, 0}, Json{0, -0.7071, 0, 0.7071}, Json{0.7071, 0, 0, 0.7071}}) {
        gltf.json["nodes"][0]["rotation"] = turn;
        CHECK(picture_of(gltf.load()).at(32, 32).r > 150);
    }
}

TEST_CASE("lit faces differ, edges are antialiased, and the background is as asked") {
    const Image picture = picture_of(colored_box(), {"background=#1a2B3c", "shading=unlit"});
    CHECK(picture.at(0, 0) == Rgba8{0x1A, 0x2B, 0x3C, 255});
    CHECK(std::ranges::count_if(picture.pixels(),
                                [](Rgba8 pixel) { return pixel.g > 60 && pixel.g < 240; }) > 30);
    CHECK(picture_of(colored_box(), {"background=transparent"}).at(0, 0) == Rgba8{});

    const Image lit = picture_of(colored_box(), {"azimuth=-45", "elevation=0"});
    CHECK(lit.at(12, 32).r > 120);
    CHECK(lit.at(12, 32).r < 255);
    CHECK_ERROR(picture_of(colored_box(), {"background=plaid"}), "RRGGBB");
    CHECK_ERROR(picture_of(colored_box(), {"elevation=91"}), "from -90 to 90");
    CHECK_ERROR(picture_of(colored_box(), {"distance=0"}), "distance");
}

TEST_CASE("the background is pale behind a dark model and dark behind a pale one") {
    Gltf gltf;
    CHECK(picture_of(gltf.load()).at(0, 0).g < 64);
    gltf.pbr()["baseColorTexture"] = gltf.add_texture(png_of(Image(1, 1, {40, 50, 90, 255})));
    CHECK(picture_of(gltf.load()).at(0, 0).g > 192);
}

TEST_CASE("normals are shown as colors, and a wireframe shows only visible edges") {
    CHECK(is_near(front_of(colored_box(), {"shading=normals"}).at(32, 32), {128, 128, 255, 255}));
    CHECK(is_near(front_of(colored_box(), {"shading=normals", "azimuth=90"}).at(32, 32),
                  {255, 128, 128, 255}));

    // Down column 18: the top edge, one diagonal and the bottom edge, but nothing of the back.
    const Image wires = front_of(colored_box(), {"shading=wireframe"});
    int crossings = 0;
    for (int row = 1; row < 64; ++row) {
        crossings += wires.at(18, row) != black && wires.at(18, row - 1) == black;
    }
    CHECK(crossings == 3);
}

TEST_CASE("a turntable turns the model counterclockwise and keeps it in the picture") {
    const models::Model box = colored_box();
    CHECK(front_of(box, {"turntable=4"}, 3).at(32, 32) == red);
    CHECK(front_of(box, {"turntable=4"}, 4) == front_of(box, {"turntable=4"}, 0));
    for (const double time : {0.0, 0.3, 0.6, 1.0, 1.5}) {
        CHECK(is_inside_margin(drawn_part(picture_of(box, {"turntable=4"}, time))));
    }
}

TEST_CASE("the camera holds still through an animation, which is chosen by name or number" *
          doctest::skip(!RASTRUM_HAS_IMPORTER)) {
    const models::Model model = load_one("a.dae", triangle_dae);
    const models::ModelBounds first = drawn_part(front_of(model, {}, 0));
    const models::ModelBounds last = drawn_part(front_of(model, {"animation=0"}, 1));
    CHECK(is_inside_margin(first));
    CHECK(is_inside_margin(last));
    CHECK(first.max.x < last.min.x);
    CHECK(front_of(model, {"animation=slide"}, 1) == front_of(model, {}, 1));
    CHECK_ERROR(front_of(model, {"animation=walk"}), "choose none or 'slide'");
}

TEST_CASE("dragging orbits, the wheel zooms, and Home undoes both") {
    Device device;
    kit::SceneInfo scene = app::model_scene("box", [] { return colored_box(); },
                                            {"azimuth=0", "elevation=0", "shading=unlit"});
    scene.script.at(1).drag({500, 300}, {275, 300}).at(2).wheel(-5).at(3).press(window::Key::home);
    kit::Player player{device, scene, {.size = {{64, 64}}}};
    const Image start = player.picture(0);
    const Image turned = player.picture(1);
    CHECK(turned.at(32, 32) == red);
    CHECK(drawn_part(player.picture(2)).longest_side() < 0.6 * drawn_part(turned).longest_side());
    CHECK(player.picture(3) == start);
}

TEST_CASE("a lone point or line is drawn") {
    CHECK(front_of(load_one("a.obj", "v 3 4 5\np 1\n")).at(32, 32) != black);
    CHECK(drawn_part(front_of(load_one("a.obj", "v 0 0 0\nv 1 0 0\nl 1 2\n"))).longest_side() >=
          54);
}

TEST_CASE("a model with every map is the same on the reference back end") {
    Gltf gltf;
    const Json map = gltf.add_texture(quarters_png());
    gltf.pbr().update({{"baseColorTexture", map},
                       {"metallicRoughnessTexture", map},
                       {"metallicFactor", 0.5},
                       {"baseColorFactor", {1, 1, 1, 0.8}}});
    gltf.material().update({{"normalTexture", map},
                            {"occlusionTexture", map},
                            {"emissiveTexture", map},
                            {"emissiveFactor", {0.1, 0.2, 0.3}},
                            {"alphaMode", "BLEND"}});
    const models::Model model = gltf.load();
    CHECK(picture_of(model, {}, 0, Backend::reference) == picture_of(model));
}

}  // namespace
}  // namespace rastrum::test
