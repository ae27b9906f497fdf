#pragma once

#include <filesystem>
#include <map>
#include <optional>
#include <string>

#include "classic_material.hpp"

namespace rastrum::models {

/// The materials of an OBJ file's MTL files.
class MaterialLibrary {
public:
    /// `folder` is the file's, from the OBJ file's. An Error names the line.
    void read(std::string text, const std::filesystem::path& folder);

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
        /// The keyword and file of each map that the stock material has no place for.
        std::vector<std::pair<std::string, std::string>> other_maps{};
        bool has_dissolve = false;
    };

private:
    std::map<std::string, Entry> entries_;
};

}  // namespace rastrum::models
