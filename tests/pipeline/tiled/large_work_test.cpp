// The tiled back end cuts work into batches, and flushes when too much is pending. Random API
// sequences are too short to reach those seams.

#include <functional>

#include "rig/checks.hpp"
#include "rig/choices.hpp"
#include "rig/random_state.hpp"

namespace rastrum::test {
namespace {

void check_equals_reference(int samples, const std::function<void(const Target&)>& draw_into) {
    const auto result_on = [&](const Device& device) {
        const Target target{device, 100, 70, {.samples = samples}};
        draw_into(target);
        return std::pair{target.frame.read(), target.frame.read_depth()};
    };
    const auto expected = result_on(Device{Backend::reference});
    CHECK(expected.first != Image{100, 70});
    for (const int threads : {1, 2, 7}) {
        const bool same = result_on(Device{Backend::tiled, threads}) == expected;
        CHECK_MESSAGE(same, threads, " threads, ", samples, " samples");
    }
}

/// Small steps in a small area, so that thousands of primitives meet in one tile.
Corners random_walk(std::size_t count) {
    const std::vector<std::uint8_t> bytes = seeded_bytes(1, 40 * count);
    Choices choices{bytes};
    Corners corners(count);
    glm::vec2 place{0};
    for (Corner<float>& corner : corners) {
        place =
            0.99f * place + glm::vec2{choices.number(-0.08f, 0.08f), choices.number(-0.08f, 0.08f)};
        corner = {{place, choices.number(-1.02f, 1), 1}, random_color(choices), 2.5f};
    }
    return corners;
}

TEST_CASE("long draws of every mode equal the reference's") {
    const Corners corners = random_walk(15'001);
    // Neighbors in the walk, but from all over the buffer.
    std::vector<std::uint16_t> indices(corners.size());
    for (std::size_t index = 0; index < indices.size(); ++index) {
        indices[index] =
            static_cast<std::uint16_t>((index / 300 * 4500 + index % 300) % corners.size());
    }
    for (int mode = 0; mode <= static_cast<int>(Mode::triangle_fan); ++mode) {
        for (const bool indexed : {false, true}) {
            INFO("mode ", mode, indexed ? ", indexed and opaque" : ", blended");
            check_equals_reference(mode % 3 == 1 ? 4 : 1, [&](const Target& target) {
                DrawState state{.mode = static_cast<Mode>(mode), .first = 1};
                if (indexed) state.depth = DepthTest::less;
                if (!indexed) state.blend = Blend::alpha;
                draw(target.frame, {}, Paint{}, layout_of(target.device.buffer(corners)),
                     indexed ? target.device.indices(indices) : IndexBuffer{}, state);
            });
        }
    }
}

TEST_CASE("thousands of draws and hundreds of clears in a row equal the reference's") {
    constexpr std::size_t draws = 9000;
    const Corners corners = random_walk(3 * draws);
    check_equals_reference(1, [&](const Target& target) {
        for (int clear = 0; clear < 300; ++clear) {
            target.frame.clear(
                {.color = corners[clear].color, .scissor = Rect{clear % 97, clear % 67, 9, 9}});
        }
        const VertexLayout<Corner<float>> layout = layout_of(target.device.buffer(corners));
        for (std::size_t index = 0; index < draws; ++index) {
            draw(target.frame, {}, Paint{}, layout, {},
                 {.first = 3 * index,
                  .count = 3,
                  .depth = DepthTest::less,
                  .blend = index % 1000 == 0 ? Blend::alpha : Blend::none});
        }
    });
}

/// A shader of 64 KB, each copy of which must be kept until its draw has run.
struct Bulky {
    std::array<glm::vec4, 4096> table{};
    template <class T> vec4<T> operator()(const Carried<T>& /*in*/) const {
        return vec4<T>(table.back());
    }
};

TEST_CASE("draws with large shaders each keep their own uniforms") {
    const Target target{Device{}, 8, 8, {.color = Format::rgba32f}};
    const auto corners = target.device.buffer(target.box({0, 0}, {8, 8}));
    Bulky shader;
    for (int number = 1; number <= 200; ++number) {
        shader.table.back() = glm::vec4{static_cast<float>(number)};
        target.frame.draw(PassThrough{}, shader, corners, {.blend = Blend::additive});
    }
    CHECK(target.count(glm::vec4{200 * 201 / 2.f}) == 64);
}

TEST_CASE("working memory stops growing with the work, and no primitive is lost to that") {
    const Target target{Device{Backend::tiled, 2}, 8, 8, {.color = Format::rgba32f}};
    const Corners one_pixel = target.path({{2.25f, 2.25f}, {3, 2.25f}, {2.25f, 3}});
    const auto memory_for = [&](int instances) {
        target.frame.clear();
        target.device.start_profile();
        target.draw(one_pixel, {.instances = instances, .blend = Blend::additive},
                    Show{Show::flat_color});
        const std::size_t bytes = target.device.stop_profile().working_memory;
        CHECK(target.color(2, 2).r == static_cast<float>(instances));
        return bytes;
    };
    const std::size_t for_some = memory_for(500'000);
    CHECK(for_some > 0);
    CHECK(memory_for(2'000'000) < for_some * 3 / 2);
}

TEST_CASE("clears keep their places among draws that take several rounds of binning") {
    const Target target{Device{Backend::tiled, 2}, 8, 8, {.color = Format::rgba32f}};
    const Corners one_pixel = target.path({{2.25f, 2.25f}, {3, 2.25f}, {2.25f, 3}});
    const auto add_to_all_channels = [&] {
        target.draw(one_pixel, {.instances = 100'000, .blend = Blend::additive},
                    Show{Show::flat_color});
    };
    add_to_all_channels();
    target.frame.clear({.color_mask = {true, false, false, false}});
    add_to_all_channels();
    target.frame.clear({.color_mask = {false, true, false, false}});
    add_to_all_channels();
    target.frame.clear({.color_mask = {false, false, true, false}});
    CHECK(target.color(2, 2) == glm::vec4{200'000, 100'000, 0, 300'000});
}

}  // namespace
}  // namespace rastrum::test
