#include <doctest/doctest.h>

#include <nlohmann/json.hpp>
#include <rastrum/image.hpp>

#include "helpers/program.hpp"

namespace rastrum::test {
namespace {

TEST_CASE("trace tells a pixel's story, and its commands lead to stops") {
    const ScratchFolder folder;
    const std::string scene = " guide/hello-cube --size 80x60 --time 0.5 --msaa 4";
    const std::string file = (folder / "cube.png").string();
    REQUIRE(run_shell("rastrum render" + scene + " -o " + shell_quoted(file)).status == 0);
    const Rgba8 pixel = Image::load(file).at(40, 25);

    const auto trace =
        nlohmann::json::parse(run_shell("rastrum trace" + scene + " --pixel 40,25 --json").out);
    CHECK(trace["color"] == nlohmann::json{pixel.r, pixel.g, pixel.b, pixel.a});
    CHECK(trace["fragments"][0]["fate"] == "written");
    CHECK(trace["fragments"].back()["fate"] == "depth-failed");

    const std::string stop = trace["fragments"][0]["stop"];
    CHECK(stop.starts_with("./run debug" + scene + " --draw 0 --primitive "));
    CHECK(contains(run_shell("rastrum trace" + scene + " --pixel 40,25").out, stop + "\n"));
    const std::string stepped = (folder / "stepped.png").string();
    const Outcome outcome =
        run_shell("rastrum" + stop.substr(stop.find(' ')) + " -o " + shell_quoted(stepped));
    // Twelve stops for the triangle, two for its fragment, and seven for each of four samples.
    CHECK(outcome.out.starts_with("stops passed: 42 "));
    CHECK(Image::load(stepped) == Image::load(file));
}

TEST_CASE("draws lists offscreen passes too") {
    const auto draws = nlohmann::json::parse(
        run_shell("rastrum draws guide/framebuffer-object --json").out)["draws"];
    REQUIRE(draws.size() == 2);
    CHECK(draws[0]["counts"]["primitives"] == 12);
    CHECK(draws[1]["pass"] == 1);
}

TEST_CASE("inspect writes one page") {
    const ScratchFolder folder;
    const std::string file = (folder / "frame.html").string();
    CHECK(run_program({"inspect", "guide/hello-cube", "-o", file}).status == 0);
    CHECK(contains(text_of(file), "<h1>guide/hello-cube</h1>"));
    check_refused(run_program({"inspect", "guide/hello-cube", "-o", file + ".obj"}), ".html");
}

TEST_CASE("trace and debug refuse a pixel or a draw that does not exist") {
    for (const std::string command : {"trace", "debug"}) {
        check_refused(run_program({command, "guide/hello-cube", "--pixel", "400,0"}),
                      "pixel 400,0 is outside the 400x400 picture");
        check_refused(run_program({command, "guide/hello-cube", "--pixel", "1,1", "--draw", "1"}),
                      "there is no draw 1; the frame has 1");
    }
    check_refused(run_program({"trace", "guide/hello-cube"}), "--pixel");
}

}  // namespace
}  // namespace rastrum::test
