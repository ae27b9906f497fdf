#include <algorithm>
#include <charconv>
#include <cmath>
#include <internal/text_file.hpp>

#include "gltf/accessor.hpp"
#include "gltf/readers.hpp"

namespace rastrum::models::gltf {
namespace {

using Interpolation = AnimationChannel::Interpolation;
using Property = AnimationChannel::Property;

struct ChannelTarget {
    std::size_t node = 0;  ///< in the file
    Property property = Property::translation;
};

std::optional<Property> property_named(std::string_view name) {
    if (name == "translation") return Property::translation;
    if (name == "rotation") return Property::rotation;
    if (name == "scale") return Property::scale;
    if (name == "weights") return Property::morph_weights;
    return std::nullopt;
}

/// KHR_animation_pointer can name any value in the file, among them those such as
/// "/nodes/3/scale" that a plain channel can.
std::optional<ChannelTarget> target_at(std::string_view pointer, std::size_t nodes) {
    constexpr std::string_view start = "/nodes/";
    if (!pointer.starts_with(start)) return std::nullopt;
    std::size_t node = nodes;
    const char* end = pointer.data() + pointer.size();
    const std::string_view rest{std::from_chars(pointer.data() + start.size(), end, node).ptr, end};
    if (node >= nodes || !rest.starts_with('/')) return std::nullopt;
    const std::optional<Property> property = property_named(rest.substr(1));
    if (!property) return std::nullopt;
    return ChannelTarget{node, *property};
}

std::optional<ChannelTarget> target_of(const Document& document, const JsonField& target,
                                       Model& model) {
    warn_of_extensions(target, model);
    if (const JsonField pointer = extension(target, "KHR_animation_pointer").member("pointer")) {
        const auto found = target_at(pointer.text(), document.root().member("nodes").size());
        if (!found) {
            model.warn("the KHR_animation_pointer to " + cited(pointer.text()) + " is left out");
        }
        return found;
    }
    const JsonField node = target.member("node");
    const JsonField path = target.member("path");
    if (!node) return std::nullopt;
    const std::size_t index = index_into(document.root().member("nodes"), node);
    if (const auto property = property_named(path.text())) return {{index, *property}};
    model.warn("the animation of " + cited(path.text()) + " is left out");
    return std::nullopt;
}

Interpolation interpolation_in(const JsonField& field, Model& model) {
    if (field.text() == "STEP") return Interpolation::step;
    if (field.text() == "CUBICSPLINE") return Interpolation::cubic;
    if (field && field.text() != "LINEAR") {
        model.warn(field.path() + " is " + cited(field.text()) + ", and is taken as LINEAR");
    }
    return Interpolation::linear;
}

AnimationChannel read_channel(Document& document, const JsonField& sampler, Property property,
                              Model& model) {
    Accessor times(document, sampler.member("input"));
    const Accessor values(document, sampler.member("output"));
    AnimationChannel channel{
        .property = property,
        .interpolation = interpolation_in(sampler.member("interpolation"), model),
        .times = times.require_width(1, 1).floats(),
        .values = values.floats()};

    const auto is_finite = [](float number) { return std::isfinite(number); };
    if (channel.times.empty() ||
        !std::all_of(channel.times.begin(), channel.times.end(), is_finite) ||
        !std::is_sorted(channel.times.begin(), channel.times.end())) {
        times.fail("does not hold rising key times");
    }
    const bool fits = property == Property::morph_weights
                          ? channel.width() > 0
                          : channel.width() == (property == Property::rotation ? 4 : 3);
    if (!fits) values.fail("does not fit the " + std::to_string(times.count()) + " key times");
    return channel;
}

}  // namespace

ModelAnimation read_animation(Document& document, const JsonField& animation, const Scene& scene,
                              Model& model) {
    ModelAnimation result{printable(animation.member("name").text())};
    warn_of_extensions(animation, model);
    for (const JsonField& source : animation.member("channels").elements()) {
        const auto target = target_of(document, source.member("target"), model);
        if (!target || scene.node(target->node) == no_index) continue;
        const JsonField sampler =
            element_at(animation.member("samplers"), source.member("sampler"));
        AnimationChannel channel = read_channel(document, sampler, target->property, model);

        std::vector<int> nodes{scene.node(target->node)};
        if (target->property == Property::morph_weights) nodes = scene.mesh_holders(nodes[0]);
        document.spend(nodes.size() - 1, sizeof channel + sizeof(float) * (channel.times.size() +
                                                                           channel.values.size()));
        for (const int node : nodes) {
            channel.node = node;
            result.channels.push_back(channel);
        }
    }
    return result;
}

}  // namespace rastrum::models::gltf
