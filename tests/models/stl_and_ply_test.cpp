#include "models/small_models.hpp"

namespace rastrum::test {
namespace {

/// The colors of a square's lower left and upper right halves.
using Halves = std::pair<Rgba8, Rgba8>;
Halves halves_of(const models::Model& model) {
    const Quarters quarters = quarters_of(front_of(model));
    return {quarters[2], quarters[1]};
}

/// A square of two facets that faces the front.
std::string square_stl(std::string title, std::uint16_t lower, std::uint16_t upper,
                       std::uint32_t count = 2) {
    title.resize(80, ' ');
    return title + bytes_of<std::uint32_t>({count}) +
           bytes_of<float>({0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1}) +
           bytes_of<std::uint16_t>({lower}) +
           bytes_of<float>({0, 0, 0, 1, 0, 0, 1, 0, 1, 0, 0, 1}) + bytes_of<std::uint16_t>({upper});
}

/// The same as PLY. An Extra is more properties, and their values in each half.
struct SquarePly {
    struct Extra {
        std::string properties{};
        std::string lower{};
        std::string upper{};
    };
    Extra vertices{};
    Extra faces{};
    std::string header{};
    std::string end{};

    [[nodiscard]] models::Model load() const {
        const auto declared = [](const std::string& list) {
            return list.empty() ? "" : "property " + replaced(list, ", ", "\nproperty ") + '\n';
        };
        std::string text = "ply\nformat ascii 1.0\nelement vertex 6\n" +
                           declared("float x, float y, float z") + declared(vertices.properties) +
                           "element face 2\n" + declared("list uchar int vertex_indices") +
                           declared(faces.properties) + header + "end_header\n";
        text += replaced("0 0 0 @\n1 0 0 @\n0 1 0 @\n", "@", vertices.lower) +
                replaced("1 0 0 @\n1 1 0 @\n0 1 0 @\n", "@", vertices.upper);
        const ModelFolder folder;
        folder.write("red.png", png_of(Image(2, 2, red)));
        folder.write("blue one.png", png_of(Image(2, 2, blue)));
        return folder.load(
            "a.ply", text + "3 0 1 2 " + faces.lower + "\n3 3 4 5 " + faces.upper + '\n' + end);
    }
};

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
    CHECK(with("element tristrips 1\nproperty int vertex1\nproperty int vertex2", "0 2")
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

TEST_CASE("an STL whose facets were never counted loads") {
    for (const std::uint32_t count : {0u, 0xFFFFFFFFu}) {
        for (const char* title : {"", "solid part"}) {
            const models::Model model = load_one("a.stl", square_stl(title, 0, 0, count));
            CHECK(triangles_of(model) == 2);
            CHECK(model.warnings.empty());
        }
    }
    CHECK(contains(load_one("a.stl", square_stl("", 0, 0, 1)).warnings.at(0), "all 2"));
    CHECK_ERROR(load_one("a.stl", square_stl("", 0, 0, 3)), "cut short");
    CHECK_ERROR(load_one("a.stl", square_stl("", 0, 0, 0).substr(0, 160)), "cut short");
    CHECK_ERROR(load_one("a.stl", square_stl("", 0, 0, 0).substr(0, 84)), "no triangles");
}

TEST_CASE("STL colors are read in both conventions, and from the title") {
    using namespace std::string_literals;
    const auto shown = [](const std::string& title, std::uint16_t lower, std::uint16_t upper) {
        return halves_of(load_one("a.stl", square_stl(title, lower, upper)));
    };
    const std::string blue_title = "COLOR=\0\0\xFF\xFF"s;
    const Rgba8 gray{203, 203, 203, 255};
    CHECK(shown(blue_title, 0x001F, 0x03E0) == Halves{red, green});
    CHECK(shown("STLB " + blue_title, 0x001F, 0x8000) == Halves{red, blue});
    CHECK(shown(blue_title, 0x001F, 0) == Halves{red, black});
    CHECK(shown(blue_title, 0, 0) == Halves{blue, blue});
    CHECK(shown(blue_title + ",MATERIAL=\0\xFF\0\xFF"s, 0x8000, 0x8000) == Halves{green, green});
    CHECK(shown(blue_title, 0x801F, 0x83E0) == Halves{red, green});
    CHECK(shown("VisCAM", 0xFC00, 0x801F) == Halves{red, blue});
    CHECK(shown("VisCAM", 0xFC00, 0) == Halves{red, gray});
    CHECK(shown("", 0x2020, 0x2020) == Halves{gray, gray});
    CHECK(contains(load_one("a.stl", square_stl("", 1, 2)).warnings.at(0), "attribute bytes"));

    const std::string text = replaced(triangle_stl, "triangle\n", "triangle\ncolor 0 1 0\n");
    CHECK(front_of(load_one("a.stl", text), {"up=y"}).at(16, 38) == green);
}

TEST_CASE("PLY colors are read under all their names, from vertices and from faces") {
    const std::vector<SquarePly::Extra> forms{
        {"uchar red, uchar green, uchar blue", "255 0 0", "0 0 255"},
        {"uchar Red, uchar Green, uchar Blue, uchar alpha", "255 0 0 0", "0 0 255 255"},
        {"uint8 b, uint8 g, uint8 r, uint8 a", "0 0 255 255", "255 0 0 255"},
        {"float diffuse_red, float diffuse_green, float diffuse_blue", "1 0 0", "0 0 1"},
        {"float red, float green, float blue", "255 0 0", "0 0 255"},
        {"ushort red, ushort green, ushort blue", "65535 0 0", "0 0 65535"},
        {"ushort scalar_red, ushort scalar_green, ushort scalar_blue", "255 0 0", "0 0 255"},
        {"uint rgba", "4294901760", "4278190335"},
        {"float rgb", "2.34180515e-38", "3.57331108e-43"}};
    for (const SquarePly::Extra& form : forms) {
        CAPTURE(form.properties);
        for (const SquarePly& file : {SquarePly{.vertices = form}, SquarePly{.faces = form}}) {
            const models::Model model = file.load();
            CHECK(halves_of(model) == Halves{red, blue});
            CHECK(model.warnings.empty());
        }
    }

    const std::string rgb = forms[0].properties;
    CHECK(halves_of(SquarePly{{rgb, "255 255 255", "255 255 255"}, forms[0]}.load()) ==
          Halves{red, blue});
    const models::Model both = SquarePly{{rgb, "0 255 0", "0 0 0"}, forms[0]}.load();
    CHECK(halves_of(both) == Halves{green, black});
    CHECK(contains(both.warnings.at(0), "face colors are left out"));

    const Halves glass =
        halves_of(SquarePly{{rgb + ", uchar alpha", "255 0 0 128", "0 0 255 255"}}.load());
    CHECK(is_near(glass.first, {188, 0, 0, 255}));
    const models::Model splats =
        SquarePly{{"float f_dc_0, float f_dc_1, float f_dc_2", "2 -2 -2", "-2 -2 2"}}.load();
    CHECK(halves_of(splats) == Halves{red, blue});
    CHECK(contains(splats.warnings.at(0), "splats"));
    CHECK(
        contains(SquarePly{{"int color_index", "1", "2"}}.load().warnings.at(0), "'color_index'"));
    CHECK(SquarePly{{"float confidence, float intensity", "1 1", "1 1"}}.load().warnings.empty());
}

TEST_CASE("PLY faces choose among textures and materials") {
    const std::string uvs = "6 0 0 1 0 0 1 ";
    SquarePly file{.faces = {"list uchar float texcoord, int texnumber", uvs + '0', uvs + '1'},
                   .header = "comment TextureFile red.png\ncomment TextureFile blue one.png\n"};
    CHECK(halves_of(file.load()) == Halves{red, blue});
    CHECK(file.load().warnings.empty());
    file.faces.upper = uvs + '2';
    CHECK(contains(file.load().warnings.at(0), "texture number 2"));
    file.faces = {};
    CHECK(contains(file.load().warnings.at(0), "for lack of texture coordinates"));

    const SquarePly::Extra choice{"int material_index", "1", "0"};
    file = {.faces = choice,
            .header =
                "element material 2\nproperty uchar diffuse_red\nproperty uchar diffuse_green\n"
                "property uchar diffuse_blue\n",
            .end = "0 0 255\n255 0 0\n"};
    CHECK(halves_of(file.load()) == Halves{red, blue});
    std::swap(file.faces, file.vertices);
    CHECK(halves_of(file.load()) == Halves{red, blue});
}

TEST_CASE("a PLY header may hold remarks, but no garbled property") {
    CHECK(triangles_of(SquarePly{.header = "Created by a scanner\n"}.load()) == 2);
    CHECK_ERROR(SquarePly{.header = "property\xC2\xA0int flags\n"}.load(), "is not a keyword");
}

TEST_CASE("PLY faces may come before their vertices") {
    CHECK(triangles_of(load_one(
              "a.ply",
              "ply\nformat ascii 1.0\nelement face 1\nproperty list uchar int vertex_indices\n"
              "element vertex 3\nproperty float x\nproperty float y\nproperty float z\nend_header\n"
              "3 0 1 2\n0 0 0\n1 0 0\n0 1 0\n")) == 1);
}

}  // namespace
}  // namespace rastrum::test
