#include <algorithm>
#include <internal/text_file.hpp>
#include <rastrum/error.hpp>

#include "importer/assimp_scene.hpp"
#include "model_limits.hpp"

namespace rastrum::models::importer {
namespace {

using Property = AnimationChannel::Property;

class AnimationConverter {
public:
    AnimationConverter(const aiAnimation& source, const NodesByName& nodes)
        : nodes_(nodes),
          // Assimp's own viewer plays a file that gives no rate at 25 ticks a second.
          ticks_per_second_(source.mTicksPerSecond > 0 ? source.mTicksPerSecond : 25),
          animation_{printable(source.mName.C_Str())} {}

    void add(const aiNodeAnim& source) {
        const auto node = nodes_.find(source.mNodeName.C_Str());
        if (node == nodes_.end()) return;
        add_keys(node->second, Property::translation,
                 items(source.mPositionKeys, source.mNumPositionKeys));
        add_keys(node->second, Property::rotation,
                 items(source.mRotationKeys, source.mNumRotationKeys));
        add_keys(node->second, Property::scale, items(source.mScalingKeys, source.mNumScalingKeys));
        cancel_fbx_helpers(node->first);
    }

    void add(const aiMeshMorphAnim& source) {
        // For FBX the name is the node's, a star, and the number of its geometry.
        const std::string name = source.mName.C_Str();
        auto node = nodes_.find(name);
        if (node == nodes_.end()) node = nodes_.find(name.substr(0, name.rfind('*')));
        const auto keys = items(source.mKeys, source.mNumKeys);
        if (node == nodes_.end() || keys.empty()) return;

        // A key lists only some of the targets; each of the others keeps its last weight.
        std::vector<float> weights;
        for (const aiMeshMorphKey& key : keys) {
            for (const unsigned target : items(key.mValues, key.mNumValuesAndWeights)) {
                ModelLimit{model_limits::nodes.most, "morph targets"}.check(target);
                weights.resize(std::max<std::size_t>(weights.size(), target + 1));
            }
        }
        AnimationChannel channel{.node = node->second, .property = Property::morph_weights};
        for (const aiMeshMorphKey& key : keys) {
            for (unsigned i = 0; i < key.mNumValuesAndWeights; ++i) {
                weights[key.mValues[i]] = static_cast<float>(key.mWeights[i]);
            }
            add_time(channel, key.mTime);
            channel.values.insert(channel.values.end(), weights.begin(), weights.end());
        }
        animation_.channels.push_back(std::move(channel));
    }

    [[nodiscard]] ModelAnimation take() { return std::move(animation_); }

private:
    void add_time(AnimationChannel& channel, double ticks) const {
        const auto time = static_cast<float>(ticks / ticks_per_second_);
        channel.times.push_back(channel.times.empty() ? time
                                                      : std::max(time, channel.times.back()));
    }

    template <class Key> void add_keys(int node, Property property, std::span<Key> keys) {
        if (keys.empty()) return;
        AnimationChannel channel{.node = node, .property = property};
        for (const Key& key : keys) {
            add_time(channel, key.mTime);
            channel.values.insert(channel.values.end(), {key.mValue.x, key.mValue.y, key.mValue.z});
            if constexpr (std::is_same_v<Key, aiQuatKey>) channel.values.push_back(key.mValue.w);
        }
        animation_.channels.push_back(std::move(channel));
    }

    /// Assimp spreads the transform of an FBX node with a pre-rotation over helper nodes above it,
    /// yet its keys for the node itself hold the whole transform, which would then apply twice.
    void cancel_fbx_helpers(const std::string& name) {
        const std::string prefix = name + "_$AssimpFbx$_";
        for (auto helper = nodes_.lower_bound(prefix);
             helper != nodes_.end() && helper->first.starts_with(prefix); ++helper) {
            const auto hold = [&](Property property, std::vector<float> value) {
                animation_.channels.push_back({.node = helper->second,
                                               .property = property,
                                               .times = {0},
                                               .values = std::move(value)});
            };
            hold(Property::translation, {0, 0, 0});
            hold(Property::rotation, {0, 0, 0, 1});
            hold(Property::scale, {1, 1, 1});
        }
    }

    const NodesByName& nodes_;
    double ticks_per_second_;
    ModelAnimation animation_;
};

}  // namespace

ModelAnimation convert_animation(const aiAnimation& source, const NodesByName& nodes) {
    AnimationConverter converter(source, nodes);
    for (const aiNodeAnim* channel : items(source.mChannels, source.mNumChannels)) {
        converter.add(*channel);
    }
    for (const aiMeshMorphAnim* channel :
         items(source.mMorphMeshChannels, source.mNumMorphMeshChannels)) {
        converter.add(*channel);
    }
    return converter.take();
}

}  // namespace rastrum::models::importer
