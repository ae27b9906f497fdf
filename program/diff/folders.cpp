#include "program/diff/folders.hpp"

#include <algorithm>
#include <internal/encodings.hpp>
#include <internal/escape.hpp>
#include <internal/file.hpp>
#include <internal/system.hpp>
#include <rastrum/error.hpp>
#include <set>

#include "program/output_files.hpp"
#include "program/progress.hpp"

namespace rastrum::app {
namespace {

namespace fs = std::filesystem;
using Status = FileVerdict::Status;

bool has_extension(const fs::path& path, std::initializer_list<std::string_view> extensions) {
    const std::string extension = lower_case(path.extension().string());
    return std::ranges::find(extensions, extension) != extensions.end();
}

/// To pass over these would call two folders equal whose pictures are not.
bool is_unreadable_picture_name(const fs::path& path) {
    return has_extension(path, {".hdr", ".exr", ".pfm", ".tif", ".tiff", ".psd", ".dds", ".ktx",
                                ".ktx2", ".qoi", ".ico", ".jxl", ".jp2", ".avif", ".heic"});
}

bool is_picture_name(const fs::path& path) {
    return is_unreadable_picture_name(path) ||
           has_extension(
               path, {".png", ".apng", ".jpg", ".jpeg", ".jpe", ".jfif", ".mpo", ".webp", ".gif",
                      ".bmp", ".dib", ".tga", ".pbm", ".pgm", ".ppm", ".pnm", ".pam"});
}

std::set<std::string> picture_names(const fs::path& folder) try {
    std::set<std::string> names;
    for (const fs::directory_entry& entry : fs::recursive_directory_iterator{folder}) {
        if (is_picture_name(entry.path()) && !entry.is_directory()) {
            names.insert(entry.path().lexically_relative(folder).generic_string());
        }
    }
    return names;
} catch (const fs::filesystem_error& error) {
    throw Error("cannot read all of the folder " + message_quoted(folder.string()) + ": " +
                error.code().message());
}

/// An empty path stands for a file that its folder lacks.
FileVerdict judge(const std::string& name, const fs::path& expected_file,
                  const fs::path& actual_file, const Tolerance& tolerance,
                  ComparisonReport* report) {
    FileVerdict verdict;
    verdict.name = name;
    PictureFile expected;
    PictureFile actual;
    bool compared = false;
    try {
        const bool unreadable = is_unreadable_picture_name(name);
        if (actual_file.empty()) {
            if (!unreadable) expected = open_picture(expected_file);
            verdict.status = Status::missing;
            verdict.summary = "only in the expected folder";
        } else if (expected_file.empty()) {
            if (!unreadable) actual = open_picture(actual_file);
            verdict.status = Status::extra;
            verdict.summary = "only in the actual folder";
        } else if (unreadable && read_file(expected_file) == read_file(actual_file)) {
            verdict.status = Status::match;
            return verdict;
        } else {
            expected = open_picture(expected_file);
            actual = open_picture(actual_file);
            verdict.comparison = compare_files(expected, actual, tolerance);
            verdict.status = verdict.comparison.matches() ? Status::match : Status::differ;
            verdict.summary = verdict.comparison.summary();
            compared = true;
        }
    } catch (const Error& error) {
        verdict.summary = error.what();
    }

    if (report != nullptr) {
        const system::HeldInterrupts held;
        compared
            ? report->add(name, verdict.comparison)
            : report->add_problem(name, verdict.summary, expected.first.image, actual.first.image);
    }
    verdict.comparison.expected = {};
    verdict.comparison.actual = {};
    return verdict;
}

}  // namespace

std::vector<FileVerdict> FolderDiff::run(ComparisonReport* report) const {
    const std::set<std::string> in_expected = picture_names(expected);
    const std::set<std::string> in_actual = picture_names(actual);
    std::set<std::string> names = in_expected;
    if (!ignore_extra) names.insert(in_actual.begin(), in_actual.end());
    if (names.empty()) {
        throw Error("there are no pictures to compare in " + message_quoted(expected.string()));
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
