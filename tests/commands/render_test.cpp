#include <internal/file.hpp>
#include <rastrum/image.hpp>

#include "helpers/program.hpp"

namespace rastrum::test {
namespace {

Image rendered_by_program(std::vector<std::string> arguments) {
    const ScratchFolder folder;
    arguments.insert(arguments.begin(), {"render", "-o", (folder / "picture.png").string()});
    const Outcome outcome = run_program(arguments);
    INFO(outcome.err);
    REQUIRE(outcome.status == 0);
    CHECK(outcome.err.empty());
    return Image::load(folder / "picture.png");
}

TEST_CASE("render draws a scene at its own size or at another") {
    const Image quad = rendered_by_program({"guide/hello-quad"});
    CHECK(quad.width() == 400);
    CHECK(quad.at(100, 100) == Rgba8{255, 0, 0, 255});
    CHECK(quad.at(99, 100) == Rgba8{0, 0, 0, 255});

    const Image small = rendered_by_program({"guide/hello-quad", "--size", "8x4"});
    CHECK(small.width() == 8);
    CHECK(small.height() == 4);
    CHECK(small.at(2, 1) == Rgba8{255, 0, 0, 255});
    CHECK(small.at(1, 1) == Rgba8{0, 0, 0, 255});
}

TEST_CASE("the back end and the number of threads do not change the picture") {
    const Image cube = rendered_by_program({"guide/hello-cube"});
    CHECK(cube == rendered_by_program({"guide/hello-cube", "--backend", "reference"}));
    CHECK(cube == rendered_by_program({"guide/hello-cube", "--threads", "7"}));
}

TEST_CASE("--time picks the moment, and skips later input") {
    CHECK(rendered_by_program({"guide/rotating-triangle", "--time", "2"}) ==
          rendered_by_program({"guide/rotated-triangle"}));
    CHECK(rendered_by_program({"guide/clicked-points", "--time", "0.5"}) ==
          rendered_by_program({"guide/hello-canvas"}));
}

TEST_CASE("a picture is opaque, unless --alpha reads it as premultiplied") {
    CHECK(rendered_by_program({"guide/3d-over-web"}).at(0, 0) == Rgba8{0, 0, 0, 255});
    CHECK(rendered_by_program({"guide/3d-over-web", "--alpha"}).at(0, 0) == Rgba8{0, 0, 0, 0});

    // The front face, 0.4 of (0.5, 0.5, 1) over black, leaves alpha 194.
    CHECK(rendered_by_program({"guide/blended-cube"}).at(170, 230) == Rgba8{51, 51, 102, 255});
    CHECK(rendered_by_program({"guide/blended-cube", "--alpha"}).at(170, 230) ==
          Rgba8{67, 67, 134, 194});
}

TEST_CASE("--msaa with --alpha leaves no dark fringe") {
    const Image smooth = rendered_by_program({"guide/3d-over-web", "--msaa", "4", "--alpha"});
    int partly_covered = 0;
    int darkest_blue = 255;
    for (const Rgba8 pixel : smooth.pixels()) {
        if (pixel.a == 0 || pixel.a == 255) continue;
        ++partly_covered;
        darkest_blue = std::min<int>(darkest_blue, pixel.b);
    }
    CHECK(partly_covered > 100);
    CHECK(darkest_blue >= 140);  // No face has less blue than 0.56.
}

TEST_CASE("render finds its assets from any folder, and says when they are missing") {
    const ScratchFolder folder;
    CHECK(run_shell_in(folder, "rastrum render guide/textured-quad -o a.png").status == 0);
    check_refused(
        run_shell_in(folder, "RASTRUM_ASSETS=. rastrum render guide/textured-quad -o b.png"),
        "textures/sky.png");
}

TEST_CASE("arguments, file names and messages may be in any script") {
    const ScratchFolder folder;
    create_folder(folder / "стена 木");
    write_file(folder / "стена 木/é.obj", "mtllib 😀.mtl\nv 0 0 0\nv 1 0 0\nv 0 1 0\nf 1 2 3\n");
    const Outcome outcome = run_shell_in(folder, "rastrum render 'стена 木/é.obj' -o 😀.png");
    CHECK(outcome.status == 0);
    CHECK(contains(outcome.err, "warning: 'стена 木/é.obj'"));
    CHECK_FALSE(contains(outcome.err, "\r"));
    CHECK(file_names_in(folder.path()) == std::set<std::string>{"стена 木/é.obj", "😀.png"});
}

TEST_CASE("without Linux, running another program is refused" * doctest::skip(!is_windows)) {
    check_refused(run_shell("rastrum exec --frames 0:0 -o a.png -- game.exe"), "need Linux");
    check_refused(run_shell("rastrum trace --pixel 1,1 --frame 0 -- game.exe"), "need Linux");
}

TEST_CASE("a wrong argument is refused and leaves the previous picture") {
    const std::vector<std::pair<std::string, std::string>> mistakes = {
        {"guide/helo-cube", "did you mean guide/hello-cube?"},
        {"hello-cube", "did you mean guide/hello-cube?"},
        {"guide/zfig", "did you mean guide/zfighting?"},
        {"missing.obj", "missing.obj"},
        {"", "TARGET is required"},
        {"guide/fog guide/hud", "unexpected argument 'guide/hud'"},
        {"guide/fog --sise 4x4", "did you mean --size?"},
        {"guide/fog --size", "--size"},
        {"guide/fog --size 400", "--size is '400'"},
        {"guide/fog --size 0x4", "--size is '0x4'"},
        {"guide/fog --time nan", "--time is 'nan'"},
        {"guide/fog --time -1", "--time is '-1'"},
        {"guide/fog --threads 0", "--threads is '0'"},
        {"guide/fog --msaa 3", "--msaa is '3'"},
        {"guide/fog --backend vulkan", "tiled, reference or opengl"},
        {"guide/fog --set fog", "OPTION=VALUE"},
        {"guide/fog --set fog=off", "no option 'fog'"},
        {"guide/fog --shard 1/2", "--shard needs --frames"},
        {"guide/fog --fps 10", "--fps needs --frames"},
        {"guide/fog --frames 0:3", "no frame number"},
        {"guide/fog --frames 0:3 --time 1 -o %d.png", "give only one"},
        {"guide/fog --frames 0:3 -o %s%n.png", "neither a frame number"},
        {"guide/fog -o kept.jpg", "must end in .png"},
        {"guide/fog -o ''", "must not be empty"},
        {"guide/fog -o nowhere/a.png", "folder does not exist"},
    };
    const ScratchFolder folder;
    write_file(folder / "kept.png", "previous");
    for (const auto& mistake : mistakes) {
        CAPTURE(mistake.first);
        check_refused(run_shell_in(folder, "rastrum render -o kept.png " + mistake.first),
                      mistake.second);
    }
    CHECK(text_of(folder / "kept.png") == "previous");
    CHECK(file_names_in(folder.path()) == std::set<std::string>{"kept.png"});
}

TEST_CASE("a sequence includes both ends, with frame f at f / fps seconds") {
    const ScratchFolder folder;
    run_shell_in(folder,
                 "rastrum render guide/rotating-triangle --frames 8:10 --fps 5 -o f-%03d.png");
    CHECK(file_names_in(folder.path()) ==
          std::set<std::string>{"f-008.png", "f-009.png", "f-010.png"});
    CHECK(Image::load(folder / "f-010.png") == rendered_by_program({"guide/rotated-triangle"}));
}

TEST_CASE("a shard takes every Nth frame from the Kth") {
    const ScratchFolder folder;
    run_shell_in(folder, "rastrum render guide/hello-quad --frames 10:17 --shard 2/3 -o %d.png");
    CHECK(file_names_in(folder.path()) == std::set<std::string>{"11.png", "14.png", "17.png"});
}

TEST_CASE("two shards under GNU parallel equal one run" *
          doctest::skip(is_windows ||
                        !run_shell("parallel --version").out.starts_with("GNU parallel"))) {
    const ScratchFolder whole;
    const ScratchFolder sharded;
    // The click of this scene's script falls in the middle of the sequence.
    const std::string render = "rastrum render guide/pick-face --frames 0:8 --fps 4 -o f-%04d.png";
    CHECK(run_shell_in(whole, render).status == 0);
    CHECK(run_shell_in(sharded, "parallel " + render + " --shard {}/2 ::: 1 2").status == 0);
    CHECK(file_names_in(whole.path()).size() == 9);
    REQUIRE(file_names_in(sharded.path()) == file_names_in(whole.path()));
    for (const std::string& name : file_names_in(whole.path())) {
        CHECK_MESSAGE((text_of(sharded / name) == text_of(whole / name)), name);
    }
}

TEST_CASE("gallery writes what render does, and a page by book and chapter") {
    const ScratchFolder folder;
    const Outcome outcome = run_shell_in(folder, "rastrum gallery guide/hello-c");
    CHECK(outcome.status == 0);
    CHECK(outcome.out == "Wrote 2 pictures and out/gallery/index.html\n");
    CHECK(Image::load(folder / "out/gallery/guide/hello-cube.png") ==
          rendered_by_program({"guide/hello-cube"}));

    const std::string page = text_of(folder / "out/gallery/index.html");
    std::size_t position = 0;
    for (const char* part :
         {"Kouichi Matsuda", "Chapter 2", "src=\"guide/hello-canvas.png\"", "Chapter 7",
          "src=\"guide/hello-cube.png\"", "samples/scenes/guide/hello_cube.cpp"}) {
        position = page.find(part, position);
        REQUIRE_MESSAGE(position != std::string::npos, std::string{part});
    }
}

TEST_CASE("gallery refuses a mistake before it writes anything") {
    const ScratchFolder folder;
    check_refused(run_shell_in(folder, "rastrum gallery guide/helo"), "no scene id contains");
    check_refused(run_shell_in(folder, "rastrum gallery guide/ --set a=1"), "no option 'a'");
    CHECK(file_names_in(folder.path()).empty());
    write_file(folder / "taken", "");
    check_refused(run_shell_in(folder, "rastrum gallery guide/fog -o taken"),
                  "cannot create the folder");
}

}  // namespace
}  // namespace rastrum::test
