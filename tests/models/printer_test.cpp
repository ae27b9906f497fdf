#include "models/model_files.hpp"

namespace rastrum::test {
namespace {

using Archive = std::map<std::string, std::string>;

/// Stored, and with the sizes in ZIP64 records if `wide`.
std::string zip_of(const Archive& files, bool wide = false) {
    const auto word = [](std::size_t number) {
        return bytes_of<std::uint32_t>({std::uint32_t(number)});
    };
    std::string data;
    std::string directory;
    for (const auto& [name, bytes] : files) {
        const std::string size = word(wide ? 0xFFFFFFFF : bytes.size());
        const std::string extra =
            wide ? word(0x100001) + bytes_of<std::uint64_t>({bytes.size(), bytes.size()}) : "";
        std::string header(10, '\0');
        header.append(word(crc_of(bytes)))
            .append(size)
            .append(size)
            .append(word(name.size() | extra.size() << 16));
        directory.append("PK\1\2..")
            .append(header)
            .append(10, '\0')
            .append(word(data.size()))
            .append(name)
            .append(extra);
        data.append("PK\3\4").append(header).append(name).append(extra).append(bytes);
    }
    return data + directory + "PK\5\6" + std::string(8, '\0') + word(directory.size()) +
           word(data.size()) + std::string(2, '\0');
}

std::string part_of(const std::string& resources, const std::string& build,
                    const std::string& unit = "millimeter") {
    return "<?xml version='1.0'?>\n<!-- <object id='1'/> -->\n<model unit='" + unit +
           "'><resources>" + resources + "</resources><build>" + build + "</build></model>";
}

/// A square of side 1 that faces the front, with more attributes for itself and for each half.
std::string square_object(const std::string& own = "", const std::string& lower = "",
                          const std::string& upper = "") {
    return "<object id='1' " + own +
           "><mesh><vertices><vertex x='0' y='0' z='0'/><vertex x='1' y='0' z='0'/>"
           "<vertex z=\"1\" y = \"0\"\n x=\" 0\"></vertex><vertex x='1' y='0' z='1e0'/></vertices>"
           "<triangles><triangle v1='0' v2='1' v3='2' " +
           lower + "/><triangle v1='1' v2='3' v3='2' " + upper + "/></triangles></mesh></object>";
}

const std::string first_item = "<item objectid='1'/>";

models::Model load_part(const std::string& resources, const std::string& build = first_item) {
    return load_one("a.3mf", zip_of({{"3D/3dmodel.model", part_of(resources, build)},
                                     {"3D/Textures/a b.png", quarters_png()}}));
}

TEST_CASE("a slicer's project is followed through its parts, with each transform and unit") {
    const std::string moved = " transform='1 0 0 0 1 0 0 0 1 100 100 0'";
    Archive files{
        {"_rels/.rels",
         "<Relationships><Relationship Target='/3D/top.model' "
         "Type='http://x/3dmodel'/></Relationships>"},
        {"3D/top.model",
         part_of("<object id='1'><components><component p:path='/3D/Objects/a%26b.model' "
                 "objectid='2'/></components></object>",
                 "<item objectid='1'" + moved + "/>")},
        {"3D/Objects/A&B.model",
         part_of(square_object() +
                     "<object id='2'><components><component objectid='1'/><component objectid='1' "
                     "transform='0 2 0 -1 0 0 0 0 1 0 0 1'/></components></object>",
                 "", "centimeter")}};
    for (const bool wide : {false, true}) {
        const models::Model model = load_one("a.3MF", zip_of(files, wide));
        CHECK(triangles_of(model) == 4);
        CHECK(model.up == glm::vec3(0, 0, 1));
        CHECK(model.warnings.empty());
        check_bounds(models::rest_bounds(model), {100, 100, 0}, {110, 120, 20});
    }
    files["3D/top.model"] = as_utf16(files["3D/top.model"], false);
    CHECK(triangles_of(load_one("a.3mf", zip_of(files))) == 4);
    files.erase("3D/Objects/A&B.model");
    CHECK_ERROR(load_one("a.3mf", zip_of(files)), "b.model' is missing");
}

TEST_CASE("a 3MF file shows what is on its build plate, as often as it is there") {
    const std::string spare = replaced(square_object(), "id='1'", "id='2'");
    CHECK(triangles_of(load_part(square_object() + spare)) == 2);
    CHECK(triangles_of(load_part(square_object() + spare, "")) == 4);
    const models::Model copies = load_part(
        square_object(), first_item + "<item objectid='1' transform='1 0 0 0 1 0 0 0 1 5 0 0'/>");
    CHECK(copies.meshes.size() == 1);
    check_bounds(models::rest_bounds(copies), {0, 0, 0}, {6, 0, 1});
}

TEST_CASE("3MF colors come from materials, color groups and textures") {
    const auto shown = [](const std::string& resources) {
        return quarters_of(front_of(load_part(resources)));
    };
    for (const std::string group : {"<basematerials id='7'><base displaycolor='#FF0000'/><base "
                                    "displaycolor='#0000ffff'/></basematerials>",
                                    "<m:colorgroup id='7'><m:color color='#FF000000'/><m:color "
                                    "color='#0000FF'/></m:colorgroup>"}) {
        const Quarters halves = shown(group + square_object("pid='7' pindex='0'", "", "p1='1'"));
        CHECK(halves[2] == red);
        CHECK(halves[1] == blue);
        CHECK(shown(group + square_object("", "pid='7' p1='1'"))[2] == blue);
    }
    CHECK(
        shown(
            "<m:texture2d id='3' path='/3D/Textures/a%20b.png'/><m:texture2dgroup id='4' texid='3'>"
            "<m:tex2coord u='0' v='0'/><m:tex2coord u='1' v='0'/><m:tex2coord u='0' v='1'/>"
            "<m:tex2coord u='1' v='1'/></m:texture2dgroup>" +
            square_object("pid='4'", "p1='0' p2='1' p3='2'", "p1='1' p2='3' p3='2'")) ==
        Quarters{red, green, blue, white});
    CHECK(
        contains(load_part("<m:multiproperties id='9'/>" + square_object("pid='9'")).warnings.at(0),
                 "'multiproperties'"));
    CHECK(contains(load_part(square_object("", "paint_color='8'")).warnings.at(0), "painted"));
}

TEST_CASE("a bad 3MF file is an error that names the cause") {
    CHECK_ERROR(load_part(replaced(square_object(), "v2='3'", "v2='4'")),
                "'v2' of a 'triangle' is '4'");
    CHECK_ERROR(load_part(replaced(square_object(), "1e0", "nan")), "a finite number");
    CHECK_ERROR(load_part(square_object(), "<item objectid='2'/>"),
                "object 2 is used but not defined");
    CHECK_ERROR(load_part(square_object(), "<item objectid='1' transform='1 0 0'/>"), "12 numbers");
    CHECK_ERROR(
        load_part("<object id='1'><components><component objectid='1'/></components></object>"),
        "a component of itself");

    const std::string part = part_of(square_object(), first_item);
    const std::string whole = zip_of({{"3D/3dmodel.model", part}});
    CHECK_ERROR(load_one("a.3mf", whole.substr(0, whole.size() - 30)), "cut short");
    CHECK_ERROR(load_one("a.3mf", replaced(whole, "x='1'", "x='2'")), "is damaged");
    CHECK_ERROR(
        load_one("a.3mf", zip_of({{"3D/3dmodel.model", part.substr(0, part.find("<build>"))}})),
        "never closed");
}

TEST_CASE("a deflated 3MF file loads") {
    const models::Model model = models::load_model(RASTRUM_FUZZ_CASES "/plain/slicer-project.3mf");
    CHECK(triangles_of(model) == 4);
    check_bounds(models::rest_bounds(model), {100, 100, 0}, {110, 110, 20});
}

}  // namespace
}  // namespace rastrum::test
