#include <internal/text_file.hpp>
#include <memory>
#include <rastrum/error.hpp>

#include "importer/gltf/gltf_document.hpp"
#include "importer/gltf/gltf_rewriter.hpp"
#include "importer/prepared_file.hpp"

namespace rastrum::models::importer {
namespace {

void check_required_extensions(const Json& json) {
    for (const Json& entry : member(json, {"extensionsRequired"})) {
        const std::string name = entry;
        // A model is still worth seeing without a refinement of its look.
        const bool is_optional = name.starts_with("KHR_materials_") ||
                                 name.starts_with("KHR_lights_") ||
                                 name.find("_texture_") != std::string::npos;
        if (!is_optional && name != draco_extension && name != "KHR_mesh_quantization" &&
            name != "EXT_mesh_gpu_instancing") {
            throw Error("it requires the glTF extension " + cited(name) +
                        ", which is not supported");
        }
    }
}

/// Turns the JSON library's exceptions into messages about the file.
template <class Action> auto as_gltf(Action action) {
    try {
        return action();
    } catch (const Json::exception& error) {
        const std::string_view reason = error.what();
        throw Error("it is not valid glTF: " + printable(reason.substr(reason.find("] ") + 2)));
    }
}

}  // namespace

PreparedFile prepare_gltf(std::string_view bytes, const std::filesystem::path& path) {
    return as_gltf([&] {
        const auto document = std::make_shared<GltfDocument>(bytes, path.parent_path());
        if (document->is_version_1()) {
            return bytes.starts_with("glTF") ? PreparedFile{".glb", std::string(bytes)}
                                             : PreparedFile{".gltf", normalize_text(bytes)};
        }
        check_required_extensions(document->json());

        PreparedFile file{.extension = ".gltf", .bytes = {}, .linear_colors = true};
        rewrite_gltf(*document, file);
        file.smoothing = [](const std::string&) { return Smoothing{0, smoothing::none}; };
        file.material = [document](const std::string& index, ModelImages& images) {
            // glTF's default is a rough white metal; matte white shows a shape better.
            if (index.empty()) {
                return ModelMaterial{"", {.base_color = glm::vec4(1), .double_sided = false}};
            }
            return as_gltf([&] {
                return gltf_material(*document, document->item("materials", std::stoul(index)),
                                     images);
            });
        };
        file.complete = [document](Model& model) {
            as_gltf([&] { complete_gltf_nodes(*document, model); });
        };
        return file;
    });
}

}  // namespace rastrum::models::importer
