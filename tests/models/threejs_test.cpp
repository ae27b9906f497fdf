#include <internal/file.hpp>
#include <internal/threejs.hpp>
#include <rastrum/models/model_pose.hpp>

#include "helpers/corpus.hpp"
#include "helpers/errors.hpp"
#include "helpers/near.hpp"
#include "helpers/scratch_folder.hpp"

namespace rastrum::models {
using test::Near;

namespace {

/// Where a skinning shader places the vertices; without a time, where the file has them.
std::vector<glm::vec3> positions_at(const ThreeJsModel& model, std::optional<double> time) {
    const std::vector<glm::mat4> palette = palette_at(model, time.value_or(0));
    const bool posed = time && !palette.empty();
    std::vector<glm::vec3> positions;
    for (const ThreeJsVertex& vertex : model.vertices) {
        glm::mat4 skin{posed ? 0.f : 1.f};
        for (int slot = 0; posed && slot < 4; ++slot) {
            skin += palette.at(static_cast<int>(vertex.joints[slot])) * vertex.weights[slot];
        }
        positions.emplace_back(skin * glm::vec4{vertex.position, 1});
    }
    return positions;
}

/// A file with the corners of a unit square, and then the given members.
std::string square_with(const std::string& members) {
    return R"({"vertices": [0,0,0, 1,0,0, 1,1,0, 0,1,0], )" + members + "}";
}

std::string skinned_square_with(const std::string& members) {
    return square_with(R"("faces": [1, 0,1,2,3], "bones": [{"parent": 1}, {"parent": -1}], )" +
                       members);
}

constexpr const char* square_skin =
    R"("skinIndices": [0,1, 1,-1, -1,9, 1,0], "skinWeights": [1,1, 0.97,-1e-8, 0,0, 0,0])";

}  // namespace

TEST_CASE("a three.js quad becomes two triangles that keep its corner data") {
    const ThreeJsModel model = parse_threejs(square_with(R"(
        "scale": 2, "materials": [{}, {}], "uvs": [[0,0, 0.5,0.25], []], "normals": [1,0,0, 0,5,0],
        "faces": [43, 0,1,2,3, 1, 0,0,0,1, 1,1,1,1])"));
    CHECK(model.parts[0].indices.empty());
    REQUIRE(model.parts[1].indices == std::vector<std::uint32_t>{0, 1, 2, 1, 3, 2});
    CHECK(model.vertices[2].position == Near{{0, 0.5f, 0}});
    CHECK(model.vertices[2].uv == glm::vec2{0.5f, 0.25f});
    CHECK(model.vertices[2].normal == Near{{0, 1, 0}});
}

TEST_CASE("corner data outranks face data, which outranks what is computed") {
    const ThreeJsModel model = parse_threejs(square_with(R"(
        "uvs": [[0,0], [0,0, 1,1]], "normals": [1,0,0, 0,1,0], "colors": [16711680, 255],
        "faces": [0, 0,1,2,   80, 0,1,2, 0, 0,   254, 0,1,2, 0, 7,7, 0,0,0, 1,1,1, 0, 1,1,1, 0, 1,1,1])"));
    REQUIRE(model.vertices.size() == 9);
    CHECK(model.vertices[0].normal == Near{{0, 0, 1}});
    CHECK(model.vertices[0].color == Near{{1, 1, 1}});
    CHECK(model.vertices[3].normal == Near{{1, 0, 0}});
    CHECK(model.vertices[3].color == Near{{1, 0, 0}});
    CHECK(model.vertices[6].normal == Near{{0, 1, 0}});
    CHECK(model.vertices[6].color == Near{{0, 0, 1}});
}

TEST_CASE("three.js materials have their defaults and their quirks") {
    const ThreeJsModel model = parse_threejs(square_with(R"("faces": [0, 0,1,2], "materials": [
        {"DbgColor": 65280, "specularCoef": 0, "transparency": 0, "mapDiffuse": " "},
        {"shading": "PHONG", "transparency": 0.25, "vertexColors": "face", "mapDiffuse": " a b.png ",
         "mapDiffuseRepeat": [2, 1], "mapDiffuseWrap": ["other", "mirror"]}])"));
    const ThreeJsMaterial& plain = model.parts[0].material;
    CHECK(plain.diffuse == Near{{0, 1, 0}});
    CHECK(plain.shininess == 30);
    CHECK(plain.opacity == 1);
    CHECK_FALSE(plain.diffuse_map);
    const ThreeJsMaterial& mapped = model.parts[1].material;
    CHECK(mapped.shading == ThreeJsMaterial::Shading::phong);
    CHECK(mapped.opacity == 0.25f);
    CHECK(mapped.vertex_colors);
    CHECK(mapped.diffuse_map.value().file == "a b.png");
    CHECK(mapped.diffuse_map.value().wrap == std::array{Wrap::repeat, Wrap::mirrored_repeat});
}

TEST_CASE("skin weights are divided by their sum, and unused slots are never looked up") {
    const ThreeJsModel model = parse_threejs(skinned_square_with(square_skin));
    CHECK(model.vertices[0].weights == glm::vec4{0.5f, 0.5f, 0, 0});
    CHECK(model.vertices[1].weights == glm::vec4{1, 0, 0, 0});
    CHECK(model.vertices[1].joints == glm::vec4{1, 0, 0, 0});
    CHECK(model.vertices[2].joints == glm::vec4{1, 0, 0, 0});
    CHECK(model.vertices[3].joints == glm::vec4{0, 0, 0, 0});
    CHECK(model.vertices[3].weights == glm::vec4{1, 0, 0, 0});
}

TEST_CASE("a clip is read under either key, alone or in an array") {
    const std::string clip = R"({"length": 2, "hierarchy": [{}, {"parent": 77, "keys": [
        {"time": -1, "pos": [0,0,0]}, {"time": 0, "pos": [9,9,9]}, {"time": 1, "rot": [0,0,0,0]},
        {"time": 2, "pos": [0,0,8]}]}]})";
    for (const std::string& member : {R"(, "animation": )" + clip, R"(, "animations": )" + clip,
                                      R"(, "animation": [)" + clip + "]"}) {
        const ThreeJsModel model = parse_threejs(skinned_square_with(square_skin + member));
        CHECK(positions_at(model, 0.5)[0] == Near{{0, 0, 2}});
    }
}

