// What holds for the picture of every scene, whichever collection it is in.

#include <rastrum/comparison.hpp>
#include <rastrum/doctest.hpp>
#include <set>

#include "helpers/corpus.hpp"
#include "scenes/each_scene.hpp"

namespace rastrum::test {
namespace {

/// Large scenes have their goldens at half size or less, to keep the repository small.
glm::ivec2 golden_size(const kit::SceneInfo& scene) {
    constexpr int most_pixels = 640 * 600;
    glm::ivec2 size = scene.size;
    while (size.x * size.y > most_pixels) size /= 2;
    return size;
}

void check_same_bytes(const Image& expected, const Image& actual) {
    const Comparison comparison = compare(expected, actual);
    CHECK_MESSAGE(comparison.matches(), comparison.summary());
}

/// Where llvmpipe does not match the browser either, or the browser's picture is of less.
Tolerance browser_tolerance(std::string_view id) {
    Tolerance tolerance = Tolerance::other_renderer();
    // The browser snaps vertices to 1/16 pixel, which these two magnify.
    if (id == "lessons/10-maze" || id == "guide/shadow-highp-sphere") {
        tolerance.max_drawn_percent = 2;
    }
    // Inside the small triangle, rounding decides which of the two shows.
    if (id == "guide/zfighting-no-offset") tolerance.ignore = {{122, 48, 233, 250}};
    // The browser drew the overlay on a canvas of its own.
    if (id == "guide/hud") tolerance.ignore = {{38, 8, 165, 145}, {38, 160, 230, 90}};
    return tolerance;
}

/// The ids of which the corpus has a browser's picture, and that RASTRUM_SCENES chooses.
std::set<std::string> browser_pictures() {
    const std::filesystem::path folder = corpus() / "scenes/reference";
    std::set<std::string> ids;
    std::error_code missing;
    for (const auto& file : std::filesystem::recursive_directory_iterator{folder, missing}) {
        const std::string id =
            file.path().lexically_relative(folder).replace_extension().generic_string();
        if (!file.is_directory() && id.find(scene_filter()) != id.npos) ids.insert(id);
    }
    return ids;
}

doctest::skip needs_browser_pictures() {
    const bool none_chosen = !scene_filter().empty() && browser_pictures().empty();
    return {corpus().empty() || !RASTRUM_HAS_GUIDE || none_chosen};
}

TEST_CASE("every scene equals its golden") {
    const char* threads = std::getenv("RASTRUM_TEST_THREADS");  // set by tools/matrix
    Device device{Backend::tiled, threads != nullptr ? std::stoi(threads) : 0};
    for_each_scene([&](const kit::SceneInfo& scene) {
        const glm::ivec2 size = golden_size(scene);
        const std::string trace = "rastrum trace " + scene.id + " --size " +
                                  std::to_string(size.x) + 'x' + std::to_string(size.y);
        CHECK_GOLDEN(kit::render_still(device, scene, {.size = size}), scene.id,
                     {.trace_command = trace});
    });
}

TEST_CASE("every scene has the same bytes on the reference and the tiled back end") {
    Device reference{Backend::reference};
    Device tiled{Backend::tiled};
    for_each_scene([&](const kit::SceneInfo& scene) {
        check_same_bytes(kit::render_still(reference, scene), kit::render_still(tiled, scene));
    });
}

TEST_CASE("every scene has the same bytes on both at an odd size with four samples") {
    Device reference{Backend::reference};
    Device tiled{Backend::tiled};
    const kit::PlaySettings odd{.size = glm::ivec2{131, 77}, .samples = 4};
    for_each_scene([&](const kit::SceneInfo& scene) {
        check_same_bytes(kit::render_still(reference, scene, odd),
                         kit::render_still(tiled, scene, odd));
    });
}

TEST_CASE("every scene matches what a browser drew" * needs_browser_pictures()) {
    const std::set<std::string> pictures = browser_pictures();
    Device device;
    int compared = 0;
    for_each_scene([&](const kit::SceneInfo& scene) {
        if (!pictures.contains(scene.id)) return;
        const Image expected = Image::load(corpus() / "scenes/reference" / (scene.id + ".png"));
        const Comparison comparison =
            compare(expected, kit::render_still(device, scene), browser_tolerance(scene.id));
        CHECK_MESSAGE(comparison.matches(), comparison.summary());
        ++compared;
    });
    CHECK_MESSAGE(compared > 0, "the corpus has a picture of no scene");
}

TEST_CASE("no scene's picture depends on the frames or sizes it was drawn at before") {
    Device device;
    const glm::ivec2 size{96, 64};
    for_each_scene([&](const kit::SceneInfo& scene) {
        const double end = scene.still_time() + 0.25;
        kit::Player straight{device, scene, {.size = size}};
        kit::Player watched{device, scene, {.size = size}};
        for (const double share : {0.0, 0.3, 0.9}) (void)watched.picture(end * share);
        watched.resize({1, 1});
        (void)watched.draw().read();
        watched.resize(size);
        check_same_bytes(straight.picture(end), watched.picture(end));
    });
}

TEST_CASE("every scene draws after any input and with each value of its options") {
    Device device;
    for_each_scene([&](kit::SceneInfo scene) {
        if (scene.id.find("--") != std::string::npos) return;
        scene.script = kit::Script{}.click({0, 0}).click(scene.size).wheel(-3);
        scene.script.drag({5, 5}, {-900, 9000}).drag({50, 50}, {50, 50});
        for (int code = 1; code <= static_cast<int>(kit::Key::end); ++code) {
            const auto key = static_cast<kit::Key>(code);
            scene.script.shift(false).hold(key, 0.05).shift().press(key);
        }
        kit::Player player{device, scene, {.size = glm::ivec2{24, 16}}};
        CHECK_NOTHROW((void)player.picture(0.1));
        for (const kit::Option& option : scene.options) {
            for (std::size_t count = 0; count < option.choices.size(); ++count) {
                player.options().cycle(option.name);
                CHECK_NOTHROW((void)player.draw().read());
            }
        }
    });
}

}  // namespace
}  // namespace rastrum::test
