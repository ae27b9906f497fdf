// The program's commands on lit.frag, at 8x8 pixels. Pixel 1,1 has the uv (0.125, 0.75).

#include <nlohmann/json.hpp>
#include <rastrum/image.hpp>

#include "debug/gdb_session.hpp"

namespace rastrum::test {
namespace {

const std::string lit_frag =
    " " + shell_quoted(RASTRUM_SOURCE_FOLDER "/tests/debug/lit.frag") + " --size 8x8 ";

TEST_SUITE("glsl" * doctest::skip()) {
    TEST_CASE("trace --lines lists what each line wrote, folds a loop and marks the first NaN") {
        const std::string text = run_shell("rastrum trace" + lit_frag + "--pixel 1,1 --lines").out;
        INFO(text);
        for (const char* part :
             {"uniform resolution   8.0000   8.0000\n",
              "       10 | vec2 uv = floor(gl_FragCoord.xy) / resolution;\n",
              "          |     uv = (0.1250, 0.7500)\n", "lamp.is_on = true\n", "sum = 2.0000\n",
              "more lines of the loop\n", "sum = 100.0000\n", "        6 |   return value * 0.5;\n",
              "green = 0.3750\n", "slope = 0.1250\n",
              "root = NaN\n          ^     the first NaN or infinity\n"}) {
            CHECK_MESSAGE(contains(text, part), std::string{part});
        }
        CHECK_FALSE(contains(text, "sum = 50.0000"));
        CHECK_FALSE(
            contains(run_shell("rastrum trace" + lit_frag + "--pixel 5,1 --lines").out, "NaN"));

        const auto json = nlohmann::json::parse(
            run_shell("rastrum trace" + lit_frag + "--pixel 1,1 --lines --json").out);
        const auto& fragment = json["fragments"][0];
        CHECK_FALSE(fragment["vertices"][0]["lines"].empty());
        const auto& lines = fragment["lines"];
        const auto last = std::find_if(lines.begin(), lines.end(),
                                       [](const auto& step) { return step["line"] == 19; });
        REQUIRE(last != lines.end());
        CHECK((*last)["writes"][0]["value"] == fragment["outputs"][0]);
    }

    TEST_CASE("render --show paints a variable, and refuses one that is not there") {
        const ScratchFolder folder;
        const auto show = [&](const std::string& variable) {
            return run_shell_in(folder,
                                "rastrum render" + lit_frag + "-o v.png --show " + variable);
        };
        const auto pixel = [&](int column) { return Image::load(folder / "v.png").at(column, 1); };
        show("10:uv");
        CHECK(pixel(1) == Rgba8{32, 191, 0, 255});
        show("18:slope");
        CHECK(pixel(1) == Rgba8{32, 32, 32, 255});
        show("6:value");
        CHECK(pixel(1) == Rgba8{191, 191, 191, 255});
        CHECK(show("17:root").err ==
              "root after line 17: from 0 to 0.790569 in 48 fragments; NaN or infinite in 16\n");
        CHECK(pixel(1) == Rgba8{255, 0, 255, 255});
        CHECK(pixel(4) == Rgba8{128, 128, 128, 255});
        check_refused(show("6:uv"), "there is no variable 'uv' on line 6; it has ");
        check_refused(show("3:uv"), "line 3 of the fragment shader has no code");
        check_refused(show("uv"), "such as 12:normal");
    }
}

TEST_SUITE("glsl_gdb" * doctest::skip()) {
    TEST_CASE("gdb stops on a GLSL line, steps, prints a variable, and changes the picture") {
        const ScratchFolder folder;
        const std::string file = (folder / "out.png").string();
        const GdbSession gdb{"debug" + lit_frag + "--pixel 1,1 -o " + shell_quoted(file), R"(
rastrum-run
delete
break lit.frag:16
continue
mark uv uv
mark sum sum
mark size resolution*2
mark length dot(lamp.color,lamp.color)
step
next
mark value value
set var value = 2
finish
next
mark green green
set var lamp.color.b = 1
continue
)",
                             "rastrum"};
        INFO(gdb.output);
        CHECK(contains(gdb.output, "16\t    float green = halve(uv.y);"));
        CHECK(contains(gdb.output, "6\t    return value * 0.5;"));
        CHECK(gdb.text("uv") == "(0.125, 0.75)");
        CHECK(gdb.text("sum") == "100");
        CHECK(gdb.text("size") == "(16, 16)");
        CHECK(gdb.text("length") == "0.1875");
        CHECK(gdb.text("value") == "0.75");
        CHECK(gdb.text("green") == "1");
        CHECK(Image::load(file).at(1, 1) == Rgba8{32, 255, 255, 255});
        CHECK(Image::load(file).at(2, 1) == Rgba8{64, 96, 64, 255});
    }
}

}  // namespace
}  // namespace rastrum::test
