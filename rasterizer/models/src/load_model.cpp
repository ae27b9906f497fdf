#include <rastrum/models/load_model.hpp>

#include <internal/encodings.hpp>
#include <internal/escape.hpp>
#include <internal/text_file.hpp>
#include <rastrum/error.hpp>
#include <rastrum/models/model_pose.hpp>

#include "gltf/gltf.hpp"
#include "importer_process.hpp"
#include "model_from_threejs.hpp"
#include "model_limits.hpp"
#include "plain/plain_formats.hpp"
#include "uv_slots.hpp"

namespace rastrum::models {
namespace {

void check_model_file(const std::filesystem::path& path) {
    std::error_code failure;
    const auto status = std::filesystem::status(path, failure);
    if (failure) throw Error(failure.message());
    if (std::filesystem::is_directory(status)) throw Error("it is a folder");
    if (!std::filesystem::is_regular_file(status)) throw Error("it is not a regular file");
    const std::uintmax_t size = std::filesystem::file_size(path, failure);
    if (size == 0) throw Error("the file is empty");
    model_limits::file_bytes.check(size);
}

Model read_model(const std::filesystem::path& path, const LoadOptions& options) {
    const std::string extension = lower_case(path.extension().string());
    if (extension == ".json" || extension == ".js") return model_from_threejs(path);
    if (extension == ".gltf" || extension == ".glb" || extension == ".vrm") {
        if (std::optional<Model> model = read_gltf(path)) return std::move(*model);
    }
    if (extension == ".obj") return read_obj(path);
    if (extension == ".ply") return read_ply(path);
    if (extension == ".stl") return read_stl(path);
    if (extension == ".3mf") return read_3mf(path);
    const std::optional<std::filesystem::path> importer = find_importer(options.importer);
    if (!importer) {
        throw Error(
            "only glTF 2, OBJ, PLY, STL, 3MF and three.js JSON are read without the program "
            "rastrum-import, which is missing; it is built where Assimp (libassimp-dev) is "
            "installed, but not on Windows");
    }
    return run_importer(*importer, path);
}

void warn_of_extra_uv_sets(Model& model) {
    constexpr std::array names{"base color", "metallic-roughness", "normal", "occlusion",
                               "emissive"};
    for (const ModelMaterial& material : model.materials) {
        const UvSlots slots(material.surface);
        const std::array maps = material.surface.maps();
        for (std::size_t i = 0; i < maps.size(); ++i) {
            if (!maps[i] || slots.slot_of(maps[i]) != no_index) continue;
            model.warn(std::string("the ") + names[i] + " map of material " + cited(material.name) +
                       " is not drawn: its other maps already use two sets of texture coordinates");
        }
    }
}

void add_tangents(Model& model) {
    for (ModelMesh& mesh : model.meshes) {
        const ModelSurface& surface = model.materials[mesh.material].surface;
        fill_in_tangents(mesh,
                         (surface.normal_map ? surface.normal_map : surface.base_color_map).uv_set);
    }
}

}  // namespace

bool can_import_models(const LoadOptions& options) {
    return find_importer(options.importer).has_value();
}

Model load_model(const std::filesystem::path& path, const LoadOptions& options) {
    const std::string failure = "cannot load " + message_quoted(path.string()) + ": ";
    try {
        check_model_file(path);
        Model model = read_model(path, options);
        check_model(model);
        static_cast<void>(rest_bounds(model));  // refuses positions that are not finite
        warn_of_extra_uv_sets(model);
        if (options.tangents) add_tangents(model);
        return model;
    } catch (const Error& error) {
        throw Error(failure + error.what());
    } catch (const std::bad_alloc&) {
        throw Error(failure + "there is not enough memory");
    } catch (const std::exception& error) {
        throw Error(failure + printable(error.what()));
    }
}

}  // namespace rastrum::models
