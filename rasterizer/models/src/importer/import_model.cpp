#include "importer/import_model.hpp"

#include <assimp/MemoryIOWrapper.h>
#include <assimp/config.h>
#include <assimp/scene.h>

#include <assimp/IOSystem.hpp>
#include <assimp/Importer.hpp>
#include <internal/encodings.hpp>
#include <internal/find_file.hpp>
#include <internal/text_file.hpp>
#include <rastrum/error.hpp>

#include "importer/assimp_scene.hpp"
#include "importer/budget.hpp"
#include "importer/prepared_file.hpp"
#include "model_limits.hpp"
#include "plain/triangulate.hpp"

namespace rastrum::models::importer {
namespace {

/// All that Assimp sees of the disk: files in memory, and those that `find_file` finds.
class PreparedFiles : public Assimp::IOSystem {
public:
    PreparedFiles(std::filesystem::path folder, std::map<std::string, std::string> files)
        : folder_(std::move(folder)), files_(std::move(files)) {}

    bool Exists(const char* name) const override {
        return files_.contains(name) || find_file(folder_, name).has_value();
    }
    Assimp::IOStream* Open(const char* name, const char* /*mode*/) override {
        if (!files_.contains(name)) {
            const std::optional<std::filesystem::path> path = find_file(folder_, name);
            if (!path) return nullptr;
            files_[name] = prepare_other(as_text(read_budgeted(*path)),
                                         lower_case(path->extension().string()));
        }
        const std::string& bytes = files_[name];
        return new Assimp::MemoryIOStream(reinterpret_cast<const std::uint8_t*>(bytes.data()),
                                          bytes.size());
    }
    void Close(Assimp::IOStream* stream) override { delete stream; }
    [[nodiscard]] char getOsSeparator() const override { return '/'; }

private:
    std::filesystem::path folder_;
    std::map<std::string, std::string> files_;
};

SceneTriangles triangles_of(const aiScene& scene) {
    SceneTriangles all;
    Triangulator triangulator;
    for (const aiMesh* mesh : items(scene.mMeshes, scene.mNumMeshes)) {
        std::vector<glm::vec3> positions;
        for (const aiVector3D& position : items(mesh->mVertices, mesh->mNumVertices)) {
            positions.push_back(to_glm(position));
        }
        std::vector<std::uint32_t>& triangles = all.emplace_back();
        for (const aiFace& face : items(mesh->mFaces, mesh->mNumFaces)) {
            const std::span<const unsigned> corners = items(face.mIndices, face.mNumIndices);
            for (const unsigned index : corners) {
                if (index >= positions.size()) throw Error("a vertex index is out of range");
            }
            triangulator.cut(positions, corners, triangles);
            model_limits::primitives.check(triangles.size() / 3);
        }
    }
    return all;
}

[[noreturn]] void fail_as_assimp_says(const Assimp::Importer& assimp,
                                      const std::string& extension) {
    const std::string reason = assimp.GetErrorString();
    if (reason.find("bad_alloc") != std::string::npos) throw Error(out_of_memory);
    throw Error("it is not a valid " + extension + " file" + (reason.empty() ? "" : ": ") + reason);
}

}  // namespace

Model import_model(const std::filesystem::path& path) {
    Model model;
    PreparedFile file = prepare_file(path);

    // The stem stays, because an MD5 mesh finds its animation by it.
    std::string name = path.stem().string() + file.extension;
    std::replace(name.begin(), name.end(), '\\', '_');
    std::map<std::string, std::string> files;
    files[name] = std::move(file.bytes);

    Assimp::Importer assimp;
    assimp.SetIOHandler(new PreparedFiles(path.parent_path(), std::move(files)));
    assimp.SetPropertyBool(AI_CONFIG_IMPORT_NO_SKELETON_MESHES, true);
    const aiScene* scene = assimp.ReadFile(name, 0);
    if (scene == nullptr || scene->mRootNode == nullptr) {
        fail_as_assimp_says(assimp, file.extension);
    }

    convert_scene(*scene, triangles_of(*scene), file.extension, path.parent_path(), model);
    return model;
}

}  // namespace rastrum::models::importer
