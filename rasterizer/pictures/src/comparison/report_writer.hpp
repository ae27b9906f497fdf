#pragma once

#include <internal/report.hpp>

namespace rastrum::detail {

/// Throws unless the name stays inside the folder it is appended to.
void check_entry_name(std::string_view name);

/// Writes the pictures of a report's entries, and turns the entries into its page.
struct ReportWriter {
    static constexpr std::string_view expected_suffix = ".expected.png";
    static constexpr std::string_view actual_suffix = ".actual.png";
    static constexpr std::string_view difference_suffix = ".diff.png";

    std::filesystem::path folder;
    ReportLabels labels;

    [[nodiscard]] std::filesystem::path file(std::string_view name, std::string_view suffix) const;

    [[nodiscard]] ReportEntry compared(std::string_view name, const FileComparison& comparison,
                                       const std::vector<ReportCommand>& commands) const;
    [[nodiscard]] ReportEntry not_compared(std::string_view name, std::string_view problem,
                                           const Image& expected, const Image& actual,
                                           const std::vector<ReportCommand>& commands) const;

    [[nodiscard]] std::filesystem::path page_path() const { return folder / "index.html"; }
    void write_page(std::vector<ReportEntry> entries) const;
};

}  // namespace rastrum::detail
