#include <algorithm>
#include <rastrum/debug.hpp>

#include "kit/random.hpp"
#include "scenes/each_scene.hpp"

namespace rastrum::test {
namespace {

/// One pixel anywhere, and two of those that differ from the first one, the likely background.
std::vector<glm::ivec2> seeded_pixels(const Image& picture, kit::Random& random) {
    std::vector<int> drawn;
    for (int index = 0; index < std::ssize(picture.pixels()); ++index) {
        if (picture.pixels()[index] != picture.pixels()[0]) drawn.push_back(index);
    }
    const auto below = [&](std::size_t count) {
        return static_cast<int>(random.next() * static_cast<double>(count));
    };
    std::vector<glm::ivec2> pixels;
    for (int choice = 0; choice < 3; ++choice) {
        const bool anywhere = choice == 0 || drawn.empty();
        const int index = anywhere ? below(picture.pixels().size()) : drawn[below(drawn.size())];
        pixels.emplace_back(index % picture.width(), index / picture.width());
    }
    return pixels;
}

/// Replays the history: each entry starts from the color that the one before it left.
Rgba8 color_by_entries(const debug::PixelHistory& history) {
    std::optional<Rgba8> color = history.before.color;
    auto clear = history.clears.begin();
    for (std::size_t index = 0;; ++index) {
        for (; clear != history.clears.end() && clear->fragments_before == index; ++clear) {
            color = clear->after.color;
        }
        if (index == history.fragments.size()) return color.value();
        const debug::TracedFragment& fragment = history.fragments[index];
        CHECK(fragment.before.color == color);
        if (fragment.fate == debug::Fate::written) color = fragment.after.color;
    }
}

TEST_CASE("every scene's traces end in the tiled back end's pixels") {
    Device device{Backend::tiled};
    kit::Random random;
    for_each_scene([&](const kit::SceneInfo& scene) {
        // Each trace draws the frame on the reference back end, so large frames are scaled down.
        const int divisor = (std::max(scene.size.x, scene.size.y) + 199) / 200;
        kit::Player player{device, scene, {.size = scene.size / divisor}};
        const Image picture = player.picture(scene.still_time());
        for (const glm::ivec2 pixel : seeded_pixels(picture, random)) {
            INFO("the pixel is ", pixel.x, ",", pixel.y);
            const auto history = debug::trace_pixel(player.frame(), pixel, [&] { player.draw(); });
            CHECK(history.after.color == picture.at(pixel.x, pixel.y));
            CHECK(color_by_entries(history) == picture.at(pixel.x, pixel.y));
        }
    });
}

}  // namespace
}  // namespace rastrum::test
