#pragma once

#include <array>
#include <limits>
#include <span>

#include "core/shader_arrays.hpp"
#include "rastrum/state.hpp"
#include "simd/integers.hpp"
#include "stages/primitive_assembly.hpp"

// Clipping: cutting away what lies outside -w <= x, y, z <= w, before dividing by w.
//
// Near and far are real cuts. In x and y the rasterizer keeps to the viewport anyway, so a
// primitive is cut only if it leaves a much larger guard band, beyond which fixed point would
// overflow.
namespace rastrum::detail {

inline constexpr float guard_band_pixels = 16384;  ///< from the center of the viewport

/// The guard band's half width and height, in normalized device coordinates.
inline glm::vec2 guard_band(const Rect& viewport) {
    return 2 * guard_band_pixels / glm::vec2(viewport.width, viewport.height);
}

/// Within these, 1/w is an ordinary number.
inline constexpr float smallest_w = 1e-30f;
inline constexpr float largest_w = 1e30f;

/// The bits of an outcode, which says how a vertex lies.
namespace outside {
inline constexpr int left = 1, right = 2, bottom = 4, top = 8, near = 16, far = 32;
inline constexpr int guard_band = 64;  ///< or has a w too small to divide by
inline constexpr int numbers = 128;    ///< has a NaN, an infinity or an enormous w
inline constexpr int must_cut = near | far | guard_band;
}  // namespace outside

template <Computed T> RASTRUM_INLINE Int<T> outcode(const vec4<T>& clip, const glm::vec2& guard) {
    const auto bit = [](const Bool<T>& condition, int value) {
        return choose(condition, Int<T>(value), Int<T>(0));
    };
    constexpr float largest = std::numeric_limits<float>::max();
    const T x = magnitude(clip.x);
    const T y = magnitude(clip.y);
    const Bool<T> ordinary = x <= largest && y <= largest && magnitude(clip.z) <= largest &&
                             magnitude(clip.w) <= largest_w;
    return bit(clip.x < -clip.w, outside::left) | bit(clip.x > clip.w, outside::right) |
           bit(clip.y < -clip.w, outside::bottom) | bit(clip.y > clip.w, outside::top) |
           bit(clip.z < -clip.w, outside::near) | bit(clip.z > clip.w, outside::far) |
           bit(x > guard.x * clip.w || y > guard.y * clip.w || clip.w < smallest_w,
               outside::guard_band) |
           bit(!ordinary, outside::numbers);
}

/// Whether the outcodes alone show that nothing is drawn. Points and lines have a width, so one
/// that lies beside the viewport may still reach into it.
template <Integer I>
RASTRUM_INLINE auto is_rejected(PrimitiveKind kind, const I& a, const I& b, const I& c) {
    constexpr int depth = outside::near | outside::far;
    constexpr int sides = outside::left | outside::right | outside::bottom | outside::top;
    int planes = depth;
    if (kind == PrimitiveKind::triangle) planes = depth | sides;
    if (kind == PrimitiveKind::point) planes = outside::must_cut;
    return ((a & b & c & planes) | ((a | b | c) & outside::numbers)) != 0;
}

template <Integer I> RASTRUM_INLINE auto needs_cutting(const I& a, const I& b, const I& c) {
    return ((a | b | c) & outside::must_cut) != 0;
}

/// In double precision, so that cutting a huge primitive does not ruin the part that remains.
struct CutVertex {
    glm::dvec4 position;
    glm::dvec3 weights;  ///< of the primitive's own corners
};

/// What is left of a triangle (a convex polygon) or of a line (two vertices); it may be empty.
struct CutPrimitive {
    /// Six planes add six vertices; the rest is room for polygons that rounding has dented.
    std::array<CutVertex, 16> vertices;
    int count = 0;
};

CutPrimitive cut(PrimitiveKind kind, const std::array<glm::vec4, 3>& corners,
                 const glm::vec2& guard);

/// How the remaining vertices are drawn. What is left of a triangle is a fan.
constexpr Mode mode_after_cutting(PrimitiveKind kind) {
    if (kind == PrimitiveKind::point) return Mode::points;
    return kind == PrimitiveKind::line ? Mode::lines : Mode::triangle_fan;
}

/// A new vertex's varyings, which are linear in clip space. Flat ones keep their value.
void cut_varyings(const CutVertex& vertex, const std::array<const float*, 3>& corners,
                  const VaryingLayout& layout, float* varyings);

}  // namespace rastrum::detail
