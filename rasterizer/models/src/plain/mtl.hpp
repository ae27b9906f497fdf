#pragma once

#include <filesystem>
#include <map>
#include <optional>
#include <string>

#include "classic_material.hpp"

namespace rastrum::models::importer {

/// The materials of an OBJ file's MTL files. Assimp's own reader drops a map's scale and offset,
/// reads "Kd 0.5" as red, and takes "Tr 1" for invisible.
class MaterialLibrary {
public:
    /// `folder` is the file's, from the OBJ file's. An Error names the line.
    void read(std::string_view text, const std::filesystem::path& folder);

    /// The name as the library spells it, which may be in another case or code page.
    [[nodiscard]] std::optional<std::string> find(const std::string& name) const;

    /// Loads the material's maps; `name` comes from `find`.
    [[nodiscard]] ModelMaterial material(const std::string& name, ModelImages& images) const;

    struct Map {
        ModelTexture ClassicMaterial::*use = nullptr;
        ModelTexture texture{};
        std::string file{};
        std::filesystem::path folder{};
    };
    struct Entry {
        ClassicMaterial classic{};
        std::vector<Map> maps{};
        bool has_dissolve = false;
    };

private:
    std::map<std::string, Entry> entries_;
};

}  // namespace rastrum::models::importer
