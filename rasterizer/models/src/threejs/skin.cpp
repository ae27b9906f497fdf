#include <algorithm>

#include "threejs/readers.hpp"

namespace rastrum::models::threejs {
namespace {

/// The file's order is x, y, z, w. One of no length is no rotation.
glm::quat read_quaternion(const JsonField& field) {
    const glm::dvec4 value{field.vector_or(glm::vec4{0, 0, 0, 1})};
    return glm::quat{glm::normalize(glm::dquat{value.w, value.x, value.y, value.z})};
}

void read_influences(const JsonField& indices, const JsonField& weights, std::size_t first,
                     int count, std::size_t bones, ThreeJsVertex& vertex) {
    const auto bone_in = [&](int slot) {
        const int bone = indices.integer_at(first + slot);
        if (bone < 0 || static_cast<std::size_t>(bone) >= bones) {
            indices.element(first + slot)
                .fail("is " + std::to_string(bone) + ", but there are " + std::to_string(bones) +
                      " bones");
        }
        return static_cast<float>(bone);
    };

    glm::dvec4 shares{0};
    for (int slot = 0; slot < count; ++slot) {
        // An exporter that computes one minus the other weights can land just below 0.
        shares[slot] = std::max(weights.number_at(first + slot), 0.f);
        // An unused slot may hold any index.
        if (shares[slot] != 0) vertex.joints[slot] = bone_in(slot);
    }
    const double sum = shares.x + shares.y + shares.z + shares.w;
    if (sum > 0) {
        vertex.weights = shares / sum;
    } else if (indices.integer_at(first) >= 0) {
        vertex.joints[0] = bone_in(0);
    }
}

Track read_track(const JsonField& keys) {
    Track track;
    float previous = -1;
    for (std::size_t index = 0; index < keys.size(); ++index) {
        const JsonField key = keys.element(index);
        const float time = std::max(key.member("time").number(), 0.f);
        if (time < previous) key.fail("is earlier than the key before it");
        if (time == previous) continue;
        previous = time;
        if (const JsonField position = key.member("pos")) {
            track.positions.push_back({time, position.vector_or(glm::vec3{0})});
        }
        if (const JsonField rotation = key.member("rot")) {
            track.rotations.push_back({time, read_quaternion(rotation)});
        }
        if (const JsonField scale = key.member("scl")) {
            track.scales.push_back({time, scale.vector_or(glm::vec3{1})});
        }
    }
    return track;
}

void read_clip(const JsonField& field, ThreeJsModel& model) {
    const JsonField hierarchy = field.member("hierarchy");
    if (!hierarchy) return;
    Clip clip{field.member("name").text(), field.member("length").number(), {}};
    if (clip.length < 0) field.member("length").fail("is negative");
    // Track i drives bone i. Its own "parent" is meaningless: Blender's exporter writes i - 1.
    for (std::size_t bone = 0; bone < hierarchy.size(); ++bone) {
        const JsonField keys = hierarchy.element(bone).member("keys");
        clip.tracks.push_back(read_track(keys));
        model.counts.keys += keys.size();
    }
    model.clips.push_back(std::move(clip));
}

}  // namespace

Skeleton read_skeleton(const JsonField& document) {
    const JsonField bones = document.member("bones");
    std::vector<Joint> joints;
    for (std::size_t index = 0; index < bones.size(); ++index) {
        const JsonField bone = bones.element(index);
        const JointPose bind{bone.member("pos").vector_or(glm::vec3{0}),
                             read_quaternion(bone.member("rotq")),
                             bone.member("scl").vector_or(glm::vec3{1})};
        if (bind.scale.x == 0 || bind.scale.y == 0 || bind.scale.z == 0) {
            bone.member("scl").fail("holds a 0, so the bind pose has no inverse");
        }
        const JsonField parent = bone.member("parent");
        joints.push_back(
            {bone.member("name").text(), parent ? parent.integer() : Joint::no_parent, bind});
    }
    return Skeleton(std::move(joints));
}

void read_skin(const JsonField& document, std::size_t bones,
               std::vector<ThreeJsVertex>& positions) {
    const JsonField indices = document.member("skinIndices");
    const JsonField weights = document.member("skinWeights");
    const JsonField influences = document.member("influencesPerVertex");
    const int stride = influences ? influences.integer() : 2;
    if (stride < 1) influences.fail("is " + std::to_string(stride) + ", but must be at least 1");

    const std::size_t needed = positions.size() * stride;
    for (const JsonField& array : {indices, weights}) {
        if (array.size() < needed) {
            array.fail("has " + std::to_string(array.size()) + " entries, but " +
                       std::to_string(positions.size()) + " vertices need " +
                       std::to_string(needed));
        }
    }
    for (std::size_t index = 0; index < positions.size(); ++index) {
        read_influences(indices, weights, index * stride, std::min(stride, 4), bones,
                        positions[index]);
    }
}

void read_clips(const JsonField& document, ThreeJsModel& model) {
    // Either key may hold one clip or an array of them.
    for (const char* key : {"animation", "animations"}) {
        const JsonField clips = document.member(key);
        if (clips.kind() != JsonField::Kind::array) {
            read_clip(clips, model);
            continue;
        }
        for (std::size_t index = 0; index < clips.size(); ++index) {
            read_clip(clips.element(index), model);
        }
    }
}

}  // namespace rastrum::models::threejs
