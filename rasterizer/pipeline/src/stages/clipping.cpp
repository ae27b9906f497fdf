#include "stages/clipping.hpp"

#include <algorithm>

namespace rastrum::detail {
namespace {

/// Keeps what has `side * position[axis] <= extent * w`.
struct ClipPlane {
    int axis;
    double side;
    double extent;

    [[nodiscard]] double distance(const CutVertex& vertex) const {
        return extent * vertex.position.w - side * vertex.position[axis];
    }
};

/// Always measured from the inside vertex, so that triangles that share the edge get the same
/// point.
CutVertex crossing(const ClipPlane& plane, const CutVertex& inside, const CutVertex& beyond) {
    const double t = plane.distance(inside) / (plane.distance(inside) - plane.distance(beyond));
    CutVertex vertex{inside.position + t * (beyond.position - inside.position),
                     inside.weights + t * (beyond.weights - inside.weights)};
    // Exactly on the plane, however much of it rounding took.
    vertex.position[plane.axis] = plane.side * plane.extent * vertex.position.w;
    return vertex;
}

/// Sutherland and Hodgman's step: walk the edges, keeping inside vertices and adding crossings.
CutPrimitive cut_by(const ClipPlane& plane, const CutPrimitive& shape, bool closed) {
    CutPrimitive kept;
    const auto keep = [&](const CutVertex& vertex) {
        if (kept.count < std::ssize(kept.vertices)) kept.vertices[kept.count++] = vertex;
    };
    for (int i = 0; i < shape.count; ++i) {
        const CutVertex& from = shape.vertices[i];
        const bool from_inside = plane.distance(from) >= 0;
        if (from_inside) keep(from);
        if (!closed && i + 1 == shape.count) break;

        const CutVertex& to = shape.vertices[(i + 1) % shape.count];
        if (from_inside == (plane.distance(to) >= 0)) continue;
        keep(from_inside ? crossing(plane, from, to) : crossing(plane, to, from));
    }
    return kept;
}

}  // namespace

CutPrimitive cut(PrimitiveKind kind, const std::array<glm::vec4, 3>& corners,
                 const glm::vec2& guard) {
    CutPrimitive shape;
    shape.count = static_cast<int>(kind);
    for (int i = 0; i < shape.count; ++i) shape.vertices[i] = {corners[i], glm::dmat3(1)[i]};

    const std::array<ClipPlane, 6> planes{{{2, -1, 1},
                                           {2, 1, 1},
                                           {0, -1, guard.x},
                                           {0, 1, guard.x},
                                           {1, -1, guard.y},
                                           {1, 1, guard.y}}};
    for (const ClipPlane& plane : planes) {
        shape = cut_by(plane, shape, kind == PrimitiveKind::triangle);
    }

    // The eye itself passes every plane, but a primitive through it is seen edge-on.
    const auto at_the_eye = [](const CutVertex& vertex) { return vertex.position.w < smallest_w; };
    if (std::any_of(shape.vertices.begin(), shape.vertices.begin() + shape.count, at_the_eye)) {
        shape.count = 0;
    }
    return shape;
}

void cut_varyings(const CutVertex& vertex, const std::array<const float*, 3>& corners,
                  const VaryingLayout& layout, float* varyings) {
    for (int i = 0; i < layout.count; ++i) {
        const double first = corners[0][i];
        const double mixed = first + vertex.weights[1] * (corners[1][i] - first) +
                             vertex.weights[2] * (corners[2][i] - first);
        varyings[i] = layout.flat[i] ? corners[provoking_corner][i] : static_cast<float>(mixed);
    }
}

}  // namespace rastrum::detail
