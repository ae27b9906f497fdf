#include <algorithm>
#include <internal/text_file.hpp>
#include <numeric>
#include <rastrum/error.hpp>

#include "classic_material.hpp"
#include "model_limits.hpp"
#include "plain/little_endian.hpp"
#include "plain/local_space.hpp"
#include "plain/plain_formats.hpp"
#include "plain/plain_geometry.hpp"
#include "plain/statements.hpp"

namespace rastrum::models {
namespace {

constexpr std::size_t stl_title_size = 80;
constexpr std::size_t stl_header_size = stl_title_size + 4;
constexpr std::size_t stl_facet_size = 50;

struct StlFacets {
    std::vector<glm::vec3> corners;
    std::vector<glm::vec4> colors;  ///< sRGB; one for each facet, or none
    glm::dmat4 to_original{1};
};

glm::vec4 stl_gray() { return {srgb_color(ModelSurface{}.base_color), 1}; }

bool starts_as_text_stl(FileWindow& file) try {
    constexpr std::size_t enough = 1024;
    Statements first(normalize_text(file.peek(enough)), Statements::Syntax::plain);
    return first.next_line() && first.keyword().starts_with("solid");
} catch (const Error&) {
    return false;
}

StlFacets read_text_stl(FileWindow& file) {
    std::vector<glm::dvec3> corners;
    std::vector<glm::vec4> colors;
    std::optional<glm::vec4> color;
    std::size_t facets = 0;
    bool is_closed = false;
    for (Statements line(file, Statements::Syntax::plain); line.next_line();) {
        for (std::string_view word = line.word(); !word.empty(); word = line.word()) {
            if (is_keyword(word, "vertex")) {
                corners.push_back(
                    {line.finite_number(), line.finite_number(), line.finite_number()});
                is_closed = false;
            } else if (is_keyword(word, "endfacet")) {
                if (corners.size() != 3 * ++facets) {
                    line.fail("a facet does not have three vertices");
                }
                model_limits::primitives.check(facets);
                if (!color) continue;
                colors.resize(facets - 1, stl_gray());
                colors.push_back(*color);
            } else if (is_keyword(word, "color") && parse_number(line.peek())) {
                const glm::dvec3 stated{line.number(), line.number(), line.number()};
                color = {stated / (std::max({stated.r, stated.g, stated.b}) > 2 ? 255.0 : 1.0), 1};
            } else if (is_keyword(word.substr(0, 5), "solid") ||
                       is_keyword(word.substr(0, 8), "endsolid") || is_keyword(word, "end")) {
                is_closed = is_keyword(word.substr(0, 3), "end");
                break;  // the rest of the line is a name
            }
        }
    }
    if (!is_closed || corners.size() != 3 * facets) {
        throw Error("it is cut short: 'endsolid' is missing");
    }
    const LocalSpace space(corners);
    return {space.from_original(std::move(corners)), std::move(colors), space.to_original()};
}

/// The color of the whole part, which Materialise's programs put in the title.
std::optional<glm::vec4> color_in_title(std::string_view title) {
    for (const std::string_view key : {"MATERIAL=", "COLOR="}) {
        const std::size_t at = title.find(key);
        if (at == std::string_view::npos || at + key.size() + 3 > title.size()) continue;
        const auto byte = [&](std::size_t i) {
            return little_endian<std::uint8_t>(title, at + key.size() + i);
        };
        return glm::vec4(byte(0), byte(1), byte(2), 255) / 255.f;
    }
    return std::nullopt;
}

/// A facet's last two bytes may hold five bits each of three colors, and a flag. With a color in
/// the title, red is lowest and the flag means "use the title's"; without, as VisCAM and SolidView
/// write it, blue is lowest and the flag means "this is a color".
std::vector<glm::vec4> facet_colors(std::span<const std::uint16_t> words, std::string_view title,
                                    Model& model) {
    constexpr std::uint16_t flag = 0x8000;
    constexpr std::uint16_t two_spaces = 0x2020;
    const std::optional<glm::vec4> whole = color_in_title(title);
    const auto has_flag = [](std::uint16_t word) { return word >= flag; };
    const bool vary =
        std::adjacent_find(words.begin(), words.end(), std::not_equal_to{}) != words.end();
    if (!whole && std::none_of(words.begin(), words.end(), has_flag)) {
        if (vary) {
            model.warn("its facets' attribute bytes are left out: nothing marks them as colors");
        }
        return {};
    }

    // MeshLab sets the flag on its colors in either order, and others leave the bytes blank.
    const bool flag_marks_colors =
        !whole || (vary && std::all_of(words.begin(), words.end(), has_flag));
    const bool are_blank = !vary && (words[0] == 0 || words[0] == two_spaces);
    const glm::vec4 otherwise = whole.value_or(stl_gray());
    std::vector<glm::vec4> colors;
    colors.reserve(words.size());
    for (const std::uint16_t word : words) {
        const glm::vec4 own = glm::vec4(word & 31, word >> 5 & 31, word >> 10 & 31, 31) / 31.f;
        colors.push_back(are_blank || has_flag(word) != flag_marks_colors ? otherwise
                         : whole                                          ? own
                                 : glm::vec4(own.b, own.g, own.r, 1));
    }
    return colors;
}

/// A program that streams its facets may never come back to fill in their number.
std::size_t count_facets(std::size_t stated, std::size_t file_size, Model& model) {
    constexpr std::size_t unknown = 0xFFFFFFFF;
    const std::size_t length = stl_header_size + stated * stl_facet_size;
    // A few bytes of padding at the end do no harm.
    if (length <= file_size && file_size - length < stl_facet_size) return stated;
    const std::size_t actual =
        (std::max(file_size, stl_header_size) - stl_header_size) / stl_facet_size;
    const bool ends_with_a_facet =
        actual > 0 && file_size == stl_header_size + actual * stl_facet_size;
    if (!ends_with_a_facet || (stated > actual && stated != unknown)) {
        throw Error(
            "it is cut short or is not STL: text would start with 'solid', and binary with " +
            std::to_string(stated) + " triangles would have " + std::to_string(length) +
            " bytes, not " + std::to_string(file_size));
    }
    if (stated != 0 && stated != unknown) {
        model.warn("its header counts " + std::to_string(stated) + " triangles; all " +
                   std::to_string(actual) + " that it holds are read");
    }
    return actual;
}

StlFacets read_binary_stl(FileWindow& file, std::size_t count, Model& model) {
    model_limits::primitives.check(count);
    const std::string title(file.peek(stl_header_size).substr(0, stl_title_size));
    file.skip(stl_header_size);

    StlFacets facets;
    facets.corners.reserve(3 * count);
    std::vector<std::uint16_t> attributes(count);
    for (std::uint16_t& attribute : attributes) {
        const std::string_view facet = file.peek(stl_facet_size);
        // The normal comes first. It is often zero or stale.
        for (std::size_t corner = 1; corner <= 3; ++corner) {
            facets.corners.push_back(little_endian<glm::vec3>(facet, corner * sizeof(glm::vec3)));
        }
        attribute = little_endian<std::uint16_t>(facet, 4 * sizeof(glm::vec3));
        file.skip(stl_facet_size);
    }
    if (count > 0) facets.colors = facet_colors(attributes, title, model);
    return facets;
}

StlFacets read_facets(const std::filesystem::path& path, Model& model) {
    FileWindow file(path);
    const std::string_view header = file.peek(stl_header_size);
    const std::size_t stated =
        header.size() == stl_header_size ? little_endian<std::uint32_t>(header, stl_title_size) : 0;
    // The title of a binary file may start with "solid" too, so its length decides.
    if (file.left() != stl_header_size + stated * stl_facet_size && starts_as_text_stl(file)) {
        return read_text_stl(file);
    }
    return read_binary_stl(file, count_facets(stated, file.left(), model), model);
}

}  // namespace

Model read_stl(const std::filesystem::path& path) {
    Model model;
    model.up = {0, 0, 1};  // STL comes from CAD and goes to printers
    StlFacets facets = read_facets(path, model);
    if (facets.corners.empty()) throw Error("it holds no triangles");
    model.nodes.push_back({.name = "", .matrix = facets.to_original, .meshes = {0}});
    ModelImages::load_materials(
        model, {}, [](ModelImages& images) { return std::vector{modernize({}, images)}; });

    ModelMesh& mesh = model.meshes.emplace_back();
    mesh.positions = std::move(facets.corners);
    mesh.indices.resize(mesh.positions.size());
    std::iota(mesh.indices.begin(), mesh.indices.end(), 0u);
    compact_vertices(mesh);

    std::vector<glm::vec4>& colors = facets.colors;
    drop_unused_channels(model, colors);
    if (std::adjacent_find(colors.begin(), colors.end(), std::not_equal_to{}) != colors.end()) {
        std::vector<glm::vec4> by_corner;
        by_corner.reserve(mesh.indices.size());
        for (const glm::vec4& color : colors) by_corner.insert(by_corner.end(), 3, color);
        release(colors);
        set_by_corner(mesh, &ModelMesh::colors, std::move(by_corner));
        adopt_vertex_colors(model, mesh);
    } else if (!colors.empty()) {
        model.materials[0].surface.base_color = {linear_color(colors[0]), 1};
    }
    finish_mesh(mesh, smoothing::gentle);
    return model;
}

}  // namespace rastrum::models
