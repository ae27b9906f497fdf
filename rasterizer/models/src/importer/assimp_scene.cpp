#include "importer/assimp_scene.hpp"

#include <algorithm>
#include <internal/text_file.hpp>
#include <rastrum/error.hpp>

#include "classic_material.hpp"
#include "importer/budget.hpp"
#include "model_limits.hpp"

namespace rastrum::models::importer {
namespace {

NodePlacement placement_of(const aiMatrix4x4& matrix) {
    aiVector3D scale;
    aiQuaternion rotation;
    aiVector3D translation;
    matrix.Decompose(scale, rotation, translation);
    return {to_glm(translation), {rotation.w, rotation.x, rotation.y, rotation.z}, to_glm(scale)};
}

/// FBX states its up axis; Assimp itself turns Collada, 3DS and MD5 to have y up.
glm::vec3 up_axis(const aiScene& scene, glm::vec3 otherwise) {
    int axis = 0;
    int sign = 1;
    if (scene.mMetaData == nullptr || !scene.mMetaData->Get("UpAxis", axis) || axis < 0 ||
        axis > 2) {
        return otherwise;
    }
    scene.mMetaData->Get("UpAxisSign", sign);
    glm::vec3 up{0};
    up[axis] = sign < 0 ? -1 : 1;
    return up;
}

/// Exporters fill unused color channels with black.
bool has_colors(const aiMesh& mesh) {
    const auto colors = items(mesh.mColors[0], mesh.mNumVertices);
    return std::any_of(colors.begin(), colors.end(),
                       [](const aiColor4D& color) { return !color.IsBlack(); });
}

class SceneConverter {
public:
    SceneConverter(const aiScene& scene, const SceneTriangles& triangles, const PreparedFile& file,
                   Model& model)
        : scene_(scene), triangles_(triangles), file_(file), model_(model) {}

    void convert(const std::filesystem::path& folder) {
        model_.up = up_axis(scene_, file_.up);
        model_.nodes.push_back({.name = "", .matrix = file_.to_original});
        sources_.push_back(nullptr);
        add_node(*scene_.mRootNode, 0, 0);

        add_materials(folder);
        for (std::size_t node = 1; node < model_.nodes.size(); ++node) add_meshes_of(node);
        add_missing_normals();

        for (const aiAnimation* source : items(scene_.mAnimations, scene_.mNumAnimations)) {
            ModelAnimation animation = convert_animation(*source, nodes_);
            if (!animation.channels.empty()) model_.animations.push_back(std::move(animation));
        }
    }

private:
    void add_node(const aiNode& source, int parent, std::size_t depth) {
        model_limits::node_depth.check(depth);
        model_limits::nodes.check(model_.nodes.size());
        const int index = static_cast<int>(model_.nodes.size());
        model_.nodes.push_back({printable(source.mName.C_Str()), parent,
                                to_glm(source.mTransformation),
                                placement_of(source.mTransformation)});
        sources_.push_back(&source);
        nodes_.try_emplace(source.mName.C_Str(), index);
        for (const unsigned mesh : items(source.mMeshes, source.mNumMeshes)) note_use_of(mesh);
        for (const aiNode* child : items(source.mChildren, source.mNumChildren)) {
            add_node(*child, index, depth + 1);
        }
    }

    void note_use_of(unsigned mesh) {
        if (mesh >= scene_.mNumMeshes) throw Error("a mesh index is out of range");
        model_limits::primitives.check(triangle_count_ += triangles_[mesh].size() / 3);
        const unsigned material = scene_.mMeshes[mesh]->mMaterialIndex;
        materials_.try_emplace(material, static_cast<int>(materials_.size()));
    }

    void add_materials(const std::filesystem::path& folder) {
        lift_budget();
        ModelImages::load_materials(model_, folder, [&](ModelImages& images) {
            std::vector<ModelMaterial> materials(materials_.size());
            for (const auto& [source, index] : materials_) {
                materials[index] = material_of(source_material(source), images);
            }
            return materials;
        });
        resume_budget(model_.images);
    }

    void add_meshes_of(std::size_t index) {
        ModelNode& node = model_.nodes[index];
        for (const unsigned source : items(sources_[index]->mMeshes, sources_[index]->mNumMeshes)) {
            const aiMesh& mesh = *scene_.mMeshes[source];
            if (!meshes_.contains(source)) meshes_[source] = add_mesh(mesh, triangles_[source]);
            node.meshes.insert(node.meshes.end(), meshes_[source].begin(), meshes_[source].end());

            // Assimp gives an FBX blend shape a weight of 1 whatever the file says.
            if (file_.extension == ".fbx" || !node.morph_weights.empty()) continue;
            for (const aiAnimMesh* target : items(mesh.mAnimMeshes, mesh.mNumAnimMeshes)) {
                node.morph_weights.push_back(target->mWeight);
            }
        }
    }

    [[nodiscard]] const aiMaterial& source_material(unsigned index) const {
        return index < scene_.mNumMaterials ? *scene_.mMaterials[index] : no_material_;
    }

    [[nodiscard]] ModelMaterial material_of(const aiMaterial& source, ModelImages& images) const {
        if (file_.material) return file_.material(source.GetName().C_Str(), images);
        return file_.extension == ".md5mesh" ? md5_material(source, images)
                                             : convert_material(scene_, source, images);
    }

    std::vector<int> add_mesh(const aiMesh& source, const std::vector<std::uint32_t>& triangles) {
        const std::string name = source_material(source.mMaterialIndex).GetName().C_Str();
        std::vector<int> added;
        for (ModelMesh& mesh : convert_mesh(source, triangles, nodes_, file_.keep_normals)) {
            mesh.material = materials_[source.mMaterialIndex];
            if (!file_.linear_colors && has_colors(source)) {
                adopt_vertex_colors(model_, mesh);
            } else if (!file_.linear_colors) {
                mesh.colors.clear();
            }
            // Meshes that may lie in different spaces are each a group of their own.
            const int index = static_cast<int>(model_.meshes.size());
            smoothing_.push_back(file_.smoothing ? file_.smoothing(name) : Smoothing{index});
            added.push_back(index);
            model_.meshes.push_back(std::move(mesh));
        }
        return added;
    }

    void add_missing_normals() {
        std::map<std::pair<int, float>, std::vector<ModelMesh*>> groups;
        for (std::size_t i = 0; i < model_.meshes.size(); ++i) {
            groups[{smoothing_[i].group, smoothing_[i].least_cosine}].push_back(&model_.meshes[i]);
        }
        for (const auto& [key, meshes] : groups) finish_meshes(meshes, key.second);
    }

    const aiScene& scene_;
    const SceneTriangles& triangles_;
    const PreparedFile& file_;
    Model& model_;
    aiMaterial no_material_;
    std::size_t triangle_count_ = 0;  ///< every instance counted
    NodesByName nodes_;
    std::vector<const aiNode*> sources_;           ///< for each node of the model
    std::vector<Smoothing> smoothing_;             ///< for each mesh of the model
    std::map<unsigned, std::vector<int>> meshes_;  ///< from Assimp's index to the model's
    std::map<unsigned, int> materials_;            ///< the same
};

}  // namespace

void convert_scene(const aiScene& scene, const SceneTriangles& triangles, const PreparedFile& file,
                   const std::filesystem::path& folder, Model& model) {
    SceneConverter(scene, triangles, file, model).convert(folder);
}

}  // namespace rastrum::models::importer
