#define DOCTEST_CONFIG_IMPLEMENT
#include <doctest/doctest.h>

#include <algorithm>
#include <string_view>

#include "helpers/llvmpipe.hpp"

int main(int argument_count, char** arguments) {
    constexpr int skipped = 77;
    rastrum::test::ask_for_llvmpipe();
    const bool needs_llvmpipe =
        std::count(arguments, arguments + argument_count, std::string_view{"--needs-llvmpipe"}) > 0;
    if (needs_llvmpipe && !rastrum::test::has_llvmpipe()) return skipped;
    return doctest::Context{argument_count, arguments}.run();
}
