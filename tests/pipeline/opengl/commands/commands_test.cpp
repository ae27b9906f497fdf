#include <nlohmann/json.hpp>
#include <rastrum/image.hpp>

#include "helpers/llvmpipe.hpp"
#include "helpers/program.hpp"
#include "kit/scene/catalog.hpp"

namespace rastrum::test {
namespace {

TEST_CASE("every scene matches llvmpipe's picture" * NeedsLlvmpipe{}) {
    const Outcome outcome = run_program({"compare", "--all"});
    CHECK_MESSAGE(outcome.status == 0, outcome.out, outcome.err);
    CHECK(contains(outcome.out, "llvmpipe"));
}

TEST_CASE("compare names the renderer, prints a table and writes a page") {
    const ScratchFolder folder;
    const Outcome outcome =
        run_program({"compare", "guide/hello-cube", "-o", (folder / "page").string()});
    INFO(outcome.out, outcome.err);
    CHECK(outcome.status == 0);
    CHECK(contains(outcome.out, "OpenGL ES 3"));
    CHECK(contains(outcome.out, "guide/hello-cube "));
    CHECK(contains(outcome.out, "1 of 1 match"));
    CHECK(contains(text_of(folder / "page/index.html"), "guide/hello-cube.diff.png"));
    CHECK(Image::load(folder / "page/guide/hello-cube.expected.png").width() == 400);
}

TEST_CASE("compare exits with 1 when the pictures differ, and says when an exception was needed") {
    const Outcome excepted = run_shell("rastrum compare --all guide/zfighting --json");
    INFO(excepted.err);
    REQUIRE(excepted.status == 0);
    const nlohmann::json results = nlohmann::json::parse(excepted.out).at("results");
    CHECK(results.at(0).at("exception").is_null());
    CHECK(results.at(1).at("exception").is_string());

    // Four samples give rounding four chances to show in each pixel, which is past the exception.
    const Outcome differing = run_shell("rastrum compare guide/zfighting-no-offset --msaa 4");
    CHECK(differing.status == 1);
    CHECK(contains(differing.out, "DIFFER"));
}

TEST_CASE("the manual lists every scene that has an exception" *
          doctest::test_suite("without_driver") * doctest::skip()) {
    const std::string manual = text_of(RASTRUM_MANUAL_PAGE);
    int exceptions = 0;
    for (const kit::SceneInfo* scene : kit::Catalog::registered().matching()) {
        if (scene->allowance.drawn_percent == 0) continue;
        CHECK_MESSAGE(contains(manual, '`' + scene->id + '`'), scene->id);
        ++exceptions;
    }
    CHECK(exceptions > 0);
}

TEST_CASE("glsl prints each program once, as text or as JSON") {
    const Outcome outcome = run_shell("rastrum glsl guide/shadow --json");
    INFO(outcome.err);
    REQUIRE(outcome.status == 0);
    const nlohmann::json programs = nlohmann::json::parse(outcome.out).at("programs");
    REQUIRE(programs.size() == 2);  // for four draws
    const std::string shadowed = programs[1].at("fragment");
    CHECK(shadowed.starts_with("#version 300 es\nprecision highp float;\n"));
    CHECK(contains(shadowed, "texture(fs_sampler0, "));
    CHECK(contains(run_shell("rastrum glsl guide/shadow").out, shadowed));
}

}  // namespace
}  // namespace rastrum::test
