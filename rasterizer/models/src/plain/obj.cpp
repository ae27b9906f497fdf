#include <algorithm>
#include <internal/encodings.hpp>
#include <internal/find_file.hpp>
#include <internal/text_file.hpp>
#include <rastrum/error.hpp>
#include <set>

#include "importer/budget.hpp"
#include "importer/plain/mtl.hpp"
#include "importer/plain/obj_geometry.hpp"
#include "importer/prepared_file.hpp"

namespace rastrum::models::importer {
namespace {

// Each smoothing group becomes a mesh, so those past the first 64 share their numbers.
constexpr int smoothing_groups = 64;
constexpr int smoothing_unstated = 0;
constexpr int smoothing_off = -1;

int read_smoothing_group(Statements& line) {
    const std::string word = line.keyword();
    const std::int64_t group = word == "on" ? 1 : parse_integer(word).value_or(0);
    return group > 0 ? static_cast<int>(group % smoothing_groups) + 1 : smoothing_off;
}

class ObjReader {
public:
    ObjReader(std::filesystem::path path, Model& model) : path_(std::move(path)), model_(model) {}

    void read(std::string_view text) {
        Statements line(text, Statements::Syntax::wavefront);
        while (line.next_line()) read_statement(line, line.keyword());
        const std::string_view open_line = text.substr(text.rfind('\n') + 1);
        const bool is_open = Statements(open_line, Statements::Syntax::wavefront).next_line();
        geometry_.finish(is_open, model_);
        if (!unknown_.empty()) model_.warn(unknown_);
    }

    [[nodiscard]] PreparedFile prepared() {
        std::vector<std::optional<std::string>> materials;
        std::vector<Smoothing> groups;
        for (const ObjGeometry::Part& part : geometry_.parts()) {
            materials.push_back(find_material(part.material));
            groups.push_back({part.smoothing, part.smoothing == smoothing_off ? smoothing::none
                                              : part.smoothing == smoothing_unstated
                                                  ? smoothing::gentle
                                                  : smoothing::wide});
        }
        PreparedFile file{".obj", geometry_.text()};
        file.to_original = geometry_.local_space().to_original();
        file.smoothing = [groups](const std::string& part) { return groups.at(std::stoul(part)); };
        file.material = [materials, library = library_](const std::string& part,
                                                        ModelImages& images) {
            const std::optional<std::string>& name = materials.at(std::stoul(part));
            return name ? library.material(*name, images) : ModelMaterial{};
        };
        file.complete = [](Model& model) {
            for (ModelNode& node : model.nodes) {
                node.name.clear();  // they are the parts' numbers
            }
        };
        return file;
    }

private:
    void read_statement(Statements& line, const std::string& keyword) {
        static const std::set<std::string> without_effect{
            "g",        "o",        "mg",     "vp",     "lod",        "bevel",
            "c_interp", "d_interp", "usemap", "maplib", "shadow_obj", "trace_obj"};
        if (keyword == "v") {
            geometry_.add_position(line);
        } else if (keyword == "vt") {
            geometry_.add_uv(line);
        } else if (keyword == "vn") {
            geometry_.add_normal(line);
        } else if (keyword == "f" || keyword == "fo" || keyword == "l" || keyword == "p") {
            geometry_.add_element(line, keyword[0], material_, smoothing_);
        } else if (keyword == "s") {
            smoothing_ = read_smoothing_group(line);
        } else if (keyword == "usemtl") {
            material_ = line.name();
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
            library_.read(normalize_text(as_text(read_budgeted(*file))),
                          within == "." ? "" : within);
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
    Model& model_;
    ObjGeometry geometry_;
    MaterialLibrary library_;
    std::set<std::string> libraries_;
    bool lacks_library_ = false;
    std::string material_;
    int smoothing_ = smoothing_unstated;
    std::string unknown_;  ///< a warning about the first unknown statement
};

}  // namespace

PreparedFile prepare_obj(std::string_view bytes, const std::filesystem::path& path, Model& model) {
    ObjReader reader(path, model);
    reader.read(normalize_text(bytes));
    return reader.prepared();
}

}  // namespace rastrum::models::importer
