#include "history/geometry.hpp"

#include <algorithm>
#include <cmath>

#include "stages/clipping.hpp"
#include "stages/perspective_divide.hpp"
#include "stages/scissor.hpp"

namespace rastrum::debug {
namespace {

/// The outcodes of a primitive's corners, taken together.
std::int32_t any_outside(const detail::Draw& draw, const reference::Primitive& primitive) {
    std::int32_t codes = 0;
    for (const reference::ShadedVertex& corner : primitive.corners) {
        codes |= detail::outcode(corner.clip, detail::guard_band(*draw.state.viewport));
    }
    return codes;
}

bool encloses(const detail::Box& outer, const detail::Box& inner) {
    return outer.contains(inner.left, inner.bottom) && outer.contains(inner.right, inner.top);
}

void for_each_clipped(const detail::Draw& draw, const reference::Primitive& primitive,
                      const detail::Box& region, const std::function<void(const Miss&)>& visit) {
    namespace outside = detail::outside;
    const detail::Box viewport = detail::pixels_of(*draw.target, draw.state.viewport);
    const std::int32_t codes = any_outside(draw, primitive);
    if (codes == 0 || (codes & outside::numbers) != 0) return;
    if ((codes & (outside::near | outside::far)) == 0 && encloses(viewport, region)) return;

    // With z at 0, all that lies before the camera is between the near and far planes.
    reference::Corners flattened = primitive.corners;
    for (reference::ShadedVertex& corner : flattened) corner.clip.z = 0;
    for (const reference::Piece& piece :
         cut_into_pieces(draw, detail::VaryingLayout{{}}, flattened)) {
        if (piece.degenerate) continue;
        rasterize(
            piece, draw.target->samples, region, [&](int x, int y, reference::SampleMask covered) {
                const glm::vec4 clip = clip_position_at(primitive, piece, {x, y});
                const auto covers = [&](const reference::Piece& kept) {
                    return coverage_at(draw, kept, {x, y}) != 0;
                };
                if (viewport.contains(x, y) &&
                    (std::abs(clip.z) <= clip.w || std::ranges::any_of(primitive.pieces, covers))) {
                    return;
                }
                visit({Fate::clipped, &piece, {x, y}, covered});
            });
    }
}

}  // namespace

reference::SampleMask coverage_at(const detail::Draw& draw, const reference::Piece& piece,
                                  glm::ivec2 at) {
    reference::SampleMask samples = 0;
    if (piece.degenerate) return samples;
    rasterize(piece, draw.target->samples, {at.x, at.y, at.x, at.y},
              [&](int /*x*/, int /*y*/, reference::SampleMask covered) { samples = covered; });
    return samples;
}

glm::vec3 barycentrics_at(const reference::Piece& piece, glm::ivec2 at) {
    const auto weights =
        detail::weights_at(piece.planes, detail::position_of(at.x, at.y, detail::pixel_center));
    return piece.shares *
           glm::vec3{1 - weights.second - weights.third, weights.second, weights.third};
}

glm::vec4 clip_position_at(const reference::Primitive& primitive, const reference::Piece& piece,
                           glm::ivec2 at) {
    const glm::vec3 weights = barycentrics_at(piece, at);
    const auto& [a, b, c] = primitive.corners;
    return a.clip * weights[0] + b.clip * weights[1] + c.clip * weights[2];
}

void for_each_miss(const detail::Draw& draw, const reference::Primitive& primitive,
                   const detail::Box& region, const std::function<void(const Miss&)>& visit) {
    for_each_clipped(draw, primitive, region, visit);
    const detail::Box in_view =
        intersection(region, detail::pixels_of(*draw.target, draw.state.viewport));
    for (const reference::Piece& piece : primitive.pieces) {
        if (!piece.culled) continue;
        rasterize(piece, draw.target->samples, in_view,
                  [&](int x, int y, reference::SampleMask covered) {
                      visit({Fate::culled, &piece, {x, y}, covered});
                  });
    }
}

std::vector<glm::vec2> corners_in_picture(const detail::Draw& draw,
                                          const reference::Primitive& primitive) {
    std::vector<glm::vec2> corners;
    const auto add = [&](std::int32_t x, std::int32_t y) {
        corners.emplace_back(detail::to_pixels(x),
                             detail::to_float(draw.target->height) - detail::to_pixels(y));
    };
    if (std::ranges::all_of(primitive.pieces, &reference::Piece::degenerate)) return corners;

    const detail::PrimitiveKind kind = detail::kind_of(draw.state.mode);
    if (kind == detail::PrimitiveKind::point) {
        const auto [left, bottom, right, top] = primitive.pieces.front().outline.box;
        add(left, bottom);
        add(right, bottom);
        add(right, top);
        add(left, top);
        return corners;
    }
    const auto& [a, b, c] = primitive.corners;
    const detail::CutPrimitive in_view = detail::cut(kind, {a.clip, b.clip, c.clip}, {1, 1});
    for (const detail::CutVertex& vertex : std::span{in_view.vertices}.first(in_view.count)) {
        const auto window =
            detail::to_window(detail::perspective_divide(glm::vec4{vertex.position}),
                              *draw.state.viewport, draw.state.depth_range);
        add(window.x, window.y);
    }
    return corners;
}

}  // namespace rastrum::debug
