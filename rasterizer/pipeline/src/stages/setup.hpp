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
    T size;  ///< a triangle's signed area, or a point's side in pixels
};

template <Computed T>
RASTRUM_INLINE BasicOutline<Int<T>> outline_of(const Draw& draw, PrimitiveKind kind,
                                               const WindowPrimitive<T>& primitive) {
    const auto& [a, b, c] = primitive.corners;
    switch (kind) {
        case PrimitiveKind::point: return {point_box(a, primitive.size), 0, {}};
        case PrimitiveKind::line:
            return line_outline(a, b, draw.state.line_width, draw.target->samples);
        default: return triangle_outline(a, b, c, primitive.size);
    }
}

template <Computed T>
RASTRUM_INLINE Planes<T> planes_of(const Draw& draw, PrimitiveKind kind,
                                   const WindowPrimitive<T>& primitive) {
    const auto& [a, b, c] = primitive.corners;
    if (kind == PrimitiveKind::point) return planes_through(a, b, c, WeightSlopes<T>{});
    if (kind == PrimitiveKind::line) return planes_through(a, b, c, line_slopes(a, b));

    Planes<T> planes = planes_through(a, b, c, triangle_slopes(a, b, c, primitive.size));
    const PolygonOffset& offset = draw.state.polygon_offset;
    if (draw.target->depth && (offset.factor != 0 || offset.units != 0)) {
        planes.depth += polygon_offset(offset, draw.target->depth.info().encoding,
                                       planes.depth_slope, vec3<T>{a.z, b.z, c.z});
    }
    return planes;
}

}  // namespace rastrum::detail
