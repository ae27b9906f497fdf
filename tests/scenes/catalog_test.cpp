#include <filesystem>
#include <set>

#include "helpers/corpus.hpp"
#include "helpers/errors.hpp"
#include "scenes/each_scene.hpp"

namespace rastrum::test {
namespace {

/// Checks that each <collection>/<name>.png in the folder is of a scene, for the built collections.
void check_pictures_have_scenes(const std::filesystem::path& folder) {
    const kit::Catalog& catalog = kit::Catalog::registered();
    std::set<std::string> collections;
    for (const kit::SceneInfo* scene : catalog.every_scene()) {
        collections.emplace(scene->collection());
    }
    for (const std::string& collection : collections) {
        if (!std::filesystem::exists(folder / collection)) continue;
        for (const auto& file : std::filesystem::directory_iterator{folder / collection}) {
            const std::string id = collection + '/' + file.path().stem().string();
            if (id == "guide/load-shader-from-files" && !RASTRUM_HAS_COMPILER) continue;
            CHECK_MESSAGE(catalog.find(id), file.path().string(), " is the picture of no scene");
        }
    }
}

TEST_CASE("every scene says what it is and where its source lies") {
    for_each_scene([](const kit::SceneInfo& scene) {
        CHECK(scene.id.find_first_not_of("abcdefghijklmnopqrstuvwxyz0123456789-/") ==
              std::string::npos);
        CHECK_FALSE(scene.title.empty());
        CHECK(scene.summary.ends_with('.'));
        CHECK(std::filesystem::is_regular_file(RASTRUM_SOURCE_FOLDER "/" + scene.source));
    });
}

TEST_CASE("every option has a name in the style of the ids, and help that starts with a capital") {
    for_each_scene([](const kit::SceneInfo& scene) {
        for (const kit::Option& option : scene.options) {
            INFO("the option is ", option.name);
            CHECK(option.name.find_first_not_of("abcdefghijklmnopqrstuvwxyz-") ==
                  std::string::npos);
            CHECK(option.help.find_first_of("ABCDEFGHIJKLMNOPQRSTUVWXYZ") == 0);
        }
    });
}

TEST_CASE("every golden belongs to a scene, and together they stay under 15 MB") {
    const std::filesystem::path folder = RASTRUM_SOURCE_FOLDER "/golden_images";
    check_pictures_have_scenes(folder);
    std::uintmax_t bytes = 0;
    for (const auto& file : std::filesystem::recursive_directory_iterator{folder}) {
        if (file.is_regular_file()) bytes += file.file_size();
    }
    CHECK(bytes < 15'000'000);
}

TEST_CASE("every browser picture belongs to a scene" * needs_corpus()) {
    REQUIRE(std::filesystem::is_directory(corpus() / "scenes/reference"));
    check_pictures_have_scenes(corpus() / "scenes/reference");
}

struct Blank : kit::Scene {
    using Scene::Scene;
    void draw() override {}
};

TEST_CASE("a variant is a scene of its own, with what it does not change inherited") {
    kit::Catalog catalog;
    catalog.add({.id = "book/lamp",
                 .title = "Lamp",
                 .size = {30, 20},
                 .time = 1,
                 .options = {kit::Option::flag("lit", true, "")},
                 .variants = {{.name = "dark", .set = {"lit=off"}}, {.name = "late", .time = 9}},
                 .create = kit::create<Blank>()});
    const kit::SceneInfo& dark = catalog.at("book/lamp--dark");
    const kit::SceneInfo& late = catalog.at("book/lamp--late");
    CHECK(dark.title == "Lamp (dark)");
    CHECK(dark.size == glm::ivec2{30, 20});
    CHECK(dark.still_time() == 1);
    CHECK(dark.options.at(0).value == "off");
    CHECK(late.still_time() == 9);
    CHECK(late.options.at(0).value == "on");

    CHECK(catalog.matching("--").size() == 2);
    CHECK_ERROR(catalog.at("lamp-dark"), "did you mean book/lamp--dark?");
    CHECK_ERROR(catalog.add({.id = "book/lamp", .create = kit::create<Blank>()}), "two scenes");
}

TEST_CASE("options take only the values they declare") {
    kit::Options options{{kit::Option::flag("lit", true, ""),
                          kit::Option::number("alpha", 0.5, 0, 1, ""),
                          kit::Option::integer("steps", 2, -2, 2, ""),
                          kit::Option::choice("filter", {"nearest", "linear"}, "")}};
    CHECK(options.number("alpha") == 0.5f);
    options.assign("lit=false");
    options.assign("steps=-1");
    options.assign("filter=linear");
    CHECK_FALSE(options.flag("lit"));
    CHECK(options.integer("steps") == -1);
    CHECK(options.index("filter") == 1);
    options.cycle("filter");
    CHECK(options.text("filter") == "nearest");

    CHECK_ERROR(options.assign("lit=maybe"), "on or off");
    CHECK_ERROR(options.assign("alpha=2"), "a number from 0 to 1");
    CHECK_ERROR(options.assign("alpha=nan"), "a number from 0 to 1");
    CHECK_ERROR(options.assign("steps=0.5"), "a whole number");
    CHECK_ERROR(options.assign("filter=cubic"), "nearest or linear");
    CHECK_ERROR(options.assign("light=on"), "lit, alpha, steps or filter");
    CHECK(options.number("alpha") == 0.5f);
}

}  // namespace
}  // namespace rastrum::test