TEST_CASE("an inconsistent three.js file gets an error that names the cause") {
    const std::string triangle = R"("faces": [0, 0,1,2], )";
    const std::string skin = square_skin;
    const std::vector<std::pair<std::string, std::string>> cases{
        {"", "invalid JSON"},
        {"[1]", "the document is an array, but must be an object"},
        {R"({"faces": [0, 0,0,0]})", R"(no "vertices")"},
        {square_with(R"("faces": [[]])"), R"(no "faces")"},
        {R"({"vertices": [1,2], "faces": [0]})", "vertices has 2 numbers, not a multiple of 3"},
        {R"({"vertices": [1,"2",3], "faces": [0]})", "vertices[1] is a string"},
        {R"({"vertices": [1,2,1e39], "faces": [0]})", "range of a 32-bit float"},
        {R"({"vertices": [1,2,1e999], "faces": [0]})", "number overflow"},
        {square_with(R"("faces": [256, 0,1,2])"), "face 0 has type 256"},
        {square_with(R"("faces": [0, 0,1,2, 1, 0,1,2])"), "face 1 is cut short"},
        {square_with(R"("faces": [0, 0,1,1.5])"), "faces[3] is 1.5"},
        {square_with(R"("faces": [0, 0,1,4])"), "uses vertex 4, but the file has 4"},
        {square_with(R"("faces": [0, 0,1,-1])"), "uses vertex -1"},
        {square_with(R"("faces": [2, 0,1,2, 1])"), "uses material 1"},
        {square_with(R"("faces": [16, 0,1,2, 0])"), "uses normal 0"},
        {square_with(R"("faces": [64, 0,1,2, 0])"), "uses color 0"},
        {square_with(R"("uvs": [[0,0], [0,0]], "faces": [8, 0,1,2, 0,0,0, 0,0,1])"), "uses uv 1"},
        {square_with(triangle + R"("scale": 0)"), "scale is 0"},
        {square_with(triangle + R"("scale": 1e-44)"), "vertices overflow"},
        {square_with(triangle + R"("bones": [{"parent": 1}])"), "bone 0 has parent 1"},
        {square_with(triangle + R"("bones": [{"parent": 1}, {"parent": 0}])"), "form a cycle"},
        {square_with(triangle + R"("bones": [{"pos": [1]}])"), "bones[0].pos needs 3 numbers"},
        {square_with(triangle + R"("bones": [{"scl": [1,0,1]}])"), "has no inverse"},
        {skinned_square_with(R"("skinIndices": [0,0])"), "2 entries, but 4 vertices need 8"},
        {skinned_square_with(skin + R"(, "influencesPerVertex": 0)"), "must be at least 1"},
        {skinned_square_with(
             R"("influencesPerVertex": 1, "skinIndices": [0,0,0,2], "skinWeights": [1,1,1,1])"),
         "skinIndices[3] is 2, but there are 2 bones"},
        {skinned_square_with(skin + R"(, "animation": {"length": 1,
             "hierarchy": [{"keys": [{"time": 1}, {"time": 0.5}]}]})"),
         "animation.hierarchy[0].keys[1] is earlier"},
    };
    for (const auto& bad : cases) {
        INFO(bad.first);
        CHECK_ERROR(parse_threejs(bad.first), bad.second);
    }
}

TEST_CASE("a three.js file cut off anywhere is invalid JSON") {
    const std::string whole = skinned_square_with(square_skin);
    for (std::size_t size = 0; size < whole.size(); ++size) {
        CHECK_ERROR(parse_threejs(whole.substr(0, size)), "invalid JSON");
    }
}

