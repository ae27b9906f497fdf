#include "program/bench/results.hpp"

#include <algorithm>
#include <array>
#include <internal/escape.hpp>
#include <internal/system.hpp>
#include <iomanip>
#include <iostream>
#include <map>
#include <sstream>

#include "program/settings.hpp"

namespace rastrum::app {
namespace {

struct Stage {
    const char* key;
    const char* heading;
    double Profile::*seconds;
};
constexpr std::array<Stage, 5> stages{{{"vertices", "vertex", &Profile::vertices},
                                       {"binning", "bin", &Profile::binning},
                                       {"rasterization", "raster", &Profile::rasterization},
                                       {"fragments", "fragment", &Profile::fragments},
                                       {"tile_transfer", "tiles", &Profile::tile_transfer}}};

constexpr std::string_view mean_heading = "geometric mean";
constexpr int figure_width = 9;

std::string with_decimals(double value, int decimals) {
    std::ostringstream text;
    text << std::fixed << std::setprecision(decimals) << value;
    return text.str();
}

std::string in_megabytes(std::size_t bytes) {
    return with_decimals(static_cast<double>(bytes) / 1e6, 1);
}

/// The share of the lanes that shaders ran on which held a covered fragment.
double lane_occupancy(const Profile& profile) {
    if (profile.shaded_lanes == 0) return 1;
    return static_cast<double>(profile.useful_lanes) / static_cast<double>(profile.shaded_lanes);
}

std::string time_heading(const Side& side) { return "  " + side.name + " ms"; }

void print_cell(const std::string& text, std::size_t width = figure_width) {
    std::cout << std::right << std::setw(static_cast<int>(width)) << text;
}

std::string timing_as_json(const Group& group, const std::string& id, const Side& side,
                           const Timing& timing) {
    std::ostringstream json;
    json << "{\"id\": " << json_quoted(id)
         << ", \"backend\": " << json_quoted(kit::backend_name(side.backend))
         << ", \"median_ms\": " << timing.median_ms << ", \"side\": " << json_quoted(side.name)
         << ", \"frames\": " << timing.frames << ", \"width\": " << timing.size.x
         << ", \"height\": " << timing.size.y << ", \"group\": " << json_quoted(group.name);
    if (const std::optional<Profile>& profile = timing.profile) {
        const char* separator = ", \"stages_ms\": {";
        for (const Stage& stage : stages) {
            json << separator << json_quoted(stage.key) << ": " << 1000 * (*profile).*stage.seconds;
            separator = ", ";
        }
        json << "}, \"lane_occupancy\": " << lane_occupancy(*profile)
             << ", \"working_memory_bytes\": " << profile->working_memory;
    }
    return json.str() + '}';
}

std::string number_or_null(std::optional<double> value) {
    return value ? with_decimals(*value, 4) : "null";
}

std::string json_array(const std::vector<std::string>& items, std::string_view indent = "") {
    std::string json = "[";
    for (const std::string& item : items)
        json.append(json.size() > 1 ? "," : "").append(indent).append(item);
    return json + ']';
}

std::string sides_as_json(const std::vector<Side>& sides) {
    std::vector<std::string> items;
    items.reserve(sides.size());
    for (const Side& side : sides) {
        items.push_back("{\"name\": " + json_quoted(side.name) +
                        ", \"device\": " + json_quoted(side.description) + '}');
    }
    return json_array(items);
}

std::string ratio_as_json(const RaceResult& race) {
    return "{\"id\": " + json_quoted(race.id) + ", \"ratio\": " + number_or_null(race.ratio()) +
           '}';
}

std::string summary_as_json(const std::optional<Summary>& summary) {
    if (!summary) return R"("geometric_mean": null, "lowest": null, "highest": null)";
    return "\"geometric_mean\": " + number_or_null(summary->geometric_mean) +
           ", \"lowest\": " + ratio_as_json(*summary->lowest) +
           ", \"highest\": " + ratio_as_json(*summary->highest);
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
        for (const Stage& stage : stages) print_cell(stage.heading);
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
        for (const Stage& stage : stages) {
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

void print_results_as_json(std::span<const GroupResult> results) {
    std::vector<std::string> timings;
    std::vector<std::string> groups;
    std::map<Measure, std::vector<std::string>> figures;
    for (const auto& [group, sides, races] : results) {
        for (const RaceResult& race : races) {
            for (std::size_t side = 0; side < sides.size(); ++side) {
                timings.push_back(timing_as_json(group, race.id, sides[side], race.timings[side]));
            }
            if (sides.size() == 2) figures[group.measure].push_back(ratio_as_json(race));
            if (group.measure != Measure::memory) continue;
            figures[group.measure].push_back(
                "{\"id\": " + json_quoted(race.id) +
                ", \"peak_memory_bytes\": " + std::to_string(race.peak_memory) + '}');
        }
    }
    groups.reserve(results.size());
    for (const GroupResult& result : results) {
        groups.push_back("{\"name\": " + json_quoted(result.group.name) +
                         ", \"title\": " + json_quoted(result.group.title) +
                         ", \"sides\": " + sides_as_json(result.sides) + ", " +
                         summary_as_json(summary_of(result)) + '}');
    }
    const auto timed = std::ranges::find(
        results, Measure::speed, [](const GroupResult& each) { return each.group.measure; });
    constexpr std::string_view row = "\n    ";
    std::cout << "{\n  \"processor\": " << json_quoted(system::processor_name())
              << ",\n  \"sides\": "
              << sides_as_json((timed != results.end() ? *timed : results[0]).sides)
              << ",\n  \"results\": " << json_array(timings, row)
              << ",\n  \"ratios\": " << json_array(figures[Measure::speed], row)
              << ",\n  \"scaling\": " << json_array(figures[Measure::scaling], row)
              << ",\n  \"memory\": " << json_array(figures[Measure::memory], row)
              << ",\n  \"groups\": " << json_array(groups, row) << ",\n  "
              << summary_as_json(summary_of(results))
              << ",\n  \"peak_memory_bytes\": " << system::peak_memory() << "\n}\n";
}

}  // namespace rastrum::app
