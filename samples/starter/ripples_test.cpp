#define DOCTEST_CONFIG_IMPLEMENT_WITH_MAIN
#include <rastrum/doctest.hpp>

#include "ripples.hpp"

TEST_CASE("the ripples look as they did") {
    const rastrum::Device device;
    CHECK_GOLDEN(draw_ripples(device, 1.f), "ripples");
}
