#include "comparison/failure_folder.hpp"

#include <internal/file.hpp>
#include <internal/from_text.hpp>
#include <internal/system.hpp>

#include <algorithm>
#include <charconv>
#include <fstream>

namespace rastrum::detail {
namespace {

/// A line with the entry's severity, then its HTML.
constexpr std::string_view entry_suffix = ".failure";

}  // namespace

std::vector<std::filesystem::path> files_ending_in(std::string_view suffix,
                                                   const std::filesystem::path& folder) {
    std::vector<std::filesystem::path> files;
    std::error_code error;
    for (std::filesystem::recursive_directory_iterator next{folder, error}; next != end(next);
         next.increment(error)) {
        if (next->path().string().ends_with(suffix)) files.push_back(next->path());
    }
    std::sort(files.begin(), files.end());
    return files;
}

FailureFolder::FailureFolder(const std::filesystem::path& folder)
    : writer_{folder,
              {.title = "Golden tests",
               .subtitle = "The checks that failed when they last ran, worst first",
               .expected = "Golden"}} {}

void FailureFolder::record(std::string_view name, const ReportEntry& entry) const {
    std::string severity(32, ' ');
    std::to_chars(severity.data(), severity.data() + severity.size(), entry.severity);
    const std::filesystem::path path = writer_.file(name, entry_suffix);
    create_folder(path.parent_path());
    write_file(path, severity + '\n' + entry.html);
    refresh_page();
}

void FailureFolder::forget(std::string_view name) const {
    std::error_code absent;
    if (!std::filesystem::remove(writer_.file(name, entry_suffix), absent)) return;
    for (const std::string_view suffix :
         {ReportWriter::expected_suffix, ReportWriter::actual_suffix,
          ReportWriter::difference_suffix}) {
        std::filesystem::remove(writer_.file(name, suffix), absent);
    }
    refresh_page();
}

void FailureFolder::refresh_page() const {
    // One process at a time, so that the last one sees every entry.
    system::with_folder_locked(writer_.folder, [this] { write_page(); });
}

void FailureFolder::write_page() const {
    std::vector<ReportEntry> entries;
    for (const std::filesystem::path& path : files_ending_in(entry_suffix, writer_.folder)) {
        std::ifstream file{path, std::ios::binary};
        std::string severity;
        if (!std::getline(file, severity)) continue;  // another process has just forgotten it
        ReportEntry& entry = entries.emplace_back();
        entry.severity = from_text<double>(severity.substr(0, severity.find(' '))).value_or(0);
        std::getline(file, entry.html, '\0');
    }
    if (entries.empty()) {
        std::error_code absent;
        std::filesystem::remove(writer_.page_path(), absent);
    } else {
        writer_.write_page(std::move(entries));
    }
}

}  // namespace rastrum::detail
