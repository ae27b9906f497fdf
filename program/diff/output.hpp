#pragma once

#include <internal/json.hpp>
#include <span>
#include <vector>

#include "program/diff/folders.hpp"

/// The results of `rastrum diff`, on standard output.
namespace rastrum::app {

void print_diff_text(const FileComparison& comparison);
void print_diff_json(const FileComparison& comparison);
void print_diff_text(std::span<const FileVerdict> verdicts);
void print_diff_json(std::span<const FileVerdict> verdicts);

[[nodiscard]] bool all_match(std::span<const FileVerdict> verdicts);

/// The keys that `diff` and `compare` have in common.
void add_json_figures(std::vector<Json::Member>& members, const Comparison& pixels);

}  // namespace rastrum::app
