#pragma once

#include <cstdint>

#include "rastrum/state.hpp"
#include "stages/viewport.hpp"

// Culling: dropping triangles by which way they face. Points and lines always face front.
namespace rastrum::detail {

/// Twice the area in square subpixels, positive if the corners run counterclockwise. `Product` must
/// be wide enough: 64 bits always are, and 32 are for a triangle under 2^15 subpixels across.
template <class Product, Computed T>
RASTRUM_INLINE Product signed_area(const WindowVertex<T>& a, const WindowVertex<T>& b,
                                   const WindowVertex<T>& c) {
    return Product(b.x - a.x) * Product(c.y - a.y) - Product(c.x - a.x) * Product(b.y - a.y);
}

template <Computed T> RASTRUM_INLINE Bool<T> faces_front(const T& area, Winding front_face) {
    return front_face == Winding::counterclockwise ? area > 0.f : area < 0.f;
}

template <glsl::Condition B> RASTRUM_INLINE B is_culled(Cull cull, const B& front_facing) {
    switch (cull) {
        case Cull::none: return B(false);
        case Cull::back: return !front_facing;
        case Cull::front: return front_facing;
        default: return B(true);
    }
}

}  // namespace rastrum::detail
