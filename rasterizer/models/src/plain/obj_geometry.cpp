#include "plain/obj_geometry.hpp"

#include <algorithm>
#include <charconv>
#include <cmath>
#include <internal/text_file.hpp>
#include <rastrum/error.hpp>

#include "model_limits.hpp"

namespace rastrum::models {
namespace {

constexpr std::array<const char*, 3> index_names{"vertex", "texture coordinate", "normal"};
constexpr std::size_t most_typed_by_hand = 100;  ///< triangles, lines and points
constexpr float unstated = -1;                   ///< in a color

/// Exporters write NaN and huge numbers where they have no normal or texture coordinate.
float read_any_float(Statements& line) {
    const double number = line.number();
    return std::abs(number) < 1e18 ? settled(static_cast<float>(number)) : 0;
}

}  // namespace

ObjGeometry::Counts ObjGeometry::counts() const {
    return {std::ssize(geometry_.positions), std::ssize(geometry_.uvs),
            std::ssize(geometry_.normals)};
}

void ObjGeometry::add_position(Statements& line) {
    const std::size_t index = geometry_.positions.size();
    model_limits::vertices.check(index + 1);
    glm::dvec3 position{0};
    for (int axis = 0; axis < 3; ++axis) {
        const std::string_view word = line.peek();
        position[axis] = line.number();
        if (std::isfinite(position[axis])) continue;
        unusable_.try_emplace(index, line.located(cited(word) + " is not a finite number"));
    }

    std::array<double, 4> more{0, 0, 0, unstated};
    std::size_t count = 0;
    for (; !line.peek().empty(); ++count) {
        const double number = line.number();
        more[count % more.size()] = std::isfinite(number) ? number : 0;
    }
    if (count == 2 || count > 4) {
        line.fail("a vertex has " + std::to_string(3 + count) +
                  " numbers; it takes 3, then a weight or a color");
    }
    if (count == 1 && more[0] != 0) position /= more[0];
    if (count >= 3) {
        geometry_.colors.resize(index, glm::vec4(unstated));
        geometry_.colors.emplace_back(glm::clamp(glm::dvec3{more[0], more[1], more[2]}, 0.0, 255.0),
                                      std::clamp<double>(more[3], unstated, 255));
    }
    geometry_.positions.push_back(position);
}

void ObjGeometry::add_uv(Statements& line) {
    const float u = read_any_float(line);
    geometry_.uvs.emplace_back(u, line.peek().empty() ? 0 : read_any_float(line));
}

void ObjGeometry::add_normal(Statements& line) {
    geometry_.normals.push_back({read_any_float(line), read_any_float(line), read_any_float(line)});
}

/// Eight hexadecimal digits a vertex: a mask, red, green and blue.
void ObjGeometry::add_painted_colors(Statements& line) {
    constexpr std::size_t digits = 8;
    std::vector<glm::vec4>& colors = geometry_.colors;
    for (std::string_view word = line.word(); word.size() >= digits; word.remove_prefix(digits)) {
        std::uint32_t bits = 0;
        if (std::from_chars(word.data(), word.data() + digits, bits, 16).ptr !=
            word.data() + digits) {
            return;
        }
        if (painted_ >= colors.size()) colors.resize(painted_ + 1, glm::vec4(unstated));
        colors[painted_++] = {glm::vec3(bits >> 16 & 0xFF, bits >> 8 & 0xFF, bits & 0xFF) / 255.f,
                              unstated};
    }
}

std::uint32_t ObjGeometry::index_of(std::int64_t stated, std::size_t kind, const Statements& line) {
    if (stated == 0 && kind > 0) return Corner::absent;  // some exporters write "1/0/1" for "1//1"
    if (stated == 0) line.fail("vertex index 0 is out of range: indices count from 1");
    const std::int64_t index = stated > 0 ? stated : counts()[kind] + 1 + stated;
    if (index < 1) {
        line.fail(std::string(index_names[kind]) + " index " + std::to_string(stated) +
                  " is out of range: only " + std::to_string(counts()[kind]) + " come before it");
    }
    if (index > highest_[kind].index) highest_[kind] = {index, line.line_number()};
    return static_cast<std::uint32_t>(index - 1);
}

Corner ObjGeometry::read_corner(Statements& line) {
    const std::string_view word = line.word();
    std::array<std::uint32_t, 3> indices{0, Corner::absent, Corner::absent};
    std::string_view rest = word;
    for (std::size_t i = 0; i < indices.size() && !rest.empty(); ++i) {
        const auto end = i == 2 ? rest.end() : std::find(rest.begin(), rest.end(), '/');
        const std::string_view field{rest.begin(), end};
        rest.remove_prefix(std::min(field.size() + 1, rest.size()));
        if (field.empty() && i > 0) continue;

        const std::optional<std::int64_t> index = parse_integer(field);
        if (!index) line.fail(cited(word) + " is not a vertex index");
        indices[i] = index_of(*index, i, line);
    }
    return {indices[0], indices[1], indices[2], indices[0]};
}

bool ObjGeometry::all_or_none(std::uint32_t Corner::*attribute) {
    const auto has_it = [&](const Corner& corner) { return corner.*attribute != Corner::absent; };
    if (std::all_of(corners_.begin(), corners_.end(), has_it)) return true;
    last_face_is_uneven_ = last_face_is_uneven_ || has_it(corners_[0]);
    for (Corner& corner : corners_) corner.*attribute = Corner::absent;
    return false;
}

PlainPart& ObjGeometry::part_for(int material, int smoothing) {
    std::vector<PlainPart>& parts = geometry_.parts;
    const auto [entry, is_new] = part_indices_.try_emplace({material, smoothing}, parts.size());
    if (is_new) {
        parts.push_back({material, smoothing,
                         smoothing == smoothing_off        ? smoothing::none
                         : smoothing == smoothing_unstated ? smoothing::gentle
                                                           : smoothing::wide});
    }
    return parts[entry->second];
}

void ObjGeometry::add_element(Statements& line, char kind, int material, int smoothing) {
    corners_.clear();
    while (!line.peek().empty()) corners_.push_back(read_corner(line));
    const std::size_t least = kind == 'f' ? 3 : kind == 'l' ? 2 : 1;
    if (corners_.size() < least) {
        line.fail(std::string("'") + kind + "' needs " + std::to_string(least) +
                  " or more vertices, and has " + std::to_string(corners_.size()));
    }
    counts_at_last_element_ = counts();
    primitives_ += corners_.size() - least + 1;
    model_limits::primitives.check(primitives_);

    last_face_is_uneven_ = false;
    if (kind == 'f') {
        all_or_none(&Corner::uv);
        const bool has_normals = all_or_none(&Corner::normal);
        return part_for(material, has_normals ? smoothing_unstated : smoothing)
            .add_polygon(corners_);
    }
    PlainPart& part = part_for(material, smoothing_unstated);
    for (std::size_t i = 0; i < corners_.size(); ++i) {
        corners_[i].normal = Corner::absent;
        if (kind == 'p') part.points.add(corners_[i]);
        if (kind == 'l' && i > 0) part.add_line(corners_[i - 1], corners_[i]);
    }
}

void ObjGeometry::make_point_cloud(bool last_line_is_open) {
    const std::size_t count = geometry_.positions.size();
    if (count == 0) throw Error("it has no vertices, so it is not an OBJ model");
    if (last_line_is_open || !geometry_.uvs.empty()) {
        throw Error(
            "it has vertices but no faces, and seems to be cut short; a point cloud has no 'vt' "
            "and ends with a line break");
    }
    if (geometry_.normals.size() != count) geometry_.normals.clear();
    PlainPart& part = part_for(0, smoothing_unstated);
    for (std::uint32_t i = 0; i < count; ++i) {
        if (!unusable_.contains(i)) part.points.add({i, Corner::absent, i, i});
    }
}

void ObjGeometry::check_use_of_vertices(bool last_line_is_open, Model& model) const {
    std::vector<bool> used(geometry_.positions.size());
    for (const PlainPart& part : geometry_.parts) {
        for (const CornerList* list : {&part.polygons, &part.lines, &part.points}) {
            for (const std::uint32_t index : list->positions) used[index] = true;
        }
    }
    for (const auto& [index, fault] : unusable_) {
        if (used[index]) throw Error(fault);
    }

    // OBJ has no end mark. A few unused vertices are usual; many, before an open line, are not.
    const std::int64_t count = std::ssize(used);
    const std::int64_t unused = count - std::count(used.begin(), used.end(), true);
    if (last_line_is_open && (last_face_is_uneven_ || unused > 32 + count / 20)) {
        throw Error("it seems to be cut short in its last line; if it is whole, end that line");
    }
    // Exporters end every line. Most write an object's vertices first, and a few its faces.
    const bool faces_come_first = highest_[0].index > counts_at_last_element_[0];
    const bool ends_in_vertices = counts() != counts_at_last_element_;
    const bool ends_badly = !faces_come_first && (last_line_is_open || ends_in_vertices);
    if (unused > 32 + count / 5 || (unused > 0 && ends_badly)) {
        model.warn(std::to_string(unused) + " of its " + std::to_string(count) +
                   " vertices are unused, so it may be cut short");
    } else if (last_line_is_open && primitives_ > most_typed_by_hand) {
        model.warn("its last line has no end, so it may be cut short");
    }
}

/// Colors run to 1 or to 255, and so, whichever they do, does alpha.
void ObjGeometry::scale_colors(Model& model) {
    glm::vec4 most{0};
    for (const glm::vec4& color : geometry_.colors) most = glm::max(most, color);
    const glm::vec4 full{glm::vec3(std::max({most.r, most.g, most.b}) > 2 ? 255 : 1),
                         most.a > 2 ? 255 : 1};
    for (glm::vec4& color : geometry_.colors) {
        for (int i = 0; i < 4; ++i) color[i] = color[i] < 0 ? 1 : std::min(color[i] / full[i], 1.f);
    }
    drop_unused_channels(model, geometry_.colors);
}

PlainGeometry ObjGeometry::finish(bool last_line_is_open, Model& model) {
    for (std::size_t i = 0; i < highest_.size(); ++i) {
        // Files that were stripped of all their texture coordinates or normals are common.
        if (highest_[i].index <= counts()[i] || (i > 0 && counts()[i] == 0)) continue;
        throw Error("line " + std::to_string(highest_[i].line) + ": " + index_names[i] + " index " +
                    std::to_string(highest_[i].index) + " is out of range: the file has " +
                    std::to_string(counts()[i]));
    }
    if (geometry_.parts.empty()) {
        make_point_cloud(last_line_is_open);
    } else {
        check_use_of_vertices(last_line_is_open, model);
    }
    scale_colors(model);
    geometry_.settles_positions = true;
    return std::move(geometry_);
}

}  // namespace rastrum::models
