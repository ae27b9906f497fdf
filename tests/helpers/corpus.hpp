#pragma once

#include <doctest/doctest.h>

#include <cstdlib>
#include <filesystem>

/// Other people's models, images and browser pictures, which are not part of the project. Tests
/// find them through the environment variable RASTRUM_CORPUS:
///
///     TEST_CASE("a teapot loads" * test::needs_corpus()) { load(test::corpus() / "teapot.obj"); }
namespace rastrum::test {

/// Empty if there is no corpus.
inline std::filesystem::path corpus() {
    const char* folder = std::getenv("RASTRUM_CORPUS");
    return folder != nullptr ? folder : "";
}

/// Makes doctest count the test case as skipped if there is no corpus.
inline doctest::skip needs_corpus() { return {corpus().empty()}; }

}  // namespace rastrum::test
