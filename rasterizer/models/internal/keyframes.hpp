#pragma once

#include <internal/skeleton.hpp>
#include <string>
#include <vector>

namespace rastrum::models {

template <class Value> struct Keyframe {
    float time = 0;  ///< seconds
    Value value{};
};

/// One joint's keys, in rising time. A channel without any keeps its bind value.
struct Track {
    std::vector<Keyframe<glm::vec3>> positions;
    std::vector<Keyframe<glm::quat>> rotations;
    std::vector<Keyframe<glm::vec3>> scales;
};

enum class Playback { loop, once };

struct Clip {
    std::string name;
    float length = 0;           ///< seconds
    std::vector<Track> tracks;  ///< track i drives joint i

    /// Blends the two keys around the time, channel by channel; outside its keys a channel holds.
    [[nodiscard]] Pose pose(const Skeleton& skeleton, double time,
                            Playback playback = Playback::loop) const;
};

}  // namespace rastrum::models
