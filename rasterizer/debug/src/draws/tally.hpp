#pragma once

#include <optional>

#include "draws/watcher.hpp"

namespace rastrum::debug {

/// What a draw did, as far as it takes to tell why it shows nothing.
struct Findings {
    DrawCounts counts;

    std::uint64_t not_finite = 0;     ///< primitives with a NaN or an infinity in a position
    std::uint64_t behind_camera = 0;  ///< clipped ones with no w above 0
    std::uint64_t too_near = 0;       ///< other clipped ones that are all before the near plane
    std::int32_t common_outcode = -1;
    std::uint64_t back_facing = 0;  ///< of the culled ones

    std::optional<detail::Lookup> incomplete;  ///< the first lookup in an incomplete texture
    std::uint64_t colors_not_finite = 0;       ///< written fragments
    std::uint64_t transparent = 0;             ///< written fragments with no alpha above 0
};

class Tally {
public:
    explicit Tally(const detail::Draw& draw) : draw_(&draw) {}

    void note(const reference::Primitive& primitive);
    void note(const Visit& visit);
    void note(const detail::LookupLog& lookups);

    [[nodiscard]] Findings findings() const;

private:
    void note_clipped(const reference::Primitive& primitive);

    const detail::Draw* draw_;
    Findings found_;
    std::uint64_t rasterized_ = 0;
};

[[nodiscard]] std::vector<Diagnosis> diagnose(const detail::Draw& draw, const Findings& found);

}  // namespace rastrum::debug
