#pragma once

#include <cstddef>
#include <string>
#include <vector>

#include <internal/json.hpp>
#include "draws/names.hpp"
#include "rastrum/debug/draws.hpp"

// Targets, clears and draws in the terms of the inspector's page.
namespace rastrum::debug {

/// Too large for the page to rebuild: it shows only a picture of such a target.
[[nodiscard]] bool is_oversized(const detail::RenderTarget& target);
[[nodiscard]] bool erases_everything(const detail::RenderTarget& target, const Clear& clear);

/// The color, depth and stencil of every pixel, packed.
[[nodiscard]] std::string snapshot_of(const detail::RenderTarget& target);
/// Tells whether something other than its own passes has changed a target.
[[nodiscard]] std::size_t fingerprint_of(const detail::RenderTarget& target);
/// A PNG as a URL, scaled down until it has at most `max_size` characters.
[[nodiscard]] std::string picture_url(const detail::RenderTarget& target, std::size_t max_size);

[[nodiscard]] std::vector<Json::Member> facts_of(const detail::RenderTarget& target);
/// Call after the clear.
[[nodiscard]] std::vector<Json::Member> facts_of(const detail::RenderTarget& target,
                                                 const Clear& clear);
[[nodiscard]] std::vector<Json::Member> facts_of(const detail::Draw& draw, const DrawNames& names,
                                                 const DrawCounts& counts);

}  // namespace rastrum::debug
