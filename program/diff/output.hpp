#pragma once

#include <span>

#include "program/diff/folders.hpp"

/// The results of `rastrum diff`, on standard output.
namespace rastrum::app {

void print_diff_text(const FileComparison& comparison);
void print_diff_json(const FileComparison& comparison);
void print_diff_text(std::span<const FileVerdict> verdicts);
void print_diff_json(std::span<const FileVerdict> verdicts);

[[nodiscard]] bool all_match(std::span<const FileVerdict> verdicts);

}  // namespace rastrum::app
