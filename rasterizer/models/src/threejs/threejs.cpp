#include <internal/threejs.hpp>

#include <internal/escape.hpp>
#include <internal/file.hpp>
#include <internal/text_file.hpp>
#include <rastrum/error.hpp>

#include "model_from_threejs.hpp"
#include "threejs/readers.hpp"

namespace rastrum::models {
namespace {

std::string too_long_for_threejs() {
    return "past the limit of " + std::to_string(threejs_limits::file_bytes) + " bytes";
}

std::vector<ThreeJsVertex> read_positions(const JsonField& document) {
    const JsonField scale = document.member("scale");
    const float divisor = scale.number_or(1);
    if (divisor == 0) scale.fail("is 0, but the vertices are divided by it");

    std::vector<ThreeJsVertex> positions;
    for (const glm::vec3& unscaled : document.member("vertices").vectors<3>()) {
        const glm::vec3 position = unscaled / divisor;
        if (glm::any(glm::isinf(position))) scale.fail("is so small that the vertices overflow");
        positions.push_back({.position = position});
    }
    return positions;
}

std::vector<std::string> what_is_left_out(const JsonField& document) {
    std::vector<std::string> warnings;
    if (document.member("morphTargets")) warnings.emplace_back("its morph targets are left out");
    for (const JsonField& material : document.member("materials").elements()) {
        for (const std::string key : {"mapLight", "mapBump", "mapNormal", "mapSpecular", "mapAlpha",
                                      "mapEmissive", "mapAO", "mapMetalness", "mapRoughness"}) {
            const JsonField map = material.member(key);
            if (map.kind() != JsonField::Kind::text || map.text().empty()) continue;
            warnings.push_back("texture " + cited(map.text()) + " is left out: " + cited(key) +
                               " is not drawn");
        }
    }
    return warnings;
}

}  // namespace

ThreeJsModel parse_threejs(std::string_view text) {
    std::vector<std::string> unheard;
    return parse_threejs(text, unheard);
}

ThreeJsModel parse_threejs(std::string_view text, std::vector<std::string>& warnings) {
    if (text.size() > threejs_limits::file_bytes) throw Error(too_long_for_threejs());
    const JsonDocument json(text, {threejs_limits::values, threejs_limits::containers});
    const JsonField document = json.root();
    for (const std::string key : {"vertices", "faces"}) {
        if (!document.member(key)) {
            throw Error("no \"" + key + "\", so not a three.js model of format 3 or 3.1");
        }
    }

    ThreeJsModel model;
    std::vector<ThreeJsVertex> positions = read_positions(document);
    model.counts.positions = positions.size();
    model.parts = threejs::read_materials(document);

    // Bones without a skin move nothing, and neither does a skin without bones.
    Skeleton skeleton = threejs::read_skeleton(document);
    if (!skeleton.joints().empty() &&
        (document.member("skinIndices") || document.member("skinWeights"))) {
        threejs::read_skin(document, skeleton.joints().size(), positions);
        model.skeleton = std::move(skeleton);
        threejs::read_clips(document, model);
    }
    threejs::read_faces(document, positions, model);
    warnings = what_is_left_out(document);
    return model;
}

ThreeJsModel load_threejs(const std::filesystem::path& path) {
    const std::string name = message_quoted(path.string());
    std::error_code unknown_size;
    const std::uintmax_t size = std::filesystem::file_size(path, unknown_size);
    if (!unknown_size && size > threejs_limits::file_bytes) {
        throw Error(name + ": " + too_long_for_threejs());
    }
    const std::vector<std::byte> bytes = rastrum::read_file(path);
    try {
        return parse_threejs(normalize_text(as_text(bytes)));
    } catch (const Error& error) {
        throw Error(name + ": " + error.what());
    }
}

std::vector<glm::mat4> palette_at(const ThreeJsModel& model, double time) {
    const Skeleton& skeleton = model.skeleton;
    return skeleton.skinning_matrices(model.clips.empty() ? skeleton.bind_pose()
                                                          : model.clips[0].pose(skeleton, time));
}

}  // namespace rastrum::models
