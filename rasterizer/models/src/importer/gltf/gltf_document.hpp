#pragma once

#include <filesystem>
#include <nlohmann/json.hpp>
#include <rastrum/models/model.hpp>
#include <string>
#include <vector>

#include "model_images.hpp"
#include "model_limits.hpp"

namespace rastrum::models::importer {

using Json = nlohmann::json;

/// The member at the end of a chain of keys; an empty object if a link is missing.
[[nodiscard]] const Json& member(const Json& object, std::initializer_list<const char*> keys);

/// The accessors of EXT_mesh_gpu_instancing, by name; empty for a plain node.
[[nodiscard]] inline const Json& instance_attributes(const Json& node) {
    return member(node, {"extensions", "EXT_mesh_gpu_instancing", "attributes"});
}

/// An array of numbers as a glm vector.
template <class Vector>
[[nodiscard]] Vector vector_in(const Json& object, const char* key, Vector otherwise) {
    if (!object.contains(key)) return otherwise;
    for (int i = 0; i < Vector::length(); ++i) object[key].at(i).get_to(otherwise[i]);
    return otherwise;
}

/// A glTF 2 file: its JSON, and checked access to the data in its buffers.
class GltfDocument {
public:
    /// Takes text or GLB; other files are looked for from `folder`.
    GltfDocument(std::string_view bytes, std::filesystem::path folder);

    [[nodiscard]] const Json& json() const { return json_; }
    [[nodiscard]] bool is_version_1() const;

    /// An item of a top-level array; an index out of range is an Error.
    [[nodiscard]] const Json& item(const char* array, const Json& index) const;

    [[nodiscard]] std::string_view buffer_view(const Json& index);
    /// An accessor's elements, however they are stored: sparse, strided or normalized.
    [[nodiscard]] std::vector<double> numbers(const Json& index);
    [[nodiscard]] std::vector<float> floats(const Json& index);
    /// The bytes of a "data:" URI or of the file that a URI names.
    [[nodiscard]] std::string contents(const std::string& uri) const;

private:
    [[nodiscard]] std::string_view buffer(const Json& index);
    [[nodiscard]] std::vector<double> unpack(const Json& source, int component_type,
                                             std::size_t count, std::size_t width);

    Json json_;
    std::filesystem::path folder_;
    std::string glb_chunk_;
    std::map<std::size_t, std::string> buffers_;
};

/// Assimp loses a texture transform's uv set and the emissive strength, among others.
[[nodiscard]] ModelMaterial gltf_material(GltfDocument& document, const Json& material,
                                          ModelImages& images);

/// Restores the names, transforms and morph weights of nodes that are named by their index in the
/// file, and adds instances and animations. Assimp plays every animation as a linear one.
void complete_gltf_nodes(GltfDocument& document, Model& model);

}  // namespace rastrum::models::importer
