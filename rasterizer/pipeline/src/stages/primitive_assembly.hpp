#pragma once

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>

#include "core/draw.hpp"

// Primitive assembly: which vertices make up each point, line or triangle.
namespace rastrum::detail {

/// The value is the number of vertices.
enum class PrimitiveKind { point = 1, line = 2, triangle = 3 };

constexpr PrimitiveKind kind_of(Mode mode) {
    if (mode == Mode::points) return PrimitiveKind::point;
    return mode < Mode::triangles ? PrimitiveKind::line : PrimitiveKind::triangle;
}

/// Leftover vertices are dropped.
constexpr std::size_t primitive_count(Mode mode, std::size_t vertices) {
    switch (mode) {
        case Mode::points: return vertices;
        case Mode::lines: return vertices / 2;
        case Mode::line_strip: return vertices < 2 ? 0 : vertices - 1;
        case Mode::line_loop: return vertices < 2 ? 0 : vertices;
        case Mode::triangles: return vertices / 3;
        default: return vertices < 3 ? 0 : vertices - 2;
    }
}

/// Flat varyings come from the last corner. Points and lines repeat theirs to fill all three, so
/// that later stages can treat every primitive alike.
inline constexpr int provoking_corner = 2;

/// The corners of primitive `i`, as positions in the draw's sequence of `vertices` vertices.
constexpr std::array<std::size_t, 3> assemble(Mode mode, std::size_t i, std::size_t vertices) {
    switch (mode) {
        case Mode::points: return {i, i, i};
        case Mode::lines: return {2 * i, 2 * i + 1, 2 * i + 1};
        case Mode::line_strip:
        case Mode::line_loop: {
            const std::size_t end = i + 1 < vertices ? i + 1 : 0;
            return {i, end, end};
        }
        case Mode::triangles: return {3 * i, 3 * i + 1, 3 * i + 2};
        // Every other triangle of a strip is turned over, so that they all face the same way.
        case Mode::triangle_strip: return {i + i % 2, i + 1 - i % 2, i + 2};
        default: return {0, i + 1, i + 2};
    }
}

/// The same positions in the order of the draw, which is the order that vertices are shaded in.
constexpr std::array<std::size_t, 3> vertices_of(Mode mode, std::size_t i, std::size_t vertices) {
    const auto [a, b, c] = assemble(mode, i, vertices);
    return {std::min(a, b), std::max(a, b), c};
}

/// For each corner, its place among `vertices_of`.
constexpr std::array<int, 3> corner_order(Mode mode, std::size_t i, std::size_t vertices) {
    const auto [a, b, c] = assemble(mode, i, vertices);
    const int second = a < b ? 1 : 0;
    return {a > b ? 1 : 0, second, c == b ? second : 2};
}

/// The vertex at a position in the draw's sequence.
inline std::uint32_t vertex_at(const Draw& draw, std::size_t position) {
    const std::size_t element = draw.state.first + position;
    return draw.indices ? draw.indices->index_at(element) : static_cast<std::uint32_t>(element);
}

}  // namespace rastrum::detail
