#include <internal/report.hpp>

#include <utility>

#include "comparison/report_writer.hpp"

namespace rastrum {

ComparisonReport::ComparisonReport(std::filesystem::path folder, ReportLabels labels)
    : folder_{std::move(folder)}, labels_{std::move(labels)} {}

Comparison ComparisonReport::add(std::string_view name, const Image& expected, const Image& actual,
                                 const Tolerance& tolerance,
                                 const std::vector<ReportCommand>& commands) {
    const FileComparison comparison = compare_files({{expected}}, {{actual}}, tolerance);
    add(name, comparison, commands);
    return comparison.pixels;
}

void ComparisonReport::add(std::string_view name, const FileComparison& comparison,
                           const std::vector<ReportCommand>& commands) {
    const detail::ReportWriter writer{folder_, labels_};
    entries_.push_back(writer.compared(name, comparison, commands));
}

void ComparisonReport::add_problem(std::string_view name, std::string_view problem,
                                   const Image& expected, const Image& actual,
                                   const std::vector<ReportCommand>& commands) {
    const detail::ReportWriter writer{folder_, labels_};
    entries_.push_back(writer.not_compared(name, problem, expected, actual, commands));
}

std::filesystem::path ComparisonReport::write_page() const {
    const detail::ReportWriter writer{folder_, labels_};
    writer.write_page(entries_);
    return writer.page_path();
}

}  // namespace rastrum
