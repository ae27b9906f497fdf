#include <algorithm>

#include "rig/checks.hpp"
#include "rig/choices.hpp"
#include "rig/seeds.hpp"

namespace rastrum::test {
namespace {

/// A jittered grid that reaches past the viewport, in random diagonals and windings. Each point
/// has its own w, and may lie far outside.
Corners random_mesh(Choices& choices) {
    const int cells = choices.integer(1, 12);
    const float reach = choices.among({2.f, 2.f, 4.f, 3000.f});
    const bool perspective = choices.one_in(2);
    const float cell = 2 * reach / static_cast<float>(cells);
    // Less than a quarter of a cell, so that no triangle folds over.
    const float jitter = std::min(cell / 8, 0.5f);
    Corners points;
    for (int row = 0; row <= cells; ++row) {
        for (int column = 0; column <= cells; ++column) {
            const glm::vec2 shift{choices.number(-jitter, jitter), choices.number(-jitter, jitter)};
            const glm::vec4 position{glm::vec2{column, row} * cell - reach + shift,
                                     choices.number(-0.9f, 0.9f), 1};
            points.push_back({position * (perspective ? choices.number(0.1f, 10) : 1)});
        }
    }
    Corners triangles;
    for (int row = 0; row < cells; ++row) {
        for (int column = 0; column < cells; ++column) {
            const int low = row * (cells + 1) + column;
            std::array around{low, low + 1, low + cells + 2, low + cells + 1};
            std::rotate(around.begin(), around.begin() + choices.integer(0, 3), around.end());
            if (choices.one_in(2)) std::ranges::reverse(around);
            for (const int corner : {0, 1, 2, 2, 3, 0}) triangles.push_back(points[around[corner]]);
        }
    }
    return triangles;
}

TEST_ON_CPU_BACKENDS("a random mesh covers each pixel and each sample once") {
    for_each_seed(300, [&](std::uint32_t seed) {
        const std::vector<std::uint8_t> bytes = seeded_bytes(seed, 8000);
        Choices choices{bytes};
        const glm::ivec2 size{choices.among({8, 16, 37, 64, 70}), choices.among({8, 16, 32, 67})};
        const Target target{device, size.x, size.y, {.samples = choices.among({1, 1, 4})}};
        CHECK(target.hits(random_mesh(choices)) == only({0, 0, size.x, size.y}, size.x, size.y));
    });
}

TEST_ON_CPU_BACKENDS("seen from inside, a clipped solid covers each pixel once") {
    const Target target{device, 40, 30};
    for_each_seed(200, [&](std::uint32_t seed) {
        const std::vector<std::uint8_t> bytes = seeded_bytes(seed, 100);
        Choices choices{bytes};
        const glm::vec3 angles{choices.number(0, 360), choices.number(0, 360),
                               choices.number(0, 360)};
        const glm::mat4 to_clip = perspective(choices.number(20, 150), 4 / 3.f, 0.01f, 10) *
                                  rotation_x(angles.x) * rotation_y(angles.y) *
                                  rotation_z(angles.z);
        Corners octahedron;
        for (int face = 0; face < 8; ++face) {
            for (int axis = 0; axis < 3; ++axis) {
                glm::vec4 tip{0, 0, 0, 1};
                tip[axis] = (face >> axis) % 2 == 0 ? 1 : -1;
                octahedron.push_back({to_clip * tip});
            }
        }
        CHECK(target.hits(octahedron) == only({0, 0, 40, 30}, 40, 30));
    });
}

TEST_ON_CPU_BACKENDS("a random x-major line strip lights one pixel in each column") {
    const Target target{device, 64, 64};
    for_each_seed(200, [&](std::uint32_t seed) {
        const std::vector<std::uint8_t> bytes = seeded_bytes(seed, 1000);
        Choices choices{bytes};
        const float direction = choices.among({1.f, -1.f});
        const float slope = choices.among({0.4f, -0.4f});
        Corners strip;
        for (glm::vec2 place{32 - 36 * direction, 32 - 36 * slope}; abs(place.x - 32) < 48;) {
            strip.push_back(target.at(place.x, place.y));
            const float step = choices.number(0.125f, 8.125f);
            place += step * glm::vec2{direction, slope * choices.number(0, 2)};
        }
        const std::string hits = target.hits(strip, {.mode = Mode::line_strip});
        for (std::size_t column = 0; column < 64; ++column) {
            std::string lit;
            for (std::size_t place = column + 1; place < hits.size(); place += 65) {
                if (hits[place] != '.') lit += hits[place];
            }
            if (lit != "1") FAIL_CHECK("column ", column, " of", hits);
        }
    });
}

}  // namespace
}  // namespace rastrum::test
