#include "models/small_models.hpp"
#include "support/program.hpp"

namespace rastrum::test {
namespace {

TEST_CASE("info prints counts and the box, and names from the file stay text") {
    Gltf gltf;
    gltf.json["nodes"][0]["translation"] = {6378137.25, 0, -0.5};
    gltf.animate(0, "scale", "LINEAR", {0, 1.5}, gltf.add<float>("VEC3", {1, 1, 1, 2, 2, 2}));
    gltf.json["animations"][0]["name"] = "\"grow\"\n%s</script>";
    const ModelFolder folder;
    const std::string file = folder.write("a.gltf", gltf.text());

    const Json info = Json::parse(run_program({"info", file, "--json"}).out);
    CHECK(info["triangles"] == 2);
    CHECK(info["min"] == Json{6378137.25, 0, -0.5});
    CHECK(info["max"] == Json{6378138.25, 1, -0.5});
    CHECK(info["animations"][0] == Json{{"name", "\"grow\" %s</script>"}, {"seconds", 1.5}});
    CHECK(contains(run_program({"info", file}).out, "triangles    2\n"));
}

TEST_CASE("render takes a model from another folder, with flags, and warns once") {
    const ModelFolder folder;
    folder.write("in/a.mtl", "newmtl paint\nKd 1 0 0\nmap_Kd gone.png\n");
    folder.write("in/-a.obj", "mtllib a.mtl\nv 0 0 0\nv 2 0 0\nv 0 1 0\nusemtl paint\nf 1 2 3\n");
    const std::string render =
        "cd " + shell_quoted(folder.path().native()) + " && rastrum render in/-a.obj --size 64x64 ";

    const Outcome outcome =
        run_shell(render + "--azimuth -10 --elevation 0 --shading unlit --alpha -o a.png");
    CHECK(outcome.status == 0);
    CHECK(std::ranges::count(outcome.err, '\n') == 1);
    CHECK(contains(outcome.err, "warning: 'in/-a.obj': texture 'gone.png'"));
    const Image picture = Image::load(folder / "a.png");
    CHECK(picture.at(0, 0) == Rgba8{});
    CHECK(picture.at(16, 38) == red);
    for (const Rgba8 pixel : picture.pixels()) REQUIRE((pixel.a == 0 || pixel.r >= 250));

    check_refused(run_shell(render + "--shading glossy -o a.png"),
                  "lit, unlit, normals or wireframe");
    check_refused(run_shell(render + "--animation walk -o a.png"), "no animation 'walk'");
}

TEST_CASE("a turntable is one whole turn of frames") {
    const ModelFolder folder;
    const std::string file = folder.write("a.stl", triangle_stl);
    CHECK(run_program({"render", file, "--size", "32x32", "--turntable", "2", "--fps", "2", "-o",
                       folder / "f%d.png"})
              .status == 0);
    CHECK(Image::load(folder / "f0.png") != Image::load(folder / "f3.png"));
    CHECK_FALSE(std::filesystem::exists(folder / "f4.png"));
}

}  // namespace
}  // namespace rastrum::test
