#pragma once

#include <optional>
#include <rastrum/comparison.hpp>
#include <string>
#include <vector>

#include "kit/scene/player.hpp"

namespace rastrum::app {

/// One way of drawing a scene: a device, and what to ask of it.
struct Side {
    std::string name;  ///< heads its column
    Device device;
    kit::PlaySettings play;
};

struct Timing {
    double median_ms = 0;
    int frames = 0;
    glm::ivec2 size{};
    std::optional<Profile> profile{};  ///< of one frame; on the tiled back end only
};

struct RaceResult {
    std::string id;
    std::vector<Timing> timings{};  ///< one a side
    std::string mismatch{};         ///< how the two pictures differ, if they do

    /// The second side's time over the first's; nothing unless both drew the picture they should.
    [[nodiscard]] std::optional<double> ratio() const;
};

struct RaceRules {
    double time = 0;                       ///< the scene's moment
    double seconds = 0;                    ///< to spend on timed frames, all sides together
    std::optional<Tolerance> tolerance{};  ///< between two sides that should show the same
};

/// Times the sides' frames in turn, so that a change in the machine's speed meets them all alike.
[[nodiscard]] RaceResult race(const kit::SceneInfo& scene, std::vector<Side>& sides,
                              const RaceRules& rules);

/// Of the ratios of the scenes that are not variants; nothing if any of those lacks its ratio.
[[nodiscard]] std::optional<double> geometric_mean(const std::vector<RaceResult>& results);

[[nodiscard]] inline bool is_variant(std::string_view id) {
    return id.find("--") != std::string_view::npos;
}

}  // namespace rastrum::app
