#include "program/diff/folders.hpp"

#include <algorithm>
#include <array>
#include <internal/encodings.hpp>
#include <internal/escape.hpp>
#include <rastrum/error.hpp>
#include <set>

#include "program/output_files.hpp"
#include "program/progress.hpp"

namespace rastrum::app {
namespace {

namespace fs = std::filesystem;
using Status = FileVerdict::Status;

bool is_picture_name(const fs::path& path) {
    constexpr std::array extensions = {".png", ".jpg", ".jpeg", ".bmp", ".tga", ".gif"};
    const std::string extension = lower_case(path.extension().native());
    return std::ranges::find(extensions, extension) != extensions.end();
}

std::set<std::string> picture_names(const fs::path& folder) try {
    std::set<std::string> names;
    for (const fs::directory_entry& entry : fs::recursive_directory_iterator{folder}) {
        if (is_picture_name(entry.path()) && !entry.is_directory()) {
            names.insert(entry.path().lexically_relative(folder));
        }
    }
    return names;
} catch (const fs::filesystem_error& error) {
    throw Error("cannot read all of the folder " + message_quoted(folder.native()) + ": " +
                error.code().message());
}

/// An empty path stands for a file that its folder lacks.
FileVerdict judge(const std::string& name, const fs::path& expected_file,
                  const fs::path& actual_file, const Tolerance& tolerance,
                  ComparisonReport* report) {
    FileVerdict verdict;
    verdict.name = name;
    Image expected;
    Image actual;
    try {
        if (!expected_file.empty()) expected = Image::load(expected_file);
        if (!actual_file.empty()) actual = Image::load(actual_file);
        if (actual_file.empty()) {
            verdict.status = Status::missing;
            verdict.summary = "only in the expected folder";
        } else if (expected_file.empty()) {
            verdict.status = Status::extra;
            verdict.summary = "only in the actual folder";
        } else {
            verdict.comparison = compare(expected, actual, tolerance);
            verdict.status = verdict.comparison.matches() ? Status::match : Status::differ;
            verdict.summary = verdict.comparison.summary();
        }
    } catch (const Error& error) {
        verdict.summary = error.what();
    }

    if (report == nullptr) return verdict;
    const HeldInterrupts held;
    if (verdict.status == Status::match || verdict.status == Status::differ) {
        report->add(name, expected, actual, tolerance);
    } else {
        report->add_problem(name, verdict.summary, expected, actual);
    }
    return verdict;
}

}  // namespace

std::vector<FileVerdict> FolderDiff::run(ComparisonReport* report) const {
    const std::set<std::string> in_expected = picture_names(expected);
    const std::set<std::string> in_actual = picture_names(actual);
    std::set<std::string> names = in_expected;
    if (!ignore_extra) names.insert(in_actual.begin(), in_actual.end());
    if (names.empty()) {
        throw Error("there are no pictures to compare in " + message_quoted(expected.native()));
    }

    std::vector<FileVerdict> verdicts;
    Progress progress{names.size()};
    for (const std::string& name : names) {
        progress.begin_step(name);
        verdicts.push_back(judge(name, in_expected.contains(name) ? expected / name : fs::path{},
                                 in_actual.contains(name) ? actual / name : fs::path{}, tolerance,
                                 report));
    }
    return verdicts;
}

}  // namespace rastrum::app
