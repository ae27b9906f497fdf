#pragma once

#include <cstdint>
#include <glm/vec2.hpp>
#include <glm/vec3.hpp>
#include <span>
#include <vector>

namespace rastrum::models {

/// Cuts polygons into triangles, an ear at a time. An ear is a convex corner whose triangle holds
/// no other corner. Assimp's own step covers a doorway whose corner lies on a diagonal, and drops
/// most of a polygon that crosses itself.
class Triangulator {
public:
    /// A tangled polygon takes cubic time, so it is an Error to need more than this many steps,
    /// which take a few seconds, and some more for each corner.
    explicit Triangulator(std::int64_t steps = 2'000'000'000) : steps_left_(steps) {}

    /// Appends the n - 2 triangles of a polygon of n corners, as indices into `positions`; a convex
    /// one becomes a fan.
    void cut(std::span<const glm::vec3> positions, std::span<const std::uint32_t> polygon,
             std::vector<std::uint32_t>& triangles);

private:
    struct Point {
        glm::dvec2 at;
        std::size_t before;
        std::size_t after;
    };

    void flatten(std::span<const glm::vec3> positions, std::span<const std::uint32_t> polygon);
    [[nodiscard]] double turn_at(std::size_t corner) const;
    [[nodiscard]] bool is_ear(std::size_t corner);
    [[nodiscard]] std::size_t next_ear(std::size_t start);

    std::vector<Point> outline_;         ///< linked around what is left of the polygon
    std::vector<std::size_t> blockers_;  ///< if any corner is inside an ear, one of these is
    std::int64_t steps_left_;
};

}  // namespace rastrum::models
