#include "helpers/program.hpp"
#include "models/small_models.hpp"

namespace rastrum::test {
namespace {

TEST_CASE("info prints counts and the box, and names from the file stay text") {
    Gltf gltf;
    gltf.json["nodes"][0]["translation"] = {6378137.25, 0, -0.5};
    gltf.animate(0, "scale", "LINEAR", {0, 1.5}, gltf.add<float>("VEC3", {1, 1, 1, 2, 2, 2}));
    gltf.json["animations"][0]["name"] = "\"grow\"\n%s</script>";
    const ModelFolder folder;
    const std::string file = folder.write("a.gltf", gltf.text()).string();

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
        "cd " + shell_quoted(folder.path().string()) + " && rastrum render in/-a.obj --size 64x64 ";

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

TEST_CASE("names of files and materials stay text in pages, JSON, messages and commands" *
          NeedsPosix{}) {
    const std::string markup = "<script>x</script>";
    const std::string material = "\"%s%n\\\x1B[2J" + markup;
    const std::string name = "-a '\"$(touch run)`touch run`%n<img src=x>\n.obj";
    const ModelFolder folder;
    folder.write("a.mtl", "newmtl " + material + "\nmap_Kd " + material + "\n");
    folder.write(name,
                 "mtllib a.mtl\nv 0 0 0\nv 1 0 0\nv 0 1 0\nusemtl " + material + "\nf 1 2 3\n");
    const auto run = [&](const std::string& command) {
        CAPTURE(command);
        const Outcome outcome =
            run_shell_in(folder, "rastrum " + command + " -- " + shell_quoted(name));
        CHECK(outcome.status == 0);
        CHECK(std::ranges::count(outcome.err, '\n') == 1);  // the missing texture
        CHECK_FALSE(contains(outcome.out + outcome.err, "\x1B"));
        return outcome.out;
    };
    const std::string view = " --size 16x16 --azimuth 0 --elevation 0";
    const std::string label = replaced(material, "\x1B", " ");

    CHECK(contains(Json::parse(run("info --json"))["warnings"][0].get<std::string>(), label));
    CHECK(Json::parse(run("draws --json" + view))["draws"][0]["label"] == label);
    CHECK(contains(run("draws" + view), markup));

    run("inspect -o page.html" + view);
    const std::string page = text_of(folder / "page.html");
    CHECK(contains(page, "&lt;img src=x&gt;"));
    CHECK_FALSE(contains(page, "<img src=x>"));
    CHECK_FALSE(contains(page, markup));

    CHECK(contains(run("trace --pixel 4,11" + view), markup));
    const std::string stop =
        Json::parse(run("trace --json --pixel 4,11" + view))["fragments"][0]["stop"];
    const std::string as_typed = "rastrum" + stop.substr(stop.find(' '));
    CHECK(
        run_shell_in(folder, "bash -c " + shell_quoted(as_typed)).out.starts_with("stops passed"));

    run("render --frames 1:1 -o '%%s$(touch run)%d.png'" + view);
    CHECK(file_names_in(folder.path()) ==
          std::set<std::string>{name, "a.mtl", "page.html", "%s$(touch run)1.png"});
}

TEST_CASE("a turntable is one whole turn of frames") {
    const ModelFolder folder;
    const std::string file = folder.write("a.stl", triangle_stl).string();
    CHECK(run_program({"render", file, "--size", "32x32", "--turntable", "2", "--fps", "2", "-o",
                       (folder / "f%d.png").string()})
              .status == 0);
    CHECK(Image::load(folder / "f0.png") != Image::load(folder / "f3.png"));
    CHECK_FALSE(std::filesystem::exists(folder / "f4.png"));
}

}  // namespace
}  // namespace rastrum::test
