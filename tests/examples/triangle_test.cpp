#include <doctest/doctest.h>
#include <algorithm>
#include <rastrum/image.hpp>

#include "helpers/program.hpp"

namespace rastrum::test {
namespace {

Image picture_from(const std::string& program) {
    const ScratchFolder folder;
    REQUIRE(run_shell_in(folder, shell_quoted(program)).status == 0);
    return Image::load(folder / "triangle.png");
}

TEST_CASE("the example draws its triangle") {
    const Image picture = picture_from(RASTRUM_PROGRAM);
    REQUIRE(picture.width() == 400);
    REQUIRE(picture.height() == 400);
    // The triangle is 200 pixels wide and high, with red at the top.
    CHECK(std::ranges::count(picture.pixels(), Rgba8{0, 0, 0, 255}) == 400 * 400 - 200 * 200 / 2);
    // The center of this pixel has the weights 0.2475, 0.62375 and 0.12875.
    CHECK(picture.at(150, 250) == Rgba8{63, 159, 33, 255});
}

TEST_CASE("the plain example draws the same bytes as the generic one") {
    CHECK(picture_from(PLAIN_EXAMPLE) == picture_from(RASTRUM_PROGRAM));
}

}  // namespace
}  // namespace rastrum::test
