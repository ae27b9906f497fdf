// The examples of docs/golden-tests.md.

#include <rastrum/golden.hpp>

#include <sstream>

#include "helpers/errors.hpp"
#include "helpers/scratch_folder.hpp"

using namespace rastrum;

TEST_CASE("the manual's example of a golden check without doctest") {
    const test::ScratchFolder folder_owner;
    const std::filesystem::path& folder = folder_owner.path();
    const std::filesystem::path failures = folder / "failures";
    Image{2, 2, {0, 0, 200, 255}}.save(folder / "sky.png");
    Image{2, 2}.save(folder / "sea.png");
    const Image picture{2, 2, {0, 0, 201, 255}};
    std::ostringstream log;

    GoldenSet goldens{{.folder = folder, .failures = failures}};
    const GoldenResult result = goldens.check(picture, "sky", {.tolerance = {.channel = 1}});
    if (!result.passed) log << result.message << '\n';
    for (const auto& file : goldens.unused()) log << "unused: " << file << '\n';

    std::ostringstream expected;
    expected << "unused: " << folder / "sea.png" << '\n';
    CHECK(log.str() == expected.str());
}

TEST_CASE("the manual's example of a comparison") {
    const Image expected{8, 3};
    const Image actual{8, 3, {3, 0, 0, 0}};
    std::ostringstream log;

    const Comparison result = compare(expected, actual, {.channel = 2, .ignore = {{0, 0, 8, 2}}});
    if (!result.matches()) log << result.summary() << '\n';

    CHECK(test::contains(log.str(), "16 in an ignored region; that leaves 8, off by up to 3"));
}
