// Assimp builds a glTF file's meshes, skins and node tree, and decompresses Draco. It copies
// integer attributes as if they were floats, drops faces with a bad index, and confuses nodes
// that share a name, so it is given float attributes, checked indices and nodes named by number.

#include <algorithm>
#include <memory>
#include <rastrum/error.hpp>
#include <set>

#include "importer/gltf/gltf_document.hpp"
#include "importer/little_endian.hpp"
#include "importer/prepared_file.hpp"
#include "kit/files/text_file.hpp"

namespace rastrum::importer {
namespace {

constexpr int gltf_unsigned_short = 5123;
constexpr int gltf_unsigned_int = 5125;
constexpr int gltf_float = 5126;
constexpr const char* draco_extension = "KHR_draco_mesh_compression";

void check_required_extensions(const Json& json) {
    for (const Json& entry : member(json, {"extensionsRequired"})) {
        const std::string name = entry;
        // A model is still worth seeing without a refinement of its look.
        const bool is_optional = name.starts_with("KHR_materials_") ||
                                 name.starts_with("KHR_lights_") ||
                                 name.find("_texture_") != std::string::npos;
        if (!is_optional && name != draco_extension && name != "KHR_mesh_quantization" &&
            name != "EXT_mesh_gpu_instancing") {
            throw Error("it requires the glTF extension " + kit::cited(name) +
                        ", which is not supported");
        }
    }
}

/// Builds the file that Assimp is given: the default scene's nodes, meshes and skins.
class GltfRewriter {
public:
    explicit GltfRewriter(GltfDocument& document) : document_(document) {}

    void rewrite(PreparedFile& file) {
        const Json& source = document_.json();
        const Json roots = scene_roots();
        for (const Json& root : roots) visit_node(root, 1);
        if (meshes_.empty()) throw Error("its scene holds no meshes");

        Json nodes = Json::array();
        for (const Json& node : member(source, {"nodes"}))
            nodes.push_back(rewritten_node(node, nodes.size()));
        Json materials = Json::array();
        while (materials.size() < member(source, {"materials"}).size()) {
            materials.push_back({{"name", std::to_string(materials.size())}});
        }
        output_["asset"] = {{"version", "2.0"}};
        output_["extensionsUsed"] = {draco_extension};
        output_["scenes"][0]["nodes"] = roots;
        output_["nodes"] = std::move(nodes);
        output_["materials"] = std::move(materials);
        output_["buffers"][0] = {{"uri", "rewritten.bin"}, {"byteLength", data_.size()}};
        file.bytes = output_.dump();
        file.companions["rewritten.bin"] = std::move(data_);
    }

private:
    /// A file without scenes is a library; all of it is shown.
    [[nodiscard]] Json scene_roots() const {
        const Json& source = document_.json();
        if (!member(source, {"scenes"}).empty()) {
            return document_.item("scenes", source.value("scene", Json(0u)))
                .value("nodes", Json::array());
        }
        std::set<std::size_t> roots;
        while (roots.size() < member(source, {"nodes"}).size()) roots.insert(roots.size());
        for (const Json& node : member(source, {"nodes"})) {
            for (const Json& child : member(node, {"children"}))
                roots.erase(child.get<std::size_t>());
        }
        return roots;
    }

    void visit_node(const Json& index, std::size_t depth) {
        const Json& node = document_.item("nodes", index);
        kit::check_model_limit(depth, kit::model_limits::node_depth, "levels of nodes");
        if (!in_scene_.insert(index.get<std::size_t>()).second) {
            throw Error("node " + index.dump() + " has two parents, or is its own ancestor");
        }
        kit::check_model_limit(in_scene_.size(), kit::model_limits::nodes, "nodes");
        if (node.contains("mesh")) {
            for (const Json& primitive : document_.item("meshes", node["mesh"]).at("primitives")) {
                const Json& counted = primitive.contains("indices")
                                          ? primitive["indices"]
                                          : member(primitive, {"attributes", "POSITION"});
                if (counted.is_number())
                    corners_ +=
                        document_.item("accessors", counted).at("count").get<std::uint32_t>();
            }
            kit::check_model_limit(corners_ / 3, kit::model_limits::primitives,
                                   "triangles, lines and points");
            meshes_.try_emplace(mesh_key(node), meshes_.size());
        }
        for (const Json& child : member(node, {"children"})) visit_node(child, depth + 1);
    }