TEST_CASE("a three.js file past a limit is refused with the limit named") {
    CHECK_ERROR(parse_threejs(std::string(100'000, '[')), "limit of 256 levels");
    CHECK_ERROR(parse_threejs(std::string(threejs_limits::values + 1, ',')), "32000000 values");
    std::string arrays;
    while (arrays.size() <= 2 * threejs_limits::containers) arrays += "[]";
    CHECK_ERROR(parse_threejs(arrays), "2000000 arrays and objects");
    std::string materials = R"("faces": [0, 0,1,2], "materials": [{})";
    for (std::size_t more = 0; more < threejs_limits::materials; ++more) materials += ",{}";
    CHECK_ERROR(parse_threejs(square_with(materials + "]")),
                "materials is past the limit of 10000");

    const test::ScratchFolder folder;
    write_file(folder / "huge.json", "");
    std::filesystem::resize_file(folder / "huge.json", threejs_limits::file_bytes + 1);
    CHECK_ERROR(load_threejs(folder / "huge.json"), "huge.json': past the limit of 268435456");
}

TEST_CASE("a three.js file may start with a byte-order mark, and its errors name it") {
    const test::ScratchFolder folder;
    write_file(folder / "marked.json", "\xEF\xBB\xBF" + square_with(R"("faces": [0, 0,1,2])"));
    CHECK(load_threejs(folder / "marked.json").vertices.size() == 3);
    write_file(folder / "cut.json", "{");
    CHECK_ERROR(load_threejs(folder / "cut.json"), "cut.json': invalid JSON");
    CHECK_ERROR(load_threejs(folder / "absent.json"), "absent.json");
}

TEST_CASE("exported three.js files have their known counts" * test::needs_corpus()) {
    struct Known {
        std::string name;
        ThreeJsModel::Counts counts;
        std::vector<std::size_t> triangles_by_material;
        std::size_t bones;
    };
    for (const Known& known :
         std::vector<Known>{{"eva-textured", {722, 745, 0, {973}, 673, 73, 0}, {1419}, 0},
                            {"lightmap", {20, 0, 0, {4, 52}, 13, 0, 0}, {12, 2, 12}, 0},
                            {"cubecolors", {1538, 0, 1315, {}, 1536, 0, 0}, {3072}, 0},
                            {"human_walk_0_female", {410, 0, 0, {}, 408, 0, 125}, {816, 0}, 25},
                            {"simple", {24, 18, 0, {}, 22, 0, 22}, {44}, 2}}) {
        INFO(known.name);
        const auto model = load_threejs(test::corpus() / "models/threejs" / (known.name + ".json"));
        CHECK(model.counts == known.counts);
        CHECK(model.skeleton.joints().size() == known.bones);
        std::vector<std::size_t> triangles;
        for (const ThreeJsPart& part : model.parts) triangles.push_back(part.indices.size() / 3);
        CHECK(triangles == known.triangles_by_material);
    }
}

TEST_CASE("exported three.js files have their known bounds in each pose" * test::needs_corpus()) {
    struct Known {
        std::string name;
        std::optional<double> time;
        glm::vec3 min;
        glm::vec3 max;
    };
    const std::string human = "human_walk_0_female";
    for (const Known& known :
         std::vector<Known>{{"eva-textured", 0, {-0.958, 0.003, -0.442}, {0.956, 1.704, 0.296}},
                            {"lightmap", 0, {-8.397, 0, -8.397}, {8.397, 2.018, 8.397}},
                            {"cubecolors", 0, {-1, -1, -1}, {1, 1, 1}},
                            {human, {}, {-1.963, -3.291, -0.411}, {1.963, 0.660, 0.284}},
                            {human, 0, {-0.597, -3.312, -1.397}, {0.686, 0.546, 1.031}},
                            {human, 0.1, {-0.624, -3.336, -1.133}, {0.668, 0.592, 0.737}},
                            {human, 0.3, {-0.597, -3.359, -0.537}, {0.587, 0.638, 0.368}},
                            {"simple", {}, {-1.988, -5.708, -1.000}, {3.232, 1.000, 1.000}},
                            {"simple", 0, {-1.988, -5.336, -3.615}, {3.232, 1.476, 4.163}},
                            {"simple", 0.1, {-2.001, -5.782, -1.065}, {3.240, 1.084, 1.555}},
                            {"simple", 0.3, {-2.002, -5.745, -1.283}, {3.246, 1.126, 1.988}}}) {
        INFO(known.name, " at ", known.time.value_or(-1));
        const auto model = load_threejs(test::corpus() / "models/threejs" / (known.name + ".json"));
        ModelBounds bounds;
        for (const glm::vec3& position : positions_at(model, known.time)) bounds.include(position);
        CHECK(glm::vec3{bounds.min} == Near{known.min, 0.002f});
        CHECK(glm::vec3{bounds.max} == Near{known.max, 0.002f});
    }
}

}  // namespace rastrum::models
