#pragma once

#include <cstddef>
#include <vector>

#include "program/bench/race.hpp"

namespace rastrum::app {

/// Prints a benchmark's results on standard output, a row as soon as it is known.
class ResultTable {
public:
    ResultTable(const std::vector<Side>& sides, const std::vector<const kit::SceneInfo*>& scenes);

    void print_heading() const;
    void print_row(const RaceResult& result) const;
    void print_summary(const std::vector<RaceResult>& results) const;

private:
    const std::vector<Side>& sides_;
    int id_width_;
};

void print_results_as_json(const std::vector<Side>& sides, const std::vector<RaceResult>& results);

}  // namespace rastrum::app
