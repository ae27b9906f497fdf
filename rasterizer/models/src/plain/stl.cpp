// Assimp reads a text STL that is cut short, or in capitals, as far as it can and says nothing. So
// text is checked here and handed over in the binary form.

#include <internal/text_file.hpp>
#include <rastrum/error.hpp>

#include "importer/little_endian.hpp"
#include "importer/plain/local_space.hpp"
#include "importer/plain/statements.hpp"
#include "importer/prepared_file.hpp"
#include "model_limits.hpp"

namespace rastrum::models::importer {
namespace {

constexpr std::size_t stl_title_size = 80;
constexpr std::size_t stl_header_size = stl_title_size + 4;
constexpr std::size_t stl_facet_size = 50;

std::optional<std::string> as_text_stl(std::string_view bytes) try {
    std::string text = normalize_text(bytes);
    Statements first(text, Statements::Syntax::plain);
    if (!first.next_line() || !first.keyword().starts_with("solid")) return std::nullopt;
    return text;
} catch (const Error&) {
    return std::nullopt;
}

std::vector<glm::dvec3> read_stl_corners(std::string_view text) {
    std::vector<glm::dvec3> corners;
    std::size_t facets = 0;
    bool is_closed = false;
    for (Statements line(text, Statements::Syntax::plain); line.next_line();) {
        for (std::string word = line.keyword(); !word.empty(); word = line.keyword()) {
            if (word.starts_with("solid") || word.starts_with("endsolid") || word == "end") {
                is_closed = word.starts_with("end");
                break;  // the rest of the line is a name
            }
            if (word == "vertex") {
                corners.push_back(
                    {line.finite_number(), line.finite_number(), line.finite_number()});
                is_closed = false;
            } else if (word == "endfacet" && corners.size() != 3 * ++facets) {
                line.fail("a facet does not have three vertices");
            }
        }
    }
    if (!is_closed || corners.size() != 3 * facets) {
        throw Error("it is cut short: 'endsolid' is missing");
    }
    if (facets == 0) throw Error("it holds no triangles");
    return corners;
}

void rewrite_text_stl(std::string_view text, PreparedFile& file) {
    const std::vector<glm::dvec3> corners = read_stl_corners(text);
    const LocalSpace space(corners);
    file.to_original = space.to_original();
    file.bytes.assign(stl_title_size, ' ');
    append_bytes(file.bytes, static_cast<std::uint32_t>(corners.size() / 3));
    for (std::size_t i = 0; i < corners.size(); ++i) {
        if (i % 3 == 0) append_bytes(file.bytes, glm::vec3(0));
        append_bytes(file.bytes, space.from_original(corners[i]));
        if (i % 3 == 2) append_bytes(file.bytes, std::uint16_t{0});
    }
}

}  // namespace

PreparedFile prepare_stl(std::string_view bytes) {
    // STL comes from CAD and goes to printers, where z is up. Its normals are often zero or stale.
    PreparedFile file{.extension = ".stl", .bytes = {}, .up = {0, 0, 1}, .keep_normals = false};

    // The title of a binary file may start with "solid" too, so its length decides.
    const bool has_header = bytes.size() >= stl_header_size;
    const std::size_t facets = has_header ? little_endian<std::uint32_t>(bytes, stl_title_size) : 0;
    const std::size_t length = stl_header_size + facets * stl_facet_size;
    if (length != bytes.size()) {
        if (const std::optional<std::string> text = as_text_stl(bytes)) {
            rewrite_text_stl(*text, file);
            return file;
        }
    }
    // A few bytes of padding at the end do no harm.
    if (length > bytes.size() || bytes.size() - length >= stl_facet_size) {
        throw Error(
            "it is cut short or is not STL: text would start with 'solid', and binary with " +
            std::to_string(facets) + " triangles would have " + std::to_string(length) +
            " bytes, not " + std::to_string(bytes.size()));
    }
    model_limits::primitives.check(facets);
    file.bytes = bytes.substr(0, length);
    // Assimp could take the title's first bytes for a byte-order mark, and decode the whole file.
    if (!bytes.starts_with("COLOR=")) file.bytes[0] = ' ';
    return file;
}

}  // namespace rastrum::models::importer
