#pragma once

#include <array>

#include "core/draw.hpp"
#include "stages/line_rasterization.hpp"
#include "stages/point_rasterization.hpp"
#include "stages/polygon_offset.hpp"
#include "stages/primitive_assembly.hpp"
#include "stages/triangle_rasterization.hpp"

// Set-up: the work done once for a primitive, after which all three kinds look alike.
namespace rastrum::detail {

template <Computed T> struct WindowPrimitive {
    std::array<WindowVertex<T>, 3> corners;
    T area_or_side;  ///< a triangle's signed_area, or a point's side in pixels; a line has neither
};

template <Computed T>
RASTRUM_INLINE BasicOutline<Int<T>> outline_of(const Draw& draw, PrimitiveKind kind,
                                               const WindowPrimitive<T>& primitive) {
    const auto& [a, b, c] = primitive.corners;
    switch (kind) {
        case PrimitiveKind::point: return {point_box(a, primitive.area_or_side), 0, {}};
        case PrimitiveKind::line:
            return line_outline(a, b, draw.state.line_width, draw.target->samples);
        default: return triangle_outline(a, b, c, primitive.area_or_side);
    }
}

template <Computed T>
RASTRUM_INLINE Planes<T> planes_of(PrimitiveKind kind, const WindowPrimitive<T>& primitive) {
    const auto& [a, b, c] = primitive.corners;
    if (kind == PrimitiveKind::point) return planes_through(a, b, c, WeightSlopes<T>{});
    if (kind == PrimitiveKind::line) return planes_through(a, b, c, line_slopes(a, b));
    return planes_through(a, b, c, triangle_slopes(a, b, c, primitive.area_or_side));
}

}  // namespace rastrum::detail
