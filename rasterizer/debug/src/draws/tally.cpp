#include "draws/tally.hpp"

#include <algorithm>
#include <cmath>

#include "stages/clipping.hpp"
#include "stages/scissor.hpp"

namespace rastrum::debug {
namespace {

/// Points and lines beside the viewport come through clipping, since they have a width.
bool reaches_viewport(const detail::Draw& draw, const reference::Piece& piece) {
    if (detail::kind_of(draw.state.mode) == detail::PrimitiveKind::triangle) return true;
    const detail::Box& box = piece.outline.box;
    const detail::Box pixels{box.left >> detail::subpixel_bits, box.bottom >> detail::subpixel_bits,
                             box.right >> detail::subpixel_bits, box.top >> detail::subpixel_bits};
    return box.empty() ||
           !intersection(pixels, detail::pixels_of(*draw.target, draw.state.viewport)).empty();
}

std::uint64_t& count_of(DrawCounts& counts, Fate fate) {
    switch (fate) {
        case Fate::scissored: return counts.scissored;
        case Fate::discarded: return counts.discarded;
        case Fate::stencil_failed: return counts.stencil_failed;
        case Fate::depth_failed: return counts.depth_failed;
        case Fate::masked: return counts.masked;
        default: return counts.written;
    }
}

}  // namespace

void Tally::note(const reference::Primitive& primitive) {
    const auto& pieces = primitive.pieces;
    const auto shows = [&](const reference::Piece& piece) {
        return piece.is_drawn() && reaches_viewport(*draw_, piece);
    };
    const auto culled =
        std::ranges::find_if(pieces, [](const auto& piece) { return piece.facing.culled; });
    if (std::ranges::any_of(pieces, shows)) {
        ++rasterized_;
    } else if (culled != pieces.end()) {
        ++found_.counts.culled;
        if (!culled->facing.front) ++found_.back_facing;
    } else if (std::ranges::any_of(pieces,
                                   [](const auto& piece) { return piece.facing.degenerate; })) {
        ++found_.counts.degenerate;
    } else {
        note_clipped(primitive);
    }
}

void Tally::note_clipped(const reference::Primitive& primitive) {
    std::int32_t all = -1;
    std::int32_t any = 0;
    bool behind = true;
    for (const reference::ShadedVertex& corner : primitive.corners) {
        const std::int32_t code =
            detail::outcode(corner.clip, detail::guard_band(*draw_->state.viewport));
        all &= code;
        any |= code;
        behind = behind && corner.clip.w <= 0;
    }
    if ((any & detail::outside::numbers) != 0) {
        ++found_.not_finite;
        return;
    }
    found_.common_outcode &= all;
    if (behind) ++found_.behind_camera;
    if (!behind && (all & detail::outside::near) != 0) ++found_.too_near;
}

void Tally::note(const detail::LookupLog& lookups) {
    for (const detail::Lookup& lookup : lookups.entries) {
        if (!lookup.complete && !found_.incomplete) found_.incomplete = lookup;
    }
}

void Tally::note(const Visit& visit) {
    ++found_.counts.fragments;
    ++count_of(found_.counts, visit.fate);
    if (visit.fate != Fate::written || draw_->program.fragment->info().colors == 0) return;

    const glm::vec4 color = reference::color_of(visit.fragment, 0);
    const auto finite = [&](int channel) { return std::isfinite(color[channel]); };
    if (!(finite(0) && finite(1) && finite(2) && finite(3))) ++found_.colors_not_finite;
    if (color.a <= 0) ++found_.transparent;
}

Findings Tally::findings() const {
    const DrawState& state = draw_->state;
    Findings findings = found_;
    DrawCounts& counts = findings.counts;
    counts.vertices = *state.count * state.instances;
    counts.primitives = detail::primitive_count(state.mode, *state.count) * state.instances;
    counts.clipped = counts.primitives - rasterized_ - counts.culled - counts.degenerate;
    counts.shaded = counts.fragments - counts.scissored;
    return findings;
}

}  // namespace rastrum::debug
