#include <algorithm>
#include <glm/gtc/type_ptr.hpp>
#include <internal/text_file.hpp>
#include <rastrum/error.hpp>

#include "importer/gltf/gltf_document.hpp"
#include "importer/plain/statements.hpp"

namespace rastrum::models::importer {
namespace {

glm::dquat from_xyzw(const glm::dvec4& q) { return {q.w, q.x, q.y, q.z}; }

void restore_node(GltfDocument& document, const Json& source, ModelNode& node) {
    node.name = printable(source.value("name", ""));
    node.placement = {vector_in(source, "translation", glm::dvec3(0)),
                      from_xyzw(vector_in(source, "rotation", glm::dvec4(0, 0, 0, 1))),
                      vector_in(source, "scale", glm::dvec3(1))};
    node.matrix = node.placement.matrix();
    if (source.contains("matrix")) {
        for (int i = 0; i < 16; ++i) source["matrix"].at(i).get_to(node.matrix[i / 4][i % 4]);
    }
    if (!source.contains("mesh")) return;
    const Json& weighted =
        source.contains("weights") ? source : document.item("meshes", source["mesh"]);
    node.morph_weights = weighted.value("weights", std::vector<float>{});
}

/// EXT_mesh_gpu_instancing: the node's meshes move to a child for each instance.
void add_instances(GltfDocument& document, const Json& attributes, int parent, Model& model) {
    const auto numbers_of = [&](const char* name) {
        return attributes.contains(name) ? document.numbers(attributes[name])
                                         : std::vector<double>{};
    };
    const std::vector<double> places = numbers_of("TRANSLATION");
    const std::vector<double> turns = numbers_of("ROTATION");
    const std::vector<double> scales = numbers_of("SCALE");
    const std::size_t count = std::max({places.size() / 3, turns.size() / 4, scales.size() / 3});

    ModelNode child = model.nodes[parent];
    child.parent = parent;
    model.nodes[parent].meshes.clear();
    for (std::size_t i = 0; i < count; ++i) {
        NodePlacement& own = child.placement = {};
        if (i < places.size() / 3) own.translation = glm::make_vec3(&places[3 * i]);
        if (i < turns.size() / 4) own.rotation = from_xyzw(glm::make_vec4(&turns[4 * i]));
        if (i < scales.size() / 3) own.scale = glm::make_vec3(&scales[3 * i]);
        child.matrix = own.matrix();
        model.nodes.push_back(child);
    }
}

ModelAnimation gltf_animation(GltfDocument& document, const Json& source,
                              const std::map<std::int64_t, int>& nodes) {
    static const std::map<std::string, AnimationChannel::Property> properties{
        {"translation", AnimationChannel::Property::translation},
        {"rotation", AnimationChannel::Property::rotation},
        {"scale", AnimationChannel::Property::scale},
        {"weights", AnimationChannel::Property::morph_weights}};
    using Interpolation = AnimationChannel::Interpolation;

    ModelAnimation animation{printable(source.value("name", ""))};
    for (const Json& channel : source.at("channels")) {
        const auto node = nodes.find(channel.at("target").value("node", no_index));
        const auto property = properties.find(channel["target"].at("path"));
        if (node == nodes.end() || property == properties.end()) continue;
        const Json& sampler = source.at("samplers").at(channel.at("sampler").get<std::size_t>());
        const std::string kind = sampler.value("interpolation", "LINEAR");
        animation.channels.push_back({node->second, property->second,
                                      kind == "STEP"          ? Interpolation::step
                                      : kind == "CUBICSPLINE" ? Interpolation::cubic
                                                              : Interpolation::linear,
                                      document.floats(sampler.at("input")),
                                      document.floats(sampler.at("output"))});
    }
    return animation;
}

}  // namespace

void complete_gltf_nodes(GltfDocument& document, Model& model) {
    std::map<std::int64_t, int> nodes;  // from the file's index to the model's
    for (int i = 0; i < std::ssize(model.nodes); ++i) {
        if (const auto index = parse_integer(model.nodes[i].name)) nodes[*index] = i;
    }
    for (const auto& [index, node] : nodes) {
        const Json& source = document.json()["nodes"][index];
        restore_node(document, source, model.nodes[node]);
        const Json& instancing = instance_attributes(source);
        if (source.contains("mesh") && !instancing.empty()) {
            add_instances(document, instancing, node, model);
        }
    }
    for (const Json& animation : member(document.json(), {"animations"})) {
        model.animations.push_back(gltf_animation(document, animation, nodes));
    }
}

}  // namespace rastrum::models::importer
