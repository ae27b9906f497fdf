#pragma once

#include <string>

#include "history/geometry.hpp"
#include "rastrum/debug/history.hpp"

// A fate in words, with the numbers behind it.
namespace rastrum::debug {

[[nodiscard]] std::string reason_for(const detail::Draw& draw,
                                     const reference::Primitive& primitive, const Miss& miss);

/// `before` holds the depth and stencil of the fragment's own sample.
[[nodiscard]] std::string reason_for(const detail::Draw& draw, const Visit& visit,
                                     const PixelValues& before);

}  // namespace rastrum::debug
