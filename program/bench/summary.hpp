#pragma once

#include <span>

#include "program/bench/groups.hpp"

namespace rastrum::app {

struct GroupResult {
    Group group;
    std::vector<Side> sides;
    std::vector<RaceResult> races{};
};

/// Of the races that are not of variants.
struct Summary {
    double geometric_mean;
    const RaceResult* lowest;
    const RaceResult* highest;
};

/// Nothing if one of the races lacks its ratio.
[[nodiscard]] std::optional<Summary> summary_of(const GroupResult& result);
/// Of the groups that measure speed, each with the same weight in the mean.
[[nodiscard]] std::optional<Summary> summary_of(std::span<const GroupResult> results);

}  // namespace rastrum::app
