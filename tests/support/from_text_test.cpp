#include <doctest/doctest.h>

#include <cmath>
#include <internal/from_text.hpp>

namespace rastrum::test {
namespace {

TEST_CASE("a fraction is read alike with every C++ library") {
    CHECK(from_text<double>("0.1") == 0.1);
    CHECK(from_text<double>("+2.5e-3") == 2.5e-3);
    CHECK(from_text<double>("-.5") == -0.5);
    CHECK(from_text<double>("7.") == 7.0);
    CHECK(from_text<double>("-inf") == -HUGE_VAL);
    CHECK(std::isnan(from_text<double>("NaN").value_or(0)));
    for (const char* text : {"", " 1", "1 ", "1,5", "0x10", "1e", "+-1", ".", "1e999", "1e-999"}) {
        CHECK_MESSAGE(!from_text<double>(text), std::string{text});
    }
}

}  // namespace
}  // namespace rastrum::test
