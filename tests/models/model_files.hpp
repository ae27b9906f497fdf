#pragma once

#include <doctest/doctest.h>

#include <internal/escape.hpp>
#include <internal/file.hpp>
#include <internal/text_file.hpp>
#include <nlohmann/json.hpp>
#include <rastrum/models/load_model.hpp>
#include <rastrum/models/model_pose.hpp>
#include <string>
#include <vector>

#include "helpers/errors.hpp"
#include "helpers/scratch_folder.hpp"
#include "kit/scene/player.hpp"
#include "program/model_view/model_scene.hpp"

namespace rastrum::test {

using Json = nlohmann::json;
using Settings = std::vector<std::string>;

inline constexpr Rgba8 red{255, 0, 0, 255};
inline constexpr Rgba8 green{0, 255, 0, 255};
inline constexpr Rgba8 blue{0, 0, 255, 255};
inline constexpr Rgba8 white{255, 255, 255, 255};
inline constexpr Rgba8 black{0, 0, 0, 255};

/// Writes files and loads them.
class ModelFolder : public ScratchFolder {
public:
    std::filesystem::path write(const std::string& name, std::string_view contents) const {
        create_folder((*this / name).parent_path());
        write_file(*this / name, contents);
        return *this / name;
    }
    [[nodiscard]] models::Model load(const std::string& name, std::string_view contents) const {
        return models::load_model(write(name, contents));
    }
};

inline models::Model load_one(const std::string& name, std::string_view contents) {
    return ModelFolder{}.load(name, contents);
}

inline std::string png_of(const Image& image) { return std::string(as_text(image.encode_png())); }

/// Red and green above, blue and white below.
inline std::string quarters_png() {
    constexpr int side = 16;
    Image image(side, side);
    for (int row = 0; row < side; ++row) {
        for (int column = 0; column < side; ++column) {
            const bool left = column < side / 2;
            image.at(column, row) = row < side / 2 ? (left ? red : green) : (left ? blue : white);
        }
    }
    return png_of(image);
}

inline std::string replaced(std::string text, std::string_view from, std::string_view to) {
    for (std::size_t at = 0; (at = text.find(from, at)) != std::string::npos; at += to.size()) {
        text.replace(at, from.size(), to);
    }
    return text;
}

/// For ASCII text.
inline std::string as_utf16(std::string_view text, bool big_endian) {
    std::string bytes = big_endian ? "\xFE\xFF" : "\xFF\xFE";
    for (const char letter : text) {
        bytes += big_endian ? std::string{'\0', letter} : std::string{letter, '\0'};
    }
    return bytes;
}

/// The text as editors on various systems would save it.
inline std::vector<std::string> resavings_of(const std::string& text) {
    return {"\xEF\xBB\xBF" + text,
            as_utf16(text, false),
            as_utf16(replaced(text, "\n", "\r\n"), true),
            as_utf16(text, false).substr(2),
            replaced(text, "\n", "\r"),
            replaced(text, "\n", "\r\n"),
            "\n  " + replaced(text, "\n", " \n\n\t"),
            text.substr(0, text.size() - 1)};
}

template <class Number> std::string bytes_of(const std::vector<Number>& numbers) {
    return std::string(as_text(std::as_bytes(std::span(numbers))));
}

/// The checksum of ZIP and PNG.
inline std::uint32_t crc_of(const std::string& bytes) {
    std::uint32_t sum = ~0u;
    for (const char byte : bytes) {
        sum ^= static_cast<unsigned char>(byte);
        for (int i = 0; i < 8; ++i) sum = sum >> 1 ^ (sum & 1) * 0xEDB88320;
    }
    return ~sum;
}

inline Image picture_of(models::Model model, const Settings& settings = {}, double time = 0,
                        Backend backend = Backend::tiled) {
    Device device{backend};
    const kit::SceneInfo scene = app::model_scene(
        "model", [&] { return std::move(model); }, settings);
    return kit::Player{device, scene, {.size = {{64, 64}}}}.picture(time);
}

/// Head-on, unlit and on black, unless the settings say otherwise.
inline Image front_of(models::Model model, Settings settings = {}, double time = 0) {
    settings.insert(settings.begin(),
                    {"azimuth=0", "elevation=0", "shading=unlit", "background=black"});
    return picture_of(std::move(model), settings, time);
}

inline bool is_near(Rgba8 a, Rgba8 b, int tolerance = 1) {
    return std::abs(a.r - b.r) <= tolerance && std::abs(a.g - b.g) <= tolerance &&
           std::abs(a.b - b.b) <= tolerance && std::abs(a.a - b.a) <= tolerance;
}

/// The colors in the middle of each quarter of a picture, in reading order.
using Quarters = std::array<Rgba8, 4>;
inline Quarters quarters_of(const Image& picture) {
    return {picture.at(18, 18), picture.at(45, 18), picture.at(18, 45), picture.at(45, 45)};
}

inline void check_bounds(const models::ModelBounds& bounds, const glm::dvec3& min,
                         const glm::dvec3& max, double tolerance = 1e-5) {
    for (int axis = 0; axis < 3; ++axis) {
        INFO("on axis ", axis, " it spans ", bounds.min[axis], " to ", bounds.max[axis]);
        CHECK(std::abs(bounds.min[axis] - min[axis]) <= tolerance);
        CHECK(std::abs(bounds.max[axis] - max[axis]) <= tolerance);
    }
}

/// In the model's space.
inline std::vector<glm::dvec3> positions_of(const models::Model& model,
                                            const models::ModelPose& pose,
                                            models::MeshInstance instance) {
    const models::PosedMesh posed = pose.mesh(instance);
    std::vector<glm::dvec3> positions(model.meshes[instance.mesh].positions.size());
    for (std::size_t i = 0; i < positions.size(); ++i) positions[i] = posed.position(i);
    return positions;
}

/// At a time in the first animation, if there is one.
inline models::ModelBounds posed_bounds(const models::Model& model, double time) {
    const models::ModelPose pose(model, model.animations.empty() ? models::no_index : 0, time);
    models::ModelBounds bounds;
    for (const models::MeshInstance instance : models::instances_of(model)) {
        for (const glm::dvec3& point : positions_of(model, pose, instance)) bounds.include(point);
    }
    return bounds;
}

inline std::size_t triangles_of(const models::Model& model) {
    return model.count(models::Topology::triangles);
}

/// A glTF file to add to. It starts with one node that holds a square from (0, 0) to (1, 1), which
/// faces +z, shows an image upright, and has a white material that is not metal.
struct Gltf {
    Gltf() {
        json = Json::parse(R"({"asset": {"version": "2.0"}, "scenes": [{"nodes": [0]}],
            "nodes": [{"mesh": 0}], "meshes": [{"primitives": [{"material": 0}]}],
            "materials": [{"pbrMetallicRoughness": {"metallicFactor": 0}}]})");
        attributes()["POSITION"] = add<float>("VEC3", {0, 0, 0, 1, 0, 0, 1, 1, 0, 0, 1, 0});
        attributes()["TEXCOORD_0"] = add<float>("VEC2", {0, 1, 1, 1, 1, 0, 0, 0});
        primitive()["indices"] = add<std::uint8_t>("SCALAR", {0, 1, 2, 0, 2, 3});
    }

