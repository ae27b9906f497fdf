#pragma once

#include "comparison/report_writer.hpp"

namespace rastrum::detail {

/// The failed golden checks. Each lies in a file of its own beside its pictures, and the page is
/// made from those files, since test runners often give each test its own process.
class FailureFolder {
public:
    explicit FailureFolder(const std::filesystem::path& folder);

    [[nodiscard]] const ReportWriter& writer() const { return writer_; }

    void record(std::string_view name, const ReportEntry& entry) const;
    /// Removes what an earlier failure of this name left.
    void forget(std::string_view name) const;

private:
    void refresh_page() const;
    void write_page() const;

    ReportWriter writer_;
};

/// The files with this ending anywhere under a folder, sorted; none if there is no such folder.
[[nodiscard]] std::vector<std::filesystem::path> files_ending_in(
    std::string_view suffix, const std::filesystem::path& folder);

}  // namespace rastrum::detail
