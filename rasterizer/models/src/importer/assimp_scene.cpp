#include "importer/assimp_scene.hpp"

#include <assimp/version.h>

#include <algorithm>
#include <internal/text_file.hpp>
#include <optional>
#include <rastrum/error.hpp>

#include "classic_material.hpp"
#include "importer/budget.hpp"
#include "mesh_tools.hpp"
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
glm::vec3 up_axis(const aiScene& scene, const std::string& extension) {
    int axis = 0;
    int sign = 1;
    if (scene.mMetaData == nullptr || !scene.mMetaData->Get("UpAxis", axis) || axis < 0 ||
        axis > 2) {
        return extension == ".amf" || extension == ".blend" ? glm::vec3(0, 0, 1)
                                                            : glm::vec3(0, 1, 0);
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
    SceneConverter(const aiScene& scene, const SceneTriangles& triangles,
                   const std::string& extension, Model& model)
        : scene_(scene), triangles_(triangles), extension_(extension), model_(model) {}

    void convert(const std::filesystem::path& folder) {
        model_.up = up_axis(scene_, extension_);
        model_.nodes.push_back({.name = ""});
        sources_.push_back(nullptr);
        add_node(*scene_.mRootNode, 0, 0);

        add_materials(folder);
        for (std::size_t node = 1; node < model_.nodes.size(); ++node) add_meshes_of(node);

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
        // From version 5.4, Assimp turns and scales an FBX file's root, yet states the old up axis.
        const aiMatrix4x4 matrix =
            depth == 0 && extension_ == ".fbx" ? aiMatrix4x4() : source.mTransformation;
        model_.nodes.push_back(
            {printable(source.mName.C_Str()), parent, to_glm(matrix), placement_of(matrix)});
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
            if (!meshes_.contains(source)) {
                meshes_[source] = add_mesh(mesh, triangles_[source]);
                for (const int added : meshes_[source]) mend_fbx_skin(model_.meshes[added], node);
            }
            node.meshes.insert(node.meshes.end(), meshes_[source].begin(), meshes_[source].end());

            // Assimp gives an FBX blend shape a weight of 1 whatever the file says.
            if (extension_ == ".fbx" || !node.morph_weights.empty()) continue;
            for (const aiAnimMesh* target : items(mesh.mAnimMeshes, mesh.mNumAnimMeshes)) {
                node.morph_weights.push_back(target->mWeight);
            }
        }
    }

    /// Assimp 5.4 binds an FBX skin with the own matrix of the parent of the mesh's node, where
    /// other versions use all the matrices down to the node.
    void mend_fbx_skin(ModelMesh& mesh, const ModelNode& node) const {
        if (extension_ != ".fbx" || aiGetVersionMajor() != 5 || aiGetVersionMinor() != 4) return;
        glm::dmat4 whole = node.matrix;
        std::optional<glm::dmat4> used;
        for (int i = node.parent; i != no_index; i = model_.nodes[i].parent) {
            const ModelNode& above = model_.nodes[i];
            whole = above.matrix * whole;
            if (!used && !above.name.starts_with(node.name + "_$AssimpFbx$_")) used = above.matrix;
        }
        const glm::dmat4 mending = glm::inverse(used.value_or(glm::dmat4{1})) * whole;
        for (SkinJoint& joint : mesh.joints) {
            joint.inverse_bind = glm::dmat4(joint.inverse_bind) * mending;
        }
    }

    [[nodiscard]] const aiMaterial& source_material(unsigned index) const {
        return index < scene_.mNumMaterials ? *scene_.mMaterials[index] : no_material_;
    }

    [[nodiscard]] ModelMaterial material_of(const aiMaterial& source, ModelImages& images) const {
        return extension_ == ".md5mesh" ? md5_material(source, images)
                                        : convert_material(scene_, source, images);
    }

    std::vector<int> add_mesh(const aiMesh& source, const std::vector<std::uint32_t>& triangles) {
        std::vector<int> added;
        for (ModelMesh& mesh : convert_mesh(source, triangles, nodes_)) {
            mesh.material = materials_[source.mMaterialIndex];
            if (has_colors(source)) {
                adopt_vertex_colors(model_, mesh);
            } else {
                mesh.colors.clear();
            }
            finish_mesh(mesh, smoothing::gentle);  // alone, as the others may lie in other spaces
            added.push_back(static_cast<int>(model_.meshes.size()));
            model_.meshes.push_back(std::move(mesh));
        }
        return added;
    }

    const aiScene& scene_;
    const SceneTriangles& triangles_;
    const std::string& extension_;
    Model& model_;
    aiMaterial no_material_;
    std::size_t triangle_count_ = 0;  ///< every instance counted
    NodesByName nodes_;
    std::vector<const aiNode*> sources_;           ///< for each node of the model
    std::map<unsigned, std::vector<int>> meshes_;  ///< from Assimp's index to the model's
    std::map<unsigned, int> materials_;            ///< the same
};

}  // namespace

void convert_scene(const aiScene& scene, const SceneTriangles& triangles,
                   const std::string& extension, const std::filesystem::path& folder,
                   Model& model) {
    SceneConverter(scene, triangles, extension, model).convert(folder);
}

}  // namespace rastrum::models::importer
