#include <algorithm>
#include <internal/encodings.hpp>
#include <internal/file.hpp>
#include <internal/find_file.hpp>
#include <internal/text_file.hpp>
#include <rastrum/error.hpp>
#include <set>

#include "plain/mtl.hpp"
#include "plain/obj_geometry.hpp"
#include "plain/plain_formats.hpp"

namespace rastrum::models {
namespace {

// Each smoothing group becomes a mesh, so those past the first 64 share their numbers.
constexpr int smoothing_groups = 64;

int read_smoothing_group(Statements& line) {
    const std::string word = line.keyword();
    const std::int64_t group = word == "on" ? 1 : parse_integer(word).value_or(0);
    return group > 0 ? static_cast<int>(group % smoothing_groups) + 1 : ObjGeometry::smoothing_off;
}

class ObjReader {
public:
    explicit ObjReader(std::filesystem::path path) : path_(std::move(path)) {}

    [[nodiscard]] Model read() {
        FileWindow file(path_);
        Statements line(file, Statements::Syntax::wavefront);
        while (line.next_line()) read_statement(line, line.word());
        PlainGeometry geometry = geometry_.finish(line.is_open(), model_);
        if (!unknown_.empty()) model_.warn(unknown_);
        add_materials(geometry.parts);
        model_.nodes.push_back(add_meshes(model_, std::move(geometry)));
        return std::move(model_);
    }

private:
    /// Only those in use, and the parts are renumbered to match.
    void add_materials(std::vector<PlainPart>& parts) {
        std::vector<std::optional<std::string>> used;
        std::map<int, int> numbers;
        for (PlainPart& part : parts) {
            const auto [entry, is_new] = numbers.try_emplace(part.material, std::ssize(used));
            if (is_new) used.push_back(find_material(material_names_[part.material]));
            part.material = entry->second;
        }
        ModelImages::load_materials(model_, path_.parent_path(), [&](ModelImages& images) {
            std::vector<ModelMaterial> materials;
            materials.reserve(used.size());
            for (const std::optional<std::string>& name : used) {
                materials.push_back(name ? library_.material(*name, images) : ModelMaterial{});
            }
            return materials;
        });
    }

    void use_material(const std::string& name) {
        const auto [entry, is_new] =
            material_numbers_.try_emplace(name, std::ssize(material_names_));
        if (is_new) material_names_.push_back(name);
        material_ = entry->second;
    }

    void read_statement(Statements& line, std::string_view word) {
        if (is_keyword(word, "v")) return geometry_.add_position(line);
        if (is_keyword(word, "vt")) return geometry_.add_uv(line);
        if (is_keyword(word, "vn")) return geometry_.add_normal(line);
        if (is_keyword(word, "f")) return geometry_.add_element(line, 'f', material_, smoothing_);

        static const std::set<std::string> without_effect{
            "g",        "o",        "mg",     "vp",     "lod",        "bevel",
            "c_interp", "d_interp", "usemap", "maplib", "shadow_obj", "trace_obj"};
        const std::string keyword = lower_case(word);
        if (keyword == "mrgb") {
            geometry_.add_painted_colors(line);
        } else if (keyword == "fo" || keyword == "l" || keyword == "p") {
            geometry_.add_element(line, keyword[0], material_, smoothing_);
        } else if (keyword == "s") {
            smoothing_ = read_smoothing_group(line);
        } else if (keyword == "usemtl") {
            use_material(std::string(line.name()));
        } else if (keyword == "mtllib") {
            read_libraries(std::string(line.name()));
        } else if (unknown_.empty() && !without_effect.contains(keyword)) {
            unknown_ = "line " + std::to_string(line.line_number()) + ": " + cited(keyword) +
                       " is not a statement that can be drawn; such lines are skipped";
        }
    }

    /// The statement holds one name that may have spaces, or several that each end in ".mtl".
    void read_libraries(const std::string& names) {
        if (names.empty() || !libraries_.insert(names).second || read_library(names)) return;
        const std::string lower = lower_case(names);
        for (std::size_t start = 0, end = 0; start < names.size(); start = end + 1) {
            end = std::min(lower.find(' ', lower.find(".mtl", start)), names.size());
            const std::string name = names.substr(start, end - start);
            if (read_library(name)) continue;

            // Renaming both files leaves the old name inside.
            const std::string namesake = path_.stem().string() + ".mtl";
            const bool renamed = name == names && read_library(namesake);
            model_.warn("material file " + cited(name) + " is missing; using " +
                        (renamed ? cited(namesake) : "a default material"));
            lacks_library_ = lacks_library_ || !renamed;
        }
    }

    bool read_library(const std::string& name) {
        const std::filesystem::path folder = path_.has_parent_path() ? path_.parent_path() : ".";
        const std::optional<std::filesystem::path> file = find_file(folder, name);
        if (!file) return false;
        const std::filesystem::path within = file->parent_path().lexically_proximate(folder);
        try {
            library_.read(normalize_text(as_text(read_file(*file))), within == "." ? "" : within);
        } catch (const Error& error) {
            throw Error("its material file " + cited(name) + ": " + error.what());
        }
        return true;
    }

    std::optional<std::string> find_material(const std::string& name) {
        std::optional<std::string> found = library_.find(name);
        // Blender writes these two for a face without a material.
        const bool means_none = name.empty() || name == "(null)" || name == "None";
        if (found || means_none || lacks_library_) return found;
        model_.warn("material " + cited(name) + " is not defined; using a default material");
        lacks_library_ = libraries_.empty();  // one warning is enough for all of them
        return std::nullopt;
    }

    std::filesystem::path path_;
    Model model_;
    ObjGeometry geometry_;
    MaterialLibrary library_;
    std::set<std::string> libraries_;
    bool lacks_library_ = false;
    std::vector<std::string> material_names_{""};
    std::map<std::string, int> material_numbers_{{"", 0}};
    int material_ = 0;
    int smoothing_ = ObjGeometry::smoothing_unstated;
    std::string unknown_;  ///< a warning about the first unknown statement
};

}  // namespace

Model read_obj(const std::filesystem::path& path) { return ObjReader(path).read(); }

}  // namespace rastrum::models
