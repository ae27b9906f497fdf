#include "models/model_files.hpp"

namespace rastrum::test {
namespace {

Quarters shown_by(const Gltf& gltf) { return quarters_of(front_of(gltf.load())); }
Rgba8 middle_of(const Gltf& gltf, const Settings& settings = {}) {
    return front_of(gltf.load(), settings).at(32, 32);
}

TEST_CASE("glTF gives the same picture as text, as GLB, with outside files, and saved anew") {
    Gltf gltf;
    gltf.pbr()["baseColorTexture"] = gltf.add_texture(quarters_png());
    const Image clean = front_of(gltf.load());
    CHECK(quarters_of(clean) == Quarters{red, green, blue, white});
    CHECK(front_of(load_one("a.GLB", gltf.glb())) == clean);
    CHECK(front_of(load_one("a.gltf", gltf.glb())) == clean);
    for (const std::string& text : resavings_of(gltf.text())) {
        CHECK(front_of(load_one("a.gltf", text)) == clean);
    }

    CHECK(front_of(load_one("a.gltf", replaced(gltf.text(), "\"mesh\": 0",
                                               "\"mesh\": 0.0, \"name\": null"))) == clean);

    const ModelFolder folder;
    folder.write("the data.bin", gltf.data);
    folder.write("maps/é.png", quarters_png());
    gltf.json["buffers"][0] = {{"uri", "the%20data.bin"}, {"byteLength", gltf.data.size()}};
    gltf.json["images"][0] = {{"uri", "Maps/%C3%A9.png"}};
    CHECK(front_of(folder.load("a.gltf", gltf.json.dump())) == clean);

    folder.write("the data.bin", gltf.data.substr(9));
    CHECK_ERROR(models::load_model(folder / "a.gltf"), "'the%20data.bin' is cut short");
    std::filesystem::remove(folder / "the data.bin");
    CHECK_ERROR(models::load_model(folder / "a.gltf"), "'the%20data.bin' that it needs");
}

TEST_CASE("glTF factors are linear and its color maps are sRGB") {
    Gltf factor;
    factor.pbr()["baseColorFactor"] = {0.5, 0.2, 0, 1};
    CHECK(is_near(middle_of(factor), {188, 124, 0, 255}));

    Gltf map;
    map.pbr()["baseColorTexture"] = map.add_texture(png_of(Image(1, 1, {128, 64, 200, 255})));
    CHECK(is_near(middle_of(map), {128, 64, 200, 255}));
    CHECK(is_near(middle_of(map, {"background=transparent"}), {128, 64, 200, 255}));
}

TEST_CASE("texture transforms, wrap modes and the second uv set apply") {
    const auto shown = [](const Json& transform, int wrap = 10497) {
        Gltf gltf;
        gltf.attributes()["TEXCOORD_1"] = gltf.add<float>("VEC2", {1, 1, 0, 1, 0, 0, 1, 0});
        Json texture = gltf.add_texture(quarters_png(), {{"wrapS", wrap}});
        texture["extensions"]["KHR_texture_transform"] = transform;
        gltf.pbr()["baseColorTexture"] = texture;
        return shown_by(gltf);
    };
    CHECK(shown({{"offset", {0, 0.5}}}) == Quarters{blue, white, red, green});
    CHECK(shown({{"scale", {0.5, 0.5}}}) == Quarters{red, red, red, red});
    // A quarter turn takes (u, v) to (v, -u).
    CHECK(shown({{"rotation", 1.5707963}}) == Quarters{blue, red, white, green});
    CHECK(shown({{"offset", {1, 0}}}, 33071) == Quarters{green, green, white, white});
    CHECK(shown({{"offset", {1, 0}}}, 33648) == Quarters{green, red, white, blue});
    CHECK(shown({{"texCoord", 1}}) == Quarters{green, red, white, blue});
}

TEST_CASE("integer, sparse and interleaved attributes are read as their values") {
    Gltf gltf;
    gltf.pbr()["baseColorTexture"] = gltf.add_texture(quarters_png());
    gltf.attributes()["TEXCOORD_0"] =
        gltf.add<std::uint16_t>("VEC2", {0, 65535, 65535, 65535, 65535, 0, 0, 0}, true);
    const std::size_t colors = gltf.add<std::uint8_t>(
        "VEC3", {255, 255, 0, 9, 255, 255, 0, 9, 255, 255, 0, 9, 255, 255, 0}, true);
    gltf.json["accessors"][colors]["count"] = 4;
    gltf.json["bufferViews"].back()["byteStride"] = 4;
    gltf.attributes()["COLOR_0"] = colors;
    gltf.material()["alphaMode"] = "BLEND";
    CHECK(shown_by(gltf) == Quarters{red, green, black, Rgba8{255, 255, 0, 255}});

    const std::size_t places = gltf.add_view(bytes_of<std::uint8_t>({2}));
    const std::size_t values = gltf.add_view(bytes_of<float>({3, 4, 5}));
    gltf.json["accessors"][0]["sparse"] = {
        {"count", 1},
        {"indices", {{"bufferView", places}, {"componentType", 5121}}},
        {"values", {{"bufferView", values}}}};
    check_bounds(models::rest_bounds(gltf.load()), {0, 0, 0}, {3, 4, 5});
}

TEST_CASE("alpha is ignored, cut off or blended as the material says") {
    Gltf gltf;
    gltf.pbr()["baseColorFactor"] = {1, 0, 0, 0.5};
    CHECK(middle_of(gltf) == red);
    gltf.material()["alphaMode"] = "MASK";
    CHECK(middle_of(gltf) == red);
    gltf.material()["alphaCutoff"] = 0.6;
    CHECK(middle_of(gltf) == black);
    gltf.material()["alphaMode"] = "BLEND";
    CHECK(is_near(middle_of(gltf), {188, 0, 0, 255}));
    CHECK(is_near(middle_of(gltf, {"background=transparent"}), {128, 0, 0, 128}));
}

TEST_CASE("blended surfaces are drawn from back to front, from either side") {
    Gltf gltf;
    gltf.pbr()["baseColorFactor"] = {1, 0, 0, 0.5};
    gltf.material().update({{"alphaMode", "BLEND"}, {"doubleSided", true}});
    gltf.json["materials"].push_back(Json(gltf.material()));
    gltf.json["materials"][1]["pbrMetallicRoughness"]["baseColorFactor"] = {0, 0, 1, 0.5};
    gltf.json["meshes"].push_back(Json(gltf.json["meshes"][0]));
    gltf.json["meshes"][1]["primitives"][0]["material"] = 1;
    gltf.json["nodes"].push_back({{"mesh", 1}, {"translation", {0, 0, -0.5}}});
    gltf.json["scenes"][0]["nodes"] = {0, 1};
    // A half of the nearer color and a quarter of the farther.
    CHECK(is_near(middle_of(gltf), {188, 0, 137, 255}, 2));
    CHECK(is_near(middle_of(gltf, {"azimuth=180"}), {137, 0, 188, 255}, 2));
}

TEST_CASE("back faces show only if double-sided, and a mirrored node keeps its front") {
    Gltf gltf;
    const Rgba8 lit_front = middle_of(gltf, {"shading=lit"});
    CHECK(lit_front.r > 150);
    CHECK(middle_of(gltf, {"azimuth=180"}) == black);
    gltf.json["nodes"][0]["scale"] = {-1, 1, 1};
    CHECK(middle_of(gltf, {"shading=lit"}) == lit_front);
    CHECK(middle_of(gltf, {"azimuth=180"}) == black);
    gltf.material()["doubleSided"] = true;
    CHECK(is_near(middle_of(gltf, {"azimuth=180", "shading=lit"}), lit_front));
}

TEST_CASE("a normal map leans the normal toward u and up the image, with or without tangents") {
    Gltf gltf;
    gltf.material()["normalTexture"] = gltf.add_texture(png_of(Image(1, 1, {189, 204, 209, 255})));
    const Rgba8 leaning{189, 204, 209, 255};  // (0.48, 0.6, 0.64)
    CHECK(is_near(middle_of(gltf, {"shading=normals"}), leaning, 2));
    gltf.attributes()["NORMAL"] = gltf.add<float>("VEC3", {0, 0, 1, 0, 0, 1, 0, 0, 1, 0, 0, 1});
    gltf.attributes()["TANGENT"] =
        gltf.add<float>("VEC4", {1, 0, 0, 1, 1, 0, 0, 1, 1, 0, 0, 1, 1, 0, 0, 1});
    CHECK(is_near(middle_of(gltf, {"shading=normals"}), leaning, 2));

    gltf.json["nodes"][0]["scale"] = {-1, 1, 1};
    CHECK(is_near(middle_of(gltf, {"shading=normals"}), {66, 204, 209, 255}, 2));
    gltf.attributes().erase("TANGENT");
    CHECK(is_near(middle_of(gltf, {"shading=normals"}), {66, 204, 209, 255}, 2));
}

TEST_CASE("emissive, occlusion and metallic-roughness maps change the light") {
    Gltf plain;
    plain.pbr()["baseColorFactor"] = {0.3, 0.3, 0.3, 1};
    const Rgba8 before = middle_of(plain, {"shading=lit"});
    const auto with_map = [&](const char* place, Rgba8 texel) {
        Gltf gltf = plain;
        const Json texture = gltf.add_texture(png_of(Image(1, 1, texel)));
        gltf.material()[Json::json_pointer(place)] = texture;
        if (gltf.material().contains("emissiveTexture")) {
            gltf.material()["emissiveFactor"] = {0.3, 0.3, 0.3};
        }
        gltf.pbr()["metallicFactor"] = gltf.pbr().contains("metallicRoughnessTexture") ? 1 : 0;
        return middle_of(gltf, {"shading=lit"});
    };
    const Rgba8 glowing = with_map("/emissiveTexture", green);
    CHECK(glowing.r == before.r);
    CHECK(glowing.g > before.g + 30);
    CHECK(with_map("/occlusionTexture", red) == before);
    CHECK(with_map("/occlusionTexture", green).r < before.r - 15);
    CHECK(with_map("/pbrMetallicRoughness/metallicRoughnessTexture", green) == before);
    CHECK(with_map("/pbrMetallicRoughness/metallicRoughnessTexture", blue).r < before.r - 15);
}

TEST_CASE("nodes nest, every instance counts, and far-off nodes stay apart") {
    Gltf gltf;
    gltf.json["nodes"] = Json::parse(R"([
        {"children": [1, 2], "translation": [1e12, 0, 0], "scale": [2, 2, 2]},
        {"mesh": 0, "rotation": [0, 0, 0.70710678, 0.70710678]},
        {"mesh": 0, "matrix": [1,0,0,0, 0,1,0,0, 0,0,1,0, 0.25,0,3,1]}, {"mesh": 0}])");
    const models::Model model = gltf.load();
    CHECK(triangles_of(model) == 4);
    check_bounds(models::rest_bounds(model), {1e12 - 2, 0, 0}, {1e12 + 2.5, 2, 6}, 1e-3);

