#pragma once

#include <span>

#include "program/bench/summary.hpp"

// A benchmark's results on standard output.
namespace rastrum::app {

/// The newest race's row, after a heading if it is its group's first.
void print_newest_race(const GroupResult& result);
void print_group_summary(const GroupResult& result);
void print_summary(std::span<const GroupResult> results);

void print_results_as_json(std::span<const GroupResult> results);

}  // namespace rastrum::app
