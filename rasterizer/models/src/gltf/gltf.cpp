#include "gltf/gltf.hpp"

#include <internal/text_file.hpp>
#include <internal/words.hpp>
#include <rastrum/error.hpp>
#include <rastrum/models/model_pose.hpp>

#include "gltf/readers.hpp"
#include "mesh_tools.hpp"

namespace rastrum::models {
namespace {

/// "2.0" as a number. Some scripts leave out the quotes.
double version_in(const JsonField& field) {
    if (!field) return 2;
    if (field.kind() == JsonField::Kind::number) return field.precise_number();
    const std::string& text = field.text();
    const std::size_t patch = text.find('.', text.find('.') + 1);
    const std::optional<double> version = to_number(text.substr(0, patch));
    if (!version) field.fail("is " + cited(text) + ", but must be a version such as '2.0'");
    return *version;
}

/// A later minor version only adds to 2.0, and says in `minVersion` if it cannot do without.
void check_version(const JsonField& asset) {
    const JsonField version = asset.member("version");
    const JsonField least = asset.member("minVersion");
    if (version_in(version) >= 3) version.fail("is past 2, the newest glTF that can be read");
    if (version_in(least) > 2) {
        least.fail("asks for glTF " + to_text(version_in(least)) + ", but only 2.0 can be read");
    }
}

std::optional<Model> read_as_stored(const std::filesystem::path& file) {
    gltf::Document document(file);
    const JsonField root = document.root();
    if (root.member("meshes").kind() == JsonField::Kind::object) return std::nullopt;
    check_version(root.member("asset"));
    gltf::check_required_extensions(root);

    Model model;
    gltf::warn_of_extensions(root, model);
    gltf::Scene scene(document, model);
    scene.add_meshes();
    scene.add_instances();
    if (!model.meshes.empty() && instances_of(model).empty()) {
        throw Error("every mesh of its scene is hidden");
    }
    for (const JsonField& animation : root.member("animations").elements()) {
        model.animations.push_back(gltf::read_animation(document, animation, scene, model));
    }
    return model;
}

}  // namespace

std::optional<Model> read_gltf(const std::filesystem::path& file) {
    std::optional<Model> model = read_as_stored(file);
    if (!model) return model;
    // Only now that the document is gone, because flat normals take the most memory.
    for (ModelMesh& mesh : model->meshes) finish_mesh(mesh, smoothing::none);
    return model;
}

}  // namespace rastrum::models
