#include "program/diff/output.hpp"

#include <algorithm>
#include <array>
#include <internal/escape.hpp>
#include <iomanip>
#include <iostream>
#include <utility>

namespace rastrum::app {
namespace {

const char* status_name(FileVerdict::Status status) {
    constexpr std::array names = {"match", "differ", "missing", "extra", "error"};
    return names.at(static_cast<std::size_t>(status));
}

bool is_match(const FileVerdict& verdict) { return verdict.status == FileVerdict::Status::match; }

void print_json_figures(const FileComparison& files) {
    const Comparison& comparison = files.pixels;
    std::cout << "\"different_pixels\": " << comparison.different_pixels
              << ", \"max_delta\": " << comparison.max_delta
              << ", \"unequal_pixels\": " << comparison.unequal_pixels
              << ", \"max_unequal_delta\": " << comparison.max_unequal_delta
              << ", \"allowed_pixels\": " << comparison.allowed_pixels
              << ", \"drawn_pixels\": " << comparison.drawn_pixels
              << ", \"compared_pixels\": " << comparison.compared_pixels
              << ", \"frames\": " << files.frames << ", \"worst_frame\": " << files.frame + 1
              << ", \"other_differences\": [";
    const char* separator = "";
    for (const std::string& difference : files.other_differences) {
        std::cout << std::exchange(separator, ", ") << json_quoted(difference);
    }
    std::cout << ']';
    if (comparison.different_pixels == 0) {
        std::cout << R"(, "worst": null, "bounds": null)";
        return;
    }
    const ImageRegion& bounds = comparison.bounds;
    std::cout << ", \"worst\": [" << comparison.worst_column << ", " << comparison.worst_row
              << "], \"bounds\": [" << bounds.column << ", " << bounds.row << ", " << bounds.width
              << ", " << bounds.height << ']';
}

}  // namespace

bool all_match(std::span<const FileVerdict> verdicts) {
    return std::ranges::all_of(verdicts, is_match);
}

void print_diff_text(const FileComparison& comparison) {
    std::cout << (comparison.matches() ? "match: " : "differ: ") << comparison.summary() << '\n';
}

void print_diff_json(const FileComparison& comparison) {
    std::cout << "{\"match\": " << std::boolalpha << comparison.matches() << ", ";
    print_json_figures(comparison);
    std::cout << "}\n";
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
    std::cout << "{\"match\": " << std::boolalpha << all_match(verdicts)
              << ", \"different_pixels\": " << different_pixels << ", \"max_delta\": " << max_delta
              << ", \"files\": [";

    const char* separator = "\n";
    for (const FileVerdict& verdict : verdicts) {
        std::cout << separator << "  {\"name\": " << json_quoted(verdict.name)
                  << ", \"status\": " << json_quoted(status_name(verdict.status)) << ", ";
        if (is_match(verdict) || verdict.status == FileVerdict::Status::differ) {
            print_json_figures(verdict.comparison);
        } else {
            std::cout << "\"message\": " << json_quoted(verdict.summary);
        }
        std::cout << '}';
        separator = ",\n";
    }
    std::cout << "\n]}\n";
}

}  // namespace rastrum::app
