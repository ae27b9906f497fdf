#pragma once

#include <filesystem>
#include <internal/report.hpp>
#include <rastrum/comparison.hpp>
#include <string>
#include <vector>

namespace rastrum::app {

/// What came of one name in two folders of pictures.
struct FileVerdict {
    enum class Status { match, differ, missing, extra, error };

    std::string name;  ///< relative to the folders
    Status status = Status::error;
    FileComparison comparison;  ///< of a pair that matches or differs, without the pictures
    std::string summary;
};

struct FolderDiff {
    std::filesystem::path expected;
    std::filesystem::path actual;
    Tolerance tolerance;
    bool ignore_extra = false;

    /// Pairs the pictures by their relative paths, and adds each to the report if there is one.
    [[nodiscard]] std::vector<FileVerdict> run(ComparisonReport* report) const;
};

}  // namespace rastrum::app
