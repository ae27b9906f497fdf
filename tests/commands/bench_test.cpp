// No test here looks at how long anything takes: only at what is reported, and how it adds up.

#include <cmath>
#include <nlohmann/json.hpp>

#include "helpers/llvmpipe.hpp"
#include "helpers/program.hpp"

namespace rastrum::test {
namespace {

doctest::skip needs_workloads() { return doctest::skip(RASTRUM_HAS_WORKLOADS == 0); }

/// A run that is over as soon as can be.
nlohmann::json bench_report(std::vector<std::string> arguments) {
    arguments.insert(arguments.begin(), {"bench", "--json", "--seconds", "0", "--size", "192x108"});
    const Outcome outcome = run_program(arguments);
    INFO(outcome.err, outcome.out);
    REQUIRE(outcome.status == 0);
    return nlohmann::json::parse(outcome.out);
}

TEST_CASE("bench times the twelve workloads on the back end that is named" * needs_workloads()) {
    const nlohmann::json report = bench_report({"--backend", "tiled", "--threads", "3"});
    CHECK(contains(report["sides"][0]["device"].get<std::string>(), "3 threads"));
    CHECK(report["peak_memory_bytes"] > 1'000'000);
    CHECK(report["ratios"].empty());
    REQUIRE(report["results"].size() == 12);
    for (const nlohmann::json& result : report["results"]) {
        INFO(result.dump());
        CHECK(result["id"].get<std::string>().starts_with("bench/"));
        CHECK(result["backend"] == "tiled");
        CHECK(result["median_ms"] > 0);
        CHECK(result["stages_ms"]["fragments"] > 0);
        CHECK(result["lane_occupancy"] > 0);
        CHECK(result["lane_occupancy"] <= 1);
    }
}

TEST_CASE("bench's mean is of the ratios of the times, without variants" * needs_workloads()) {
    const nlohmann::json report = bench_report({"bench/ph", "--all", "--against", "reference"});
    const nlohmann::json& results = report["results"];
    REQUIRE(results.size() == 4);
    CHECK(results[2]["id"] == "bench/phong--plain");
    const auto ratio = [&](std::size_t row) {
        CHECK(results[2 * row + 1]["backend"] == "reference");
        return doctest::Approx(results[2 * row + 1]["median_ms"].get<double>() /
                               results[2 * row]["median_ms"].get<double>())
            .epsilon(1e-3);
    };
    CHECK(report["ratios"][1]["ratio"].get<double>() == ratio(1));
    CHECK(report["geometric_mean"].get<double>() == ratio(0));
}

TEST_CASE("the mean over groups weighs each alike, and leaves scaling out" *
          doctest::skip(RASTRUM_HAS_WORKLOADS == 0 || RASTRUM_HAS_COMPILER == 0)) {
    const nlohmann::json report = bench_report({"/bl", "--group", "glsl", "--group", "scaling",
                                                "--group", "twelve", "--against", "one-thread"});
    const auto ratio = [&](std::size_t row) {
        return report["ratios"][row]["ratio"].get<double>();
    };
    REQUIRE(report["ratios"].size() == 4);
    CHECK(report["ratios"][3]["id"] == "glsl/blur");
    CHECK(report["scaling"][0]["id"] == "scaling/blend");
    CHECK(report["groups"][1]["geometric_mean"].get<double>() ==
          doctest::Approx(std::sqrt(ratio(2) * ratio(3))).epsilon(1e-3));
    CHECK(report["geometric_mean"].get<double>() ==
          doctest::Approx(std::pow(ratio(0) * ratio(1) * ratio(2) * ratio(3), 0.25)).epsilon(1e-3));
    CHECK(report["lowest"]["ratio"] == std::min({ratio(0), ratio(1), ratio(2), ratio(3)}));
    CHECK(report["highest"]["ratio"] == std::max({ratio(0), ratio(1), ratio(2), ratio(3)}));
}

TEST_CASE("one OpenGL ES program draws the same on both libraries" *
          NeedsLlvmpipe{RASTRUM_HAS_WORKLOADS != 0 && RASTRUM_HAS_GLES != 0}) {
    const nlohmann::json report = bench_report({"gles/bl", "--group", "gles"});
    CHECK(contains(report["sides"][0]["device"].get<std::string>(), "Rastrum"));
    CHECK(contains(report["sides"][1]["device"].get<std::string>(), "llvmpipe"));
    CHECK(report["geometric_mean"] > 0);
    CHECK(bench_report({"stencil-volumes"})["geometric_mean"] > 0);
}

TEST_CASE("bench can set a workload against ten times as much" * needs_workloads()) {
    const nlohmann::json pixels = bench_report({"blend", "--against", "10x-pixels"})["results"];
    CHECK(pixels[1]["width"] == 607);
    CHECK(pixels[1]["height"] == 342);
    for (const auto& [workload, against] :
         {std::pair{"phong", "10x-triangles"}, {"overdraw", "10x-draws"}}) {
        const nlohmann::json results = bench_report({workload, "--against", against})["results"];
        CHECK(results[1]["working_memory_bytes"] > results[0]["working_memory_bytes"]);
    }
}

TEST_CASE("bench gives no ratio for pictures that differ" * NeedsLlvmpipe{}) {
    // Which of this scene's two triangles shows depends on each renderer's rounding.
    const Outcome outcome = run_program(
        {"bench", "guide/zfighting-no-offset", "--against", "opengl", "--seconds", "0", "--json"});
    CHECK(outcome.status == 1);
    CHECK(nlohmann::json::parse(outcome.out)["ratios"][0]["ratio"].is_null());
    CHECK(nlohmann::json::parse(outcome.out)["geometric_mean"].is_null());
}

TEST_CASE("bench refuses what it cannot time") {
    check_refused(run_program({"bench", "no-such-workload"}), "no-such-workload");
    check_refused(run_program({"bench", "--against", "gpu"}), "one-thread");
    check_refused(run_program({"bench", "--group", "all"}), "shapes");
    check_refused(run_program({"bench", "guide/hello-cube", "--through", "glsl"}), "workloads");
    check_refused(run_program({"bench", "--seconds", "-1"}), "--seconds");
    check_refused(run_program({"bench", "guide/hello-cube", "--against", "10x-draws"}), "'draws'");
    check_refused(run_program({"bench", "guide/hello-cube", "--set", "speed=2"}), "speed");
}

}  // namespace
}  // namespace rastrum::test
