#include "stages/line_rasterization.hpp"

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

/// From (x, y) to (major, minor), or back.
template <Integer I> RASTRUM_INLINE vec2<I> turned(const Bool<I>& x_major, const vec2<I>& v) {
    return {choose(x_major, v.x, v.y), choose(x_major, v.y, v.x)};
}

/// Along the major axis, the first pixel whose diamond a line has yet to leave when it is at
/// `point`. `direction` is 1 or -1.
template <Integer I>
RASTRUM_INLINE I next_to_exit(const vec2<I>& point, const Bool<I>& x_major, const I& direction) {
    const vec2<I> pixel{(point.x - 1) >> subpixel_bits, (point.y - 1) >> subpixel_bits};
    const I dx = point.x - (pixel.x << subpixel_bits) - half_pixel;
    const I dy = point.y - (pixel.y << subpixel_bits) - half_pixel;
    const I distance = greater(dx, -dx) + greater(dy, -dy);
    const Bool<I> in_diamond = distance < half_pixel || (distance == half_pixel && dx > 0);
    const Bool<I> before_center = (choose(x_major, dx, dy) <= 0) == (direction > 0);
    return choose(x_major, pixel.x, pixel.y) + choose(in_diamond || before_center, I(0), direction);
}

/// A wide line is the thin one moved to one side, each of its pixels repeated across.
template <Integer I>
RASTRUM_INLINE BasicOutline<I> diamond_exit_outline(const vec2<I>& from, const vec2<I>& to,
                                                    int width) {
    const Bool<I> x_major = is_x_major(to.x - from.x, to.y - from.y);
    const auto turn = [&](const vec2<I>& v) { return turned<I>(x_major, v); };
    const vec2<I> start = turn(from);
    const vec2<I> end = turn(to);
    const Bool<I> forward = end.x > start.x;
    const I direction = choose(forward, I(1), I(-1));
    const I reach = width * half_pixel;

    // The range along the major axis; empty if the line leaves no diamond.
    const auto exit_from = [&](const vec2<I>& point) {
        return next_to_exit(turn({point.x, point.y + half_pixel - reach}), x_major, direction);
    };
    const I first = exit_from(start);
    const I last = exit_from(end) - direction;
    const vec2<I> low = turn({(choose(forward, first, last) << subpixel_bits) + half_pixel,
                              lesser(start.y, end.y) - reach - half_pixel});
    const vec2<I> high = turn({(choose(forward, last, first) << subpixel_bits) + half_pixel,
                               greater(start.y, end.y) + reach + half_pixel});

    // The band: between the line moved down the minor axis and the line moved up it.
    const I rise = (end.y - start.y) * direction;
    const vec2<I> across = turn({-rise, (end.x - start.x) * direction});
    const vec2<I> below = turn({start.x, start.y - reach});
    const vec2<I> above = turn({start.x, start.y + reach});
    // Moving a rising x-major line to the left lifts it; every other tie goes to the lower pixel.
    const I lower_bias = choose(x_major && rise > 0, I(-1), I(0));
    return {{low.x, low.y, high.x, high.y},
            2,
            {{{across.x, across.y, below.x, below.y, lower_bias},
              {-across.x, -across.y, above.x, above.y, ~lower_bias}}}};
}

/// A line of no length has four edges that own no sample.
template <Integer I>
RASTRUM_INLINE BasicOutline<I> rectangle_outline(const vec2<I>& from, const vec2<I>& to,
                                                 float width) {
    using T = decltype(to_float(from.x));
    const vec2<T> delta{to_float(to.x - from.x), to_float(to.y - from.y)};
    const vec2<T> along = delta * (1.f / greater(glsl::length(delta), T(1))) * (width * half_pixel);
    const vec2<I> left{round_to_int(-along.y), round_to_int(along.x)};
    const vec2<I> reach{greater(left.x, -left.x), greater(left.y, -left.y)};
    return {{lesser(from.x, to.x) - reach.x, lesser(from.y, to.y) - reach.y,
             greater(from.x, to.x) + reach.x, greater(from.y, to.y) + reach.y},
            4,
            {edge_between(from - left, to - left), edge_between(to - left, to + left),
             edge_between(to + left, from + left), edge_between(from + left, from - left)}};
}

}  // namespace

template <Computed T>
RASTRUM_FLATTEN BasicOutline<Int<T>> line_outline(const WindowVertex<T>& from,
                                                  const WindowVertex<T>& to, float width,
                                                  int samples) {
    if (samples > 1) return rectangle_outline<Int<T>>({from.x, from.y}, {to.x, to.y}, width);
    return diamond_exit_outline<Int<T>>({from.x, from.y}, {to.x, to.y},
                                        round_to_int(round_down(width + 0.5f)));
}

template Outline line_outline(const WindowVertex<float>&, const WindowVertex<float>&, float, int);
template BasicOutline<IntLanes> line_outline(const WindowVertex<Lanes>&, const WindowVertex<Lanes>&,
                                             float, int);

}  // namespace rastrum::detail
