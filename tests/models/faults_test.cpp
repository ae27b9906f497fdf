#include <rastrum/limits.hpp>

#include "kit/model/importer_process.hpp"
#include "models/small_models.hpp"
#include "support/program.hpp"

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

/// Within an address space far smaller than the input claims to need.
Outcome info_in_little_memory(const std::filesystem::path& file) {
#if defined(RASTRUM_SANITIZED)
    return run_program({"info", file});
#else
    return run_shell("ulimit -v 500000; rastrum info " + shell_quoted(file.native()));
#endif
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

TEST_CASE("input past a limit is refused by name, before its memory is needed") {
    const ModelFolder folder;
    const auto check_limit = [&](const std::string& name, const std::string& bytes,
                                 const char* cause) {
        check_refused(info_in_little_memory(folder.write(name, bytes)), cause);
    };
    check_limit("a.ply", replaced(triangle_ply, "face 1", "face 50000001"), "limit of 50000000");
    check_limit("a.ply", replaced(triangle_ply, "vertex 3", "vertex 150000001"),
                "limit of 150000000");
    check_limit("a.ply", replaced(triangle_ply, "vertex 3", "vertex 100000000"), "cut short");
    check_limit("a.gltf", std::string(100'000, '['), "limit of 256 levels");
    check_limit("a.json", "{\"vertices\": " + std::string(100'000, '['), "limit");
    check_limit("a.fbx", replaced(std::string(100'000, '{'), "{", "A: {\n"), "limit of 1000");

    Gltf huge;
    huge.json["accessors"][2]["count"] = 150'000'003;
    check_limit("a.gltf", huge.text(), "limit of 50000000");

    Gltf deep;
    for (int i = 0; i < 1000; ++i) deep.json["nodes"][i] = {{"children", {i + 1}}};
    deep.json["nodes"][1000] = {{"mesh", 0}};
    check_limit("a.gltf", deep.text(), "limit of 1000 levels");

    const std::filesystem::path sparse = folder.write("a.obj", "v");
    std::filesystem::resize_file(sparse, limits::file_size + 1);
    check_refused(info_in_little_memory(sparse), "limit of 2000000000 bytes");
#if !defined(RASTRUM_SANITIZED)
    check_refused(run_program({"info", folder.write("a.off", "OFF\n400000000 1 0\n0 0 0\n")}),
                  "memory limit");
#endif
}

TEST_CASE("an importer that crashes, babbles or is missing ends in an Error") {
    const ModelFolder folder;
    const auto run = [&](const std::string& script) {
        const std::filesystem::path importer =
            folder.write("importer", "#!/bin/sh\nulimit -c 0\n" + script);
        std::filesystem::permissions(importer, std::filesystem::perms::owner_all);
        return kit::run_importer(importer, "a.obj");
    };
    CHECK_ERROR(run("printf 'rastrum model 1'; kill -SEGV $$"), "crashed (Segmentation fault)");
    CHECK_ERROR(run("exit 3"), "status 3");
    CHECK_ERROR(run("exec yes"), "the importer");
    CHECK_ERROR(kit::run_importer(folder / "absent", "a.obj"), "cannot start");
}

TEST_CASE("a file that keeps the importer busy ends at the time limit") {
    // Cutting up a tangled polygon takes at least quadratic time.
    constexpr int corners = 60'000;
    std::string text;
    std::string face = "f";
    for (int i = 1; i <= corners; ++i) {
        text += "v " + std::to_string(i % 1000) + ' ' + std::to_string(i / 1000) + " 0\n";
        face += ' ' + std::to_string(i);
    }
    const ModelFolder folder;
    const std::string file = shell_quoted(folder.write("a.obj", text + face + '\n').native());
    check_refused(run_shell("RASTRUM_IMPORT_SECONDS=1 rastrum info " + file), "time limit");
    check_refused(run_shell("RASTRUM_IMPORT_SECONDS=soon rastrum info " + file), "whole number");
}

}  // namespace
}  // namespace rastrum::test
