#include <internal/keyframes.hpp>

#include <algorithm>
#include <cmath>
#include <rastrum/quaternions.hpp>

namespace rastrum::models {
namespace {

glm::vec3 blend_keys(const glm::vec3& from, const glm::vec3& to, float fraction) {
    return glm::mix(from, to, fraction);
}

glm::quat blend_keys(const glm::quat& from, const glm::quat& to, float fraction) {
    return spherical_mix(from, to, fraction);
}

template <class Value>
Value sample_channel(const std::vector<Keyframe<Value>>& keys, float time, const Value& bind) {
    if (keys.empty()) return bind;
    const auto after = std::partition_point(
        keys.begin(), keys.end(), [&](const Keyframe<Value>& key) { return key.time <= time; });
    if (after == keys.begin()) return keys.front().value;
    if (after == keys.end()) return keys.back().value;
    const auto before = after - 1;
    return blend_keys(before->value, after->value,
                      (time - before->time) / (after->time - before->time));
}

float time_in_clip(double time, double length, Playback playback) {
    if (playback == Playback::once || length <= 0) {
        return static_cast<float>(std::min(time, length));
    }
    return static_cast<float>(time - length * std::floor(time / length));
}

}  // namespace

Pose Clip::pose(const Skeleton& skeleton, double time, Playback playback) const {
    const float now = time_in_clip(time, length, playback);
    Pose pose = skeleton.bind_pose();
    for (std::size_t joint = 0; joint < std::min(pose.size(), tracks.size()); ++joint) {
        const Track& track = tracks[joint];
        const JointPose bind = pose[joint];
        pose[joint] = {sample_channel(track.positions, now, bind.position),
                       sample_channel(track.rotations, now, bind.rotation),
                       sample_channel(track.scales, now, bind.scale)};
    }
    return pose;
}

}  // namespace rastrum::models
