#include "program/diff/output.hpp"

#include <algorithm>
#include <array>
#include <internal/escape.hpp>
#include <iomanip>
#include <iostream>

namespace rastrum::app {
namespace {

const char* status_name(FileVerdict::Status status) {
    constexpr std::array names = {"match", "differ", "missing", "extra", "error"};
    return names.at(static_cast<std::size_t>(status));
}

bool is_match(const FileVerdict& verdict) { return verdict.status == FileVerdict::Status::match; }

void add_figures(std::vector<Json::Member>& members, const FileComparison& files) {
    const Comparison& pixels = files.pixels;
    const ImageRegion& bounds = pixels.bounds;
    const auto if_different = [&](const std::vector<int>& numbers) {
        return pixels.different_pixels == 0 ? Json{} : Json{numbers};
    };
    add_json_figures(members, pixels);
    members.insert(
        members.end(),
        {{"compared_pixels", pixels.compared_pixels},
         {"frames", files.frames},
         {"worst_frame", files.frame + 1},
         {"other_differences", files.other_differences},
         {"worst", if_different({pixels.worst_column, pixels.worst_row})},
         {"bounds", if_different({bounds.column, bounds.row, bounds.width, bounds.height})}});
}

Json json_of(const FileVerdict& verdict) {
    std::vector<Json::Member> members{{"name", verdict.name},
                                      {"status", status_name(verdict.status)}};
    if (is_match(verdict) || verdict.status == FileVerdict::Status::differ) {
        add_figures(members, verdict.comparison);
    } else {
        members.emplace_back("message", verdict.summary);
    }
    return Json::object(members);
}

}  // namespace

void add_json_figures(std::vector<Json::Member>& members, const Comparison& pixels) {
    members.insert(members.end(), {{"different_pixels", pixels.different_pixels},
                                   {"max_delta", pixels.max_delta},
                                   {"unequal_pixels", pixels.unequal_pixels},
                                   {"max_unequal_delta", pixels.max_unequal_delta},
                                   {"allowed_pixels", pixels.allowed_pixels},
                                   {"drawn_pixels", pixels.drawn_pixels}});
}

bool all_match(std::span<const FileVerdict> verdicts) {
    return std::ranges::all_of(verdicts, is_match);
}

void print_diff_text(const FileComparison& comparison) {
    std::cout << (comparison.matches() ? "match: " : "differ: ") << comparison.summary() << '\n';
}

void print_diff_json(const FileComparison& comparison) {
    std::vector<Json::Member> members{{"match", comparison.matches()}};
    add_figures(members, comparison);
    std::cout << Json::object(members).text() << '\n';
}

void print_diff_text(std::span<const FileVerdict> verdicts) {
    for (const FileVerdict& verdict : verdicts) {
        const FileComparison& files = verdict.comparison;
        const bool forgiven =
            files.pixels.unequal_pixels > 0 || !files.forgiven_color_spaces.empty();
        if (is_match(verdict) && !forgiven) continue;
        std::cout << std::left << std::setw(9) << status_name(verdict.status)
                  << message_quoted(verdict.name) << ": " << verdict.summary << '\n';
    }
    std::cout << std::ranges::count_if(verdicts, is_match) << " of " << verdicts.size()
              << " pictures match\n";
}

void print_diff_json(std::span<const FileVerdict> verdicts) {
    std::size_t different_pixels = 0;
    int max_delta = 0;
    for (const FileVerdict& verdict : verdicts) {
        different_pixels += verdict.comparison.pixels.different_pixels;
        max_delta = std::max(max_delta, verdict.comparison.pixels.max_delta);
    }
    const Json report = Json::object({{"match", all_match(verdicts)},
                                      {"different_pixels", different_pixels},
                                      {"max_delta", max_delta},
                                      {"files", Json::array(verdicts, json_of)}});
    std::cout << report.text() << '\n';
}

}  // namespace rastrum::app
