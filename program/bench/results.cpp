#include "program/bench/results.hpp"

#include <algorithm>
#include <internal/number_text.hpp>
#include <internal/system.hpp>
#include <iomanip>
#include <iostream>

#include "program/settings.hpp"

namespace rastrum::app {
namespace {

constexpr std::string_view mean_heading = "geometric mean";
constexpr int figure_width = 9;

std::string in_megabytes(std::size_t bytes) {
    return with_decimals(static_cast<double>(bytes) / 1e6, 1);
}

std::string time_heading(const Side& side) { return "  " + side.name + " ms"; }

void print_cell(const std::string& text, std::size_t width = figure_width) {
    std::cout << std::right << std::setw(static_cast<int>(width)) << text;
}

std::string as_times(double ratio) { return with_decimals(ratio, 2) + 'x'; }

std::string range_of(const Summary& summary) {
    const auto named = [](const RaceResult& race) {
        return as_times(*race.ratio()) + " (" + race.id + ')';
    };
    return "from " + named(*summary.lowest) + " to " + named(*summary.highest);
}

void print_id(const GroupResult& result, std::string_view id) {
    std::size_t width = mean_heading.size();
    for (const kit::SceneInfo& scene : result.group.scenes)
        width = std::max(width, scene.id.size());
    std::cout << std::left << std::setw(static_cast<int>(width)) << id;
}

void print_heading(const GroupResult& result) {
    if (!result.group.title.empty())
        std::cout << '\n' << result.group.name << ": " << result.group.title << '\n';
    for (const Side& side : result.sides)
        std::cout << side.name << ": " << side.description << '\n';
    std::cout << '\n';
    print_id(result, "");
    for (const Side& side : result.sides) std::cout << time_heading(side);
    if (result.sides.size() == 2) print_cell("ratio");
    if (result.group.measure == Measure::memory) print_cell("peak MB");
    if (result.races.front().timings.front().profile) {
        std::cout << "  |";
        for (const ProfiledStage& stage : profiled_stages) print_cell(stage.heading);
        print_cell("lanes");
        print_cell("MB");
    }
    std::cout << '\n';
}

}  // namespace

void print_newest_race(const GroupResult& result) {
    if (result.races.size() == 1) print_heading(result);
    const RaceResult& race = result.races.back();
    print_id(result, race.id);
    for (std::size_t side = 0; side < result.sides.size(); ++side) {
        print_cell(with_decimals(race.timings[side].median_ms, 2),
                   time_heading(result.sides[side]).size());
    }
    if (result.sides.size() == 2) print_cell(race.ratio() ? as_times(*race.ratio()) : "differ");
    if (result.group.measure == Measure::memory) print_cell(in_megabytes(race.peak_memory));
    if (const std::optional<Profile>& profile = race.timings.front().profile) {
        std::cout << "  |";
        for (const ProfiledStage& stage : profiled_stages) {
            print_cell(with_decimals(1000 * (*profile).*stage.seconds, 2));
        }
        print_cell(with_decimals(100 * lane_occupancy(*profile), 0) + '%');
        print_cell(in_megabytes(profile->working_memory));
    }
    std::cout << '\n' << std::flush;
}

void print_group_summary(const GroupResult& result) {
    if (const std::optional<Summary> summary = summary_of(result);
        summary && result.races.size() > 1) {
        print_id(result, mean_heading);
        for (const Side& side : result.sides) print_cell("", time_heading(side).size());
        print_cell(as_times(summary->geometric_mean));
        std::cout << "  " << range_of(*summary) << '\n';
    }
    for (const RaceResult& race : result.races) {
        if (!race.mismatch.empty()) std::cout << race.id << ": " << race.mismatch << '\n';
    }
}

void print_summary(std::span<const GroupResult> results) {
    std::cout << "\nTimes are medians.";
    if (std::ranges::any_of(results,
                            [](const GroupResult& each) { return each.sides.size() == 2; })) {
        std::cout << " A ratio is the second side's time over the first's.\n";
    } else {
        std::cout << " The process's peak memory was " << in_megabytes(system::peak_memory())
                  << " MB.\n";
    }
    if (results.back().races.front().timings.front().profile) {
        std::cout << "After the bar: ms in each stage, summed over threads; shader lanes that held "
                     "a fragment; working memory.\n";
    }
    const auto groups = std::ranges::count(
        results, Measure::speed, [](const GroupResult& each) { return each.group.measure; });
    if (const std::optional<Summary> summary = summary_of(results); summary && groups > 1) {
        std::cout << "\nThe geometric mean of " << groups << " groups is "
                  << as_times(summary->geometric_mean) << ", " << range_of(*summary) << ".\n";
    }
}

}  // namespace rastrum::app
