#include <sstream>

#include "helpers/corpus.hpp"
#include "helpers/text_file.hpp"
#include "models/model_files.hpp"

namespace rastrum::test {
namespace {

using Row = std::vector<std::string>;

/// The rows of a page's tables that have this many cells, without the headings.
std::vector<Row> table_rows(const std::filesystem::path& page, std::size_t cells) {
    std::vector<Row> rows;
    std::istringstream lines(text_in(page));
    for (std::string line; std::getline(lines, line);) {
        if (!line.starts_with("| `") && !line.starts_with("| |")) continue;
        Row row;
        std::istringstream parts(line.substr(1));
        for (std::string cell; std::getline(parts, cell, '|');) row.push_back(cell);
        if (row.size() == cells) rows.push_back(row);
    }
    return rows;
}

std::string name_in(const std::string& cell) { return cell.substr(2, cell.find('`', 2) - 2); }

glm::dvec3 point_in(const std::string& text) {
    glm::dvec3 point{0};
    char comma = 0;
    std::istringstream(text.substr(text.find('(') + 1)) >> point.x >> comma >> point.y >> comma >>
        point.z;
    return point;
}

/// Something is drawn, and nothing at the picture's edge.
void check_framed(const models::Model& model) {
    const Image picture = picture_of(model, {"background=transparent"});
    CHECK(std::ranges::count_if(picture.pixels(), [](Rgba8 pixel) { return pixel.a > 0; }) > 200);
    for (int i = 0; i < 64; ++i) {
        REQUIRE(picture.at(i, 0).a + picture.at(i, 63).a + picture.at(0, i).a +
                    picture.at(63, i).a ==
                0);
    }
}

TEST_CASE("other people's OBJ and glTF files have their listed counts and boxes" * needs_corpus()) {
    const std::vector<Row> rows = table_rows(corpus() / "models/SOURCES.md", 6);
    CHECK(rows.size() >= 23);
    for (const Row& row : rows) {
        INFO(name_in(row[0]));
        const models::Model model = models::load_model(corpus() / "models" / name_in(row[0]));
        CHECK(triangles_of(model) == std::stoul(row[4]));
        const glm::dvec3 min = point_in(row[5]);
        const glm::dvec3 max = point_in(row[5].substr(row[5].find(" to ")));
        check_bounds(models::rest_bounds(model), min, max,
                     5e-5 * (glm::length(min) + glm::length(max)));
        check_framed(model);
    }
}

TEST_CASE("other people's three.js files have their listed counts, boxes and poses" *
          needs_corpus()) {
    const std::filesystem::path folder = corpus() / "models/threejs";
    const std::vector<Row> counts = table_rows(folder / "SOURCES.md", 13);
    CHECK(counts.size() >= 5);
    for (const Row& row : counts) {
        INFO(name_in(row[0]));
        const models::Model model = models::load_model(folder / name_in(row[0]));
        CHECK(triangles_of(model) == std::stoul(row[5]));
        check_framed(model);
    }

    models::Model model;
    int boxes = 0;
    for (const Row& row : table_rows(folder / "SOURCES.md", 4)) {
        if (!row[3].starts_with(" (")) continue;
        INFO(row[0], row[1]);
        const bool at_rest = row[0] != " ";
        if (at_rest) model = models::load_model(folder / name_in(row[0]));
        check_bounds(at_rest ? models::rest_bounds(model) : posed_bounds(model, std::stod(row[1])),
                     point_in(row[2]), point_in(row[3]), 0.002);
        ++boxes;
    }
    CHECK(boxes >= 11);
}

}  // namespace
}  // namespace rastrum::test
