#include "importer/triangulate.hpp"

#include <algorithm>
#include <cmath>
#include <glm/geometric.hpp>
#include <glm/vec2.hpp>

namespace rastrum::models::importer {
namespace {

/// Positive if the path from a through b to c turns left.
double turn_of(const glm::dvec2& a, const glm::dvec2& b, const glm::dvec2& c) {
    return (b.x - a.x) * (c.y - a.y) - (b.y - a.y) * (c.x - a.x);
}

/// The polygon seen along the axis that it faces most, from where it runs counterclockwise.
std::vector<glm::dvec2> flattened(std::span<const glm::vec3> positions,
                                  std::span<const unsigned> polygon) {
    const auto corner = [&](std::size_t i) {
        return glm::dvec3(positions[polygon[i]]) - glm::dvec3(positions[polygon[0]]);
    };
    glm::dvec3 normal{0};
    for (std::size_t i = 2; i < polygon.size(); ++i) normal += glm::cross(corner(i - 1), corner(i));
    int axis = 0;
    for (const int other : {1, 2}) {
        if (std::abs(normal[other]) > std::abs(normal[axis])) axis = other;
    }
    const double side = normal[axis] < 0 ? -1 : 1;
    std::vector<glm::dvec2> flat(polygon.size());
    for (std::size_t i = 0; i < flat.size(); ++i) {
        flat[i] = {corner(i)[(axis + 1) % 3], side * corner(i)[(axis + 2) % 3]};
    }
    return flat;
}

/// The corners that are left of a polygon as its ears are cut off. An ear is a convex corner whose
/// triangle holds no other corner.
class Outline {
public:
    explicit Outline(std::vector<glm::dvec2> points) : points_(std::move(points)) {
        const std::size_t count = points_.size();
        for (std::size_t i = 0; i < count; ++i) {
            links_.push_back({(i + count - 1) % count, (i + 1) % count});
        }
        for (std::size_t i = 0; i < count; ++i) {
            if (turn_at(i) <= 0) blockers_.push_back(i);
        }
    }

    [[nodiscard]] std::size_t before(std::size_t corner) const { return links_[corner].before; }
    [[nodiscard]] std::size_t after(std::size_t corner) const { return links_[corner].after; }

    /// The first ear from `start` on. If the outline is flat or crosses itself there may be none,
    /// and then it is the corner whose triangle does the least harm.
    [[nodiscard]] std::size_t next_ear(std::size_t start) const {
        std::size_t smallest = start;
        std::size_t corner = start;
        do {
            if (is_ear(corner)) return corner;
            if (std::abs(turn_at(corner)) < std::abs(turn_at(smallest))) smallest = corner;
            corner = after(corner);
        } while (corner != start);
        return smallest;
    }

    void cut_off(std::size_t corner) {
        links_[before(corner)].after = after(corner);
        links_[after(corner)].before = before(corner);
        std::erase(blockers_, corner);
    }

private:
    struct Links {
        std::size_t before;
        std::size_t after;
    };

    [[nodiscard]] double turn_at(std::size_t corner) const {
        return turn_of(points_[before(corner)], points_[corner], points_[after(corner)]);
    }

    [[nodiscard]] bool is_ear(std::size_t corner) const {
        const glm::dvec2& a = points_[before(corner)];
        const glm::dvec2& b = points_[corner];
        const glm::dvec2& c = points_[after(corner)];
        // A corner on the triangle's edge blocks it too, but not the twin at a hole's bridge.
        const auto blocks = [&](std::size_t other) {
            const glm::dvec2& p = points_[other];
            return turn_of(a, b, p) >= 0 && turn_of(b, c, p) >= 0 && turn_of(c, a, p) >= 0 &&
                   p != a && p != b && p != c;
        };
        return turn_at(corner) > 0 && std::none_of(blockers_.begin(), blockers_.end(), blocks);
    }

    std::vector<glm::dvec2> points_;
    std::vector<Links> links_;
    std::vector<std::size_t> blockers_;  ///< if any corner is inside an ear, one of these is
};

}  // namespace

void triangulate(std::span<const glm::vec3> positions, std::span<const unsigned> polygon,
                 std::vector<std::uint32_t>& triangles) {
    if (polygon.size() < 3) return;
    if (polygon.size() == 3) {
        triangles.insert(triangles.end(), polygon.begin(), polygon.end());
        return;
    }
    Outline outline(flattened(positions, polygon));
    std::size_t start = 1;
    for (std::size_t left = polygon.size(); left >= 3; --left) {
        const std::size_t ear = outline.next_ear(start);
        triangles.insert(triangles.end(),
                         {polygon[outline.before(ear)], polygon[ear], polygon[outline.after(ear)]});
        start = outline.after(ear);
        outline.cut_off(ear);
    }
}

}  // namespace rastrum::models::importer
