#include "stages/line_rasterization.hpp"

#include <cmath>
#include <cstdlib>
#include <utility>

#include "stages/triangle_rasterization.hpp"

// The diamond-exit rule: each pixel owns the diamond |x| + |y| < 1/2 around its center, and a line
// lights the pixels whose diamonds it leaves. Ties are broken as if the line were moved left by a
// hair, and down by much less.
//
// A line crosses exactly one diamond in each column (each row, if steep): the one within half a
// pixel of it. So the rule is a band along the line, and a range of columns that its ends decide.
namespace rastrum::detail {
namespace {

constexpr std::int32_t half_pixel = subpixels / 2;
constexpr Outline nothing{{0, 0, -1, -1}};

/// Along the major axis, the first pixel whose diamond a line has yet to leave when it is at
/// `point`. `direction` is 1 or -1.
std::int32_t next_to_exit(glm::ivec2 point, int major, int direction) {
    const glm::ivec2 pixel = (point - 1) >> subpixel_bits;
    const glm::ivec2 from_center = point - (pixel * subpixels + half_pixel);
    const std::int32_t distance = std::abs(from_center.x) + std::abs(from_center.y);
    const bool in_diamond = distance < half_pixel || (distance == half_pixel && from_center.x > 0);
    const bool before_center = (from_center[major] <= 0) == (direction > 0);
    return pixel[major] + (in_diamond || before_center ? 0 : direction);
}

/// A wide line is the thin one moved to one side, each of its pixels repeated across.
Outline diamond_exit_outline(glm::ivec2 from, glm::ivec2 to, int width) {
    const glm::ivec2 delta = to - from;
    const int major = is_x_major(delta.x, delta.y) ? 0 : 1;
    const int minor = 1 - major;
    const int direction = delta[major] > 0 ? 1 : -1;

    // The range along the major axis.
    glm::ivec2 shift{0, 0};
    shift[minor] = -(width - 1) * half_pixel;
    std::int32_t first = next_to_exit(from + shift, major, direction);
    std::int32_t last = next_to_exit(to + shift, major, direction) - direction;
    if (direction < 0) std::swap(first, last);
    glm::ivec2 low{0, 0};
    glm::ivec2 high{0, 0};
    low[major] = first * subpixels + half_pixel;
    high[major] = last * subpixels + half_pixel;
    low[minor] = std::min(from[minor], to[minor]) - (width + 1) * half_pixel;
    high[minor] = std::max(from[minor], to[minor]) + (width + 1) * half_pixel;

    // The band. `across` measures the distance from the line along the minor axis, times `run`.
    const std::int32_t run = delta[major] * direction;
    const std::int32_t rise = delta[minor] * direction;
    glm::ivec2 across{0, 0};
    across[major] = -rise;
    across[minor] = run;
    const std::int64_t on_line = std::int64_t{across.x} * from.x + std::int64_t{across.y} * from.y;
    const std::int64_t reach = std::int64_t{run} * width * half_pixel;
    // Moving a rising x-major line to the left lifts it; every other tie goes to the lower pixel.
    const int tie_goes_up = major == 0 && rise > 0 ? 1 : 0;
    return {{low.x, low.y, high.x, high.y},
            2,
            {Edge{across.x, across.y, reach - on_line - tie_goes_up},
             Edge{-across.x, -across.y, reach + on_line - (1 - tie_goes_up)}}};
}

Outline rectangle_outline(glm::ivec2 from, glm::ivec2 to, float width) {
    const glm::vec2 along = glsl::normalize(glm::vec2(to - from)) * (width * half_pixel);
    const glm::ivec2 left{round_to_int(-along.y), round_to_int(along.x)};
    const std::array<glm::ivec2, 4> corners{from - left, to - left, to + left, from + left};

    Outline outline{
        {std::min(from.x, to.x) - std::abs(left.x), std::min(from.y, to.y) - std::abs(left.y),
         std::max(from.x, to.x) + std::abs(left.x), std::max(from.y, to.y) + std::abs(left.y)},
        4};
    for (int i = 0; i < 4; ++i) {
        const glm::ivec2 next = corners[(i + 1) % 4];
        outline.edges[i] = edge_between({corners[i].x, corners[i].y}, {next.x, next.y});
    }
    return outline;
}

}  // namespace

Outline line_outline(const WindowVertex<float>& from, const WindowVertex<float>& to, float width,
                     int samples) {
    if (from.x == to.x && from.y == to.y) return nothing;
    if (samples > 1) return rectangle_outline({from.x, from.y}, {to.x, to.y}, width);
    return diamond_exit_outline({from.x, from.y}, {to.x, to.y},
                                round_to_int(round_down(width + 0.5f)));
}

}  // namespace rastrum::detail
