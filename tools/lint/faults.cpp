// Faults that the linter must find: in a function, a template, and a function that a macro of a
// system header declares.

#include <doctest/doctest.h>

#include <string>
#include <utility>

std::size_t length_of(std::string text) {  // finds: performance-unnecessary-value-param
    return text.size();
}

template <class Text> Text twice(Text text) {
    const Text first = std::move(text);
    return first + text;  // finds: bugprone-use-after-move
}

TEST_CASE("faults") {
    if (twice(std::string{}).size() == 0) return;  // finds: readability-container-size-empty
}
