#include "models/model_files.hpp"

namespace rastrum::test {
namespace {

const std::string three_vertices = "v 0 0 0\nv 1 0 0\nv 0 1 0\n";
const std::string square_obj =
    "mtllib a.mtl\nv 0 0 0\nv 1 0 0\nv 1 1 0\nv 0 1 0\nvt 0 0\nvt 1 0\nvt 1 1\nvt 0 1\n"
    "usemtl paint\nf 1/1 2/2 3/3 4/4\n";
const std::string textured_mtl = "newmtl paint\nKd 1 1 1\nmap_Kd a.png\n";
constexpr Quarters upright{red, green, blue, white};

/// The square with these statements in its material.
models::Model square_with(const std::string& statements) {
    const ModelFolder folder;
    folder.write("a.png", quarters_png());
    folder.write("a.mtl", "newmtl paint\n" + statements);
    return folder.load("a.obj", square_obj);
}

double area_of(const models::Model& model) {
    double area = 0;
    for (const models::MeshInstance instance : models::instances_of(model)) {
        const std::vector<glm::dvec3> at = positions_of(model, models::ModelPose(model), instance);
        const std::vector<std::uint32_t>& corners = model.meshes[instance.mesh].indices;
        for (std::size_t i = 0; i < corners.size(); i += 3) {
            area += glm::length(glm::cross(at[corners[i + 1]] - at[corners[i]],
                                           at[corners[i + 2]] - at[corners[i]])) /
                    2;
        }
    }
    return area;
}

std::string concave_obj(glm::dvec2 offset, double scale = 1) {
    std::string text;
    for (const glm::dvec2 corner :
         {glm::dvec2{0, 0}, {3, 0}, {3, 3}, {2, 3}, {2, 1}, {1, 1}, {1, 3}, {0, 3}}) {
        const glm::dvec2 at = corner * scale + offset;
        text += "v " + Json(at.x).dump() + ' ' + Json(at.y).dump() + " 0\n";
    }
    return text + "f 1 2 3 4 5 6 7 8\n";
}

TEST_CASE("an OBJ and its MTL give the same picture however they were saved") {
    const ModelFolder folder;
    folder.write("a.png", quarters_png());
    folder.write("a.mtl", textured_mtl);
    const Image clean = front_of(folder.load("a.obj", square_obj));
    CHECK(quarters_of(clean) == upright);

    const auto variants = [](const std::string& text) {
        std::vector<std::string> all = resavings_of(text);
        all.push_back("# C:\\models\\\n" + replaced(text, "\n", " # caf\xE9\n"));
        all.push_back(replaced(text, " ", " \\\n\t"));
        all.push_back(replaced(replaced(text, " 1 1 ", " +1,0 1e0 "), "\nv", "\nV"));
        return all;
    };
    const std::vector<std::string> objs = variants(square_obj);
    const std::vector<std::string> mtls = variants(textured_mtl);
    for (std::size_t i = 0; i < objs.size(); ++i) {
        CAPTURE(i);
        folder.write("a.mtl", mtls[i]);
        const models::Model model = folder.load("Modèle 1.OBJ", objs[i]);
        CHECK(model.warnings.empty());
        CHECK(front_of(model) == clean);
    }
}

TEST_CASE("negative indices count back from where they stand") {
    const models::Model model =
        load_one("a.obj", three_vertices + "f -3 -2 -1\nv 5 0 0\nv 7 0 0\nv 5 2 0\nf -3 -2 -1\n");
    CHECK(triangles_of(model) == 2);
    CHECK(area_of(model) == 2.5);
}

TEST_CASE("a bad OBJ statement is an error that names the file, the line and the cause") {
    const auto error_for = [](const std::string& line) {
        return error_of([&] { load_one("bad.obj", three_vertices + line + "\nf 1 2 3\n"); });
    };
    CHECK(contains(error_for("f 1 2 4"), "bad.obj': line 4: vertex index 4 is out of range"));
    CHECK(contains(error_for("f 0 1 2"), "line 4: vertex index 0 is out of range"));
    CHECK(contains(error_for("f -4 -2 -1"), "line 4: vertex index -4 is out of range"));
    CHECK(contains(error_for("f 1 2 4294967297"), "index 4294967297 is out of range"));
    CHECK(contains(error_for("vn 0 0 1\nf 1//1 2//1 3//2"), "line 5: normal index 2"));
    CHECK(contains(error_for("f 1 2 x"), "'x' is not a vertex index"));
    CHECK(contains(error_for("f 1 2"), "needs 3 or more vertices"));
    CHECK(contains(error_for("v 1 2"), "line 4: a number is missing"));
    CHECK(contains(error_for("v 1 2 3 4 5"), "5 numbers"));
    CHECK(contains(error_for("v 1 2 nan\nf 1 2 4"), "'nan' is not a finite number"));
    CHECK(contains(error_for("v 1 2 1.#INF\nl 1 4"), "'1.#INF' is not a finite number"));
    CHECK(contains(error_for("v 1, 2, 3"), "'1,' is not a number"));
}

TEST_CASE("a concave face keeps its shape and its picture at any place and scale") {
    const Image near_origin = picture_of(load_one("a.obj", concave_obj({0, 0})));
    for (const glm::dvec2 offset : {glm::dvec2{0, 0}, {14336, 9216}, {4e9, -7e11}}) {
        const models::Model model = load_one("a.obj", concave_obj(offset));
        CHECK(triangles_of(model) == 6);
        CHECK(area_of(model) == 7);
        CHECK(picture_of(model) == near_origin);
    }
    for (const double scale : {0x1p-200, 0x1p-12, 0x1p200}) {
        CHECK(picture_of(load_one("a.obj", concave_obj({0, 0}, scale))) == near_origin);
    }
}

TEST_CASE("a polygon is covered exactly, whichever corner comes first and whichever way it runs") {
    struct Shape {
        std::vector<glm::ivec2> corners;
        double area;
    };
    // A wall whose doorway is in line with other corners, and a frame bridged to its hole.
    const Shape wall{{{0, 4},
                      {5, 4},
                      {5, 6},
                      {0, 6},
                      {0, 10},
                      {5, 10},
                      {10, 10},
                      {10, 5},
                      {10, 0},
                      {5, 0},
                      {0, 0}},
                     90};
    const Shape frame{
        {{0, 0}, {3, 0}, {3, 3}, {0, 3}, {0, 0}, {1, 1}, {1, 2}, {2, 2}, {2, 1}, {1, 1}}, 8};
    const Shape dart{{{0, 0}, {4, 2}, {0, 4}, {1, 2}}, 6};
    const Shape flat{{{0, 0}, {1, 0}, {2, 0}, {2, 0}, {3, 0}}, 0};
    for (const Shape& shape : {wall, frame, dart, flat}) {
        const std::size_t count = shape.corners.size();
        std::string text;
        for (const glm::ivec2 corner : shape.corners) {
            text += "v 7 " + std::to_string(corner.x) + ' ' + std::to_string(corner.y) + '\n';
        }
        for (std::size_t first = 0; first < count; ++first) {
            for (const std::size_t step : {std::size_t{1}, count - 1}) {
                text += "\nf";
                for (std::size_t i = 0; i < count; ++i) {
                    text += ' ' + std::to_string((first + i * step) % count + 1);
                }
            }
        }
        const models::Model model = load_one("a.obj", text + '\n');
        CHECK(triangles_of(model) == 2 * count * (count - 2));
        CHECK(area_of(model) == 2 * static_cast<double>(count) * shape.area);
    }
}

TEST_CASE("names may hold spaces, quotes and number signs") {
    const ModelFolder folder;
    folder.write("c 01.png", quarters_png());
    folder.write("other.mtl", "newmtl Material #2\nKd 1 0 0\n");
    folder.write("a b.mtl", "newmtl Material #25\nmap_Kd -s 1 1 1 c 01.png\n");
    for (const char* names :
         {"a b.mtl", "\"a b.mtl\"", "a b.mtl other.mtl", "\"other.mtl\" \"a b.mtl\""}) {
        CAPTURE(names);
        const models::Model model = folder.load(
            "m.obj", replaced(replaced(square_obj, "a.mtl", names), "paint", "Material #25"));
        CHECK(model.warnings.empty());
        CHECK(quarters_of(front_of(model)) == upright);
    }
}

TEST_CASE("textures are found beside the MTL, with Windows' slashes and case") {
    const ModelFolder folder;
    folder.write("in/tex/a.png", quarters_png());
    for (const char* name : {"tex\\a.png", "TEX/A.PNG", "D:\\work\\tex\\a.png"}) {
        folder.write("in/a.mtl", replaced(textured_mtl, "a.png", name));
        CHECK(quarters_of(front_of(folder.load("in/a.obj", square_obj))) == upright);
        CHECK(quarters_of(front_of(
                  folder.load("b.obj", replaced(square_obj, "a.mtl", "in\\a.mtl")))) == upright);
    }
}

TEST_CASE("a material's name matches across code pages") {
    const ModelFolder folder;
    folder.write("a.mtl", "newmtl \xEA\xF0\xE0\xF1\xEA\xE0\nKd 1 0 0\n");
    CHECK(front_of(folder.load("a.obj", replaced(square_obj, "paint", "краска"))).at(32, 32) ==
          red);
}

TEST_CASE("a Shift JIS letter that ends in a backslash does not continue its line") {
    CHECK(triangles_of(load_one("a.obj", "g \x95\\\n" + three_vertices + "f 1 2 3\n")) == 1);
}

TEST_CASE("a missing MTL or texture gives a default material and one warning") {
    const models::Model bare = load_one("a.obj", square_obj + "usemtl second\nf 1 2 3\n");
    REQUIRE(bare.warnings.size() == 1);
    CHECK(contains(bare.warnings[0], "'a.mtl' is missing"));
    CHECK(is_near(front_of(bare).at(32, 32), {203, 203, 203, 255}));

    const models::Model plain = square_with("Kd 0 1 0\nmap_Kd gone.png\nmap_d gone.png\n");
    REQUIRE(plain.warnings.size() == 1);
    CHECK(contains(plain.warnings[0], "'gone.png'"));
    CHECK(front_of(plain).at(32, 32) == green);
    CHECK(contains(square_with("map_Kd a.mtl\n").warnings.at(0), "not a PNG"));
}

TEST_CASE("computed normals follow creases and smoothing groups") {
    // A roof whose halves meet at the given height, so at 22 degrees for 0.2 and 70 for 0.7.
    const auto ridge_normals = [](const char* height, const char* first, const char* second) {
        const models::Model model =
            load_one("a.obj", replaced("v -1 0 0\nv 0 0 H\nv 0 1 H\nv 1 0 0\n", "H", height) +
                                  first + "\nf 1 2 3\n" + second + "\nf 2 4 3\n");
        const glm::vec3 normal = model.meshes[0].normals[1];
        CHECK(normal.z > 0);
        return std::abs(normal.x) < 1e-6f ? "shared" : "apart";
    };
    using namespace std::string_view_literals;
    CHECK(ridge_normals("0.2", "", "") == "shared"sv);
    CHECK(ridge_normals("0.2", "usemtl a", "usemtl b") == "shared"sv);
    CHECK(ridge_normals("0.7", "", "") == "apart"sv);
    CHECK(ridge_normals("0.7", "s 1", "") == "shared"sv);
    CHECK(ridge_normals("0.2", "s 1", "s 2") == "apart"sv);
    CHECK(ridge_normals("0.2", "s off", "") == "apart"sv);
}

TEST_CASE("MTL colors and transparency mean what exporters mean") {
    const auto middle = [](const std::string& statements) {
        return front_of(square_with(statements)).at(18, 18);
    };
    CHECK(middle("Kd 1 0 0\nTr 1\n") == red);
    CHECK(middle("Kd 1 0 0\nd 1\nTr 0.5\n") == red);
    CHECK(is_near(middle("Kd 0.6\n"), {153, 153, 153, 255}));
    CHECK(middle("Kd 0 0 0\nmap_Kd a.png\n") == red);
    // Half of the light is 188 in sRGB.
    CHECK(is_near(middle("Kd 1 0 0\nd 0.5\n"), {188, 0, 0, 255}));
    CHECK(is_near(middle("Kd 1 0 0\nTr 0.5\n"), {188, 0, 0, 255}));
    CHECK(quarters_of(front_of(square_with("Kd 0 0 1\nmap_d a.png\n"))) ==
          Quarters{black, blue, black, blue});
}

TEST_CASE("a map's scale, offset and clamping apply") {
    const auto shown = [](const std::string& options) {
        return quarters_of(front_of(square_with("map_Kd " + options + " a.png\n")));
    };
    CHECK(shown("-o 0.5") == Quarters{green, red, white, blue});
    CHECK(shown("-clamp on -o 0.5 0") == Quarters{green, green, white, white});
    CHECK(shown("-blendu on -s 0.5 0.5 1 -mm 0 1") == Quarters{blue, blue, blue, blue});
}

TEST_CASE("OBJ vertex colors, lines and points are read") {
    const std::string colored =
        "v 0 0 0 0 0.6 0 1\nv 1 0 0 0 0.6 0 1\nv 0 1 0 0 0.6 0 1\nf 1 2 3\n";
    CHECK(is_near(front_of(load_one("a.obj", colored)).at(18, 45), {0, 153, 0, 255}));
    CHECK(is_near(front_of(load_one("a.obj", replaced(colored, "0.6", "153"))).at(18, 45),
                  {0, 153, 0, 255}));

    const models::Model mixed = load_one("a.obj", three_vertices + "l 1 2 3\np 1 2 3\nf 1 2 3\n");
    CHECK(mixed.count(models::Topology::lines) == 2);
    CHECK(mixed.count(models::Topology::points) == 3);
    CHECK(load_one("a.obj", three_vertices).count(models::Topology::points) == 3);
}

TEST_CASE("OBJ vertex colors may be black, translucent or painted in ZBrush's comments") {
    const std::string faces = "usemtl None\nf 1 2 3\nusemtl (null)\nf 2 4 3\n";
    const auto halves = [&](const std::string& vertices) {
        const Quarters all =
            quarters_of(front_of(load_one("a.obj", vertices + faces), {"background=blue"}));
        return std::pair{all[2], all[1]};
    };
    const std::string square = "v 0 0 0 A\nv 1 0 0 A\nv 0 1 0 A\nv 1 1 0 B\n";
    CHECK(halves(replaced(replaced(square, "A", "0 0 0"), "B", "1 0 0")).first == black);
    CHECK(is_near(halves(replaced(replaced(square, "A", "B"), "B", "255 0 0 0.5")).first,
                  {188, 0, 188, 255}));
    const std::string bare = replaced(replaced(square, "A", ""), "B", "");
    CHECK(halves(bare + "#MRGB ff00ff00ff00ff00\n#MRGB 0000ff00ff00ff00\n") ==
          std::pair{green, green});
    CHECK(contains(load_one("a.obj", replaced(replaced(square, "A", "B"), "B", "0 0 0") + faces)
                       .warnings.at(0),
                   "all black"));
}

TEST_CASE("faces may come before their vertices") {
    for (const std::string& text :
         {"f 1 2 3\n" + three_vertices, "f 1 2 3\n" + three_vertices + "v 1 1 1\n",
          std::string("f 1//1 2//1 3//1\nv 0 0 0\nv 1 0 0\nv 0 1 0\nvn 0 0 1")}) {
        const models::Model model = load_one("a.obj", text);
        CHECK(model.warnings.empty());
        CHECK(area_of(model) == 0.5);
    }
}

TEST_CASE("a long OBJ file reads alike with any line ends, and its errors name the right line") {
    std::string text;
    for (int i = 0; i < 4000; ++i) text += "# caf\xE9\n" + three_vertices + "f -3 \\\n -2 -1\n";
    for (const std::string& saved :
         {text, replaced(text, "\n", "\r\n"), replaced(text, "\n", "\r")}) {
        CHECK(area_of(load_one("a.obj", saved)) == 2000);
        CHECK_ERROR(load_one("a.obj", saved + "f 1 x"), "line 24001:");
    }
}

TEST_CASE("each map of an MTL file that is not drawn gets a warning") {
    CHECK(contains(square_with("map_Ks -s 2 2 shine.png\n").warnings.at(0),
                   "'shine.png' is left out"));
    CHECK(contains(square_with("disp a.png\n").warnings.at(0), "'disp' is not drawn"));
    CHECK(contains(square_with("bump a.png\n").warnings.at(0), "it holds heights"));
    CHECK(square_with("map_Ka a.png\nmap_Kd a.png\n").warnings.empty());
}

TEST_CASE("an OBJ that shows signs of a cut is refused") {
    CHECK_ERROR(load_one("a.obj", "v 0 0 0\nv 1 0 0\nv 0 1 0.2"), "cut short");
    CHECK_ERROR(load_one("a.obj", square_obj.substr(0, square_obj.size() - 3)), "cut short");
    std::string many;
    for (int i = 0; i < 40; ++i) many += three_vertices;
    CHECK_ERROR(load_one("a.obj", many + "f 1 2 3"), "cut short");
    CHECK(
        contains(load_one("a.obj", many + "f 1 2 3\n").warnings.at(0), "117 of its 120 vertices"));

    const auto warnings = [](const std::string& text) { return load_one("a.obj", text).warnings; };
    const std::string whole = three_vertices + "f 1 2 3\n";
    CHECK(contains(warnings(whole + "v 1 1 0\n").at(0), "may be cut short"));
    CHECK(contains(warnings("v 1 1 0\n" + three_vertices + "f 1 2 3").at(0), "may be cut short"));
    CHECK(warnings("v 1 1 0\n" + whole).empty());
    std::string exported = whole;
    for (int i = 0; i < 100; ++i) exported += "f 1 2 3\n";
    CHECK(contains(warnings(exported + "f 1 2 3").at(0), "its last line has no end"));
    CHECK(warnings(exported + "# the end").empty());
}

}  // namespace
}  // namespace rastrum::test