    Gltf instanced;
    const std::size_t places = instanced.add<float>("VEC3", {0, 0, 0, 0, 0, 1, 0, 4, 0});
    instanced
        .json["nodes"][0]["extensions"]["EXT_mesh_gpu_instancing"]["attributes"]["TRANSLATION"] =
        places;
    CHECK(triangles_of(instanced.load()) == 6);
    check_bounds(models::rest_bounds(instanced.load()), {0, 0, 0}, {1, 5, 1});
}

TEST_CASE("animations step, interpolate, follow splines and loop") {
    const auto moving = [](const char* interpolation, const std::vector<float>& values) {
        Gltf gltf;
        gltf.animate(0, "translation", interpolation, {1, 3}, gltf.add("VEC3", values));
        return gltf.load();
    };
    const models::Model linear = moving("LINEAR", {2, 0, 0, 6, 0, 0});
    CHECK(posed_bounds(linear, 0).min.x == 2);
    CHECK(posed_bounds(linear, 1.5).min.x == 3);
    CHECK(posed_bounds(linear, 3).min.x == 6);
    CHECK(posed_bounds(linear, 5).min.x == 4);
    CHECK(models::rest_bounds(linear).min.x == 0);
    CHECK(posed_bounds(moving("STEP", {2, 0, 0, 6, 0, 0}), 2.9).min.x == 2);
    // Halfway, a spline is at the mean plus (leaving - arriving) * span / 8.
    const models::Model cubic =
        moving("CUBICSPLINE", {9, 0, 0, 2, 0, 0, 5, 0, 0, 1, 0, 0, 6, 0, 0, 9, 0, 0});
    CHECK(posed_bounds(cubic, 2).min.x == 5);
}

TEST_CASE("a skin follows its joints, even nameless ones with byte weights") {
    Gltf gltf;
    gltf.attributes()["JOINTS_0"] =
        gltf.add<std::uint8_t>("VEC4", {0, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0});
    gltf.attributes()["WEIGHTS_0"] = gltf.add<std::uint8_t>(
        "VEC4", {255, 0, 0, 0, 255, 0, 0, 0, 255, 0, 0, 0, 204, 51, 0, 0}, true);
    gltf.json["nodes"] = Json::parse(
        R"([{"mesh": 0, "skin": 0, "translation": [50, 0, 0]}, {"children": [2]}, {}])");
    gltf.json["scenes"][0]["nodes"] = {0, 1};
    gltf.json["skins"][0]["joints"] = {1, 2};
    gltf.animate(2, "rotation", "LINEAR", {0, 2},
                 gltf.add<float>("VEC4", {0, 0, 0, 1, 0, 0, 0.8660254f, 0.5f}));

    // At 1.5 s the second joint has turned 90 of its 120 degrees.
    const models::Model model = gltf.load();
    const auto at =
        positions_of(model, models::ModelPose(model, 0, 1.5), models::instances_of(model)[0]);
    CHECK(glm::distance(at[1], {1, 0, 0}) < 1e-4);
    CHECK(glm::distance(at[2], {-1, 1, 0}) < 1e-4);
    CHECK(glm::distance(at.back(), {-0.2, 0.8, 0}) < 1e-4);
}

TEST_CASE("morph targets take default, node and animated weights, negative ones too") {
    Gltf gltf;
    gltf.primitive()["targets"][0]["POSITION"] =
        gltf.add<float>("VEC3", {0, 0, 0, 0, 0, 0, 0, 0, 4, 0, 0, 0});
    gltf.json["meshes"][0]["weights"] = {0.25};
    CHECK(posed_bounds(gltf.load(), 0).max.z == 1);
    CHECK(models::rest_bounds(gltf.load()).max.z == 0);
    gltf.json["nodes"][0]["weights"] = {0.5};
    CHECK(posed_bounds(gltf.load(), 0).max.z == 2);
    gltf.animate(0, "weights", "LINEAR", {0, 1}, gltf.add<float>("SCALAR", {0, -1}));
    CHECK(posed_bounds(gltf.load(), 0.5).min.z == -2);
}

TEST_CASE("an inconsistent glTF is refused with its cause") {
    const auto with = [](const char* place, const Json& value) {
        Gltf gltf;
        gltf.json[Json::json_pointer(place)] = value;
        return gltf.load();
    };
    CHECK_ERROR(with("/nodes/0/children", Json::array({0})), "its own ancestor");
    CHECK_ERROR(with("/nodes/0/mesh", 7), "nodes[0].mesh is out of range");
    CHECK_ERROR(with("/nodes/0/scale", "big"), "nodes[0].scale is a string");
    CHECK_ERROR(with("/accessors/2/count", 9), "past the end");
    CHECK_ERROR(with("/bufferViews/2/byteOffset", 12), "vertex index that is out of range");
    CHECK_ERROR(with("/accessors/1/count", 3), "where POSITION has 4");
    CHECK_ERROR(with("/bufferViews/0/byteOffset", 1 << 30), "past the end");
    CHECK_ERROR(with("/extensionsRequired/0", "VENDOR_voxels"), "'VENDOR_voxels'");
    CHECK_ERROR(load_one("a.gltf", "{}"), "not glTF");
}

}  // namespace
}  // namespace rastrum::test
