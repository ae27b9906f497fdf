#pragma once

#include <filesystem>
#include <functional>
#include <map>
#include <rastrum/models/model.hpp>
#include <string>
#include <string_view>

#include "mesh_tools.hpp"
#include "model_images.hpp"

/// Assimp 5.2.5 misreads several common forms of the most common formats without a word. Each of
/// those is checked first and rewritten in a form that it reads rightly.
namespace rastrum::models::importer {

/// How normals are computed where a file has none: across all the meshes of the same group.
struct Smoothing {
    int group = 0;
    float least_cosine = smoothing::gentle;
};

struct PreparedFile {
    std::string extension;  ///< chooses Assimp's reader
    std::string bytes;
    std::map<std::string, std::string> companions{};  ///< other files, held in memory

    /// From the rewritten coordinates to the original ones.
    glm::dmat4 to_original{1};
    glm::vec3 up{0, 1, 0};
    bool keep_normals = true;
    bool linear_colors = false;

    /// If set, the file's materials are read here instead of by Assimp. It is given the name that
    /// Assimp has for each material in use.
    std::function<ModelMaterial(const std::string&, ModelImages&)> material{};
    /// The same for smoothing.
    std::function<Smoothing(const std::string&)> smoothing{};
    /// Adds what else Assimp would lose.
    std::function<void(Model&)> complete{};
};


/// Chooses among those; for any other format, normalizes its text and looks for truncation.
[[nodiscard]] PreparedFile prepare_file(const std::filesystem::path& path);

/// The bytes of a file of one of those other formats, or of a file that it refers to.
[[nodiscard]] std::string prepare_other(std::string_view bytes, const std::string& extension);

}  // namespace rastrum::models::importer
