#include <rastrum/models.hpp>
#include <rastrum/transforms.hpp>

#include "models/model_files.hpp"

namespace rastrum::test {
namespace {

using Alpha = models::ModelSurface::Alpha;

/// A white square that faces +z and shows an image.
models::Model sheet_with(Image image, Alpha alpha = Alpha::opaque, float cutoff = 0.5f) {
    models::Model model;
    model.meshes.push_back({.indices = {0, 1, 2, 1, 3, 2},
                            .positions = {{0, 0, 0}, {1, 0, 0}, {0, 1, 0}, {1, 1, 0}},
                            .normals = std::vector(4, glm::vec3(0, 0, 1)),
                            .uv_sets = {{{0, 0}, {1, 0}, {0, 1}, {1, 1}}}});
    model.materials.push_back({"",
                               {.base_color = glm::vec4(1),
                                .alpha = alpha,
                                .alpha_cutoff = cutoff,
                                .base_color_map = {0}}});
    model.images.push_back(std::move(image));
    model.nodes.push_back({.name = "", .meshes = {0}});
    return model;
}

/// Wires of a width, 16 texels apart.
Image wires(int side, int width, Rgba8 wire, Rgba8 hole) {
    Image image(side, side);
    for (int i = 0; i < side * side; ++i) {
        image.pixels()[i] = i % side % 16 < width || i / side % 16 < width ? wire : hole;
    }
    return image;
}

/// Of the middle of a picture, in linear light.
double mean_green(const Image& picture) {
    double sum = 0;
    for (int i = 0; i < 48 * 48; ++i) {
        const Rgba8 pixel = picture.at(8 + i % 48, 8 + i / 48);
        sum += models::linear_color(glm::vec3(pixel.g) / 255.f).g;
    }
    return sum / (48 * 48);
}

TEST_CASE("a cutout covers as much from afar as its texels do") {
    for (const int width : {1, 2, 10}) {
        const double covered = 1 - (16 - width) * (16 - width) / 256.0;
        for (const float cutoff : {0.1f, 0.5f, 0.9f}) {
            INFO("wires of ", width, ", cut off at ", cutoff);
            const models::Model fence =
                sheet_with(wires(400, width, white, {}), Alpha::mask, cutoff);
            CHECK(std::abs(mean_green(front_of(fence)) - covered) < 0.03);
        }
    }
    const models::Model fence = sheet_with(wires(256, 2, white, {}), Alpha::mask);
    CHECK(picture_of(fence) == picture_of(fence, {}, 0, Backend::reference));
    CHECK(std::abs(mean_green(front_of(sheet_with(wires(256, 2, white, {}), Alpha::blend))) -
                   0.234) < 0.02);

    const ModelFolder folder;
    folder.write("holes.png", png_of(wires(512, 2, white, black)));
    folder.write("a.mtl", "newmtl wire\nKd 1 1 1\nmap_d holes.png\n");
    const models::Model obj = folder.load(
        "a.obj",
        "mtllib a.mtl\nv 0 0 0\nv 1 0 0\nv 1 1 0\nv 0 1 0\nvt 0 0\nvt 1 0\nvt 1 1\nvt 0 1\n"
        "usemtl wire\nf 1/1 2/2 3/3 4/4\n");
    CHECK(std::abs(mean_green(front_of(obj)) - 0.234) < 0.03);
}

TEST_CASE("the color of clear texels fringes nothing, near or far, masked or blended") {
    for (const Alpha alpha : {Alpha::mask, Alpha::blend}) {
        for (const int side : {16, 100, 512}) {
            const Image picture = front_of(sheet_with(wires(side, 6, green, {255, 0, 0, 0}), alpha),
                                           {"background=00ff00"});
            CHECK(picture == Image(64, 64, green));
        }
    }
    CHECK(front_of(sheet_with(wires(16, 2, green, {255, 0, 0, 0}))).at(32, 32) == red);
}

/// A sheet of 10 by 10 squares, each of side 1, and more statements.
models::Model grid_and(const std::string& more, const std::string& shift = "") {
    std::string text;
    for (int i = 0; i < 100; ++i) {
        for (const glm::ivec2 corner : {glm::ivec2{0, 0}, {1, 0}, {1, 1}, {0, 1}}) {
            text += "v " + shift + std::to_string(10 + i % 10 + corner.x) + ' ' +
                    std::to_string(i / 10 + corner.y) + " 0\n";
        }
        text += "f -4 -3 -2 -1\n";
    }
    return load_one("a.obj", text + more);
}

TEST_CASE("strays do not rule the framing, and are counted in a warning") {
    const Image alone = front_of(grid_and(""));
    const std::string triangle = "v 900 0 0\nv 901 0 0\nv 900 1 0\nf -3 -2 -1\n";
    CHECK(front_of(grid_and(triangle)) == alone);
    CHECK(front_of(grid_and(
              triangle + replaced(replaced(triangle, "900", "-1e30"), "901", "-2e30"))) == alone);
    CHECK(front_of(grid_and("v 1e6 0 0\nv nan 0 0\n")) == alone);
    CHECK(front_of(grid_and("v 0 0 0\nv 1 0 0\nv 0 1 0\nf -3 -2 -1\n", "500000000")) == alone);
    CHECK(models::ModelStage(grid_and("v 15 -500 0\nf 1 2 -1\n")).strays() == 1);
    CHECK(models::ModelStage(grid_and("v 99 0 0\nv 0 900 0\nv 0 0 -1e4\np -1 -2 -3\n")).strays() ==
          3);

    std::vector<std::string> warnings;
    static_cast<void>(app::model_scene(
        "", [&] { return grid_and(triangle); }, {}, &warnings));
    CHECK(contains(warnings.at(0), "3 stray vertices"));

    std::string cloud = "v nan nan nan\nv 400 0 0\n";
    for (int i = 0; i < 64; ++i)
        cloud += "v " + std::to_string(i % 8) + ' ' + std::to_string(i / 8) + " 0\n";
    CHECK(front_of(load_one("a.obj", cloud)) ==
          front_of(load_one("a.obj", replaced(cloud, "400", "nan"))));
}

TEST_CASE("what is far off but large is no stray") {
    const std::string floor =
        "v -200 0 -200\nv 200 0 -200\nv 200 0 200\nv -200 0 200\nf -4 -3 -2 -1\n";
    CHECK(models::ModelStage(grid_and(floor)).strays() == 0);
    CHECK(models::ModelStage(grid_and(floor + "v 1e6 0 0\np -1\n")).strays() == 1);
    CHECK(models::ModelStage(grid_and("v 25 5 0\np -1\n")).strays() == 0);
}

TEST_CASE("loading gives tangents, which are split where a texture is mirrored") {
    const ModelFolder folder;
    const std::filesystem::path file =
        folder.write("a.obj",
                     "v -1 0 0\nv 0 0 0\nv 0 1 0\nv 1 0 0\nvt 1 0\nvt 0 0\nvt 0 1\nf 1/1 2/2 "
                     "3/3\nf 2/2 4/1 3/3\n");
    CHECK(models::load_model(file, {.tangents = false}).meshes.at(0).tangents.empty());
    const models::ModelMesh mesh = models::load_model(file).meshes.at(0);
    for (std::size_t corner = 0; corner < 6; ++corner) {
        const float side = corner < 3 ? -1 : 1;
        CHECK(mesh.tangents.at(mesh.indices[corner]) == glm::vec4(side, 0, 0, side));
    }
    const models::ModelMesh bare =
        load_one("a.obj", "v 0 0 0\nv 0 1 0\nv 0 0 1\nf 1 2 3\n").meshes.at(0);
    CHECK(glm::length(glm::cross(bare.normals[0], glm::vec3(bare.tangents.at(0)))) ==
          doctest::Approx(1));
}

TEST_CASE("one call draws the picture that the program does") {
    models::Model model =
        sheet_with(Image::decode(std::as_bytes(std::span<const char>(quarters_png()))));
    model.animations.push_back({"", {{.times = {0, 2}, .values = {0, 0, 0, 3, 0, 0}}}});
    const Device device;
    const Framebuffer frame =
        device.framebuffer(64, 64, {.color = Format::srgb8_alpha8, .samples = 4});
    models::draw_model(device, frame, model, 0.5);
    CHECK(frame.read() == picture_of(model, {}, 0.5));
    CHECK(frame.read() != picture_of(model, {}, 0));
}

TEST_CASE("a file is drawn in one call, or part by part with other shaders") {
    const ModelFolder folder;
    const std::filesystem::path file =
        folder.write("a.obj", "v 0 0 0\nv 1 0 0\nv 0 1 0\nf 1 2 3\n");
    const Device device;
    const Framebuffer frame =
        device.framebuffer(64, 64, {.color = Format::srgb8_alpha8, .samples = 4});
    models::draw_model(device, frame, models::load_model(file));
    const models::Model model = models::load_model(file);
    CHECK(frame.read() == picture_of(model));

    const shaders::PassMaterial vertex_shader;
    const auto fragment_shader = [](const shaders::MaterialVertex<float>& in) {
        return in.tangent;
    };
    frame.clear({.color = {0, 0, 0, 1}});
    const models::ModelPainter painter(device, model, models::ModelStage(model).from_model());
    for (const models::ModelPart& part : painter.parts()) {
        frame.draw(vertex_shader, fragment_shader, part.vertices, part.indices, part.state);
    }
    CHECK(quarters_of(frame.read())[2] == red);
    CHECK(quarters_of(frame.read())[1] == black);
}

TEST_CASE("a painter draws through the user's camera, wherever the model is put") {
    models::Model model = sheet_with(wires(16, 16, green, green));
    model.materials[0].surface.double_sided = false;
    model.nodes.push_back({.name = "", .hidden = true});
    model.nodes.push_back({.name = "", .parent = 1, .meshes = {0}});
    const Device device;
    models::ModelPainter painter(device, model);
    CHECK(painter.parts().size() == 1);
    CHECK_ERROR(painter.animate(0, 0), "no animation 0");

    const Framebuffer frame = device.framebuffer(64, 64);
    frame.clear({.color = {0, 0, 0, 1}});
    painter.draw(
        frame, models::ModelCamera::of(perspective(90, 1, 0.1f, 9), look_at({0, 0, 1})),
        {.shading = models::PaintOptions::Shading::unlit, .to_world = scaling({-1, 1, 1})});
    CHECK(quarters_of(frame.read()) == Quarters{green, black, black, black});

    model.meshes[0].indices[0] = 4;
    CHECK_ERROR(models::ModelPainter(device, model), "out of range");
}

TEST_CASE("a model is stood upright on the ground") {
    models::Model model = sheet_with(Image(1, 1));
    model.up = {-1, 0, 0};
    const glm::dmat4 placed = models::standing_on_ground(model);
    CHECK(glm::distance(placed * glm::dvec4(1, 0.5, 0, 1), {0, 0, 0, 1}) < 1e-6);
    CHECK(glm::distance(placed * glm::dvec4(0, 0.5, 0, 1), {0, std::sqrt(2), 0, 1}) < 1e-6);
}

}  // namespace
}  // namespace rastrum::test
