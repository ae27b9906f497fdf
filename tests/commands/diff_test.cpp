#include <internal/file.hpp>
#include <nlohmann/json.hpp>
#include <rastrum/image.hpp>

#include "helpers/program.hpp"

namespace rastrum::test {
namespace {

/// a.png is black with a white right half. In b.png the edge lies one pixel further right, one
/// pixel is off by 3 in red and another by 9 in alpha.
struct DiffPictures {
    DiffPictures() {
        for (int row = 0; row < 4; ++row) {
            for (int column = 4; column < 8; ++column) a.at(column, row) = {255, 255, 255, 255};
        }
        b = a;
        for (int row = 0; row < 4; ++row) b.at(4, row) = a.at(0, 0);
        b.at(1, 1).r = 3;
        b.at(1, 3).a = 246;
        a.save(folder / "a.png");
        b.save(folder / "b.png");
        for (const char* name : {"old/deep", "new/deep"}) create_folder(folder / name);
    }

    [[nodiscard]] Outcome diff(const std::string& arguments) const {
        return run_shell_in(folder, "rastrum diff " + arguments);
    }
    [[nodiscard]] nlohmann::json json(const std::string& arguments) const {
        return nlohmann::json::parse(diff(arguments + " --json").out);
    }

    ScratchFolder folder;
    Image a{8, 4, {0, 0, 0, 255}};
    Image b;
};

TEST_CASE_FIXTURE(DiffPictures, "diff is exact by default and writes the difference") {
    CHECK(diff("a.png a.png").status == 0);
    const Outcome outcome = diff("a.png b.png -o d.png");
    CHECK(outcome.status == 1);
    CHECK(contains(outcome.out, "6 of 32 pixels differ"));
    CHECK(Image::load(folder / "d.png").at(1, 1) == Rgba8{255, 3, 0, 255});

    const nlohmann::json result = json("a.png b.png");
    CHECK(result["match"] == false);
    CHECK(result["different_pixels"] == 6);
    CHECK(result["max_delta"] == 255);
    CHECK(result["worst"] == nlohmann::json{4, 0});
    CHECK(result["bounds"] == nlohmann::json{1, 0, 4, 4});
}

TEST_CASE_FIXTURE(DiffPictures, "each flag of diff forgives its own kind of difference") {
    CHECK(json("a.png b.png --tolerance 3")["different_pixels"] == 5);
    CHECK(json("a.png b.png --shift 1")["different_pixels"] == 2);
    CHECK(json("a.png b.png --ignore-alpha")["different_pixels"] == 5);
    CHECK(json("a.png b.png --ignore 4,0,1x3 --ignore 1,1,1x1")["different_pixels"] == 2);
    CHECK(diff("a.png b.png --max-pixels 5").status == 1);
    CHECK(diff("a.png b.png --max-pixels 6").status == 0);
    CHECK(diff("a.png b.png --max-drawn-percent 37").status == 1);
    CHECK(diff("a.png b.png --max-drawn-percent 37.5").status == 0);
}

TEST_CASE_FIXTURE(DiffPictures, "diff pairs the pictures of two folders by name") {
    for (const char* name : {"old/deep/same.PNG", "new/deep/same.PNG"}) a.save(folder / name);
    write_file(folder / "new/index.html", "not a picture");
    CHECK(diff("old new/").status == 0);

    const std::string extra = is_windows ? "extra '1'.png" : "extra \"1\".png";
    a.save(folder / "new" / extra);
    CHECK(diff("old new").status == 1);
    CHECK(diff("old new --ignore-extra").status == 0);

    a.save(folder / "old/changed.png");
    b.save(folder / "new/changed.png");
    a.save(folder / "old/missing.png");
    const nlohmann::json result = json("old new -o report");
    CHECK(result["different_pixels"] == 6);
    REQUIRE(result["files"].size() == 4);
    CHECK(result["files"][0]["status"] == "differ");
    CHECK(result["files"][1]["status"] == "match");
    CHECK(result["files"][2]["name"] == extra);
    CHECK(result["files"][3]["status"] == "missing");
    CHECK(contains(text_of(folder / "report/index.html"), "3 failed"));
}

TEST_CASE_FIXTURE(DiffPictures, "a bad file in a folder is an error that hides no other result") {
    a.save(folder / "old/1.png");
    write_file(folder / "new/1.png", "");
    a.save(folder / "old/2.png");
    b.save(folder / "new/2.png");
    const Outcome outcome = diff("old new");
    CHECK(outcome.status == 2);
    CHECK(contains(outcome.err, "1.png': the image file is empty"));
    CHECK(contains(outcome.out, "'2.png': 6 of 32"));
}

TEST_CASE_FIXTURE(DiffPictures, "diff drops no part of a file, and no picture of a folder") {
    write_file(folder / "old/deep.pgm", "P2 1 1 65535 16384");
    write_file(folder / "new/deep.pgm", "P2 1 1 65535 16584");
    CHECK(diff("old/deep.pgm new/deep.pgm").status == 1);
    CHECK(diff("old new -o report").status == 1);
    CHECK(diff("old new --tolerance 1").status == 0);

    write_file(folder / "two.pgm", "P2 1 1 65535 16384 P1 1 1 0");
    const nlohmann::json result = json("old/deep.pgm two.pgm");
    CHECK(result["match"] == false);
    CHECK(result["other_differences"].size() == 1);

    for (const char* name : {"old/sky.hdr", "new/sky.hdr"}) write_file(folder / name, "#?RGBE 1");
    CHECK(diff("old new --tolerance 1").status == 0);
    write_file(folder / "new/sky.hdr", "#?RGBE 2");
    CHECK(contains(diff("old new --tolerance 1").err, "is a Radiance HDR image"));

    Image{1, 1, {9, 9, 9, 0}}.save(folder / "clear.png");
    Image{1, 1}.save(folder / "black.png");
    CHECK(diff("clear.png black.png").status == 1);
    CHECK(diff("clear.png black.png --ignore-transparent-color").status == 0);

    write_file(folder / "pointer.png", "version https://git-lfs.github.com/spec/v1\n");
    check_refused(diff("pointer.png pointer.png"), "'pointer.png': the file is a Git LFS pointer");
}

TEST_CASE_FIXTURE(DiffPictures, "diff refuses what it cannot compare, and keeps the output") {
    Image{4, 8}.save(folder / "tall.png");
    write_file(folder / "cut.png", std::span<const std::byte>{a.encode_png()}.first(50));
    write_file(folder / "d.png", "previous");
    check_refused(diff("a.png tall.png -o d.png"), "expected 8x4, actual 4x8");
    check_refused(diff("a.png cut.png -o d.png"), "'cut.png': the image file is truncated");
    check_refused(diff("absent.png a.png -o d.png"), "'absent.png': No such file");
    CHECK(text_of(folder / "d.png") == "previous");

    check_refused(diff("a.png old"), "'old' is a folder and 'a.png' is not");
    check_refused(diff("old new"), "no pictures");
    check_refused(diff("a.png b.png -o ./b.png"), "would change the input");
    check_refused(diff("a.png b.png -o model.obj"), "must end in .png");
    check_refused(diff("old new -o new/report"), "would change the input");
    check_refused(diff("a.png b.png --shift 2"), "--shift");
    check_refused(diff("a.png b.png --tolerance 256"), "--tolerance");
    for (const char* region : {"1", "1,2", "1,2,", "1,2,0x3"}) {
        check_refused(diff(std::string{"a.png b.png --ignore "} + region), "--ignore");
    }
}

}  // namespace
}  // namespace rastrum::test
