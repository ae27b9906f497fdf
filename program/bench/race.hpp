#pragma once

#include <functional>
#include <memory>
#include <optional>
#include <rastrum/comparison.hpp>
#include <string>
#include <vector>

#include "kit/scene/player.hpp"

namespace rastrum::app {

/// A scene being played on one side.
class Runner {
public:
    Runner() = default;
    Runner(const Runner&) = delete;
    Runner& operator=(const Runner&) = delete;
    virtual ~Runner() = default;

    /// Gives the seconds until the picture was in the framebuffer's memory.
    virtual double draw_frame() = 0;
    [[nodiscard]] virtual Image picture() = 0;
    [[nodiscard]] virtual glm::ivec2 size() const = 0;
    /// Of further frames; on the tiled back end only.
    [[nodiscard]] virtual std::optional<Profile> profile() { return std::nullopt; }
};

[[nodiscard]] std::unique_ptr<Runner> run_on(const Device& device, const kit::SceneInfo& scene,
                                             const kit::PlaySettings& play, double time);

[[nodiscard]] double seconds_for(const std::function<void()>& work);

/// One way of drawing a scene.
struct Side {
    std::string name;  ///< heads its column
    Backend backend;
    std::string description;
    std::function<std::unique_ptr<Runner>(const kit::SceneInfo&)> start;
};

struct Timing {
    double median_ms = 0;
    int frames = 0;
    glm::ivec2 size{};
    std::optional<Profile> profile{};  ///< of one frame
};

struct RaceResult {
    std::string id;
    std::vector<Timing> timings{};  ///< one a side
    std::string mismatch{};         ///< how the two pictures differ, if they do
    std::size_t peak_memory = 0;    ///< of the process, up to the end of this race

    /// The second side's time over the first's; nothing unless both drew the picture they should.
    [[nodiscard]] std::optional<double> ratio() const;
};

struct RaceRules {
    double seconds = 0;                    ///< to spend on timed frames, all sides together
    std::optional<Tolerance> tolerance{};  ///< between two sides that should show the same
    bool one_frame = false;  ///< and no warm-up or profile, where time is not the point
};

/// Times the sides' frames in turn, so that a change in the machine's speed meets them all alike.
[[nodiscard]] RaceResult race(const kit::SceneInfo& scene, const std::vector<Side>& sides,
                              const RaceRules& rules);

[[nodiscard]] inline bool is_variant(std::string_view id) {
    return id.find("--") != std::string_view::npos;
}

}  // namespace rastrum::app
