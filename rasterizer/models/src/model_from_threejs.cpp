#include "model_from_threejs.hpp"

#include <algorithm>
#include <internal/file.hpp>
#include <internal/text_file.hpp>
#include <internal/threejs.hpp>

#include "classic_material.hpp"
#include "mesh_tools.hpp"
#include "model_limits.hpp"

namespace rastrum::models {
namespace {

ModelTexture texture_from(const ThreeJsMap& map, ModelImages& images) {
    return {.image = images.from_file(map.file),
            .transform = {{map.repeat.x, 0, 0}, {0, map.repeat.y, 0}, {map.offset, 1}},
            .wrap = map.wrap};
}

ModelMaterial material_from(const ThreeJsMaterial& source, ModelImages& images) {
    ClassicMaterial classic{.name = printable(source.name),
                            .diffuse = source.diffuse,
                            .shininess = source.shininess,
                            .emissive = source.emissive,
                            .opacity = source.transparent ? source.opacity : 1};
    if (source.shading == ThreeJsMaterial::Shading::phong) classic.specular = source.specular;
    if (source.diffuse_map) classic.diffuse_map = texture_from(*source.diffuse_map, images);
    if (classic.diffuse_map) classic.diffuse.reset();  // three.js shows the map alone
    ModelMaterial material = modernize(classic, images);
    material.surface.unlit = source.shading == ThreeJsMaterial::Shading::basic;
    return material;
}

/// Adds a node for each joint, parents first, and returns the joints as a mesh refers to them.
std::vector<SkinJoint> add_joint_nodes(Model& model, const Skeleton& skeleton) {
    const std::vector<Joint>& joints = skeleton.joints();
    const std::vector<glm::mat4> bind = skeleton.joint_matrices(skeleton.bind_pose());
    std::vector<SkinJoint> skin(joints.size());
    for (int first = 0; first < std::ssize(joints); ++first) {
        std::vector<int> waiting;
        for (int i = first; i != Joint::no_parent && skin[i].node == no_index;
             i = joints[i].parent) {
            waiting.push_back(i);
        }
        for (; !waiting.empty(); waiting.pop_back()) {
            const Joint& joint = joints[waiting.back()];
            const NodePlacement placement{joint.bind.position, glm::dquat(joint.bind.rotation),
                                          joint.bind.scale};
            const int parent = joint.parent == Joint::no_parent ? 0 : skin[joint.parent].node;
            skin[waiting.back()] = {static_cast<int>(model.nodes.size()),
                                    glm::inverse(bind[waiting.back()])};
            model.nodes.push_back({printable(joint.name), parent, placement.matrix(), placement});
        }
    }
    return skin;
}

ModelMesh mesh_from(const ThreeJsModel& source, const ThreeJsPart& part,
                    const std::vector<SkinJoint>& skin) {
    ModelMesh mesh;
    mesh.joints = skin;
    std::vector<glm::vec2>& uvs = mesh.uv_sets.emplace_back();
    for (const std::uint32_t index : part.indices) {
        const ThreeJsVertex& vertex = source.vertices[index];
        mesh.indices.push_back(static_cast<std::uint32_t>(mesh.positions.size()));
        mesh.positions.push_back(vertex.position);
        uvs.push_back(vertex.uv);
        // The loader's own normals round off every edge, so they are used only if the file's.
        if (source.counts.normals > 0) mesh.normals.push_back(vertex.normal);
        if (part.material.vertex_colors) mesh.colors.emplace_back(vertex.color, 1);
        if (skin.empty()) continue;
        Influences& influences = mesh.influences.emplace_back();
        for (int i = 0; i < 4; ++i) {
            influences.add(static_cast<int>(vertex.joints[i]), vertex.weights[i]);
        }
    }
    return mesh;
}

template <class Value>
void add_keyframes(ModelAnimation& animation, int node, AnimationChannel::Property property,
                   const std::vector<Keyframe<Value>>& keys) {
    if (keys.empty()) return;
    AnimationChannel channel{.node = node, .property = property};
    for (const Keyframe<Value>& key : keys) {
        channel.times.push_back(key.time);
        channel.values.insert(channel.values.end(), {key.value.x, key.value.y, key.value.z});
        if constexpr (std::is_same_v<Value, glm::quat>) channel.values.push_back(key.value.w);
    }
    animation.channels.push_back(std::move(channel));
}

ModelAnimation animation_from(const Clip& clip, const std::vector<SkinJoint>& skin) {
    using Property = AnimationChannel::Property;
    ModelAnimation animation{printable(clip.name)};
    for (std::size_t i = 0; i < std::min(clip.tracks.size(), skin.size()); ++i) {
        add_keyframes(animation, skin[i].node, Property::translation, clip.tracks[i].positions);
        add_keyframes(animation, skin[i].node, Property::rotation, clip.tracks[i].rotations);
        add_keyframes(animation, skin[i].node, Property::scale, clip.tracks[i].scales);
    }
    return animation;
}

}  // namespace

Model model_from_threejs(const std::filesystem::path& path) {
    ModelLimit{threejs_limits::file_bytes, "bytes"}.check(std::filesystem::file_size(path));
    std::vector<std::string> warnings;
    ThreeJsModel source = parse_threejs(normalize_text(as_text(read_file(path))), warnings);
    std::erase_if(source.parts, [](const ThreeJsPart& part) { return part.indices.empty(); });

    Model model;
    for (std::string& warning : warnings) model.warn(std::move(warning));
    model.nodes.emplace_back();
    const std::vector<SkinJoint> skin = add_joint_nodes(model, source.skeleton);
    ModelImages::load_materials(model, path.parent_path(), [&](ModelImages& images) {
        std::vector<ModelMaterial> materials;
        materials.reserve(source.parts.size());
        for (const ThreeJsPart& part : source.parts) {
            materials.push_back(material_from(part.material, images));
        }
        return materials;
    });
    for (const ThreeJsPart& part : source.parts) {
        ModelMesh mesh = mesh_from(source, part, skin);
        mesh.material = static_cast<int>(model.meshes.size());
        if (part.material.vertex_colors) adopt_vertex_colors(model, mesh);
        model.nodes[0].meshes.push_back(static_cast<int>(model.meshes.size()));
        model.meshes.push_back(std::move(mesh));
    }

    std::vector<ModelMesh*> meshes;
    for (ModelMesh& mesh : model.meshes) meshes.push_back(&mesh);
    finish_meshes(meshes, smoothing::gentle);

    for (const Clip& clip : source.clips) model.animations.push_back(animation_from(clip, skin));
    return model;
}

}  // namespace rastrum::models
