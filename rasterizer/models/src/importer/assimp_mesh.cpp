#include <algorithm>
#include <cmath>
#include <internal/text_file.hpp>
#include <numeric>
#include <rastrum/error.hpp>

#include "importer/assimp_scene.hpp"

namespace rastrum::models::importer {
namespace {

/// Zero where the source's three directions make no frame.
glm::vec4 tangent_of(const aiMesh& source, unsigned index) {
    const glm::vec3 tangent = to_glm(source.mTangents[index]);
    const float side = glm::dot(glm::cross(to_glm(source.mNormals[index]), tangent),
                                to_glm(source.mBitangents[index]));
    return std::isfinite(side) && side != 0 ? glm::vec4(tangent, side < 0 ? -1 : 1) : glm::vec4(0);
}

void add_vertices(ModelMesh& mesh, const aiMesh& source) {
    const unsigned count = source.mNumVertices;
    for (const aiVector3D& position : items(source.mVertices, count)) {
        mesh.positions.push_back(to_glm(position));
    }
    for (unsigned i = 0; i < count && source.HasNormals(); ++i) {
        mesh.normals.push_back(to_glm(source.mNormals[i]));
        if (source.HasTangentsAndBitangents()) mesh.tangents.push_back(tangent_of(source, i));
    }
    for (unsigned set = 0; set < AI_MAX_NUMBER_OF_TEXTURECOORDS; ++set) {
        if (source.HasTextureCoords(set)) mesh.uv_sets.resize(set + 1);
        for (const aiVector3D& uv : items(source.mTextureCoords[set], count)) {
            mesh.uv_sets[set].emplace_back(uv.x, uv.y);
        }
    }
    for (const aiColor4D& color : items(source.mColors[0], count)) {
        mesh.colors.emplace_back(color.r, color.g, color.b, color.a);
    }
}

/// Assimp leaves alpha at 0 where a file's colors have three components.
void repair_alpha(std::vector<glm::vec4>& colors) {
    const auto is_clear = [](const glm::vec4& color) { return color.a == 0; };
    if (!std::all_of(colors.begin(), colors.end(), is_clear)) return;
    for (glm::vec4& color : colors) color.a = 1;
}

/// Assimp holds whole replacement vertices.
MorphTarget target_of(const aiMesh& mesh, const aiAnimMesh& shape) {
    if (shape.mNumVertices != mesh.mNumVertices) {
        throw Error("a morph target does not fit its mesh");
    }
    MorphTarget target{printable(shape.mName.C_Str())};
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
        mesh.influences.resize(mesh.positions.size());
        for (const aiVertexWeight& weight : items(bone->mWeights, bone->mNumWeights)) {
            if (weight.mVertexId >= mesh.positions.size()) {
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
                                    const NodesByName& nodes) {
    std::vector<ModelMesh> meshes;
    if (!source.HasPositions()) return meshes;
    for (const Topology topology : {Topology::triangles, Topology::lines, Topology::points}) {
        ModelMesh mesh;
        mesh.topology = topology;
        mesh.indices = topology == Topology::triangles ? triangles : indices_of(source, topology);
        if (mesh.indices.empty()) continue;

        add_vertices(mesh, source);
        repair_alpha(mesh.colors);
        for (const aiAnimMesh* shape : items(source.mAnimMeshes, source.mNumAnimMeshes)) {
            mesh.targets.push_back(target_of(source, *shape));
        }
        add_skin(mesh, source, nodes);
        meshes.push_back(std::move(mesh));
    }
    return meshes;
}

}  // namespace rastrum::models::importer