    /// Assimp keeps a skin in the mesh, so a mesh with two skins must be two meshes.
    static std::pair<std::size_t, int> mesh_key(const Json& node) {
        return {node["mesh"], node.value("skin", kit::no_index)};
    }

    Json rewritten_node(const Json& node, std::size_t index) {
        Json result{{"name", std::to_string(index)}};
        if (!in_scene_.contains(index)) return result;
        if (node.contains("children")) result["children"] = node["children"];
        if (!node.contains("mesh")) return result;

        const std::size_t mesh = meshes_.at(mesh_key(node));
        if (output_["meshes"][mesh].is_null()) {
            Json primitives = Json::array();
            for (const Json& primitive : document_.item("meshes", node["mesh"])["primitives"]) {
                if (member(primitive, {"attributes"}).contains("POSITION"))
                    primitives.push_back(rewritten_primitive(primitive));
            }
            output_["meshes"][mesh]["primitives"] = std::move(primitives);
        }
        result["mesh"] = mesh;
        if (node.contains("skin")) result["skin"] = add_skin(document_.item("skins", node["skin"]));
        return result;
    }

    Json rewritten_primitive(const Json& primitive) {
        const Json& draco = member(primitive, {"extensions", draco_extension});
        const Json& attributes = primitive["attributes"];
        const std::size_t vertices =
            document_.item("accessors", attributes["POSITION"]).at("count");

        Json result{{"mode", primitive.value("mode", 4)}};
        result["attributes"] =
            rewritten_attributes(attributes, member(draco, {"attributes"}), vertices);
        for (const Json& target : member(primitive, {"targets"})) {
            Json moved = target;
            moved.erase("TANGENT");
            result["targets"].push_back(rewritten_attributes(moved, Json::object(), vertices));
        }
        if (primitive.contains("material")) {
            static_cast<void>(document_.item("materials", primitive["material"]));
            result["material"] = primitive["material"];
        }
        if (!draco.empty()) {
            Json& extension = result["extensions"][draco_extension];
            extension["bufferView"] = add_view(document_.buffer_view(draco.at("bufferView")));
            for (const auto& attribute : draco.at("attributes").items()) {
                if (result["attributes"].contains(attribute.key()))
                    extension["attributes"][attribute.key()] = attribute.value();
            }
            // Assimp 5.2.5 throws away Draco's indices unless it has to narrow them.
            kit::check_model_limit(vertices, 1 << 16, "vertices in one Draco-compressed primitive");
            if (primitive.contains("indices"))
                result["indices"] =
                    add_accessor(primitive["indices"], gltf_unsigned_short, std::nullopt);
        } else if (primitive.contains("indices")) {
            const std::vector<double> indices = document_.numbers(primitive["indices"]);
            for (const double index : indices) {
                if (index >= 0 && index < static_cast<double>(vertices)) continue;
                throw Error("accessor " + primitive["indices"].dump() +
                            " holds a vertex index that is out of range");
            }
            result["indices"] = add_accessor(primitive["indices"], gltf_unsigned_int,
                                             add_numbers<std::uint32_t>(indices));
        }
        return result;
    }

    Json rewritten_attributes(const Json& attributes, const Json& compressed,
                              std::size_t vertices) {
        static const std::set<std::string> used{"POSITION",   "NORMAL",     "TANGENT",  "COLOR_0",
                                                "TEXCOORD_0", "TEXCOORD_1", "JOINTS_0", "WEIGHTS_0",
                                                "JOINTS_1",   "WEIGHTS_1"};
        Json result = Json::object();
        for (const auto& attribute : attributes.items()) {
            const std::string& name = attribute.key();
            const Json& index = attribute.value();
            if (!used.contains(name)) continue;
            if (document_.item("accessors", index).at("count") != vertices) {
                throw Error("a mesh's " + name + " and POSITION differ in length");
            }
            const int type = name.starts_with("JOINTS") ? gltf_unsigned_short : gltf_float;
            if (compressed.contains(name)) {
                result[name] = add_accessor(index, type, std::nullopt);
                continue;
            }
            // Primitives often share their vertices.
            if (!rewritten_.contains({index, type})) {
                const std::vector<double> numbers = document_.numbers(index);
                rewritten_[{index, type}] =
                    add_accessor(index, type,
                                 type == gltf_float ? add_numbers<float>(numbers)
                                                    : add_numbers<std::uint16_t>(numbers));
            }
            result[name] = rewritten_[{index, type}];
        }
        if (result.contains("TEXCOORD_1")) result.emplace("TEXCOORD_0", result["TEXCOORD_1"]);
        return result;
    }

