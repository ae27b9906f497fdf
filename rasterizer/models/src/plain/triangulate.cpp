#include "plain/triangulate.hpp"

#include <algorithm>
#include <cmath>
#include <glm/geometric.hpp>
#include <rastrum/error.hpp>
#include <string>

namespace rastrum::models {
namespace {

/// Positive if the path from a through b to c turns left.
double turn_of(const glm::dvec2& a, const glm::dvec2& b, const glm::dvec2& c) {
    return (b.x - a.x) * (c.y - a.y) - (b.y - a.y) * (c.x - a.x);
}

}  // namespace

void Triangulator::cut(std::span<const glm::vec3> positions, std::span<const std::uint32_t> polygon,
                       std::vector<std::uint32_t>& triangles) {
    if (polygon.size() < 3) return;
    if (polygon.size() == 3) {
        triangles.insert(triangles.end(), polygon.begin(), polygon.end());
        return;
    }
    constexpr std::int64_t steps_per_corner = 5000;
    steps_left_ += steps_per_corner * std::ssize(polygon);

    flatten(positions, polygon);
    blockers_.clear();
    for (std::size_t i = 0; i < outline_.size(); ++i) {
        if (turn_at(i) <= 0) blockers_.push_back(i);
    }
    std::size_t start = 1;
    for (std::size_t left = polygon.size(); left >= 3; --left) {
        const std::size_t corner = next_ear(start);
        const Point& ear = outline_[corner];
        triangles.insert(triangles.end(),
                         {polygon[ear.before], polygon[corner], polygon[ear.after]});
        outline_[ear.before].after = ear.after;
        outline_[ear.after].before = ear.before;
        std::erase(blockers_, corner);
        steps_left_ -= std::ssize(blockers_) / 4;
        start = ear.after;
    }
}

/// The polygon seen along the axis that it faces most, from where it runs counterclockwise.
void Triangulator::flatten(std::span<const glm::vec3> positions,
                           std::span<const std::uint32_t> polygon) {
    const auto corner = [&](std::size_t i) {
        return glm::dvec3(positions[polygon[i]]) - glm::dvec3(positions[polygon[0]]);
    };
    const std::size_t count = polygon.size();
    glm::dvec3 normal{0};
    for (std::size_t i = 2; i < count; ++i) normal += glm::cross(corner(i - 1), corner(i));
    int axis = 0;
    for (const int other : {1, 2}) {
        if (std::abs(normal[other]) > std::abs(normal[axis])) axis = other;
    }
    const double side = normal[axis] < 0 ? -1 : 1;
    outline_.clear();
    for (std::size_t i = 0; i < count; ++i) {
        outline_.push_back({{corner(i)[(axis + 1) % 3], side * corner(i)[(axis + 2) % 3]},
                            (i == 0 ? count : i) - 1,
                            i + 1 == count ? 0 : i + 1});
    }
}

double Triangulator::turn_at(std::size_t corner) const {
    const Point& point = outline_[corner];
    return turn_of(outline_[point.before].at, point.at, outline_[point.after].at);
}

bool Triangulator::is_ear(std::size_t corner) {
    if (!(turn_at(corner) > 0)) return false;
    const glm::dvec2& a = outline_[outline_[corner].before].at;
    const glm::dvec2& b = outline_[corner].at;
    const glm::dvec2& c = outline_[outline_[corner].after].at;
    // A corner on the triangle's edge blocks it too, but not the twin at a hole's bridge.
    const auto blocker = std::find_if(blockers_.begin(), blockers_.end(), [&](std::size_t other) {
        const glm::dvec2& p = outline_[other].at;
        return turn_of(a, b, p) >= 0 && turn_of(b, c, p) >= 0 && turn_of(c, a, p) >= 0 && p != a &&
               p != b && p != c;
    });
    steps_left_ -= blocker - blockers_.begin();
    return blocker == blockers_.end();
}

/// The first ear from `start` on. If the outline is flat or crosses itself there may be none, and
/// then it is the corner whose triangle does the least harm.
std::size_t Triangulator::next_ear(std::size_t start) {
    constexpr std::int64_t steps_per_turn = 4;
    std::size_t smallest = start;
    std::size_t corner = start;
    do {
        if ((steps_left_ -= steps_per_turn) < 0) {
            throw Error("a polygon of " + std::to_string(outline_.size()) +
                        " corners is too tangled to cut into triangles");
        }
        if (is_ear(corner)) return corner;
        if (std::abs(turn_at(corner)) < std::abs(turn_at(smallest))) smallest = corner;
        corner = outline_[corner].after;
    } while (corner != start);
    return smallest;
}

}  // namespace rastrum::models
