#include <algorithm>

#include "rig/checks.hpp"

namespace rastrum::test {
namespace {

TEST_ON_EVERY_BACKEND("vertices snap to the nearest 256th of a pixel, ties to even") {
    const Target target{device};
    CHECK(target.hits(target.box({2.5f + 2 / 1024.f, 0}, {4, 8})) == only({2, 0, 2, 8}));
    CHECK(target.hits(target.box({2.5f + 3 / 1024.f, 0}, {4, 8})) == only({3, 0, 1, 8}));
    CHECK(target.hits(target.box({0, 2.5f + 2 / 1024.f}, {8, 4})) == only({0, 2, 8, 2}));
    CHECK(target.hits(target.box({0, 2.5f + 3 / 1024.f}, {8, 4})) == only({0, 3, 8, 1}));
}

TEST_ON_EVERY_BACKEND("a center on a left or bottom edge is inside, on a right or top edge not") {
    const Target target{device};
    CHECK(target.hits(target.box({2.5f, 2.5f}, {4.5f, 4.5f})) == only({2, 2, 2, 2}));
    CHECK(target.hits(target.box({4.5f, 2.5f}, {2.5f, 4.5f})) == only({2, 2, 2, 2}));

    const Target small{device, 4, 4};
    CHECK(small.hits(small.path({{0, 0}, {4, 0}, {4, 4}})) == rows({"...1",  //
                                                                    "..11",  //
                                                                    ".111",  //
                                                                    "1111"}));
    CHECK(small.hits(small.path({{0, 0}, {4, 0}, {0, 4}})) == rows({"....",  //
                                                                    "1...",  //
                                                                    "11..",  //
                                                                    "111."}));
}

TEST_ON_EVERY_BACKEND("a quad hits each pixel once, with either diagonal and either winding") {
    const Target target{device};
    CHECK(target.hits(target.box({0, 0}, {8, 8})) == all_once());
    CHECK(target.hits(target.box({8, 8}, {0, 0})) == all_once());
    CHECK(target.hits(target.box({8, 0}, {0, 8})) == all_once());
    CHECK(target.hits(target.path({{0, 0}, {8, 0}, {0, 8}, {8, 8}}),
                      {.mode = Mode::triangle_strip}) == all_once());
    CHECK(target.hits(target.path({{0, 0}, {0, 8}, {8, 8}, {8, 0}}),
                      {.mode = Mode::triangle_fan}) == all_once());
}

TEST_ON_EVERY_BACKEND("offsets finer than the snapping open no crack, in any vertex order") {
    const Target target{device};
    constexpr float e = 0x1p-14f;
    const Corners corners = target.path({{1, 1 - e}, {1, 7}, {7 + e, 1 - e}, {7 + e, 7}});
    std::array first{0, 1, 2};
    std::array second{1, 2, 3};
    do {
        do {
            Corners triangles;
            for (const int index : first) triangles.push_back(corners[index]);
            for (const int index : second) triangles.push_back(corners[index]);
            CHECK(target.hits(triangles) == only({1, 1, 6, 6}));
        } while (std::ranges::next_permutation(second).found);
    } while (std::ranges::next_permutation(first).found);
    CHECK(target.hits(corners, {.mode = Mode::triangle_strip}) == only({1, 1, 6, 6}));
}

TEST_ON_EVERY_BACKEND("one triangle covers a target of any shape once") {
    for (const glm::ivec2 size : {glm::ivec2{4097, 3}, {3, 4097}, {1, 1}}) {
        const Target target{device, size.x, size.y};
        const bool once = target.hits({{{-1, -1, 0, 1}}, {{3, -1, 0, 1}}, {{-1, 3, 0, 1}}}) ==
                          only({0, 0, size.x, size.y}, size.x, size.y);
        CHECK_MESSAGE(once, size.x, " by ", size.y);
    }
}

TEST_ON_CPU_BACKENDS("an edge across the largest viewport is still exact") {
    constexpr int most = limits::image_size;
    CHECK(Target{device, 4, 4}.hits({{{-1, -1, 0, 1}}, {{1, -1, 0, 1}}, {{1, 1, 0, 1}}},
                                    {.viewport = Rect{-most / 2, -most / 2, most, most}}) ==
          rows({"...1",  //
                "..11",  //
                ".111",  //
                "1111"}));
}

}  // namespace
}  // namespace rastrum::test