    Json& primitive() { return json["meshes"][0]["primitives"][0]; }
    Json& attributes() { return primitive()["attributes"]; }
    Json& material() { return json["materials"][0]; }
    Json& pbr() { return material()["pbrMetallicRoughness"]; }

    std::size_t add_view(const std::string& bytes) {
        json["bufferViews"].push_back(
            {{"buffer", 0}, {"byteOffset", data.size()}, {"byteLength", bytes.size()}});
        data += bytes + std::string(3 - (bytes.size() + 3) % 4, '\0');
        return json["bufferViews"].size() - 1;
    }

    /// Returns the index of a new accessor.
    template <class Number>
    std::size_t add(const std::string& type, const std::vector<Number>& numbers,
                    bool normalized = false) {
        const std::size_t width = type == "SCALAR" ? 1 : type == "MAT4" ? 16 : type.back() - '0';
        const int code = sizeof(Number) == 4 ? 5126 : sizeof(Number) == 2 ? 5123 : 5121;
        const std::size_t view = add_view(bytes_of(numbers));
        json["accessors"].push_back({{"bufferView", view},
                                     {"componentType", code},
                                     {"type", type},
                                     {"count", numbers.size() / width},
                                     {"normalized", normalized}});
        return json["accessors"].size() - 1;
    }

    /// Returns what a material refers to an embedded image by.
    Json add_texture(const std::string& png, const Json& sampler = Json::object()) {
        const std::size_t view = add_view(png);
        const std::size_t index = json["textures"].size();
        json["images"].push_back({{"bufferView", view}, {"mimeType", "image/png"}});
        json["samplers"].push_back(sampler);
        json["textures"].push_back({{"source", index}, {"sampler", index}});
        return {{"index", index}};
    }

    void animate(int node, const char* path, const char* interpolation,
                 const std::vector<float>& times, std::size_t values) {
        const std::size_t input = add("SCALAR", times);
        Json& animation = json["animations"][0];
        animation["channels"].push_back({{"sampler", animation["samplers"].size()},
                                         {"target", {{"node", node}, {"path", path}}}});
        animation["samplers"].push_back(
            {{"input", input}, {"output", values}, {"interpolation", interpolation}});
    }

    [[nodiscard]] std::string text() const {
        Json whole = json;
        whole["buffers"][0] = {{"byteLength", data.size()},
                               {"uri", "data:application/octet-stream;base64," +
                                           base64(std::as_bytes(std::span(data)))}};
        return whole.dump(1) + '\n';
    }

    [[nodiscard]] std::string glb() const {
        Json whole = json;
        whole["buffers"][0] = {{"byteLength", data.size()}};
        std::string chunk = whole.dump();
        chunk.resize((chunk.size() + 3) / 4 * 4, ' ');
        const auto word = [](std::size_t value) {
            return bytes_of<std::uint32_t>({static_cast<std::uint32_t>(value)});
        };
        return "glTF" + word(2) + word(28 + chunk.size() + data.size()) + word(chunk.size()) +
               "JSON" + chunk + word(data.size()) + std::string("BIN\0", 4) + data;
    }

    [[nodiscard]] models::Model load() const { return load_one("model.gltf", text()); }

    Json json;
    std::string data;
};

}  // namespace rastrum::test
