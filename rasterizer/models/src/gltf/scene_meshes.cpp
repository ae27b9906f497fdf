#include <algorithm>
#include <internal/text_file.hpp>

#include "gltf/accessor.hpp"
#include "gltf/readers.hpp"

namespace rastrum::models::gltf {
namespace {

/// Exporters put them in a mesh's extras, which may hold anything else as well.
void name_targets(const JsonField& source, ModelMesh& mesh) {
    using Kind = JsonField::Kind;
    const JsonField extras = source.member("extras");
    if (extras.kind() != Kind::object || extras.member("targetNames").kind() != Kind::array) return;
    const JsonField names = extras.member("targetNames");
    for (std::size_t i = 0; i < std::min(names.size(), mesh.targets.size()); ++i) {
        const JsonField name = names.element(i);
        if (name.kind() == Kind::text) mesh.targets[i].name = printable(name.text());
    }
}

}  // namespace

void Scene::add_meshes() {
    // A model keeps the joints in the mesh, so a mesh with two skins becomes two.
    std::map<std::pair<std::size_t, std::size_t>, std::vector<int>> added;
    for (std::size_t i = 0; i < scene_nodes_; ++i) {
        const JsonField source = nodes_.element(sources_[i]);
        const JsonField mesh = source.member("mesh");
        if (!mesh) continue;
        const auto [entry, is_new] =
            added.try_emplace({mesh.natural(), source.member("skin").natural_or(-1)});
        if (is_new) entry->second = add_mesh(source);
        model_.nodes[i].meshes = entry->second;

        JsonField weights = source.member("weights");
        if (!weights) weights = document_.item("meshes", mesh).member("weights");
        document_.spend(weights.size(), sizeof(float));
        for (std::size_t target = 0; target < weights.size(); ++target) {
            model_.nodes[i].morph_weights.push_back(weights.number_at(target));
        }
    }
    add_materials();
}

std::vector<int> Scene::add_mesh(const JsonField& node) {
    const JsonField source = document_.item("meshes", node.member("mesh"));
    const std::vector<SkinJoint> joints = joints_of(node);
    warn_of_extensions(source, model_);
    std::vector<int> added;
    for (const JsonField& primitive : source.member("primitives").elements()) {
        document_.spend(1, sizeof(ModelMesh));
        if (stated_primitives(document_, primitive) == 0) continue;
        ModelMesh mesh = read_primitive(document_, primitive, joints, model_);
        if (mesh.indices.empty()) continue;
        name_targets(source, mesh);

        std::optional<std::size_t> material;
        if (const JsonField index = primitive.member("material")) {
            material = index_into(document_.root().member("materials"), index);
        }
        mesh.material =
            materials_.try_emplace(material, static_cast<int>(materials_.size())).first->second;
        added.push_back(static_cast<int>(model_.meshes.size()));
        model_.meshes.push_back(std::move(mesh));
        mesh_paths_.push_back(primitive.path());
    }
    return added;
}

std::vector<SkinJoint> Scene::joints_of(const JsonField& node) const {
    if (!node.member("skin")) return {};
    const JsonField skin = document_.item("skins", node.member("skin"));
    std::vector<SkinJoint> joints;
    document_.spend(skin.member("joints").size(), sizeof(SkinJoint));
    for (const JsonField& joint : skin.member("joints").elements()) {
        joints.push_back({placed_[index_into(nodes_, joint)]});
    }
    if (const JsonField index = skin.member("inverseBindMatrices")) {
        Accessor source(document_, index);
        if (source.count() < joints.size()) source.fail("has fewer matrices than there are joints");
        const auto matrices = source.require_width(16, 16).read<glm::mat4>({0, joints.size()});
        for (std::size_t i = 0; i < joints.size(); ++i) joints[i].inverse_bind = matrices[i];
    }
    return joints;
}

void Scene::add_materials() {
    ModelImages::load_materials(model_, document_.folder(), [&](ModelImages& images) {
        // glTF's default is a rough white metal; matte white shows a shape better.
        std::vector<ModelMaterial> all(materials_.size(),
                                       {"", {.base_color = glm::vec4(1), .double_sided = false}});
        for (const auto& [index, place] : materials_) {
            if (!index) continue;
            const JsonField source = document_.root().member("materials").element(*index);
            all[place] = read_material(document_, source, images, model_);
        }
        return all;
    });

    for (std::size_t i = 0; i < model_.meshes.size(); ++i) {
        const auto& sets = model_.meshes[i].uv_sets;
        for (const ModelTexture& map : model_.materials[model_.meshes[i].material].surface.maps()) {
            if (!map || (map.uv_set < std::ssize(sets) && !sets[map.uv_set].empty())) continue;
            model_.warn(mesh_paths_[i] + " lacks TEXCOORD_" + std::to_string(map.uv_set) +
                        ", which its material uses");
        }
    }
}

}  // namespace rastrum::models::gltf
