#include "program/bench/results.hpp"

#include <algorithm>
#include <array>
#include <internal/escape.hpp>
#include <iomanip>
#include <iostream>
#include <sstream>

#include "program/bench/machine.hpp"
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

std::string timing_as_json(const std::string& id, const Side& side, const Timing& timing) {
    std::ostringstream json;
    json << "{\"id\": " << json_quoted(id)
         << ", \"backend\": " << json_quoted(kit::backend_name(side.device.backend()))
         << ", \"median_ms\": " << timing.median_ms << ", \"side\": " << json_quoted(side.name)
         << ", \"frames\": " << timing.frames << ", \"width\": " << timing.size.x
         << ", \"height\": " << timing.size.y;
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

void print_json_array(std::string_view key, const std::vector<std::string>& items) {
    std::cout << "  " << json_quoted(key) << ": [";
    const char* separator = "\n    ";
    for (const std::string& item : items) {
        std::cout << separator << item;
        separator = ",\n    ";
    }
    std::cout << "\n  ],\n";
}

}  // namespace

ResultTable::ResultTable(const std::vector<Side>& sides,
                         const std::vector<const kit::SceneInfo*>& scenes)
    : sides_(sides), id_width_(mean_heading.size()) {
    for (const kit::SceneInfo* scene : scenes) {
        id_width_ = std::max(id_width_, static_cast<int>(scene->id.size()));
    }
}

void ResultTable::print_heading() const {
    std::cout << "processor: " << processor_name() << '\n';
    for (const Side& side : sides_) {
        std::cout << side.name << ": " << side.device.description() << '\n';
    }
    std::cout << '\n' << std::string(id_width_, ' ');
    for (const Side& side : sides_) std::cout << time_heading(side);
    if (sides_.size() == 2) print_cell("ratio");
    if (sides_.front().device.backend() == Backend::tiled) {
        std::cout << "  |";
        for (const Stage& stage : stages) print_cell(stage.heading);
        print_cell("lanes");
        print_cell("MB");
    }
    std::cout << '\n' << std::flush;
}

void ResultTable::print_row(const RaceResult& result) const {
    std::cout << std::left << std::setw(id_width_) << result.id;
    for (std::size_t side = 0; side < sides_.size(); ++side) {
        print_cell(with_decimals(result.timings[side].median_ms, 2),
                   time_heading(sides_[side]).size());
    }
    if (sides_.size() == 2) {
        print_cell(result.ratio() ? with_decimals(*result.ratio(), 2) + 'x' : "differ");
    }
    if (const std::optional<Profile>& profile = result.timings.front().profile) {
        std::cout << "  |";
        for (const Stage& stage : stages) {
            print_cell(with_decimals(1000 * (*profile).*stage.seconds, 2));
        }
        print_cell(with_decimals(100 * lane_occupancy(*profile), 0) + '%');
        print_cell(in_megabytes(profile->working_memory));
    }
    std::cout << '\n' << std::flush;
}

void ResultTable::print_summary(const std::vector<RaceResult>& results) const {
    const std::optional<double> mean = geometric_mean(results);
    if (mean && results.size() > 1) {
        std::cout << std::left << std::setw(id_width_) << mean_heading;
        for (const Side& side : sides_) print_cell("", time_heading(side).size());
        print_cell(with_decimals(*mean, 2) + 'x');
        std::cout << '\n';
    }
    std::cout << "\nTimes are medians.";
    if (sides_.size() == 2) {
        std::cout << " The ratio is " << sides_[1].name << " over " << sides_[0].name << '.';
    } else {
        std::cout << " The process's peak memory was " << in_megabytes(peak_memory()) << " MB.";
    }
    std::cout << '\n';
    if (sides_.front().device.backend() == Backend::tiled) {
        std::cout << "After the bar: ms in each stage, summed over threads; shader lanes that held "
                     "a fragment; working memory.\n";
    }
    for (const RaceResult& result : results) {
        if (!result.mismatch.empty()) std::cout << result.id << ": " << result.mismatch << '\n';
    }
}

void print_results_as_json(const std::vector<Side>& sides, const std::vector<RaceResult>& results) {
    std::vector<std::string> devices;
    devices.reserve(sides.size());
    for (const Side& side : sides) {
        devices.push_back("{\"name\": " + json_quoted(side.name) +
                          ", \"device\": " + json_quoted(side.device.description()) + '}');
    }
    std::vector<std::string> timings;
    std::vector<std::string> ratios;
    for (const RaceResult& result : results) {
        for (std::size_t side = 0; side < sides.size(); ++side) {
            timings.push_back(timing_as_json(result.id, sides[side], result.timings[side]));
        }
        if (sides.size() < 2) continue;
        ratios.push_back("{\"id\": " + json_quoted(result.id) +
                         ", \"ratio\": " + number_or_null(result.ratio()) + '}');
    }
    std::cout << "{\n  \"processor\": " << json_quoted(processor_name()) << ",\n";
    print_json_array("sides", devices);
    print_json_array("results", timings);
    print_json_array("ratios", ratios);
    std::cout << "  \"geometric_mean\": " << number_or_null(geometric_mean(results))
              << ",\n  \"peak_memory_bytes\": " << peak_memory() << "\n}\n";
}

}  // namespace rastrum::app
