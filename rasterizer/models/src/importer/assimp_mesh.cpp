#include <algorithm>
#include <cmath>
#include <internal/text_file.hpp>
#include <numeric>
#include <rastrum/error.hpp>

#include "importer/assimp_scene.hpp"

namespace rastrum::models::importer {
namespace {

ModelVertex vertex_of(const aiMesh& mesh, unsigned index, bool keep_normals) {
    ModelVertex vertex{.position = to_glm(mesh.mVertices[index])};
    if (mesh.HasNormals() && keep_normals) vertex.normal = to_glm(mesh.mNormals[index]);
    if (mesh.HasTangentsAndBitangents()) {
        const glm::vec3 tangent = to_glm(mesh.mTangents[index]);
        const float side =
            glm::dot(glm::cross(vertex.normal, tangent), to_glm(mesh.mBitangents[index]));
        if (std::isfinite(side) && side != 0) vertex.tangent = {tangent, side < 0 ? -1 : 1};
    }
    for (int set = 0; set < 2; ++set) {
        if (!mesh.HasTextureCoords(set)) continue;
        vertex.uvs[2 * set] = mesh.mTextureCoords[set][index].x;
        vertex.uvs[2 * set + 1] = mesh.mTextureCoords[set][index].y;
    }
    if (mesh.HasVertexColors(0)) {
        const aiColor4D& color = mesh.mColors[0][index];
        vertex.color = {color.r, color.g, color.b, color.a};
    }
    return vertex;
}

/// Assimp leaves alpha at 0 where a file's colors have three components.
void repair_alpha(std::vector<ModelVertex>& vertices) {
    const auto is_clear = [](const ModelVertex& vertex) { return vertex.color.a == 0; };
    if (!std::all_of(vertices.begin(), vertices.end(), is_clear)) return;
    for (ModelVertex& vertex : vertices) vertex.color.a = 1;
}

/// Assimp holds whole replacement vertices.
MorphTarget target_of(const aiMesh& mesh, const aiAnimMesh& shape) {
    if (shape.mNumVertices != mesh.mNumVertices) {
        throw Error("a morph target does not fit its mesh");
    }
    MorphTarget target;
    for (unsigned i = 0; i < mesh.mNumVertices; ++i) {
        target.positions.push_back(
            shape.HasPositions() ? to_glm(shape.mVertices[i] - mesh.mVertices[i]) : glm::vec3(0));
        if (shape.HasNormals() && mesh.HasNormals()) {
            target.normals.push_back(to_glm(shape.mNormals[i] - mesh.mNormals[i]));
        }
    }
    return target;
}

void add_skin(ModelMesh& mesh, const aiMesh& source, const NodesByName& nodes) {
    for (const aiBone* bone : items(source.mBones, source.mNumBones)) {
        const auto node = nodes.find(bone->mName.C_Str());
        if (node == nodes.end()) {
            throw Error("the joint " + cited(bone->mName.C_Str()) + " is not in the scene");
        }
        mesh.influences.resize(mesh.vertices.size());
        for (const aiVertexWeight& weight : items(bone->mWeights, bone->mNumWeights)) {
            if (weight.mVertexId >= mesh.vertices.size()) {
                throw Error("a skin does not fit its mesh");
            }
            mesh.influences[weight.mVertexId].add(static_cast<int>(mesh.joints.size()),
                                                  weight.mWeight);
        }
        mesh.joints.push_back({node->second, to_glm(bone->mOffsetMatrix)});
    }
}

std::vector<std::uint32_t> indices_of(const aiMesh& mesh, Topology topology) {
    std::vector<std::uint32_t> indices;
    const auto faces = items(mesh.mFaces, mesh.mNumFaces);
    if (faces.empty() && topology == Topology::points) {  // a point cloud has no faces
        indices.resize(mesh.mNumVertices);
        std::iota(indices.begin(), indices.end(), 0u);
    }
    for (const aiFace& face : faces) {
        if (face.mNumIndices != static_cast<unsigned>(topology)) continue;
        indices.insert(indices.end(), face.mIndices, face.mIndices + face.mNumIndices);
    }
    return indices;
}

}  // namespace

std::vector<ModelMesh> convert_mesh(const aiMesh& source,
                                    const std::vector<std::uint32_t>& triangles,
                                    const NodesByName& nodes, bool keep_normals) {
    std::vector<ModelMesh> meshes;
    if (!source.HasPositions()) return meshes;
    for (const Topology topology : {Topology::triangles, Topology::lines, Topology::points}) {
        ModelMesh mesh;
        mesh.topology = topology;
        mesh.indices = topology == Topology::triangles ? triangles : indices_of(source, topology);
        if (mesh.indices.empty()) continue;

        mesh.vertices.reserve(source.mNumVertices);
        for (unsigned i = 0; i < source.mNumVertices; ++i) {
            mesh.vertices.push_back(vertex_of(source, i, keep_normals));
        }
        repair_alpha(mesh.vertices);
        for (const aiAnimMesh* shape : items(source.mAnimMeshes, source.mNumAnimMeshes)) {
            mesh.targets.push_back(target_of(source, *shape));
        }
        add_skin(mesh, source, nodes);
        meshes.push_back(std::move(mesh));
    }
    return meshes;
}

}  // namespace rastrum::models::importer
