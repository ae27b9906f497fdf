#include <internal/text_file.hpp>
#include <rastrum/error.hpp>
#include <set>

#include "gltf/readers.hpp"

namespace rastrum::models::gltf {
namespace {

/// Those that are read, and those that say nothing of a model's look.
bool needs_no_warning(const std::string& name) {
    static const std::set<std::string> names{"EXT_mesh_gpu_instancing",
                                             "EXT_meshopt_compression",
                                             "EXT_texture_webp",
                                             "KHR_animation_pointer",
                                             "KHR_draco_mesh_compression",
                                             "KHR_materials_emissive_strength",
                                             "KHR_materials_unlit",
                                             "KHR_mesh_quantization",
                                             "KHR_meshopt_compression",
                                             "KHR_node_visibility",
                                             "KHR_texture_transform",

                                             "EXT_instance_features",
                                             "EXT_mesh_features",
                                             "EXT_mesh_manifold",
                                             "EXT_structural_metadata",
                                             "KHR_implicit_shapes",
                                             "KHR_node_hoverability",
                                             "KHR_node_selectability",
                                             "KHR_physics_rigid_bodies",
                                             "KHR_xmp",
                                             "KHR_xmp_json_ld",
                                             "MSFT_lod"};
    return names.contains(name);
}

/// A model is still worth seeing without a refinement of its look.
bool only_refines(const std::string& name) {
    return name.starts_with("KHR_materials_") || name.starts_with("KHR_lights_") ||
           name.starts_with("EXT_lights_") || name.find("_texture_") != std::string::npos;
}

std::string fate_of(const std::string& name) {
    if (name == "KHR_materials_pbrSpecularGlossiness") return "is only approximated";
    if (name == "KHR_materials_transmission") return "is only approximated, as a faint layer";
    if (name == "KHR_materials_variants") return "is left out: the default materials are used";
    if (name == "KHR_lights_punctual") return "is left out: the file's lights are not used";
    return "is left out";
}

}  // namespace

void check_required_extensions(const JsonField& root) {
    for (const JsonField& entry : root.member("extensionsRequired").elements()) {
        const std::string& name = entry.text();
        if (needs_no_warning(name) || only_refines(name)) continue;
        throw Error("it requires the glTF extension " + cited(name) + ", which is not supported");
    }
}

void warn_of_extensions(const JsonField& object, Model& model) {
    for (const std::string& name : object.member("extensions").keys()) {
        if (needs_no_warning(name)) continue;
        model.warn("the glTF extension " + cited(name) + ' ' + fate_of(name));
    }
}

}  // namespace rastrum::models::gltf
