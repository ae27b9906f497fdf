// Scripts rely on these keys.

#include <algorithm>
#include <internal/json.hpp>
#include <internal/system.hpp>
#include <iostream>
#include <map>

#include "program/bench/results.hpp"

namespace rastrum::app {
namespace {

using Members = std::vector<Json::Member>;

/// A measurement has no use for a double's digits.
Json number(double value) { return static_cast<float>(value); }

Json json_of(const Group& group, const std::string& id, const Side& side, const Timing& timing) {
    Members members{{"id", id},
                    {"backend", kit::backend_name(side.backend)},
                    {"median_ms", number(timing.median_ms)},
                    {"side", side.name},
                    {"frames", timing.frames},
                    {"width", timing.size.x},
                    {"height", timing.size.y},
                    {"group", group.name}};
    if (const std::optional<Profile>& profile = timing.profile) {
        Members stages;
        for (const ProfiledStage& stage : profiled_stages) {
            stages.emplace_back(stage.key, number(1000 * (*profile).*stage.seconds));
        }
        members.insert(members.end(), {{"stages_ms", Json::object(stages)},
                                       {"lane_occupancy", number(lane_occupancy(*profile))},
                                       {"working_memory_bytes", profile->working_memory}});
    }
    return Json::object(members);
}

Json json_of(const std::vector<Side>& sides) {
    return Json::array(sides, [](const Side& side) {
        return Json::object({{"name", side.name}, {"device", side.description}});
    });
}

Json ratio_of(const RaceResult& race) {
    const std::optional<double> ratio = race.ratio();
    return Json::object({{"id", race.id}, {"ratio", ratio ? number(*ratio) : Json{}}});
}

Json with_summary(Members members, const std::optional<Summary>& summary) {
    members.insert(members.end(),
                   {{"geometric_mean", summary ? number(summary->geometric_mean) : Json{}},
                    {"lowest", summary ? ratio_of(*summary->lowest) : Json{}},
                    {"highest", summary ? ratio_of(*summary->highest) : Json{}}});
    return Json::object(members);
}

}  // namespace

void print_results_as_json(std::span<const GroupResult> results) {
    std::vector<Json> timings;
    std::map<Measure, std::vector<Json>> figures;
    for (const auto& [group, sides, races] : results) {
        for (const RaceResult& race : races) {
            for (std::size_t side = 0; side < sides.size(); ++side) {
                timings.push_back(json_of(group, race.id, sides[side], race.timings[side]));
            }
            if (sides.size() == 2) figures[group.measure].push_back(ratio_of(race));
            if (group.measure != Measure::memory) continue;
            figures[group.measure].push_back(
                Json::object({{"id", race.id}, {"peak_memory_bytes", race.peak_memory}}));
        }
    }
    const Json groups = Json::array(results, [](const GroupResult& result) {
        return with_summary({{"name", result.group.name},
                             {"title", result.group.title},
                             {"sides", json_of(result.sides)}},
                            summary_of(result));
    });
    const auto timed = std::ranges::find(
        results, Measure::speed, [](const GroupResult& each) { return each.group.measure; });
    const Json report =
        with_summary({{"processor", system::processor_name()},
                      {"sides", json_of((timed != results.end() ? *timed : results[0]).sides)},
                      {"results", Json::array(timings)},
                      {"ratios", Json::array(figures[Measure::speed])},
                      {"scaling", Json::array(figures[Measure::scaling])},
                      {"memory", Json::array(figures[Measure::memory])},
                      {"groups", groups},
                      {"peak_memory_bytes", system::peak_memory()}},
                     summary_of(results));
    std::cout << report.text() << '\n';
}

}  // namespace rastrum::app
