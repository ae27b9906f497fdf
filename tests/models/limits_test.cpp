#include <internal/threejs.hpp>
#include <rastrum/limits.hpp>

#include "helpers/memory_limit.hpp"
#include "helpers/program.hpp"
#include "models/small_models.hpp"

namespace rastrum::test {
namespace {

using namespace std::string_literals;

std::string repeated(const std::string& text, std::size_t times) {
    std::string result;
    while (times-- > 0) result += text;
    return result;
}

/// Loads files within an address space far smaller than they claim to need.
struct LittleMemory : ModelFolder {
    [[nodiscard]] Outcome info(const std::string& name) const {
        return run_shell_in(*this, ulimit_megabytes(400) + "rastrum info " + name);
    }
    void check_limit(const std::string& name, const std::string& bytes, const char* cause) const {
        CAPTURE(name);
        write(name, bytes);
        check_refused(info(name), cause);
    }
    /// The rest of the file is zeros that take no room on the disk.
    void write_sparse(const std::string& name, const std::string& start, std::size_t size) const {
        std::filesystem::resize_file(write(name, start), size);
    }
};

/// The headers of images that are 20000 wide and 300 high.
std::map<std::string, std::string> wide_headers() {
    const std::string size = bytes_of<std::uint16_t>({20000, 300});
    const std::string planes_and_depth = bytes_of<std::uint16_t>({1, 24});
    return {{"PNG", "\x89PNG\r\n\x1A\n\0\0\0\rIHDR\0\0\x4E\x20\0\0\x01\x2C"s},
            {"JPEG",
             "\xFF\xD8\xFF\xE1\0\6\xFF\xC0..\xFF\xFF\xC2\0\x11\x08\x01\x2C\x4E\x20"
             "\3\1\x11\0\2\x11\0\3\x11\0"s},
            {"BMP", "BM" + bytes_of<std::int32_t>({0, 0, 54, 40, 20000, -300}) + planes_and_depth},
            {"old BMP", "BM" + bytes_of<std::int32_t>({0, 0, 26, 12}) + size + planes_and_depth},
            {"GIF", "GIF89a" + size},
            {"TGA", "\0\0\x0A"s + std::string(9, '\0') + size + "\x20"}};
}

/// A small PNG whose header claims the largest size allowed.
std::string largest_png() {
    std::string png = quarters_png().replace(16, 8, "\0\0\x40\0\0\0\x40\0"s);
    const std::string sum = bytes_of<std::uint32_t>({crc_of(png.substr(12, 17))});
    return png.replace(29, 4, std::string(sum.rbegin(), sum.rend()));
}

const std::string painted_obj = "mtllib a.mtl\nv 0 0 0\nv 1 0 0\nv 0 1 0\nusemtl paint\nf 1 2 3\n";

TEST_CASE_FIXTURE(LittleMemory, "a file past the size limit is refused unread") {
    for (const std::string extension :
         {"obj", "stl", "ply", "gltf", "glb", "fbx", "dae", "3ds", "md5mesh", "json"}) {
        write_sparse("big." + extension, "v", limits::file_size + 1);
        check_refused(info("big." + extension), "limit of 2000000000 bytes");
    }
    write_sparse("a.json", "{", models::threejs_limits::file_bytes + 1);
    check_refused(info("a.json"), "limit of 268435456 bytes");

    // The same holds for the files that a model names.
    check_limit("a.obj", replaced(painted_obj, "a.mtl", "big.obj"), "limit of 2000000000 bytes");
    write("a.mtl", "newmtl paint\nmap_Kd big.obj\n");
    check_limit("a.obj", painted_obj, "limit of 2000000000 bytes");
    Json gltf = Json::parse(Gltf{}.text());
    gltf["buffers"][0]["uri"] = "big.glb";
    check_limit("a.gltf", gltf.dump(), "limit of 2000000000 bytes");
}

TEST_CASE_FIXTURE(LittleMemory,
                  "too many triangles or vertices are refused before they are built") {
    const char* primitives = "limit of 50000000 triangles, lines and points";
    check_limit("a.ply", replaced(triangle_ply, "face 1", "face 50000001"), primitives);
    check_limit("a.ply", replaced(triangle_ply, "vertex 3", "vertex 150000001"),
                "limit of 150000000 vertices");
    check_limit("a.ply", replaced(triangle_ply, "vertex 3", "vertex 100000000"), "cut short");
    check_limit("a.stl", triangle_binary_stl().replace(80, 4, bytes_of<int>({50'000'001})),
                "cut short");
    check_limit("a.json", std::string(models::threejs_limits::values + 1, ','),
                "limit of 32000000 values");

    Gltf huge;
    huge.json["accessors"][2]["count"] = 150'000'003;
    check_limit("a.gltf", huge.text(), primitives);
    huge.json["accessors"][2]["count"] = 50'000'001;
    huge.primitive()["mode"] = 0;
    check_limit("points.glb", huge.glb(), primitives);

    Gltf crowd;
    crowd.json["accessors"][2]["count"] = 3000;
    crowd.json["accessors"][3] = {{"type", "VEC3"}, {"componentType", 5126}, {"count", 50'001}};
    crowd.json["nodes"][0]["extensions"]["EXT_mesh_gpu_instancing"]["attributes"]["SCALE"] = 3;
    check_limit("crowd.gltf", crowd.text(), primitives);

    const std::string dense =
        replaced(replaced(triangle_dae, "0 1 2<", repeated("0 1 2 ", 10'000) + '<'),
                 "triangles count=\"1\"", "triangles count=\"10000\"");
    check_limit(
        "crowd.dae",
        replaced(dense, "</node>",
                 "</node>" + repeated("<node><instance_geometry url=\"#shape\"/></node>", 5000)),
        primitives);
}

TEST_CASE_FIXTURE(LittleMemory, "too many nodes, or nesting too deep, is refused") {
    check_limit("a.gltf", std::string(100'000, '['), "limit of 256 levels");
    check_limit("a.json", "{\"vertices\": " + std::string(100'000, '['), "limit of 256 levels");
    check_limit("a.fbx", repeated("A: {\n", 100'000), "limit of 1000 levels");
    check_limit("a.md5mesh", repeated("mesh {\n", 100'000), "limit of 1000 levels");

    const auto collada_with = [](const std::string& nodes) {
        return replaced(triangle_dae, "</node>", "</node>" + nodes);
    };
    check_limit("a.dae", collada_with(repeated("<node>", 100'000) + repeated("</node>", 100'000)),
                "limit of 1000 levels");
    check_limit("a.dae", collada_with(repeated("<node/>", 1'000'000)), "limit of 1000000 nodes");
    write("a.dae", collada_with(repeated("<node id=\"a\"/><node></node>", 1001)));
    CHECK(info("a.dae").status == 0);

    Gltf deep;
    for (int i = 0; i < 1000; ++i) deep.json["nodes"][i] = {{"children", {i + 1}}};
    deep.json["nodes"][1000] = {{"mesh", 0}};
    check_limit("a.gltf", deep.text(), "limit of 1000 levels");
    deep.json["scenes"][0]["nodes"] = {1};
    CHECK(triangles_of(deep.load()) == 2);

    Gltf crowd;
    crowd.json["accessors"][3] = {
        {"type", "VEC3"}, {"componentType", 5126}, {"count", 150'000'000}};
    crowd.json["nodes"][0]["extensions"]["EXT_mesh_gpu_instancing"]["attributes"]["SCALE"] = 3;
    check_limit("a.gltf", crowd.text(), "limit of 1000000 nodes");
}

TEST_CASE_FIXTURE(LittleMemory, "a texture past the size limit is refused from its header") {
    const char* too_wide = "is 20000x300, past the limit of 16384 a side";
    write("a.mtl", "newmtl paint\nmap_Kd wide\n");
    for (const auto& header : wide_headers()) {
        CAPTURE(header.first);
        write_sparse("wide", header.second, 1'000'000'000);
        check_limit("a.obj", painted_obj, too_wide);
    }

    check_limit("a.ply", replaced(triangle_ply, "1.0\n", "1.0\ncomment TextureFile wide\n"),
                too_wide);
    check_limit("a.md5mesh", replaced(triangle_md5mesh, "shader \"", "shader \"wide"), too_wide);
    check_limit("a.json",
                replaced(triangle_threejs, "\"color", "\"mapDiffuse\": \"wide\", \"color"),
                too_wide);
    check_limit(
        "a.dae",
        replaced(replaced(triangle_dae, "<color> 0 1 0 1 </color>", "<texture texture=\"map\"/>"),
                 "<library_effects>",
                 "<library_images><image id=\"map\"><init_from>wide</init_from></image>"
                 "</library_images><library_effects>"),
        too_wide);
    Gltf gltf;
    gltf.pbr()["baseColorTexture"] = gltf.add_texture(wide_headers()["PNG"]);
    check_limit("a.glb", gltf.glb(), too_wide);

    write("wide", png_of(Image{limits::image_size, 1}));
    CHECK(load("a.obj", painted_obj).images.at(0).width() == limits::image_size);
}

TEST_CASE_FIXTURE(LittleMemory, "too many texels in all are refused before any is decoded") {
    Gltf gltf;
    for (const char* map : {"normalTexture", "occlusionTexture", "emissiveTexture"}) {
        gltf.material()[map] = gltf.add_texture(largest_png());
    }
    gltf.pbr()["baseColorTexture"] = gltf.add_texture(largest_png());
    gltf.pbr()["metallicRoughnessTexture"] = gltf.add_texture(quarters_png());
    check_limit("a.glb", gltf.glb(), "limit of 1073741824 texels");
}

TEST_CASE_FIXTURE(LittleMemory,
                  "a model too large for the memory ends in one line" * needs_memory_limit()) {
    write("a.png", largest_png());
    write("a.mtl", "newmtl paint\nmap_Kd a.png\n");
    check_limit("a.obj", painted_obj, "memory");
    check_limit("a.json",
                replaced(triangle_threejs, "\"color", "\"mapDiffuse\": \"a.png\", \"color"),
                "not enough memory");
    write_sparse("a.stl", "", 84 + 50 * 30'000'000);
    check_refused(info("a.stl"), "memory");
    check_refused(run_shell_in(*this, ulimit_megabytes(64) + "rastrum info a.obj"), "memory");
}

TEST_CASE("a small file that claims gigabytes meets the importer's memory limit" *
          needs_memory_limit()) {
    CHECK_ERROR(load_one("a.off", "OFF\n400000000 1 0\n0 0 0\n"), "memory limit");

    // An accessor without a buffer holds zeros.
    Gltf gltf;
    gltf.json["accessors"][3] = {{"type", "VEC4"}, {"componentType", 5126}, {"count", 150'000'000}};
    gltf.animate(0, "rotation", "LINEAR", {0, 1}, 3);
    CHECK_ERROR(gltf.load(), "memory limit");
}

}  // namespace
}  // namespace rastrum::test
