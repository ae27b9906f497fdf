#pragma once

#include <algorithm>
#include <array>
#include <cstdint>
#include <span>

#include "stages/viewport.hpp"

// Coverage: which samples a primitive touches. Points, lines and triangles all come down to a box
// and a few edges, tested in exact integers.
namespace rastrum::detail {

/// Both ends are included; it is empty if they cross.
template <Integer I> struct BasicBox {
    I left;
    I bottom;
    I right;
    I top;

    [[nodiscard]] RASTRUM_INLINE auto empty() const { return left > right || bottom > top; }
    [[nodiscard]] RASTRUM_INLINE auto contains(const I& x, const I& y) const {
        return x >= left && x <= right && y >= bottom && y <= top;
    }
};
using Box = BasicBox<std::int32_t>;

template <Integer I> RASTRUM_INLINE BasicBox<I> intersection(const BasicBox<I>& a, const Box& b) {
    return {greater(a.left, I(b.left)), greater(a.bottom, I(b.bottom)), lesser(a.right, I(b.right)),
            lesser(a.top, I(b.top))};
}

/// The half plane where `at(x, y) >= 0`, for x and y in subpixels.
template <Integer I> struct BasicEdge {
    I per_x;
    I per_y;
    I x;  ///< a point on the edge
    I y;
    I bias;  ///< 0 if samples exactly on the edge are inside, else -1

    [[nodiscard]] std::int64_t at(std::int64_t sample_x, std::int64_t sample_y) const {
        return per_x * (sample_x - x) + per_y * (sample_y - y) + bias;
    }
};
using Edge = BasicEdge<std::int32_t>;

template <Integer I> struct BasicOutline {
    BasicBox<I> box;  ///< in subpixels
    int edge_count;
    std::array<BasicEdge<I>, 4> edges;

    [[nodiscard]] bool covers(std::int32_t x, std::int32_t y) const {
        return box.contains(x, y) &&
               std::all_of(edges.begin(), edges.begin() + edge_count,
                           [&](const Edge& edge) { return edge.at(x, y) >= 0; });
    }
};
using Outline = BasicOutline<std::int32_t>;

/// In subpixels from a pixel's bottom left corner.
struct SamplePosition {
    std::int32_t x;
    std::int32_t y;
};

inline constexpr int max_samples = 4;
inline constexpr SamplePosition pixel_center{subpixels / 2, subpixels / 2};
/// The standard pattern: a rotated grid, so that near-level and near-upright edges get four shades.
inline constexpr std::array<SamplePosition, max_samples> four_samples{
    {{96, 32}, {224, 96}, {32, 160}, {160, 224}}};

constexpr SamplePosition sample_position(int samples, int sample) {
    return samples == 1 ? pixel_center : four_samples[sample];
}

/// The pixels whose sample lies in a box of subpixels.
template <Integer I>
RASTRUM_INLINE BasicBox<I> pixels_in(const BasicBox<I>& box, SamplePosition sample) {
    return {(box.left + (subpixels - 1 - sample.x)) >> subpixel_bits,
            (box.bottom + (subpixels - 1 - sample.y)) >> subpixel_bits,
            (box.right - sample.x) >> subpixel_bits, (box.top - sample.y) >> subpixel_bits};
}

/// The pixels that may have any of their samples in a box of subpixels.
template <Integer I> RASTRUM_INLINE BasicBox<I> pixels_near(const BasicBox<I>& box, int samples) {
    const int reach = samples == 1 ? 0 : four_samples[1].x - pixel_center.x;
    return pixels_in<I>({box.left - reach, box.bottom - reach, box.right + reach, box.top + reach},
                        pixel_center);
}

}  // namespace rastrum::detail
