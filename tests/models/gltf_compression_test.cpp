// The files hold a sheet of 3x3 vertices from (0, 0) to (2, 1), as gltfpack 1.3 and glTF Transform
// 4.5 compress it. In all but draco.glb a morph target lifts it by 2x, with a weight of a quarter,
// and an animation turns it by 90 degrees in a second.

#include "gltf/compression.hpp"
#include "models/model_files.hpp"

namespace rastrum::test {
namespace {

#ifdef RASTRUM_HAS_DRACO
constexpr bool has_draco = true;
#else
constexpr bool has_draco = false;
#endif
#ifdef RASTRUM_HAS_MESHOPT
constexpr bool has_meshopt = true;
#else
constexpr bool has_meshopt = false;
#endif

/// One of the files, taken apart to be changed.
Gltf packed(const std::string& name) {
    const std::vector<std::byte> file = read_file(std::filesystem::path{RASTRUM_GLTF_FILES} / name);
    const std::string_view bytes = as_text(file);
    const std::size_t binary = bytes.find(std::string_view{"BIN\0", 4});
    Gltf gltf;
    gltf.json = Json::parse(bytes.substr(20, binary - 24));
    gltf.data = bytes.substr(binary + 4);
    return gltf;
}

void check_sheet(const models::Model& model) {
    REQUIRE(triangles_of(model) == 8);
    CHECK(model.warnings.empty());
    const models::MeshInstance instance = models::instances_of(model).at(0);
    const models::ModelMesh& mesh = model.meshes[instance.mesh];
    const std::vector<glm::dvec3> at = positions_of(model, models::ModelPose(model), instance);
    REQUIRE(at.size() == 9);
    for (std::size_t i = 0; i < at.size(); ++i) {
        const glm::vec2 place{at[i].x / 2, at[i].y};
        CHECK(glm::distance(mesh.normals.at(i), {0.48f, 0.6f, -0.64f}) < 0.02f);
        CHECK(glm::distance(mesh.uv_sets.at(0).at(i), place) < 0.002f);
        CHECK(glm::distance(mesh.colors.at(i), {place, 0.2f, 1}) < 0.01f);
        CHECK(std::abs(at[i].z - (mesh.targets.empty() ? 0 : place.x)) < 0.002);
    }
    check_bounds(models::rest_bounds(model), {0, 0, 0}, {2, 1, 0}, 1e-3);
    if (!mesh.targets.empty()) check_bounds(posed_bounds(model, 1), {-1, 0, 0}, {0, 2, 1}, 3e-3);
}

/// Whatever one byte of the data is changed to, the file loads or is refused.
void check_damage_is_survived(Gltf gltf) {
    const ModelFolder folder;
    int refused = 0;
    for (std::size_t i = 0; i < gltf.data.size(); i += 3) {
        gltf.data[i] = static_cast<char>(~gltf.data[i]);
        try {
            static_cast<void>(folder.load("a.glb", gltf.glb()));
        } catch (const Error&) {
            ++refused;
        }
        gltf.data[i] = static_cast<char>(~gltf.data[i]);
    }
    CHECK(refused > 5);
}

TEST_CASE("quantized attributes, morph targets and keys are read as their values") {
    check_sheet(packed("quantized.glb").load());
}

TEST_CASE("Draco gives every attribute, by either method and at any size" *
          doctest::skip(!has_draco)) {
    check_sheet(packed("draco.glb").load());
    check_sheet(packed("draco-sequential.glb").load());

    const models::Model large = packed("draco-large.glb").load();  // 257x257 vertices
    CHECK(triangles_of(large) == 131'072);
    const models::ModelMesh& mesh = large.meshes.at(0);
    const auto corner = [&](std::size_t i) { return mesh.positions[mesh.indices[i]]; };
    double longest_edge = 0;
    for (std::size_t i = 0; i < mesh.indices.size(); i += 3) {
        longest_edge = std::max<double>(longest_edge, glm::distance(corner(i), corner(i + 1)));
    }
    CHECK(longest_edge < 2.2);
    check_bounds(models::rest_bounds(large), {0, 0, 0}, {256, 256, 0});
}

TEST_CASE("bad Draco data is refused" * doctest::skip(!has_draco)) {
    Gltf gltf = packed("draco.glb");
    check_damage_is_survived(gltf);
    gltf.primitive()["extensions"]["KHR_draco_mesh_compression"]["attributes"]["NORMAL"] = 9;
    CHECK_ERROR(gltf.load(), "KHR_draco_mesh_compression.attributes.NORMAL refers to no attribute");

    // The counts of vertices and faces follow a header of 12 bytes.
    gltf = packed("draco.glb");
    gltf.data.replace(gltf.data.find("DRACO") + 12, 6, "\x09\xFF\xFF\xFF\xFF\x03");
    CHECK_ERROR(gltf.load(), "limit of 50000000 triangles");
    gltf.data.replace(gltf.data.find("DRACO") + 12, 5, "\x09\xFF\xFF\xFF\x14");
    CHECK_ERROR(gltf.load(), "memory limit");
}

TEST_CASE("a count deep in a Draco stream cannot take all the memory" * doctest::skip(!has_draco)) {
    // A grid of 18 triangles that claims many millions of symbols.
    CHECK_ERROR(packed("draco-symbols.glb").load(), "cannot be decoded");
    check_sheet(packed("draco.glb").load());
}

TEST_CASE("meshopt is decoded under either name, with its filters" * doctest::skip(!has_meshopt)) {
    const Gltf gltf = packed("meshopt.glb");
    check_sheet(gltf.load());
    check_sheet(load_one("a.gltf", replaced(gltf.text(), "EXT_meshopt", "KHR_meshopt")));
}

TEST_CASE("meshopt's newer vertex format is decoded, or the error names the library that can" *
          doctest::skip(!has_meshopt)) {
    try {
        check_sheet(packed("meshopt-1.glb").load());
    } catch (const Error& error) {
        CHECK(std::string_view{error.what()}.ends_with("libmeshoptimizer-dev 0.23 or later"));
    }
}

TEST_CASE("bad meshopt data is refused" * doctest::skip(!has_meshopt)) {
    check_damage_is_survived(packed("meshopt.glb"));
    const auto with = [](const char* key, const Json& value) {
        Gltf gltf = packed("meshopt.glb");
        gltf.json["bufferViews"][0]["extensions"]["EXT_meshopt_compression"][key] = value;
        return gltf.load();
    };
    CHECK_ERROR(with("byteStride", 260), "EXT_meshopt_compression.byteStride is 260");
    CHECK_ERROR(with("mode", "TRIANGLES"), "byteStride is 12, but must be 2 or 4");
    CHECK_ERROR(with("filter", "QUATERNION"), "filter names no filter for elements of 12 bytes");
    CHECK_ERROR(with("count", 1'000'000'000), "memory limit");
    CHECK_ERROR(with("count", 1000), "damaged");
    CHECK_ERROR(with("byteLength", 1'000'000), "past the end of its buffer");
}

TEST_CASE("a build without Draco names the package" * doctest::skip(has_draco)) {
    CHECK_ERROR(packed("draco.glb").load(), "install libdraco-dev");
}

TEST_CASE("a build without meshopt reads the fallback, or names the package" *
          doctest::skip(has_meshopt)) {
    CHECK_ERROR(packed("meshopt.glb").load(), "install libmeshoptimizer-dev");
    Gltf gltf;
    gltf.json["bufferViews"][0]["extensions"]["EXT_meshopt_compression"] = {{"buffer", 1}};
    CHECK(triangles_of(gltf.load()) == 2);
}

template <class Number>
void check_filter(const std::string& name, const std::vector<Number>& stored,
                  const std::vector<Number>& meant) {
    CAPTURE(name);
    const models::JsonDocument filter('"' + name + '"', {1, 1});
    std::string bytes = bytes_of(stored);
    models::gltf::undo_meshopt_filter(filter.root(), bytes.size(), bytes);
    CHECK(bytes == bytes_of(meant));
}

TEST_CASE("meshopt's filters give the nearest integers") {
    // (4, -4) of 7 is past the equator, and unfolds to (3, -3, -1), whose length is the root of 19.
    check_filter<std::int8_t>("OCTAHEDRAL", {4, -4, 7, -127}, {87, -87, -29, -127});
    check_filter<std::int16_t>("OCTAHEDRAL", {3, 0, 7, 5}, {19660, 0, 26214, 5});
    check_filter<std::int8_t>("OCTAHEDRAL", {0, 0, 0, 1}, {0, 0, 0, 1});
    // z is left out, so the first part is w.
    check_filter<std::int16_t>("QUATERNION", {-127, 0, 0, 126}, {0, 0, 23170, -23170});
    // -3 times 2 to the -1 is -1.5.
    check_filter<std::uint32_t>("EXPONENTIAL", {0xFFFF'FFFD}, {0xBFC0'0000});
    // In four bits: luma 8, orange -3 and green 2 are (3, 10, 9), and alpha 0b101 is 11.
    check_filter<std::uint8_t>("COLOR", {8, 253, 2, 0b1101}, {51, 170, 153, 187});
    check_filter<std::uint16_t>("COLOR", {8, 65533, 2, 0b1101}, {13107, 43690, 39321, 48059});
}

}  // namespace
}  // namespace rastrum::test
