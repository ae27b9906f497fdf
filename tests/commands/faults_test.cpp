// What every command that writes does when writing fails or is interrupted.

#include <unistd.h>

#include <csignal>
#include <internal/file.hpp>
#include <map>
#include <rastrum/image.hpp>

#include "helpers/program.hpp"

namespace rastrum::test {
namespace {

/// A folder in which every command that writes has already run, into `out`.
struct EarlierRun {
    EarlierRun() {
        create_folder(folder / "out");
        REQUIRE(run_shell_in(folder,
                             "rastrum gallery guide/hello-cube -o old && "
                             "rastrum gallery guide/hello-cube --msaa 4 -o new")
                    .status == 0);
        const std::string compare = "compare guide/hello-cube -o out/compare";
        if (run_shell("rastrum glsl guide/hello-cube").status == 0) commands.push_back(compare);
        for (const std::string& command : commands) {
            REQUIRE(run_shell_in(folder, "rastrum " + command).status < 2);
        }
        for (const std::string& name : file_names_in(folder / "out")) {
            write_file(folder / "out" / name, "previous");
        }
    }

    void check_every_command_fails(const std::string& prefix, const char* cause) const {
        const std::set<std::string> names = file_names_in(folder / "out");
        const std::string program = prefix + "rastrum ";
        for (const std::string& command : commands) {
            CAPTURE(command);
            check_refused(run_shell_in(folder, program + command), cause);
        }
        CHECK(file_names_in(folder / "out") == names);
        for (const std::string& name : names) CHECK(text_of(folder / "out" / name) == "previous");
    }

    ScratchFolder folder;
    std::vector<std::string> commands{
        "render guide/hello-cube -o out/a.png",
        "render guide/hello-cube --frames 0:1 -o out/%d.png",
        "gallery guide/hello-cube -o out/gallery",
        "inspect guide/hello-cube --size 40x40 -o out/a.html",
        "diff old/guide/hello-cube.png new/guide/hello-cube.png -o out/diff.png",
        "diff old new -o out/diff"};
};

/// Root may write anywhere, unless it gives that right up.
std::string without_root_rights() {
    return ::geteuid() == 0 ? "setpriv --bounding-set -dac_override --inh-caps -dac_override " : "";
}

bool can_lock_folders() {
    return run_shell_in(ScratchFolder{}, "chmod a-w . && " + without_root_rights() + "test ! -w .")
               .status == 0;
}

TEST_CASE_FIXTURE(EarlierRun, "a disk that fills during a write leaves the previous files") {
    check_every_command_fails("ulimit -f 1; ", "cannot write 'out/");
    check_refused(run_shell("rastrum render guide/fog -o /dev/full"), "No space left");
}

TEST_CASE_FIXTURE(EarlierRun, "an unwritable folder leaves the previous files" *
                                  doctest::skip(!can_lock_folders())) {
    run_shell_in(folder, "find out -type d -exec chmod a-w {} +");
    check_every_command_fails(without_root_rights(), "Permission denied");
    run_shell_in(folder, "chmod -R u+w out");
}

TEST_CASE("an interrupt leaves whole pictures and nothing else") {
    // Tiny frames spend much of their time in writing, so some of these signals arrive then.
    const std::map<std::string, int> signals{{"INT", SIGINT}, {"TERM", SIGTERM}, {"HUP", SIGHUP}};
    for (int round = 0; round < 10; ++round) {
        for (const auto& signal : signals) {
            const ScratchFolder folder;
            const Outcome outcome = run_shell_in(
                folder,
                "{ env --default-signal rastrum render guide/hello-quad --size 2x2 --threads 1 "
                "--frames 0:99999 -o %d.png & }; "
                "while [ ! -e 3.png ] && kill -0 $!; do sleep 0.01; done; kill -" +
                    signal.first + " $!; wait $!");
            CHECK(outcome.status == 128 + signal.second);
            for (const std::string& name : file_names_in(folder.path())) {
                REQUIRE_MESSAGE(name.ends_with(".png"), name);
                REQUIRE(Image::load(folder / name).width() == 2);
            }
        }
    }
}

TEST_CASE("a full or closed standard output is a failure") {
    const ScratchFolder folder;
    Image{2, 2}.save(folder / "a.png");
    write_file(folder / "a.json", R"({"vertices": [0,0,0, 1,0,0, 0,1,0], "faces": [0, 0,1,2]})");
    std::vector<std::string> commands{"--help",
                                      "--version",
                                      "list",
                                      "list --json",
                                      "gallery guide/hello-cube",
                                      "diff a.png a.png",
                                      "trace guide/fog --pixel 1,1",
                                      "draws guide/fog",
                                      "debug guide/fog --pixel 1,1",
                                      "info a.json",
                                      "bench guide/fog --size 8x8 --seconds 0 --backend tiled"};
    if (run_shell("rastrum glsl guide/fog").status == 0) {
        commands.insert(commands.end(), {"glsl guide/fog", "compare guide/fog"});
    }
    for (const std::string& command : commands) {
        for (const char* redirection : {" >/dev/full", " >&-", " <&- >&-"}) {
            CAPTURE(command + redirection);
            check_refused(run_shell_in(folder, "rastrum " + command + redirection),
                          "cannot write to standard output");
        }
    }
    check_refused(run_shell("rastrum render guide/fog -o /dev/fd/1 >&-"), "cannot write");
}

}  // namespace
}  // namespace rastrum::test
