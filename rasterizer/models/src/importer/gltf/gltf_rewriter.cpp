// Assimp builds a glTF file's meshes, skins and node tree, and decompresses Draco. It copies
// integer attributes as if they were floats, drops faces with a bad index, and confuses nodes
// that share a name, so it is given float attributes, checked indices and nodes named by number.

#include "importer/gltf/gltf_rewriter.hpp"

#include <rastrum/error.hpp>
#include <set>

#include "importer/gltf/gltf_scene.hpp"
#include "importer/little_endian.hpp"

namespace rastrum::models::importer {
namespace {

constexpr int gltf_unsigned_short = 5123;
constexpr int gltf_unsigned_int = 5125;
constexpr int gltf_float = 5126;

/// Assimp 5.2.5 throws away Draco's indices unless it has to narrow them.
constexpr ModelLimit draco_vertices{1 << 16, "vertices in one Draco-compressed primitive"};

class GltfRewriter {
public:
    explicit GltfRewriter(GltfDocument& document) : document_(document), scene_(document) {}

    void rewrite(PreparedFile& file) {
        const Json& source = document_.json();
        Json nodes = Json::array();
        for (const Json& node : member(source, {"nodes"})) {
            nodes.push_back(rewritten_node(node, nodes.size()));
        }
        Json materials = Json::array();
        while (materials.size() < member(source, {"materials"}).size()) {
            materials.push_back({{"name", std::to_string(materials.size())}});
        }
        output_["asset"] = {{"version", "2.0"}};
        output_["extensionsUsed"] = {draco_extension};
        output_["scenes"][0]["nodes"] = scene_.roots();
        output_["nodes"] = std::move(nodes);
        output_["materials"] = std::move(materials);
        output_["buffers"][0] = {{"uri", "rewritten.bin"}, {"byteLength", data_.size()}};
        file.bytes = output_.dump();
        file.companions["rewritten.bin"] = std::move(data_);
    }

private:
    Json rewritten_node(const Json& node, std::size_t index) {
        Json result{{"name", std::to_string(index)}};
        if (!scene_.holds(index)) return result;
        if (node.contains("children")) result["children"] = node["children"];
        if (!node.contains("mesh")) return result;

        const std::size_t mesh = scene_.mesh_number(node);
        if (output_["meshes"][mesh].is_null()) {
            Json primitives = Json::array();
            for (const Json& primitive : document_.item("meshes", node["mesh"])["primitives"]) {
                if (member(primitive, {"attributes"}).contains("POSITION")) {
                    primitives.push_back(rewritten_primitive(primitive));
                }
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
                if (result["attributes"].contains(attribute.key())) {
                    extension["attributes"][attribute.key()] = attribute.value();
                }
            }
            draco_vertices.check(vertices);
            if (primitive.contains("indices")) {
                result["indices"] =
                    add_accessor(primitive["indices"], gltf_unsigned_short, std::nullopt);
            }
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
        for (std::size_t i = 0; i < matrices.size(); ++i) {
            matrices[i] = i % matrix_size % 5 == 0 ? 1 : 0;
        }
        if (skin.contains("inverseBindMatrices")) {
            matrices = document_.numbers(skin["inverseBindMatrices"]);
        }
        if (matrices.size() < joints.size() * matrix_size) {
            throw Error("a skin has too few inverse bind matrices");
        }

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
    GltfScene scene_;
    Json output_;
    std::string data_;
    std::map<std::pair<std::size_t, int>, std::size_t> rewritten_;  ///< by accessor and type
};

}  // namespace

void rewrite_gltf(GltfDocument& document, PreparedFile& file) {
    GltfRewriter(document).rewrite(file);
}

}  // namespace rastrum::models::importer
