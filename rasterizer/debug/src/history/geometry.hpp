#pragma once

#include <functional>
#include <vector>

#include "draws/watcher.hpp"

// What the pipeline has no need to work out about a primitive, but someone debugging it does.
namespace rastrum::debug {

/// The samples of a pixel, in window coordinates, that a piece covers or would if it were drawn.
[[nodiscard]] reference::SampleMask coverage_at(const detail::Draw& draw,
                                                const reference::Piece& piece, glm::ivec2 at);

/// The weights of the primitive's own vertices at a pixel's center, with the perspective undone.
[[nodiscard]] glm::vec3 barycentrics_at(const reference::Piece& piece, glm::ivec2 at);
[[nodiscard]] glm::vec4 clip_position_at(const reference::Primitive& primitive,
                                         const reference::Piece& piece, glm::ivec2 at);

/// A pixel that a primitive would have covered, had it not been clipped or culled.
struct Miss {
    Fate fate;
    const reference::Piece* piece;
    glm::ivec2 at;
    reference::SampleMask covered;
};
void for_each_miss(const detail::Draw& draw, const reference::Primitive& primitive,
                   const detail::Box& region, const std::function<void(const Miss&)>& visit);

/// The corners of what is in view of a primitive, in pixels from the picture's top left.
[[nodiscard]] std::vector<glm::vec2> corners_in_picture(const detail::Draw& draw,
                                                        const reference::Primitive& primitive);

}  // namespace rastrum::debug
