#include <thread>

#include "helpers/program.hpp"
#include "importer_process.hpp"
#include "models/small_models.hpp"
#include "plain/triangulate.hpp"

namespace rastrum::test {
namespace {

std::map<std::string, std::string> whole_files() {
    return {{"a.obj", "v 0 0 0\nv 2.000 0.000 0.000\nv 0 1 0\nf 1 2 3\n"},
            {"a.stl", triangle_stl},
            {"b.stl", triangle_binary_stl()},
            {"a.ply", triangle_ply},
            {"a.gltf", Gltf{}.text()},
            {"a.glb", Gltf{}.glb()},
            {"a.dae", triangle_dae},
            {"a.fbx", triangle_fbx},
            {"a.3ds", triangle_3ds()},
            {"a.md5mesh", triangle_md5mesh},
            {"a.json", triangle_threejs}};
}

/// Cutting up a tangled polygon takes at least quadratic time.
std::string slow_dae() {
    constexpr int corners = 60'000;
    std::string positions;
    std::string face;
    for (int i = 0; i < corners; ++i) {
        positions += std::to_string(i % 1000) + ' ' + std::to_string(i / 1000) + " 0 ";
        face += std::to_string(i) + ' ';
    }
    return "<COLLADA version=\"1.4.1\"><library_geometries><geometry id=\"g\"><mesh><source "
           "id=\"s\">"
           "<float_array id=\"a\" count=\"180000\">" +
           positions +
           "</float_array><technique_common><accessor source=\"#a\" count=\"60000\" stride=\"3\">"
           "<param name=\"X\"/><param name=\"Y\"/><param name=\"Z\"/></accessor></technique_common>"
           "</source><vertices id=\"v\"><input semantic=\"POSITION\" source=\"#s\"/></vertices>"
           "<polygons count=\"1\"><input semantic=\"VERTEX\" source=\"#v\" offset=\"0\"/><p>" +
           face +
           "</p></polygons></mesh></geometry></library_geometries><library_visual_scenes>"
           "<visual_scene id=\"w\"><node><instance_geometry url=\"#g\"/></node></visual_scene>"
           "</library_visual_scenes><scene><instance_visual_scene url=\"#w\"/></scene></COLLADA>";
}

/// Assimp follows the children of an FBX node by recursion, and this one is its own child.
std::string fbx_with_loop() {
    return replaced(triangle_fbx, " C: \"OO\",1,2", " C: \"OO\",1,2\n C: \"OO\",2,2");
}

TEST_CASE("an empty, cut or wrong file gets one line and status 2, and the old picture stays") {
    const ModelFolder folder;
    const std::filesystem::path picture = folder.write("old.png", "the old picture");
    for (const auto& whole : whole_files()) {
        const std::string& bytes = whole.second;
        for (const std::string& faulty :
             {std::string(), bytes.substr(0, bytes.size() / 2), bytes.substr(0, bytes.size() - 4),
              quarters_png(), std::string("<html>\nv 404 not found\n</html>\n")}) {
            INFO(whole.first, " of ", faulty.size(), " bytes");
            if (faulty.ends_with("endsolid a trian")) continue;  // only the name is cut
            check_refused(run_program({"render", folder.write(whole.first, faulty), "-o", picture}),
                          whole.first);
        }
    }
    check_refused(run_program({"render", picture, "-o", picture}),
                  "does not end as a model's does");
    check_refused(run_program({"info", folder / "absent.obj"}), "No such file");
    check_refused(run_program({"info", folder.path()}), "folder");
    check_refused(run_program({"info", "/dev/zero"}), "not a regular file");
    CHECK(text_of(picture) == "the old picture");
}

TEST_CASE("an importer that crashes, babbles or is missing ends in an Error") {
    const ModelFolder folder;
    const auto run = [&](const std::string& script) {
        const std::filesystem::path importer =
            folder.write("importer", "#!/bin/sh\nulimit -c 0\n" + script);
        std::filesystem::permissions(importer, std::filesystem::perms::owner_all);
        return models::run_importer(importer, "a.obj");
    };
    CHECK_ERROR(run("printf 'rastrum model 2'; kill -SEGV $$"), "crashed (Segmentation fault)");
    CHECK_ERROR(run("exit 3"), "status 3");
    CHECK_ERROR(run("exec yes"), "the importer");
    CHECK_ERROR(models::run_importer(folder / "absent", "a.obj"), "cannot start");
}

TEST_CASE("a file that crashes Assimp ends in one line and status 2") {
    const ModelFolder folder;
    const std::filesystem::path picture = folder.write("old.png", "the old picture");
    folder.write("a.fbx", fbx_with_loop());
    // A sanitizer would catch the signal, and turn it into an exit status.
    const std::string uncaught = "ASAN_OPTIONS=handle_segv=0 TSAN_OPTIONS=handle_segv=0 ";
    check_refused(run_shell_in(folder, uncaught + "rastrum render a.fbx -o old.png"),
                  "so the file is probably damaged");
    CHECK(text_of(picture) == "the old picture");
}

TEST_CASE("a polygon that would take too long to cut up is an Error") {
    std::vector<glm::vec3> positions;
    std::vector<std::uint32_t> polygon;
    for (std::uint32_t i = 0; i < 4000; ++i) {
        positions.emplace_back(i % 100, i / 100, 0);
        polygon.push_back(i);
    }
    std::vector<std::uint32_t> triangles;
    CHECK_ERROR(models::Triangulator(0).cut(positions, polygon, triangles), "too tangled");
}

TEST_CASE("a program of the user's loads on several threads, and survives Assimp's crash") {
    const ModelFolder folder;
    const std::filesystem::path good = folder.write("good.dae", triangle_dae);
    const std::filesystem::path bad = folder.write("bad.fbx", fbx_with_loop());
    std::size_t triangles = 0;
    std::thread other([&] { triangles = triangles_of(models::load_model(good)); });
    CHECK_ERROR(models::load_model(bad), "bad.fbx': the importer");
    other.join();
    CHECK(triangles == 1);

    const std::filesystem::path own = folder.write("own", "#!/bin/sh\nexit 7");
    std::filesystem::permissions(own, std::filesystem::perms::owner_all);
    CHECK_ERROR(models::load_model(good, {.importer = own}), "status 7");
}

TEST_CASE("a file that keeps the importer busy ends at the time limit") {
    const ModelFolder folder;
    const std::string file = shell_quoted(folder.write("a.dae", slow_dae()).string());
    check_refused(run_shell("trap '' XCPU; RASTRUM_IMPORT_SECONDS=1 rastrum info " + file),
                  "time limit");
    check_refused(run_shell("RASTRUM_IMPORT_SECONDS=soon rastrum info " + file), "whole number");
}

}  // namespace
}  // namespace rastrum::test
