// Options past a limit, and within the limits but past the memory. tests/models has model files.

#include <internal/file.hpp>
#include <rastrum/image.hpp>

#include "helpers/memory_limit.hpp"
#include "helpers/program.hpp"

namespace rastrum::test {
namespace {

TEST_CASE("an option past its limit is refused by name, in little memory") {
    const ScratchFolder folder;
    const auto check_limit = [&](const std::string& arguments, const char* limit) {
        CAPTURE(arguments);
        check_refused(run_shell_in(folder, ulimit_megabytes(100) + "rastrum " + arguments), limit);
    };
    for (const std::string command :
         {"render guide/fog -o a.png", "gallery", "view", "compare guide/fog", "bench",
          "trace guide/fog --pixel 0,0", "draws guide/fog", "debug guide/fog",
          "inspect guide/fog -o a.html"}) {
        check_limit(command + " --size 16385x16384", "limit of 16384");
        check_limit(command + " --threads 257", "from 1 to 256");
        check_limit(command + " --time 86401", "from 0 to 86400");
    }
    check_limit("glsl guide/fog --size 1x99999999999", "limit of 16384");
    check_limit("render guide/fog -o %d.png --frames 0:1000000", "limit of 999999");
    check_limit("render guide/fog -o %d.png --frames 0:86401 --fps 1", "limit of 86400");
    check_limit("render a.obj -o %d.png --turntable 3600 --fps 1000", "limit of 1000000");
    check_limit("bench guide/fog --size 6000x6000 --against 10x-pixels", "limit of 16384");
    CHECK(file_names_in(folder.path()).empty());
}

TEST_CASE("options at their limits are taken") {
    const ScratchFolder folder;
    const std::string render = "rastrum render guide/hello-quad ";
    for (const char* options :
         {"--size 16384x2 --msaa 4 -o wide.png", "--size 2x16384 --threads 256 -o tall.png",
          "--time 86400 -o late.png", "--frames 999999:999999 -o %d.png"}) {
        CAPTURE(options);
        CHECK(run_shell_in(folder, render + options).status == 0);
    }
    CHECK(Image::load(folder / "wide.png").width() == 16384);
    CHECK(Image::load(folder / "tall.png").at(0, 8192) == Rgba8{255, 0, 0, 255});
    CHECK(Image::load(folder / "999999.png") == Image::load(folder / "late.png"));
}

TEST_CASE("the largest picture in too little memory ends in one line" * needs_memory_limit()) {
    const ScratchFolder folder;
    for (const std::string command :
         {"render guide/fog -o a.png", "render guide/fog --backend reference -o a.png",
          "gallery guide/fog", "bench guide/fog --backend tiled", "trace guide/fog --pixel 0,0",
          "draws guide/fog", "debug guide/fog --pixel 0,0", "inspect guide/fog -o a.html"}) {
        CAPTURE(command);
        check_refused(run_shell_in(folder, ulimit_megabytes(500) + "rastrum " + command +
                                               " --size 16384x16384 --msaa 4"),
                      "not enough memory");
    }
    CHECK(file_names_in(folder.path()).empty());
}

TEST_CASE("wherever memory runs out, render gives one line or the right picture" *
          needs_memory_limit()) {
    const ScratchFolder folder;
    const std::string render = "rastrum render guide/shadow --size 1500x1500 --threads 4 -o ";
    REQUIRE(run_shell_in(folder, render + "whole.png").status == 0);
    std::set<int> statuses;
    for (int megabytes = 32; megabytes < 600; megabytes += megabytes / 8) {
        CAPTURE(megabytes);
        // What the system's loader needs depends on which of the libraries are shared.
        if (run_shell(ulimit_megabytes(megabytes) + "rastrum --version").status != 0) continue;
        write_file(folder / "a.png", "previous");
        const Outcome outcome =
            run_shell_in(folder, ulimit_megabytes(megabytes) + render + "a.png");
        if (outcome.status != 0) check_refused(outcome, "not enough memory");
        CHECK((text_of(folder / "a.png") ==
               (outcome.status == 0 ? text_of(folder / "whole.png") : "previous")));
        statuses.insert(outcome.status);
    }
    CHECK(statuses == std::set{0, 2});
}

}  // namespace
}  // namespace rastrum::test
