#include "helpers/program.hpp"
#include "importer_process.hpp"
#include "models/small_models.hpp"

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
std::string slow_obj() {
    constexpr int corners = 60'000;
    std::string text;
    std::string face = "f";
    for (int i = 1; i <= corners; ++i) {
        text += "v " + std::to_string(i % 1000) + ' ' + std::to_string(i / 1000) + " 0\n";
        face += ' ' + std::to_string(i);
    }
    return text + face + '\n';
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
    CHECK_ERROR(run("printf 'rastrum model 1'; kill -SEGV $$"), "crashed (Segmentation fault)");
    CHECK_ERROR(run("exit 3"), "status 3");
    CHECK_ERROR(run("exec yes"), "the importer");
    CHECK_ERROR(models::run_importer(folder / "absent", "a.obj"), "cannot start");
}

TEST_CASE("a file that crashes Assimp ends in one line and status 2") {
    // Assimp follows the children of an FBX node by recursion, and this one is its own child.
    const ModelFolder folder;
    const std::string loop =
        replaced(triangle_fbx, " C: \"OO\",1,2", " C: \"OO\",1,2\n C: \"OO\",2,2");
    const std::filesystem::path picture = folder.write("old.png", "the old picture");
    folder.write("a.fbx", loop);
    // A sanitizer would catch the signal, and turn it into an exit status.
    const std::string uncaught = "ASAN_OPTIONS=handle_segv=0 TSAN_OPTIONS=handle_segv=0 ";
    check_refused(run_shell_in(folder, uncaught + "rastrum render a.fbx -o old.png"),
                  "so the file is probably damaged");
    CHECK(text_of(picture) == "the old picture");
}

TEST_CASE("a file that keeps the importer busy ends at the time limit") {
    const ModelFolder folder;
    const std::string file = shell_quoted(folder.write("a.obj", slow_obj()).native());
    check_refused(run_shell("RASTRUM_IMPORT_SECONDS=1 rastrum info " + file), "time limit");
    check_refused(run_shell("RASTRUM_IMPORT_SECONDS=soon rastrum info " + file), "whole number");
}

}  // namespace
}  // namespace rastrum::test
