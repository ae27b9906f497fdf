#pragma once

#include <doctest/doctest.h>

#include <glm/common.hpp>
#include <glm/vec3.hpp>
#include <glm/vector_relational.hpp>

namespace rastrum::test {

/// `CHECK(position == Near{{1, 2, 3}, 0.01f})`: no coordinate is off by more than the tolerance.
struct Near {
    glm::vec3 expected;
    float tolerance = 1e-4f;

    friend bool operator==(const glm::vec3& actual, const Near& near) {
        const glm::vec3 error = glm::abs(actual - near.expected);
        return glm::all(glm::lessThanEqual(error, glm::vec3{near.tolerance}));
    }
};

}  // namespace rastrum::test

template <> struct doctest::StringMaker<glm::vec3> {
    static String convert(const glm::vec3& v) {
        return "(" + toString(v.x) + ", " + toString(v.y) + ", " + toString(v.z) + ")";
    }
};

template <> struct doctest::StringMaker<rastrum::test::Near> {
    static String convert(const rastrum::test::Near& near) { return toString(near.expected); }
};
