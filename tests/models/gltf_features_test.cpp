#include "gltf/document.hpp"
#include "models/model_files.hpp"

namespace rastrum::test {
namespace {

using namespace std::string_literals;
using Warnings = std::vector<std::string>;

Gltf changed(Gltf gltf, const std::string& place, const Json& value) {
    gltf.json[Json::json_pointer(place)] = value;
    return gltf;
}

/// The file loads, and its one warning holds the words.
void check_one_warning(const Gltf& gltf, const std::string& words) {
    const Warnings warnings = gltf.load().warnings;
    INFO(words);
    REQUIRE(warnings.size() == 1);
    CHECK_MESSAGE(warnings[0].find(words) != std::string::npos, warnings[0]);
}

/// Each corner as 0 to 3, counterclockwise around the square from its origin.
std::string corners_of(const models::ModelMesh& mesh) {
    std::string corners;
    for (const std::uint32_t index : mesh.indices) {
        const glm::vec3 at = mesh.positions[index];
        corners += "0132"[static_cast<int>(at.x + 2 * at.y)];
    }
    return corners;
}

TEST_CASE("every primitive mode becomes a list, with or without indices") {
    const std::array lists{"0123", "0123", "01122330", "011223", "012", "012213", "012023"};
    for (int mode = 0; mode < 7; ++mode) {
        CAPTURE(mode);
        Gltf gltf;
        gltf.primitive()["mode"] = mode;
        gltf.primitive()["indices"] = gltf.add<std::uint16_t>("SCALAR", {0, 1, 2, 3});
        const models::Model model = gltf.load();
        CHECK(corners_of(model.meshes.at(0)) == lists[mode]);
        CHECK(model.meshes[0].corners() == (mode == 0 ? 1 : mode < 4 ? 2 : 3));
        CHECK(model.warnings.size() == (mode == 4 ? 1 : 0));  // a corner is left over
        gltf.primitive().erase("indices");
        CHECK(corners_of(gltf.load().meshes.at(0)) == lists[mode]);
    }
}

TEST_CASE("positions of every component type are read plain or normalized") {
    const auto far_corner = [](int type, const std::string& three, bool normalized) {
        Gltf gltf;
        gltf.primitive() = {{"mode", 0}, {"attributes", {{"POSITION", 0}}}};
        gltf.json["accessors"][0] = {{"bufferView", gltf.add_view(three)},
                                     {"count", 1},
                                     {"componentType", type},
                                     {"type", "VEC3"},
                                     {"normalized", normalized}};
        return gltf.load().meshes.at(0).positions.at(0);
    };
    const std::string bytes = bytes_of<std::int8_t>({-128, 127, 51});
    const std::string shorts = bytes_of<std::int16_t>({-32768, 32767, 13107});
    CHECK(far_corner(5120, bytes, false) == glm::vec3(-128, 127, 51));
    CHECK(far_corner(5120, bytes, true) == glm::vec3(-1, 1, 51 / 127.f));
    CHECK(far_corner(5121, bytes, true) == glm::vec3(128 / 255.f, 127 / 255.f, 0.2f));
    CHECK(far_corner(5122, shorts, true) == glm::vec3(-1, 1, 13107 / 32767.f));
    CHECK(far_corner(5123, shorts, false) == glm::vec3(32768, 32767, 13107));
    CHECK(far_corner(5125, bytes_of<unsigned>({1u << 31, 1, 2}), false) == glm::vec3(0x1p31, 1, 2));
}

TEST_CASE("a long sparse accessor that primitives share is read in the part that each uses") {
    constexpr int count = 30'000;
    Gltf gltf;
    gltf.json["accessors"][0] = {{"componentType", 5126}, {"type", "VEC3"}, {"count", count}};
    const std::size_t places = gltf.add_view(bytes_of<std::uint16_t>({3, 12'000, count - 1}));
    const std::size_t values = gltf.add_view(bytes_of<float>({9, 9, 9, 1, 2, 3, 4, 5, 6}));
    gltf.json["accessors"][0]["sparse"] = {
        {"count", 3},
        {"indices", {{"bufferView", places}, {"componentType", 5123}}},
        {"values", {{"bufferView", values}}}};
    const std::size_t indices = gltf.add<std::uint16_t>("SCALAR", {count - 1, 4, 12'000});
    gltf.primitive() = {{"attributes", {{"POSITION", 0}}}, {"indices", indices}};
    CHECK(gltf.load().meshes.at(0).positions ==
          std::vector<glm::vec3>{{4, 5, 6}, {0, 0, 0}, {1, 2, 3}});
}

TEST_CASE("a map may use any set of texture coordinates") {
    Gltf gltf;
    gltf.pbr()["baseColorTexture"] = gltf.add_texture(quarters_png());
    gltf.attributes()["TEXCOORD_1"] = gltf.attributes()["TEXCOORD_0"];
    gltf.attributes()["TEXCOORD_2"] = gltf.add<float>("VEC2", {1, 1, 0, 1, 0, 0, 1, 0});
    gltf.attributes()["TEXCOORD_7"] = gltf.add<float>("VEC2", {0, 0, 1, 0, 1, 1, 0, 1});
    const auto with_set = [&](int set) {
        return changed(gltf, "/materials/0/pbrMetallicRoughness/baseColorTexture/texCoord", set);
    };
    CHECK(quarters_of(front_of(with_set(2).load())) == Quarters{green, red, white, blue});
    CHECK(quarters_of(front_of(with_set(7).load())) == Quarters{blue, white, red, green});
    check_one_warning(with_set(3), "meshes[0].primitives[0] lacks TEXCOORD_3");
}

/// 32x32 and lossless: red and green above, blue and yellow below.
const std::string quarters_webp =
    "data:image/webp;base64,UklGRkYAAABXRUJQVlA4TDkAAAAvH8AHAB8gECCU+K9QJEhIQHQj7LDeNiEB0c3yf4Id8v"
    "yHlhW4gTDbaJKTnOQR3D+i/6G6bb8AVb8A";

TEST_CASE("a WebP texture is read wherever it lies, or the warning names the package") {
    Gltf gltf;
    gltf.json["extensionsRequired"] = {"EXT_texture_webp"};
    gltf.pbr()["baseColorTexture"] = gltf.add_texture(png_of(Image(1, 1, white)));
    gltf.json["images"][1]["uri"] = quarters_webp;
    gltf.json["textures"][0]["extensions"]["EXT_texture_webp"]["source"] = 1;
    CHECK(front_of(gltf.load()).at(18, 18) == white);  // every build reads the PNG alike
    gltf.json["textures"][0].erase("source");
    if (!gltf.load().warnings.empty()) return check_one_warning(gltf, "libwebp-dev");

    const Image picture = front_of(gltf.load());
    const Quarters shown = quarters_of(picture);
    CHECK((shown[0].r > 150 && shown[0].g < 100 && shown[1].g > 150 && shown[1].r < 100));
    CHECK((shown[2].b > 150 && shown[2].r < 100 && shown[3].r > 150 && shown[3].g > 150));

    const models::JsonDocument uri('"' + quarters_webp + '"', {9, 9});
    const std::string file = models::gltf::decode_data_uri(uri.root());
    const ModelFolder folder;
    folder.write("a b.webp", file);
    const Json view{{"bufferView", gltf.add_view(file)}, {"mimeType", "image/webp"}};
    for (const Gltf& other :
         {changed(gltf, "/images/1", view), changed(gltf, "/images/1/uri", "a%20b.webp"),
          changed(gltf, "/textures/0", {{"source", 1}}),
          changed(changed(gltf, "/textures/0/source", 0), "/images/0/uri", "gone.png")}) {
        CHECK(front_of(folder.load("a.glb", other.glb())) == picture);
    }
}

TEST_CASE("a hidden node hides all that hangs from it") {
    Gltf gltf;
    gltf.json["extensionsRequired"] = {"KHR_node_visibility"};
    gltf.json["scenes"][0]["nodes"] = {0, 1};
    gltf.json["nodes"] = Json::parse(R"([{"mesh": 0},
        {"mesh": 0, "children": [2], "translation": [5, 0, 0],
         "extensions": {"KHR_node_visibility": {"visible": false}}},
        {"mesh": 0, "extensions": {"KHR_node_visibility": {"visible": true}}}])");
    CHECK(triangles_of(gltf.load()) == 2);
    CHECK(front_of(gltf.load()) == front_of(Gltf{}.load()));
    CHECK(gltf.load().warnings.empty());
    gltf.json["scenes"][0]["nodes"] = {1};
    CHECK_ERROR(gltf.load(), "hidden");
}

TEST_CASE("a vertex alpha of zero is clear, and a color without alpha is solid") {
    const auto shown = [](const char* type, std::size_t numbers, const char* mode) {
        Gltf gltf;
        std::vector<float> reds(4 * numbers);
        for (std::size_t i = 0; i < reds.size(); i += numbers) reds[i] = 1;
        gltf.attributes()["COLOR_0"] = gltf.add(type, reds);
        gltf.material()["alphaMode"] = mode;
        return front_of(gltf.load()).at(32, 32);
    };
    CHECK(shown("VEC4", 4, "BLEND") == black);
    CHECK(shown("VEC4", 4, "MASK") == black);
    CHECK(shown("VEC4", 4, "OPAQUE") == red);
    CHECK(shown("VEC3", 3, "BLEND") == red);
}

TEST_CASE("a later glTF is read unless it says that it must not be") {
    const Gltf later = changed({}, "/asset/version", "2.1");
    CHECK(triangles_of(later.load()) == 2);
    CHECK(triangles_of(changed(later, "/asset/minVersion", "2.0").load()) == 2);
    CHECK_ERROR(changed(later, "/asset/minVersion", "2.1").load(), "minVersion asks for glTF 2.1");
    CHECK_ERROR(changed({}, "/asset/version", "3.0").load(), "asset.version is past 2");
}

TEST_CASE("a GLB loads with an unpadded JSON chunk, or with more chunks at its end") {
    const std::string glb = Gltf{}.glb();
    const std::size_t json_end = glb.find("BIN") - 4;
    std::string unpadded = glb;
    unpadded.insert(json_end, " ").replace(12, 4, bytes_of<std::size_t>({json_end - 19}), 0, 4);
    CHECK(triangles_of(load_one("a.glb", unpadded)) == 2);
    CHECK(triangles_of(load_one("a.glb", glb + "\4\0\0\0MORE1234"s)) == 2);
}

TEST_CASE("a vertex follows joints from several sets, even ones that are not in the scene") {
    Gltf gltf;
    gltf.json["nodes"][0]["skin"] = 0;
    for (int joint = 0; joint < 12; ++joint) {
        gltf.json["skins"][0]["joints"].push_back(joint + 1);
        gltf.json["nodes"].push_back({{"translation", {0, 0, joint}}});
    }
    const auto add_set = [&](int set, float weight) {
        std::vector<std::uint8_t> joints(16);
        for (int i = 0; i < 16; ++i) joints[i] = static_cast<std::uint8_t>(4 * set + i % 4);
        gltf.attributes()["JOINTS_" + std::to_string(set)] = gltf.add("VEC4", joints);
        gltf.attributes()["WEIGHTS_" + std::to_string(set)] =
            gltf.add("VEC4", std::vector(16, weight));
    };
    add_set(0, 0.125f);
    add_set(1, 0.125f);
    check_bounds(posed_bounds(gltf.load(), 0), {0, 0, 3.5}, {1, 1, 3.5});
    CHECK(gltf.load().warnings.empty());
    add_set(2, 0.001f);
    check_one_warning(gltf, "more than 8 joints");
    gltf.json["skins"][0]["joints"].erase(11);
    CHECK_ERROR(gltf.load(), "JOINTS_2 refers to accessors[7], which holds a joint index");
}

TEST_CASE("morph targets have names, move normals alone, and play in every instance") {
    Gltf gltf;
    gltf.attributes()["NORMAL"] = gltf.add<float>("VEC3", {0, 0, 1, 0, 0, 1, 0, 0, 1, 0, 0, 1});
    gltf.primitive()["targets"][0]["NORMAL"] =
        gltf.add<float>("VEC3", {2, 0, -2, 2, 0, -2, 2, 0, -2, 2, 0, -2});
    gltf.primitive()["targets"][1]["POSITION"] =
        gltf.add<float>("VEC3", {0, 0, 0, 0, 0, 0, 0, 0, 4, 0, 0, 0});
    gltf.json["meshes"][0].update(
        {{"weights", {0.5, 0}}, {"extras", {{"targetNames", {"a", "b"}}}}});
    CHECK(gltf.load().meshes.at(0).targets.at(1).name == "b");
    CHECK(is_near(front_of(gltf.load(), {"shading=normals"}).at(32, 32), {255, 128, 128, 255}));

    gltf.json["nodes"][0]["extensions"]["EXT_mesh_gpu_instancing"]["attributes"]["TRANSLATION"] =
        gltf.add<float>("VEC3", {0, 0, 0, 0, 0, 10});
    // Halfway along a spline without tangents, the weights are (0, 0.5).
    gltf.animate(0, "weights", "CUBICSPLINE", {0, 2},
                 gltf.add<float>("SCALAR", {0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0}));
    check_bounds(posed_bounds(gltf.load(), 1), {0, 0, 0}, {1, 1, 12});
}

TEST_CASE("an animation pointer moves a node, and any other is named") {
    Gltf gltf;
    gltf.json["extensionsRequired"] = {"KHR_animation_pointer"};
    gltf.json["nodes"][0]["matrix"] = {2, 0, 0, 0, 0, 2, 0, 0, 0, 0, 2, 0, 0, 0, 0, 1};
    gltf.animate(0, "pointer", "LINEAR", {0, 1}, gltf.add<float>("VEC3", {0, 0, 0, 8, 0, 0}));
    gltf.json["animations"][0]["channels"][0]["target"].erase("node");
    const char* place = "/animations/0/channels/0/target/extensions/KHR_animation_pointer/pointer";
    check_bounds(posed_bounds(changed(gltf, place, "/nodes/0/translation").load(), 0.5), {4, 0, 0},
                 {6, 2, 0});
    check_one_warning(changed(gltf, place, "/materials/0/emissiveFactor"),
                      "KHR_animation_pointer to '/materials/0/emissiveFactor'");
}

TEST_CASE("what is left out of the look is named, and nothing else is") {
    for (const std::string place :
         {"/materials/0/extensions/KHR_materials_clearcoat",
          "/materials/0/extensions/KHR_materials_transmission",
          "/meshes/0/primitives/0/extensions/KHR_materials_variants",
          "/nodes/0/extensions/KHR_lights_punctual", "/scenes/0/extensions/EXT_lights_image_based",
          "/extensions/VENDOR_texture_fur"}) {
        const std::string name = place.substr(place.rfind('/') + 1);
        check_one_warning(
            changed(changed({}, "/extensionsRequired/0", name), place, Json::object()), name);
    }
    check_one_warning(changed({}, "/meshes/0/primitives/0/targets/0/COLOR_0", 0), "COLOR_0");
    check_one_warning(changed({}, "/materials/0/alphaMode", "blend"), "alphaMode is 'blend'");
    CHECK(changed({}, "/extensions/KHR_xmp_json_ld", Json::object()).load().warnings.empty());
    CHECK(changed({}, "/materials/1/extensions/KHR_materials_sheen", Json::object())
              .load()
              .warnings.empty());

    Gltf textured;
    textured.pbr()["baseColorTexture"] = textured.add_texture(quarters_png());
    for (const char* name : {"KHR_texture_basisu", "EXT_texture_avif", "MSFT_texture_dds"}) {
        Gltf gltf = changed(textured, "/textures/0/extensions/"s + name + "/source", 0);
        CHECK(gltf.load().warnings.empty());  // the PNG will do
        gltf.json["textures"][0].erase("source");
        check_one_warning(gltf, name);
    }
}

TEST_CASE("a value of the wrong type is refused by the name of its field") {
    Gltf whole;
    whole.pbr()["baseColorTexture"] = whole.add_texture(quarters_png(), {{"wrapS", 10497}});
    whole.json["nodes"][0].update({{"name", "a"}, {"scale", {1, 1, 1}}});
    whole.json["images"][0].erase("mimeType");
    whole.animate(0, "scale", "STEP", {0}, whole.add<float>("VEC3", {1, 1, 1}));
    const Json fields = whole.json.flatten();
    for (const auto& field : fields.items()) {
        // A fault in an image is a warning.
        if (field.key().starts_with("/images") || field.key().starts_with("/bufferViews/3"))
            continue;
        std::string name;
        for (std::size_t at = 1; at < field.key().size();) {
            const std::string step = field.key().substr(at, field.key().find('/', at) - at);
            name += step[0] <= '9' ? '[' + step + ']' : at == 1 ? step : '.' + step;
            at += step.size() + 1;
        }
        const Json wrong = field.value().is_string() ? Json(true) : Json("1");
        CHECK_ERROR(changed(whole, field.key(), wrong).load(), name + " is ");
    }
    CHECK_ERROR(changed(whole, "/meshes/0/primitives/0/indices", -1).load(),
                "meshes[0].primitives[0].indices is -1, but must be a whole number");
    CHECK_ERROR(changed(whole, "/nodes", 5).load(), "nodes is 5, but must be an array");
    CHECK_ERROR(changed(whole, "/accessors/0/type", "VEC2").load(), "2 numbers in an element");
    CHECK_ERROR(changed(whole, "/animations/0/channels/0/sampler", 1).load(),
                "sampler is out of range: it is 1, and animations[0].samplers has 1");
    CHECK_ERROR(changed(whole, "/animations/0/samplers/0/output", 0).load(), "does not fit");
    CHECK_ERROR(changed(whole, "/bufferViews/0/byteStride", 1e15).load(), "at most 252");
}

TEST_CASE("a small file cannot ask for much memory by using its data many times") {
    Gltf gltf;
    gltf.json["accessors"][2] = {{"componentType", 5121}, {"type", "SCALAR"}, {"count", 300'000}};
    gltf.primitive()["targets"] = std::vector(1000, Json{{"POSITION", 0}});
    CHECK_ERROR(gltf.load(), "memory limit");
}

}  // namespace
}  // namespace rastrum::test
