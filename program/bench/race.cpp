#include "program/bench/race.hpp"

#include <algorithm>
#include <chrono>
#include <internal/system.hpp>

namespace rastrum::app {
namespace {

constexpr int warm_up_frames = 2;  // compile programs, start threads and touch memory
constexpr std::size_t least_timed_frames = 5;
constexpr int profiled_frames = 3;

double median(std::vector<double> values) {
    std::ranges::sort(values);
    return (values[(values.size() - 1) / 2] + values[values.size() / 2]) / 2;
}

class DeviceRunner final : public Runner {
public:
    DeviceRunner(Device device, const kit::SceneInfo& scene, const kit::PlaySettings& play,
                 double time)
        : device_(std::move(device)), player_(device_, scene, play) {
        player_.advance(time);
        device_.finish();
    }

    double draw_frame() override {
        return seconds_for([this] {
            player_.draw();
            device_.finish();
        });
    }

    Image picture() override { return player_.frame().read(); }
    [[nodiscard]] glm::ivec2 size() const override { return player_.size(); }

    /// Profiling reads the clock often, so it gets frames of its own. The quickest is reported.
    std::optional<Profile> profile() override {
        if (device_.backend() != Backend::tiled) return std::nullopt;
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

private:
    Device device_;
    kit::Player player_;
};

struct Lane {
    std::unique_ptr<Runner> runner;
    std::vector<double> seconds{};
};

}  // namespace

std::unique_ptr<Runner> run_on(const Device& device, const kit::SceneInfo& scene,
                               const kit::PlaySettings& play, double time) {
    return std::make_unique<DeviceRunner>(device, scene, play, time);
}

double seconds_for(const std::function<void()>& work) {
    const auto start = std::chrono::steady_clock::now();
    work();
    return std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count();
}

std::optional<double> RaceResult::ratio() const {
    if (timings.size() != 2 || !mismatch.empty()) return std::nullopt;
    return timings[1].median_ms / timings[0].median_ms;
}

RaceResult race(const kit::SceneInfo& scene, const std::vector<Side>& sides,
                const RaceRules& rules) {
    // The rival first: if it cannot play the scene, that is said before anything is drawn.
    std::vector<Lane> lanes(sides.size());
    for (std::size_t index = sides.size(); index-- > 0;) {
        lanes[index].runner = sides[index].start(scene);
        Runner& runner = *lanes[index].runner;
        for (int frame = 0; frame < warm_up_frames && !rules.one_frame; ++frame)
            runner.draw_frame();
    }

    double spent = 0;
    do {
        for (Lane& lane : lanes) spent += lane.seconds.emplace_back(lane.runner->draw_frame());
    } while (!rules.one_frame &&
             (lanes[0].seconds.size() < least_timed_frames || spent < rules.seconds));

    // The pictures are those of the last timed frames.
    RaceResult result{scene.id};
    if (rules.tolerance && lanes.size() == 2) {
        const Image ours = lanes[0].runner->picture();
        const Comparison comparison = compare(lanes[1].runner->picture(), ours, *rules.tolerance);
        if (!comparison.matches()) result.mismatch = comparison.summary();
    }
    for (const Lane& lane : lanes) {
        result.timings.push_back({1000 * median(lane.seconds),
                                  static_cast<int>(lane.seconds.size()), lane.runner->size(),
                                  rules.one_frame ? std::nullopt : lane.runner->profile()});
    }
    result.peak_memory = system::peak_memory();
    return result;
}

}  // namespace rastrum::app