    /// Assimp needs the inverse bind matrices, which glTF allows to be left out.
    std::size_t add_skin(const Json& skin) {
        constexpr std::size_t matrix_size = 16;
        const Json& joints = skin.at("joints");
        std::vector<double> matrices(joints.size() * matrix_size);
        for (std::size_t i = 0; i < matrices.size(); ++i)
            matrices[i] = i % matrix_size % 5 == 0 ? 1 : 0;
        if (skin.contains("inverseBindMatrices"))
            matrices = document_.numbers(skin["inverseBindMatrices"]);
        if (matrices.size() < joints.size() * matrix_size)
            throw Error("a skin has too few inverse bind matrices");

        output_["accessors"].push_back({{"type", "MAT4"},
                                        {"count", joints.size()},
                                        {"componentType", gltf_float},
                                        {"bufferView", add_numbers<float>(matrices)}});
        output_["skins"].push_back(
            {{"joints", joints}, {"inverseBindMatrices", output_["accessors"].size() - 1}});
        return output_["skins"].size() - 1;
    }

    /// Without a view, Draco fills it in.
    std::size_t add_accessor(const Json& original, int component_type,
                             std::optional<std::size_t> view) {
        const Json& source = document_.item("accessors", original);
        Json accessor{{"type", source.at("type")},
                      {"count", source.at("count")},
                      {"componentType", component_type}};
        if (view) accessor["bufferView"] = *view;
        output_["accessors"].push_back(std::move(accessor));
        return output_["accessors"].size() - 1;
    }

    template <class Number> std::size_t add_numbers(const std::vector<double>& numbers) {
        std::string bytes;
        for (const double number : numbers) append_bytes(bytes, static_cast<Number>(number));
        return add_view(bytes);
    }

    std::size_t add_view(std::string_view bytes) {
        output_["bufferViews"].push_back(
            {{"buffer", 0}, {"byteOffset", data_.size()}, {"byteLength", bytes.size()}});
        data_ += bytes;
        data_.resize((data_.size() + 3) / 4 * 4);
        return output_["bufferViews"].size() - 1;
    }

    GltfDocument& document_;
    Json output_;
    std::string data_;
    std::set<std::size_t> in_scene_;
    std::map<std::pair<std::size_t, int>, std::size_t> meshes_;     ///< by mesh and skin
    std::map<std::pair<std::size_t, int>, std::size_t> rewritten_;  ///< by accessor and type
    std::size_t corners_ = 0;
};

/// Turns the JSON library's exceptions into messages about the file.
template <class Action> auto as_gltf(Action action) {
    try {
        return action();
    } catch (const Json::exception& error) {
        const std::string_view reason = error.what();
        throw Error("it is not valid glTF: " +
                    kit::printable(reason.substr(reason.find("] ") + 2)));
    }
}

}  // namespace

PreparedFile prepare_gltf(std::string_view bytes, const std::filesystem::path& path) {
    return as_gltf([&] {
        const auto document = std::make_shared<GltfDocument>(bytes, path.parent_path());
        if (document->is_version_1()) {
            return bytes.starts_with("glTF") ? PreparedFile{".glb", std::string(bytes)}
                                             : PreparedFile{".gltf", kit::normalize_text(bytes)};
        }
        check_required_extensions(document->json());

        PreparedFile file{.extension = ".gltf", .bytes = {}, .linear_colors = true};
        GltfRewriter(*document).rewrite(file);
        file.smoothing = [](const std::string&) { return Smoothing{0, kit::smoothing::none}; };
        file.material = [document](const std::string& index, kit::ModelImages& images) {
            // glTF's default is a rough white metal; matte white shows a shape better.
            if (index.empty())
                return kit::ModelMaterial{"", {.base_color = glm::vec4(1), .double_sided = false}};
            return as_gltf([&] {
                return gltf_material(*document, document->item("materials", std::stoul(index)),
                                     images);
            });
        };
        file.complete = [document](kit::Model& model) {
            as_gltf([&] { complete_gltf_nodes(*document, model); });
        };
        return file;
    });
}

}  // namespace rastrum::importer
