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

TEST_CASE("STL is read as text in any case, and as binary whatever its title") {
    const models::Model text = load_one("a.stl", triangle_stl);
    check_bounds(models::rest_bounds(text), {0, 0, 0}, {2, 1, 0});
    CHECK(text.up == glm::vec3(0, 0, 1));
    CHECK(text.meshes[0].normals[0].z == doctest::Approx(1));
    CHECK(picture_of(load_one("a.stl", triangle_binary_stl())) == picture_of(text));
    CHECK(picture_of(load_one("a.stl", replaced(triangle_stl, "vertex", "VERTEX"))) ==
          picture_of(text));
    CHECK(triangles_of(load_one("a.stl", triangle_stl + triangle_stl)) == 2);
    CHECK_ERROR(load_one("a.stl", replaced(triangle_stl, "vertex 2 0 0\n", "")), "three vertices");
}

TEST_CASE("binary PLY is read in both byte orders, even if its data starts with a line feed") {
    const std::string header =
        replaced(triangle_ply.substr(0, triangle_ply.find("0 0 0")), "double", "short");
    const std::string little = bytes_of<std::int16_t>({10, 0, 0, 12, 0, 0, 10, -1, 0}) + '\3' +
                               bytes_of<std::int32_t>({0, 1, 2});
    const std::string big = bytes_of<std::uint16_t>({0xA00, 0, 0, 0xC00, 0, 0, 0xA00, 0xFFFF, 0}) +
                            '\3' + bytes_of<std::int32_t>({0, 1 << 24, 2 << 24});
    for (const std::string& file :
         {replaced(header, "ascii", "binary_little_endian") + little,
          replaced(replaced(header, "ascii", "binary_big_endian"), "\n", "\r\n") + big}) {
        check_bounds(models::rest_bounds(load_one("a.ply", file)), {10, -1, 0}, {12, 0, 0});
    }
}

TEST_CASE("PLY keeps colors, per-face uvs, strips, edges, clouds and far-off positions") {
    const std::string square =
        "ply\nformat ascii 1.0\ncomment TextureFile a.png\nelement vertex 4\nproperty float x\n"
        "property float y\nproperty float z\nELEMENT\nend_header\n0 0 0\n1 0 0\n1 1 0\n0 1 0\n";
    const ModelFolder folder;
    folder.write("a.png", quarters_png());
    const auto with = [&](const std::string& element, const std::string& records) {
        return folder.load("a.ply", replaced(square, "ELEMENT", element) + records);
    };
    const std::string faces = "element face 1\nproperty list uchar int vertex_index\n";
    CHECK(quarters_of(front_of(
              with(faces + "property list uchar float texcoord", "4 0 1 2 3 8 0 0 1 0 1 1 0 1"))) ==
          Quarters{red, green, blue, white});
    CHECK(triangles_of(with("element tristrips 1\nproperty list int int vertex_indices",
                            "8 0 1 3 2 -1 0 1 2")) == 3);
    CHECK(with("element edge 1\nproperty int vertex1\nproperty int vertex2", "0 2")
              .count(models::Topology::lines) == 1);
    CHECK(with("", "").count(models::Topology::points) == 4);
    CHECK_ERROR(with(faces, "3 0 1 4"), "out of range");

    const std::string colored =
        replaced(triangle_ply, "end_header",
                 "property uchar red\nproperty uchar green\nproperty uchar blue\nend_header");
    CHECK(is_near(
        front_of(load_one("a.ply", replaced(colored, "0 1 2", "0 1 2 0 153 51"))).at(16, 38),
        {0, 153, 51, 255}));

    const std::string far =
        replaced(triangle_ply, "0 0 0\n2 0 0\n0 1 0", "5e9 0 0\n5000000002 0 0\n5e9 1 0");
    CHECK(picture_of(load_one("a.ply", far)) == picture_of(load_one("a.ply", triangle_ply)));
}

TEST_CASE("Collada and three.js keep their materials, and Collada its animation") {
    const models::Model collada = load_one("a.dae", triangle_dae);
    CHECK(front_of(collada, {"animation=none"}).at(16, 38) == green);
    check_bounds(posed_bounds(collada, 0.25), {1, 0, 0}, {3, 1, 0});
    CHECK(front_of(load_one("a.json", triangle_threejs)).at(16, 38) == green);
}

TEST_CASE("FBX states its up axis, and a pre-rotation applies once when animated") {
    const models::Model model = load_one("a.fbx", triangle_fbx);
    CHECK(model.up == glm::vec3(0, 0, 1));
    check_bounds(models::rest_bounds(model), {9, 0, 0}, {10, 2, 0});
    check_bounds(posed_bounds(model, 0.5), {11, 0, 0}, {12, 2, 0});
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
