#pragma once

#include <array>
#include <span>

#include "program/bench/summary.hpp"

// A benchmark's results on standard output.
namespace rastrum::app {

struct ProfiledStage {
    const char* key;
    const char* heading;
    double Profile::*seconds;
};
inline constexpr std::array<ProfiledStage, 5> profiled_stages{
    {{"vertices", "vertex", &Profile::vertices},
     {"binning", "bin", &Profile::binning},
     {"rasterization", "raster", &Profile::rasterization},
     {"fragments", "fragment", &Profile::fragments},
     {"tile_transfer", "tiles", &Profile::tile_transfer}}};

/// The share of the lanes that shaders ran on which held a covered fragment.
[[nodiscard]] inline double lane_occupancy(const Profile& profile) {
    if (profile.shaded_lanes == 0) return 1;
    return static_cast<double>(profile.useful_lanes) / static_cast<double>(profile.shaded_lanes);
}

/// The newest race's row, after a heading if it is its group's first.
void print_newest_race(const GroupResult& result);
void print_group_summary(const GroupResult& result);
void print_summary(std::span<const GroupResult> results);

void print_results_as_json(std::span<const GroupResult> results);

}  // namespace rastrum::app
