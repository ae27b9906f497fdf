#include "models/small_models.hpp"

namespace rastrum::test {
namespace {

TEST_CASE("every text format gives the same picture however it was saved") {
    const std::map<std::string, std::string> files{
        {"a.STL", triangle_stl}, {"a.PLY", triangle_ply},         {"a.DAE", triangle_dae},
        {"a.FBX", triangle_fbx}, {"a.MD5MESH", triangle_md5mesh}, {"a.JSON", triangle_threejs}};
    for (const auto& file : files) {
        CAPTURE(file.first);
        const models::Model model = load_one(file.first, file.second);
        CHECK(triangles_of(model) == 1);
        CHECK(model.warnings.empty());
        const Image clean = picture_of(model);
        for (const std::string& text : resavings_of(file.second)) {
            CHECK(picture_of(load_one("é " + file.first, text)) == clean);
        }
    }
}

TEST_CASE("Collada and three.js keep their materials, and Collada its animation") {
    const models::Model collada = load_one("a.dae", triangle_dae);
    CHECK(front_of(collada, {"animation=none"}).at(16, 38) == green);
    check_bounds(posed_bounds(collada, 0.25), {1, 0, 0}, {3, 1, 0});
    CHECK(front_of(load_one("a.json", triangle_threejs)).at(16, 38) == green);
}

TEST_CASE("a map that is not drawn gets a warning, in three.js and through Assimp") {
    const std::string json =
        replaced(triangle_threejs, "\"color", "\"mapLight\": \"lit.png\", \"color");
    CHECK(contains(load_one("a.json", json).warnings.at(0), "'lit.png' is left out"));
    const std::string collada =
        replaced(replaced(triangle_dae, "</diffuse>",
                          "</diffuse><specular><texture texture=\"map\"/></specular>"),
                 "<library_effects>",
                 "<library_images><image id=\"map\"><init_from>shine.png</init_from></image>"
                 "</library_images><library_effects>");
    CHECK(contains(load_one("a.dae", collada).warnings.at(0), "'shine.png' is left out"));
}

TEST_CASE("FBX states its up axis, and a pre-rotation applies once when animated") {
    const models::Model model = load_one("a.fbx", triangle_fbx);
    CHECK(model.up == glm::vec3(0, 0, 1));
    check_bounds(models::rest_bounds(model), {9, 0, 0}, {10, 2, 0});
    check_bounds(posed_bounds(model, 0.5), {11, 0, 0}, {12, 2, 0});
}

TEST_CASE("an FBX skin is bound where its mesh's node is") {
    const std::string joint = R"( Model: 7, "Model::joint", "LimbNode" {
 }
 Deformer: 8, "Deformer::skin", "Skin" {
 }
 Deformer: 9, "SubDeformer::all", "Cluster" {
  Indexes: *3 {
   a: 0,1,2
  }
  Weights: *3 {
   a: 1,1,1
  }
  Transform: *16 {
   a: 0,1,0,0,-1,0,0,0,0,0,1,0,10,0,0,1
  }
  TransformLink: *16 {
   a: 1,0,0,0,0,1,0,0,0,0,1,0,0,0,0,1
  }
 }
}
Connections: {
 C: "OO",7,0
 C: "OO",8,1
 C: "OO",9,8
 C: "OO",7,9)";
    const models::Model model =
        load_one("a.fbx", replaced(triangle_fbx, "}\nConnections: {", joint));
    REQUIRE(model.meshes.at(0).joints.size() == 1);
    check_bounds(posed_bounds(model, 0.5), {9, 0, 0}, {10, 2, 0});
}

TEST_CASE("3DS and MD5 are turned to have y up, and an MD5 mesh plays its namesake animation") {
    check_bounds(models::rest_bounds(load_one("a.3ds", triangle_3ds())), {0, 0, -1}, {2, 0, 0});
    const ModelFolder folder;
    folder.write("a b.MD5ANIM", as_utf16(triangle_md5anim, false));
    check_bounds(posed_bounds(folder.load("a b.md5mesh", triangle_md5mesh), 0.5), {2, 0, -1},
                 {4, 0, 0});

    folder.write("body.png", quarters_png());
    const models::Model skinned =
        folder.load("c.md5mesh", replaced(triangle_md5mesh, "shader \"", "shader \"models/body"));
    CHECK(skinned.images.size() == 1);
    CHECK(skinned.warnings.empty());
}

}  // namespace
}  // namespace rastrum::test
