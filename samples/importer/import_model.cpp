#include "importer/import_model.hpp"

#include <assimp/MemoryIOWrapper.h>
#include <assimp/config.h>
#include <assimp/postprocess.h>
#include <assimp/scene.h>

#include <assimp/IOSystem.hpp>
#include <assimp/Importer.hpp>
#include <rastrum/error.hpp>

#include "importer/assimp_scene.hpp"
#include "importer/budget.hpp"
#include "importer/prepared_file.hpp"
#include "kit/files/encodings.hpp"
#include "kit/files/find_file.hpp"
#include "kit/files/text_file.hpp"

namespace rastrum::importer {
namespace {

/// All that Assimp sees of the disk: files in memory, and those that `find_file` finds.
class PreparedFiles : public Assimp::IOSystem {
public:
    PreparedFiles(std::filesystem::path folder, std::map<std::string, std::string> files)
        : folder_(std::move(folder)), files_(std::move(files)) {}

    bool Exists(const char* name) const override {
        return files_.contains(name) || kit::find_file(folder_, name).has_value();
    }
    Assimp::IOStream* Open(const char* name, const char* /*mode*/) override {
        if (!files_.contains(name)) {
            const std::optional<std::filesystem::path> path = kit::find_file(folder_, name);
            if (!path) return nullptr;
            files_[name] = prepare_other(kit::as_text(read_budgeted(*path)),
                                         kit::lower_case(path->extension().string()));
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

/// The triangles that the scene's faces make, once they are all cut up.
std::size_t triangles_in(const aiScene& scene) {
    std::size_t count = 0;
    for (const aiMesh* mesh : items(scene.mMeshes, scene.mNumMeshes)) {
        for (const aiFace& face : items(mesh->mFaces, mesh->mNumFaces)) {
            for (const unsigned index : items(face.mIndices, face.mNumIndices)) {
                if (index >= mesh->mNumVertices) throw Error("a vertex index is out of range");
            }
            count += std::max(face.mNumIndices, 2u) - 2;
        }
    }
    return count;
}

[[noreturn]] void fail_as_assimp_says(const Assimp::Importer& assimp,
                                      const std::string& extension) {
    const std::string reason = assimp.GetErrorString();
    if (reason.find("bad_alloc") != std::string::npos) throw Error(out_of_memory);
    throw Error("it is not a valid " + extension + " file" + (reason.empty() ? "" : ": ") + reason);
}

}  // namespace

kit::Model import_model(const std::filesystem::path& path) {
    kit::Model model;
    PreparedFile file = prepare_file(path, model);

    // The stem stays, because an MD5 mesh finds its animation by it.
    std::string name = path.stem().string() + file.extension;
    std::replace(name.begin(), name.end(), '\\', '_');
    file.companions[name] = std::move(file.bytes);

    Assimp::Importer assimp;
    assimp.SetIOHandler(new PreparedFiles(path.parent_path(), std::move(file.companions)));
    assimp.SetPropertyBool(AI_CONFIG_IMPORT_NO_SKELETON_MESHES, true);
    const aiScene* scene = assimp.ReadFile(name, 0);
    if (scene == nullptr || scene->mRootNode == nullptr)
        fail_as_assimp_says(assimp, file.extension);

    const std::size_t triangles = triangles_in(*scene);
    kit::check_model_limit(triangles, kit::model_limits::primitives, "triangles");
    scene = assimp.ApplyPostProcessing(aiProcess_Triangulate);
    if (scene == nullptr) fail_as_assimp_says(assimp, file.extension);
    if (triangles_in(*scene) < triangles) {
        model.warn("some polygons cross themselves, and are drawn only in part");
    }

    lift_budget();
    convert_scene(*scene, file, path.parent_path(), model);
    if (file.complete) file.complete(model);
    return model;
}

}  // namespace rastrum::importer
