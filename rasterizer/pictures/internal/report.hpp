#pragma once

#include <internal/file_comparison.hpp>
#include <rastrum/comparison.hpp>
#include <rastrum/image.hpp>

#include <filesystem>
#include <string>
#include <string_view>
#include <vector>

namespace rastrum {

/// The words of a report. All are plain text.
struct ReportLabels {
    std::string title = "Comparison";
    std::string subtitle = {};
    std::string expected = "Expected";
    std::string actual = "Actual";
};

/// A shell command to show beside a comparison.
struct ReportCommand {
    std::string purpose;
    std::string line;
};

namespace detail {

struct ReportEntry {
    bool matches = false;
    double severity = 0;
    std::string html;
};

}  // namespace detail

/// A folder with a page that shows pairs of pictures, their difference and a slider, worst first.
/// An entry's name is a relative path without "..", such as "guide/hello-cube".
class ComparisonReport {
public:
    explicit ComparisonReport(std::filesystem::path folder, ReportLabels labels = {});

    /// Compares the pictures and writes NAME.expected.png, NAME.actual.png and NAME.diff.png.
    Comparison add(std::string_view name, const Image& expected, const Image& actual,
                   const Tolerance& tolerance = {},
                   const std::vector<ReportCommand>& commands = {});
    void add(std::string_view name, const FileComparison& comparison,
             const std::vector<ReportCommand>& commands = {});

    /// Adds a pair that cannot be compared. A picture that is missing is an empty Image.
    void add_problem(std::string_view name, std::string_view problem, const Image& expected = {},
                     const Image& actual = {}, const std::vector<ReportCommand>& commands = {});

    /// Writes index.html and returns its path.
    std::filesystem::path write_page() const;

private:
    std::filesystem::path folder_;
    ReportLabels labels_;
    std::vector<detail::ReportEntry> entries_;
};

}  // namespace rastrum
