#pragma once

#include <doctest/doctest.h>

// Where OpenGL leaves a choice, Rastrum makes llvmpipe's, so tests compare with no other driver.
namespace rastrum::test {

/// Sets the environment, for this process and its children, so that the OpenGL back end runs on
/// llvmpipe even beside a GPU. What the user has set stays.
void ask_for_llvmpipe();

/// Whether it does. If not, the first call prints a line that says why.
[[nodiscard]] bool has_llvmpipe();

/// Marks a test case that only `rastrum_add_llvmpipe_cases` runs, and only if `is_built`.
struct NeedsLlvmpipe {
    bool is_built = true;

    template <class Case> void fill(Case& test) const {
        doctest::skip().fill(test);
        if (is_built) doctest::test_suite("llvmpipe").fill(test);
    }
};

}  // namespace rastrum::test
