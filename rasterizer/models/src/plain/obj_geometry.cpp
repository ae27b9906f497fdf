#include "importer/plain/obj_geometry.hpp"

#include <algorithm>
#include <charconv>
#include <cmath>
#include <internal/text_file.hpp>
#include <rastrum/error.hpp>

#include "model_limits.hpp"

namespace rastrum::models::importer {
namespace {

constexpr std::array<const char*, 3> index_names{"vertex", "texture coordinate", "normal"};
constexpr std::size_t most_typed_by_hand = 100;  ///< triangles, lines and points

/// Without an exponent, for which Assimp would call the C library's pow.
void append_numbers(std::string& text, std::initializer_list<float> numbers) {
    for (float number : numbers) {
        if (!(std::abs(number) < 1e18f)) number = 0;
        std::array<char, 64> digits{};
        text += ' ';
        text.append(
            digits.data(),
            std::to_chars(digits.begin(), digits.end(), number, std::chars_format::fixed).ptr);
    }
}

float read_any_float(Statements& line) {
    return static_cast<float>(std::clamp(line.number(), -1e30, 1e30));
}

}  // namespace

void ObjGeometry::add_position(Statements& line) {
    model_limits::vertices.check(++counts_[0]);
    glm::dvec3 position{line.finite_number(), line.finite_number(), line.finite_number()};
    std::vector<double> more;
    while (!line.peek().empty()) more.push_back(line.finite_number());
    if (more.size() == 2 || more.size() > 4) {
        line.fail("a vertex has " + std::to_string(3 + more.size()) +
                  " numbers; it takes 3, then a weight or a color");
    }
    if (more.size() == 1 && more[0] != 0) position /= more[0];
    if (more.size() >= 3) {
        colors_.resize(positions_.size(), glm::vec3(-1));
        colors_.emplace_back(glm::clamp(glm::dvec3{more[0], more[1], more[2]}, 0.0, 255.0));
    }
    positions_.push_back(position);
}

void ObjGeometry::add_uv(Statements& line) {
    ++counts_[1];
    append_numbers(attributes_ += "vt",
                   {read_any_float(line), line.peek().empty() ? 0 : read_any_float(line)});
    attributes_ += '\n';
}

void ObjGeometry::add_normal(Statements& line) {
    ++counts_[2];
    append_numbers(attributes_ += "vn",
                   {read_any_float(line), read_any_float(line), read_any_float(line)});
    attributes_ += '\n';
}

ObjGeometry::Corner ObjGeometry::read_corner(Statements& line) {
    const std::string_view word = line.word();
    Corner corner{};
    std::string_view rest = word;
    for (std::size_t i = 0; i < corner.size(); ++i) {
        const std::string_view field = i == 2 ? rest : rest.substr(0, rest.find('/'));
        rest.remove_prefix(std::min(field.size() + 1, rest.size()));
        if (field.empty() && i > 0) continue;

        const std::optional<std::int64_t> index = parse_integer(field);
        if (!index) line.fail(cited(word) + " is not a vertex index");
        if (*index == 0 && i > 0) continue;  // some exporters write "1/0/1" for "1//1"
        if (*index == 0) line.fail("vertex index 0 is out of range: indices count from 1");
        if (*index < -counts_[i]) {
            line.fail(std::string(index_names[i]) + " index " + std::to_string(*index) +
                      " is out of range: only " + std::to_string(counts_[i]) + " come before it");
        }
        corner[i] = *index > 0 ? *index : counts_[i] + 1 + *index;
        if (corner[i] > highest_[i].index) highest_[i] = {corner[i], line.line_number()};
    }
    used_.resize(positions_.size());
    if (corner[0] <= std::ssize(used_)) used_[corner[0] - 1] = true;
    return corner;
}

ObjGeometry::Part& ObjGeometry::part_for(const std::string& material, int smoothing) {
    const auto [entry, is_new] = part_indices_.try_emplace({material, smoothing}, parts_.size());
    if (is_new) parts_.push_back({material, smoothing});
    return parts_[entry->second];
}

void ObjGeometry::add_element(Statements& line, char kind, const std::string& material,
                              int smoothing) {
    std::vector<Corner> corners;
    while (!line.peek().empty()) corners.push_back(read_corner(line));
    const std::size_t least = kind == 'f' ? 3 : kind == 'l' ? 2 : 1;
    if (corners.size() < least) {
        line.fail(std::string("'") + kind + "' needs " + std::to_string(least) +
                  " or more vertices, and has " + std::to_string(corners.size()));
    }
    counts_at_last_element_ = counts_;
    primitives_ += corners.size() - least + 1;
    model_limits::primitives.check(primitives_);

    const auto all_have = [&](int field) {
        return kind == 'f' && std::all_of(corners.begin(), corners.end(),
                                          [&](const Corner& corner) { return corner[field] != 0; });
    };
    const bool has_uvs = all_have(1);
    const bool has_normals = all_have(2);
    last_face_is_uneven_ =
        kind == 'f' && (has_uvs != (corners[0][1] != 0) || has_normals != (corners[0][2] != 0));

    std::string& text = part_for(material, has_normals || kind != 'f' ? 0 : smoothing).elements;
    text += kind;
    for (const Corner& corner : corners) {
        (text += ' ') += std::to_string(corner[0]);
        if (has_uvs || has_normals) (text += '/') += has_uvs ? std::to_string(corner[1]) : "";
        if (has_normals) (text += '/') += std::to_string(corner[2]);
    }
    text += '\n';
}

void ObjGeometry::make_point_cloud(bool last_line_is_open) {
    if (positions_.empty()) throw Error("it has no vertices, so it is not an OBJ model");
    if (last_line_is_open || counts_[1] > 0) {
        throw Error(
            "it has vertices but no faces, and seems to be cut short; a point cloud has no 'vt' "
            "and ends with a line break");
    }
    std::string& text = part_for("", 0).elements;
    const bool has_normals = counts_[2] == counts_[0];
    for (std::int64_t i = 1; i <= counts_[0]; ++i) {
        text += "p " + std::to_string(i) + (has_normals ? "//" + std::to_string(i) : "") + '\n';
    }
}

void ObjGeometry::finish(bool last_line_is_open, Model& model) {
    for (std::size_t i = 0; i < highest_.size(); ++i) {
        // Files that were stripped of all their texture coordinates or normals are common.
        if (highest_[i].index <= counts_[i] || (i > 0 && counts_[i] == 0)) continue;
        throw Error("line " + std::to_string(highest_[i].line) + ": " + index_names[i] + " index " +
                    std::to_string(highest_[i].index) + " is out of range: the file has " +
                    std::to_string(counts_[i]));
    }
    if (parts_.empty()) return make_point_cloud(last_line_is_open);

    // OBJ has no end mark. A few unused vertices are usual; many, before an open line, are not.
    const std::int64_t unused = counts_[0] - std::count(used_.begin(), used_.end(), true);
    if (last_line_is_open && (last_face_is_uneven_ || unused > 32 + counts_[0] / 20)) {
        throw Error("it seems to be cut short in its last line; if it is whole, end that line");
    }
    // Exporters end every line, and write each object's vertices before its elements.
    const bool ends_in_vertices = counts_ != counts_at_last_element_;
    if (unused > 32 + counts_[0] / 5 || (unused > 0 && (last_line_is_open || ends_in_vertices))) {
        model.warn(std::to_string(unused) + " of its " + std::to_string(counts_[0]) +
                   " vertices are unused, so it may be cut short");
    } else if (last_line_is_open && primitives_ > most_typed_by_hand) {
        model.warn("its last line has no end, so it may be cut short");
    }
}

std::string ObjGeometry::text() const {
    const auto is_past_one = [](const glm::vec3& c) { return std::max({c.r, c.g, c.b}) > 2; };
    const float full = std::any_of(colors_.begin(), colors_.end(), is_past_one) ? 255 : 1;
    const LocalSpace space = local_space();

    std::string text;
    for (std::size_t i = 0; i < positions_.size(); ++i) {
        const glm::vec3 position = space.from_original(positions_[i]);
        append_numbers(text += 'v', {position.x, position.y, position.z});
        if (!colors_.empty()) {
            const bool has_color = i < colors_.size() && colors_[i].r >= 0;
            const glm::vec3 color = has_color ? colors_[i] / full : glm::vec3(1);
            append_numbers(text, {color.r, color.g, color.b});
        }
        text += '\n';
    }
    text += attributes_;
    // With normals but no texture coordinates, Assimp would read each uv index as a normal's.
    if (counts_[1] == 0) text += "vt 0 0\n";
    for (std::size_t i = 0; i < parts_.size(); ++i) {
        const std::string name = std::to_string(i);
        text.append("o ").append(name).append("\nusemtl ").append(name) += '\n';
        text += parts_[i].elements;
    }
    return text;
}

}  // namespace rastrum::models::importer
