#include <rastrum/golden.hpp>

#include <cstdlib>

#include "helpers/errors.hpp"
#include "helpers/host.hpp"
#include "helpers/scratch_folder.hpp"
#include "helpers/text_file.hpp"

using namespace rastrum;
namespace fs = std::filesystem;

namespace {

/// A project whose golden "kept" is red. Each call of `run` stands for a new test program.
struct GoldenProject {
    GoldenProject() {
        create_folder(goldens);
        red.save(goldens / "kept.png");
    }

    [[nodiscard]] GoldenSet run(GoldenUpdate update = GoldenUpdate::none) const {
        return GoldenSet{{.folder = goldens, .failures = failures, .update = update}};
    }

    test::ScratchFolder scratch;
    fs::path goldens = scratch / "it's $golden";
    fs::path failures = scratch / "failures";
    Image red{4, 4, {255, 0, 0, 255}};
    Image blue{4, 4, {0, 0, 255, 255}};
};

std::string accept_command(const GoldenResult& result) {
    const std::size_t start = result.message.find("accept:") + 7;
    return result.message.substr(start, result.message.find('\n', start) - start);
}

}  // namespace

TEST_CASE_FIXTURE(GoldenProject, "a matching golden passes and writes nothing") {
    CHECK(run().check(red, "kept"));
    CHECK(run().check(red, "kept.png"));
    CHECK(run().check(blue, "kept", {.tolerance = {.channel = 255}}));
    CHECK_FALSE(fs::exists(failures));
}

TEST_CASE_FIXTURE(GoldenProject, "a failure explains itself and leaves three pictures") {
    Image actual = red;
    actual.at(3, 1).g = 7;
    const GoldenResult result = run().check(actual, "kept", {.trace_command = "rastrum trace a"});
    CHECK_FALSE(result);
    CHECK(test::contains(result.message, "1 of 16 pixels differs, by up to 7"));
    CHECK(test::contains(result.message, "rastrum trace a --pixel 3,1"));
    CHECK(test::contains(run().check(actual, "kept").message, "trace_pixel(frame, {3,1}, draw)"));
    CHECK(Image::load(failures / "kept.expected.png") == red);
    CHECK(Image::load(failures / "kept.actual.png") == actual);
    CHECK(Image::load(failures / "kept.diff.png") == difference_image(red, actual));
    CHECK(Image::load(goldens / "kept.png") == red);
}

TEST_CASE_FIXTURE(GoldenProject,
                  "the printed command accepts a changed or missing golden" * test::NeedsPosix{}) {
    for (const char* name : {"kept", "new folder/`a` b"}) {
        const GoldenResult result = run().check(blue, name);
        REQUIRE_FALSE(result);
        REQUIRE(std::system(accept_command(result).c_str()) == 0);
        CHECK(run().check(blue, name));
    }
}

TEST_CASE_FIXTURE(GoldenProject, "a golden of another size, or an unreadable one, fails") {
    CHECK(test::contains(run().check(Image{2, 8}, "kept").message, "expected 4x4, actual 2x8"));
    write_file(goldens / "kept.png", "a pointer to a large file");
    const GoldenResult result = run().check(red, "kept");
    CHECK_FALSE(result);
    CHECK(test::contains(result.message, "not a PNG"));
}

TEST_CASE_FIXTURE(GoldenProject, "updating writes the chosen kind and touches no other") {
    SUBCASE("missing") {
        GoldenSet set = run(GoldenUpdate::missing);
        CHECK(set.check(blue, "a/new").updated);
        CHECK_FALSE(set.check(blue, "kept"));
        CHECK(Image::load(goldens / "a/new.png") == blue);
        CHECK(Image::load(goldens / "kept.png") == red);
    }
    SUBCASE("changed") {
        GoldenSet set = run(GoldenUpdate::changed);
        CHECK_FALSE(set.check(blue, "new"));
        CHECK(set.check(blue, "kept").updated);
        CHECK_FALSE(fs::exists(goldens / "new.png"));
        CHECK(Image::load(goldens / "kept.png") == blue);
    }
    SUBCASE("within tolerance") {
        CHECK(run(GoldenUpdate::all).check(blue, "kept", {.tolerance = {.max_pixels = 16}}));
        CHECK(Image::load(goldens / "kept.png") == red);
    }
    SUBCASE("two pictures under one name") {
        GoldenSet set = run(GoldenUpdate::all);
        CHECK(set.check(red, "kept"));
        CHECK_FALSE(set.check(blue, "kept"));
    }
}

TEST_CASE_FIXTURE(GoldenProject, "test programs share one page, and a pass takes its entry off") {
    CHECK_FALSE(run().check(blue, "kept"));
    CHECK_FALSE(run().check(blue, "absent"));
    const std::string both = test::text_in(failures / "index.html");
    CHECK(test::contains(both, "2 failed"));
    CHECK(both.find("<h2>absent") < both.find("<h2>kept"));

    CHECK(run().check(red, "kept"));
    CHECK_FALSE(test::contains(test::text_in(failures / "index.html"), "<h2>kept"));
    CHECK(run(GoldenUpdate::missing).check(blue, "absent"));
    CHECK(fs::is_empty(failures));
}

TEST_CASE_FIXTURE(GoldenProject, "goldens that no check names are listed") {
    create_folder(goldens / "old");
    blue.save(goldens / "old/left.png");
    GoldenSet set = run();
    CHECK(set.unused().size() == 2);
    CHECK(set.check(red, "./kept"));
    CHECK(set.unused() == std::vector{goldens / "old/left.png"});
}

TEST_CASE_FIXTURE(GoldenProject, "a bad name or tolerance is an error even when updating") {
    CHECK_ERROR(run(GoldenUpdate::all).check(red, "../outside"), "relative path");
    CHECK_ERROR(run(GoldenUpdate::all).check(red, (scratch / "a").string()), "relative path");
    CHECK_ERROR(run(GoldenUpdate::all).check(red, ""), "relative path");
    CHECK_ERROR(run(GoldenUpdate::all).check(blue, "kept", {.tolerance = {.shift = 3}}), "shift");
}

TEST_CASE("the environment chooses what to update") {
    test::set_variable("RASTRUM_UPDATE_GOLDENS", "changed");
    CHECK(GoldenSettings{}.update == GoldenUpdate::changed);
    test::set_variable("RASTRUM_UPDATE_GOLDENS", "chagned");
    CHECK_ERROR(GoldenSettings{}, "'chagned'; choose missing, changed or all");
    test::set_variable("RASTRUM_UPDATE_GOLDENS", std::nullopt);
    CHECK(GoldenSettings{}.update == GoldenUpdate::none);
}
