#include "program/bench/summary.hpp"

#include <cmath>

namespace rastrum::app {
namespace {

std::optional<Summary> combined(const std::vector<Summary>& parts) {
    if (parts.empty()) return std::nullopt;
    Summary whole = parts[0];
    double logarithms = 0;
    for (const Summary& part : parts) {
        logarithms += std::log(part.geometric_mean);
        if (part.lowest->ratio() < whole.lowest->ratio()) whole.lowest = part.lowest;
        if (part.highest->ratio() > whole.highest->ratio()) whole.highest = part.highest;
    }
    whole.geometric_mean = std::exp(logarithms / static_cast<double>(parts.size()));
    return whole;
}

}  // namespace

std::optional<Summary> summary_of(const GroupResult& result) {
    std::vector<Summary> parts;
    for (const RaceResult& race : result.races) {
        if (is_variant(race.id)) continue;
        if (!race.ratio()) return std::nullopt;
        parts.push_back({*race.ratio(), &race, &race});
    }
    return combined(parts);
}

std::optional<Summary> summary_of(std::span<const GroupResult> results) {
    std::vector<Summary> parts;
    for (const GroupResult& result : results) {
        if (result.group.measure != Measure::speed) continue;
        const std::optional<Summary> part = summary_of(result);
        if (!part) return std::nullopt;
        parts.push_back(*part);
    }
    return combined(parts);
}

}  // namespace rastrum::app
