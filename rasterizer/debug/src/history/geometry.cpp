#include "history/geometry.hpp"

#include <algorithm>
#include <cmath>

#include "reference/textbook.hpp"

namespace rastrum::debug {
namespace {

/// The outcodes of a primitive's corners, taken together.
std::int32_t any_outside(const detail::Draw& draw, const reference::Corners& corners) {
    std::int32_t codes = 0;
    for (const reference::ShadedVertex& corner : corners) {
        codes |= detail::outcode(corner.clip, detail::guard_band(*draw.state.viewport));
    }
    return codes;
}

bool encloses(const detail::Box& outer, const detail::Box& inner) {
    return outer.contains(inner.left, inner.bottom) && outer.contains(inner.right, inner.top);
}

detail::CutPrimitive remainder_of(const detail::Draw& draw, const reference::Corners& corners) {
    return detail::cut(detail::kind_of(draw.state.mode), reference::clip_positions(corners),
                       detail::guard_band(*draw.state.viewport));
}

/// Sets up a piece that the pipeline has dropped. One without area or length gives false.
bool place_anyway(const detail::Draw& draw, reference::Piece& piece) {
    const DrawState& state = draw.state;
    reference::WindowCorners& window = piece.window.corners;
    window = nonstop::viewport(nullptr, nonstop::divide(nullptr, clip_positions(piece.corners)),
                               *state.viewport, state.depth_range);
    piece.facing = nonstop::culling(nullptr, piece.kind, window, state.front_face, Cull::none);
    if (!piece.is_drawn()) return false;
    nonstop::setup(nullptr, piece.kind, window, piece.corners[0].point_size, draw, piece);
    return true;
}

void for_each_covered(const detail::Draw& draw, const reference::Piece& piece,
                      const detail::Box& region,
                      const std::invocable<glm::ivec2, SampleMask> auto& visit) {
    const detail::Box box =
        intersection(pixels_near(piece.outline.box, draw.target->samples), region);
    for (int y = box.bottom; y <= box.top; ++y) {
        for (int x = box.left; x <= box.right; ++x) {
            const SampleMask covered = coverage_at(draw, piece, {x, y});
            if (covered.any()) visit(glm::ivec2{x, y}, covered);
        }
    }
}

void for_each_clipped(const detail::Draw& draw, const reference::Primitive& primitive,
                      const detail::Box& region, const std::function<void(const Miss&)>& visit) {
    namespace outside = detail::outside;
    const detail::Box viewport = detail::pixels_of(*draw.target, draw.state.viewport);
    const std::int32_t codes = any_outside(draw, primitive.corners);
    if (codes == 0 || (codes & outside::numbers) != 0) return;
    if ((codes & (outside::near | outside::far)) == 0 && encloses(viewport, region)) return;

    std::vector<reference::Piece> kept;
    for (reference::Piece piece : primitive.pieces) {
        if (place_anyway(draw, piece)) kept.push_back(piece);
    }

    // With z at 0, all that lies before the camera is between the near and far planes.
    reference::Corners flattened = primitive.corners;
    for (reference::ShadedVertex& corner : flattened) corner.clip.z = 0;
    std::vector<reference::Piece> pieces =
        reference::pieces_of(detail::kind_of(draw.state.mode), remainder_of(draw, flattened),
                             flattened, detail::VaryingLayout{{}});
    for (std::size_t index = 0; index < pieces.size(); ++index) {
        if (!place_anyway(draw, pieces[index])) continue;
        const glm::mat3 shares = shares_of(draw, flattened, index);
        for_each_covered(draw, pieces[index], region, [&](glm::ivec2 at, SampleMask covered) {
            const Miss miss{Fate::clipped, pieces[index], shares, at, covered};
            const glm::vec4 clip = clip_position_at(primitive, miss);
            const auto covers = [&](const reference::Piece& piece) {
                return coverage_at(draw, piece, at).any();
            };
            if (viewport.contains(at.x, at.y) &&
                (std::abs(clip.z) <= clip.w || std::ranges::any_of(kept, covers))) {
                return;
            }
            visit(miss);
        });
    }
}

}  // namespace

glm::mat3 shares_of(const detail::Draw& draw, const reference::Corners& corners,
                    std::size_t piece) {
    glm::mat3 shares{1};
    if ((any_outside(draw, corners) & detail::outside::must_cut) == 0) return shares;
    const detail::CutPrimitive remainder = remainder_of(draw, corners);
    const Mode mode = detail::mode_after_cutting(detail::kind_of(draw.state.mode));
    for (int k = 0; k < 3; ++k) {
        shares[k] = remainder.vertices[detail::assemble(mode, piece, remainder.count)[k]].weights;
    }
    return shares;
}

glm::vec3 barycentrics_at(const reference::Piece& piece, const glm::mat3& shares, glm::ivec2 at) {
    const auto weights = detail::weights_at(piece.planes, reference::center_of(at));
    return shares * glm::vec3{1 - weights.second - weights.third, weights.second, weights.third};
}

glm::vec4 clip_position_at(const reference::Primitive& primitive, const Miss& miss) {
    const glm::vec3 weights = barycentrics_at(miss.piece, miss.shares, miss.at);
    const auto& [a, b, c] = primitive.corners;
    return a.clip * weights[0] + b.clip * weights[1] + c.clip * weights[2];
}

void for_each_miss(const detail::Draw& draw, const reference::Primitive& primitive,
                   const detail::Box& region, const std::function<void(const Miss&)>& visit) {
    for_each_clipped(draw, primitive, region, visit);
    const detail::Box in_view =
        intersection(region, detail::pixels_of(*draw.target, draw.state.viewport));
    for (std::size_t index = 0; index < primitive.pieces.size(); ++index) {
        if (!primitive.pieces[index].facing.culled) continue;
        reference::Piece piece = primitive.pieces[index];
        place_anyway(draw, piece);
        const glm::mat3 shares = shares_of(draw, primitive.corners, index);
        for_each_covered(draw, piece, in_view, [&](glm::ivec2 at, SampleMask covered) {
            visit({Fate::culled, piece, shares, at, covered});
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
    const auto is_degenerate = [](const reference::Piece& piece) {
        return piece.facing.degenerate;
    };
    if (std::ranges::all_of(primitive.pieces, is_degenerate)) return corners;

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
