#pragma once

#include <functional>
#include <vector>

#include "draws/watcher.hpp"

// What the pipeline has no need to work out about a primitive, but someone debugging it does.
namespace rastrum::debug {

/// Column k: how corner k of a primitive's piece is mixed from the primitive's own corners.
[[nodiscard]] glm::mat3 shares_of(const detail::Draw& draw, const reference::Corners& corners,
                                  std::size_t piece);

/// The weights of the primitive's own vertices at a pixel's center, with the perspective undone.
[[nodiscard]] glm::vec3 barycentrics_at(const reference::Piece& piece, const glm::mat3& shares,
                                        glm::ivec2 at);

/// A pixel that a primitive would have covered, had it not been clipped or culled.
struct Miss {
    Fate fate;
    const reference::Piece& piece;
    const glm::mat3& shares;
    glm::ivec2 at;
    SampleMask covered;
};
[[nodiscard]] glm::vec4 clip_position_at(const reference::Primitive& primitive, const Miss& miss);
void for_each_miss(const detail::Draw& draw, const reference::Primitive& primitive,
                   const detail::Box& region, const std::function<void(const Miss&)>& visit);

/// The corners of what is in view of a primitive, in pixels from the picture's top left.
[[nodiscard]] std::vector<glm::vec2> corners_in_picture(const detail::Draw& draw,
                                                        const reference::Primitive& primitive);

}  // namespace rastrum::debug
