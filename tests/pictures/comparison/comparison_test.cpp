#include <rastrum/comparison.hpp>

#include <limits>

#include "helpers/errors.hpp"

using namespace rastrum;

namespace {

constexpr Rgba8 black{0, 0, 0, 255};
constexpr Rgba8 white{255, 255, 255, 255};

/// 8x8, white from the given column on.
Image edge_at(int first_white) {
    Image image{8, 8, black};
    for (int row = 0; row < 8; ++row) {
        for (int column = first_white; column < 8; ++column) image.at(column, row) = white;
    }
    return image;
}

}  // namespace

TEST_CASE("a comparison is exact by default, and says how many, how much and where") {
    const Image expected{8, 4, black};
    Image actual = expected;
    CHECK(compare(expected, actual).matches());

    actual.at(5, 1).g = 1;
    actual.at(2, 3).b = 9;
    const Comparison result = compare(expected, actual);
    CHECK_FALSE(result.matches());
    CHECK(result.summary() ==
          "2 of 32 pixels differ, by up to 9, within 4x3 at 2,1; the worst is 2,3: "
          "expected (0, 0, 0, 255), actual (0, 0, 9, 255)");
    CHECK(compare(expected, actual, {.channel = 8}).different_pixels == 1);
    CHECK(compare(expected, actual, {.channel = 9}).matches());
    CHECK(compare(expected, actual, {.channel = 9}).max_delta == 9);
    CHECK_FALSE(compare(expected, actual, {.max_pixels = 1}).matches());
    CHECK(compare(expected, actual, {.max_pixels = 2}).matches());
}

TEST_CASE("a summary gives the real difference, and what each rule forgave of it") {
    const Image expected = edge_at(4);
    Image actual = edge_at(5);
    actual.at(0, 0).a = 0;
    actual.at(0, 3).r = 2;
    Tolerance tolerance{.channel = 2, .shift = 1, .ignore_alpha = true, .ignore = {{4, 7, 1, 1}}};
    const std::string reasons =
        "1 in an ignored region, 1 as differing in alpha alone, 1 as off by at most 2, 7 as an "
        "edge that moved by one pixel";
    CHECK(compare(expected, actual, tolerance).summary() ==
          "10 of 64 pixels differ, by up to 255; all are forgiven: " + reasons);

    actual.at(1, 6).g = 90;
    tolerance.max_drawn_percent = 10;
    CHECK(compare(expected, actual, tolerance).summary("OpenGL", "Rastrum") ==
          "11 of 64 pixels differ, by up to 255; forgiven are " + reasons +
              "; that leaves 1, off by up to 90, within 1x1 at 1,6; the worst is 1,6: OpenGL (0, "
              "0, 0, 255), "
              "Rastrum (0, 90, 0, 255); the budget for such pixels is 3, which is 10% of the drawn "
              "ones");
    CHECK(Tolerance::other_renderer().summary() ==
          "a channel may be off by 2; an edge may move by one pixel; alpha is ignored; 0.5% of the "
          "drawn pixels may differ beyond that");
}

TEST_CASE("a comparison is blind neither to alpha nor to shape") {
    const Image transparent{4, 4};
    CHECK(compare(Image{4, 4, white}, transparent).different_pixels == 16);
    CHECK(compare(Image{4, 4, black}, transparent).different_pixels == 16);
    CHECK(compare(Image{4, 4, black}, transparent, {.ignore_alpha = true}).matches());
    CHECK_ERROR(compare(Image{2, 8}, transparent), "expected 2x8, actual 4x4");
}

TEST_CASE("the color of pixels that are transparent in both pictures can be ignored") {
    const Image expected{3, 1, {255, 0, 0, 0}};
    Image actual{3, 1};
    CHECK(compare(expected, actual).different_pixels == 3);
    CHECK(compare(expected, actual, {.ignore_transparent_color = true}).summary() ==
          "3 of 3 pixels differ, by up to 255; all are forgiven: 3 as fully transparent");
    actual.at(1, 0).a = 1;
    CHECK(compare(expected, actual, {.ignore_transparent_color = true}).different_pixels == 1);
}

TEST_CASE("shift forgives an edge that moves one pixel, but not two") {
    CHECK(compare(edge_at(4), edge_at(5)).different_pixels == 8);
    CHECK(compare(edge_at(4), edge_at(5), {.shift = 1}).matches());
    CHECK(compare(edge_at(4), edge_at(6), {.shift = 1}).different_pixels == 16);
}

TEST_CASE("shift sees a speck that is lost as well as one that is new") {
    const Image plain{8, 8, black};
    Image speck = plain;
    speck.at(0, 7) = white;
    CHECK(compare(plain, speck, {.shift = 1}).different_pixels == 1);
    CHECK(compare(speck, plain, {.shift = 1}).different_pixels == 1);
}

TEST_CASE("the drawn budget leaves out the background") {
    const Image expected = edge_at(6);
    Image actual = expected;
    actual.at(0, 3) = actual.at(1, 3) = white;
    CHECK(compare(expected, actual).drawn_pixels == 16);
    CHECK(compare(expected, actual).drawn_percent() == 12.5);
    CHECK(compare(expected, actual, {.max_drawn_percent = 12.5}).matches());
    CHECK_FALSE(compare(expected, actual, {.max_drawn_percent = 12.4}).matches());
    CHECK_FALSE(compare(edge_at(8), actual, {.max_drawn_percent = 100}).matches());
}

TEST_CASE("ignored regions are left out, and may reach past the picture") {
    constexpr int far = std::numeric_limits<int>::max();
    const Comparison result =
        compare(edge_at(4), edge_at(5), {.ignore = {{4, -1, 1, 3}, {2, 5, far, far}}});
    CHECK(result.different_pixels == 3);
    CHECK(result.bounds == ImageRegion{4, 2, 1, 3});
    CHECK(result.compared_pixels == 64 - 2 - 18);
}

TEST_CASE("the difference image tells differing from tolerated from equal") {
    const Image expected{3, 1, black};
    Image actual = expected;
    actual.at(0, 0).r = 40;
    actual.at(1, 0).r = 2;
    const Image difference = difference_image(expected, actual, {.channel = 2});
    CHECK(difference.at(0, 0) == Rgba8{255, 40, 0, 255});
    CHECK(difference.at(1, 0) == Rgba8{40, 90, 200, 255});
    CHECK(difference.at(2, 0) == Rgba8{16, 16, 16, 255});
}

TEST_CASE("a tolerance out of range is an error") {
    constexpr double nan = std::numeric_limits<double>::quiet_NaN();
    CHECK_ERROR(compare({}, {}, {.channel = -1}), "channel is -1");
    CHECK_ERROR(compare({}, {}, {.shift = 2}), "shift is 2");
    CHECK_ERROR(compare({}, {}, {.max_drawn_percent = nan}), "max_drawn_percent");
    CHECK_ERROR(compare({}, {}, {.ignore = {{0, 0, -1, 1}}}), "ignore");
}
