#include "program/bench/race.hpp"

#include <algorithm>
#include <chrono>
#include <cmath>
#include <deque>

namespace rastrum::app {
namespace {

constexpr int warm_up_frames = 2;  // compile programs, start threads and touch memory
constexpr std::size_t least_timed_frames = 5;
constexpr int profiled_frames = 3;

double seconds_since(std::chrono::steady_clock::time_point start) {
    return std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count();
}

double median(std::vector<double> values) {
    std::ranges::sort(values);
    return (values[(values.size() - 1) / 2] + values[values.size() / 2]) / 2;
}

/// A scene being played on one side.
class Runner {
public:
    Runner(Side& side, const kit::SceneInfo& scene, double time)
        : device_(side.device), player_(device_, scene, side.play) {
        player_.advance(time);
        for (int frame = 0; frame < warm_up_frames; ++frame) draw_frame();
    }

    void time_frame() {
        const auto start = std::chrono::steady_clock::now();
        draw_frame();
        milliseconds_.push_back(1000 * seconds_since(start));
    }

    [[nodiscard]] Image picture() { return player_.frame().read(); }

    [[nodiscard]] Timing timing() {
        Timing timing{median(milliseconds_), static_cast<int>(milliseconds_.size()),
                      player_.size()};
        if (device_.backend() == Backend::tiled) timing.profile = profile();
        return timing;
    }

private:
    void draw_frame() {
        player_.draw();
        device_.finish();
    }

    /// Profiling reads the clock often, so it gets frames of its own. The quickest is reported.
    Profile profile() {
        std::vector<Profile> profiles;
        for (int frame = 0; frame < profiled_frames; ++frame) {
            device_.start_profile();
            draw_frame();
            profiles.push_back(device_.stop_profile());
        }
        return std::ranges::min(profiles, {}, [](const Profile& each) {
            return each.vertices + each.binning + each.rasterization + each.fragments +
                   each.tile_transfer;
        });
    }

    Device& device_;
    kit::Player player_;
    std::vector<double> milliseconds_;
};

}  // namespace

std::optional<double> RaceResult::ratio() const {
    if (timings.size() != 2 || !mismatch.empty()) return std::nullopt;
    return timings[1].median_ms / timings[0].median_ms;
}

RaceResult race(const kit::SceneInfo& scene, std::vector<Side>& sides, const RaceRules& rules) {
    std::deque<Runner> runners;
    for (Side& side : sides) runners.emplace_back(side, scene, rules.time);

    const auto start = std::chrono::steady_clock::now();
    for (std::size_t round = 0; round < least_timed_frames || seconds_since(start) < rules.seconds;
         ++round) {
        for (Runner& runner : runners) runner.time_frame();
    }

    // The pictures are those of the last timed frames.
    RaceResult result{scene.id};
    if (rules.tolerance && runners.size() == 2) {
        const Comparison comparison =
            compare(runners[1].picture(), runners[0].picture(), *rules.tolerance);
        if (!comparison.matches()) result.mismatch = comparison.summary();
    }
    for (Runner& runner : runners) result.timings.push_back(runner.timing());
    return result;
}

std::optional<double> geometric_mean(const std::vector<RaceResult>& results) {
    double logarithms = 0;
    int count = 0;
    for (const RaceResult& result : results) {
        if (is_variant(result.id)) continue;
        const std::optional<double> ratio = result.ratio();
        if (!ratio) return std::nullopt;
        logarithms += std::log(*ratio);
        ++count;
    }
    if (count == 0) return std::nullopt;
    return std::exp(logarithms / count);
}

}  // namespace rastrum::app
