#include <algorithm>
#include <internal/text_file.hpp>
#include <map>
#include <rastrum/error.hpp>

#include "classic_material.hpp"
#include "finite_point.hpp"
#include "model_limits.hpp"
#include "plain/plain_formats.hpp"
#include "plain/plain_geometry.hpp"
#include "plain/ply_columns.hpp"

namespace rastrum::models {
namespace {

using Element = PlyReader::Element;
using Record = PlyReader::Record;

/// A texture from the header's comments, and a record of the element "material".
struct PlyLook {
    int texture = 0;
    int material = no_index;

    bool operator<(const PlyLook& other) const {
        return std::pair(texture, material) < std::pair(other.texture, other.material);
    }
};

int small_index(double number) { return number >= 0 && number < 1e9 ? int(number) : no_index; }

class PlyModel {
public:
    explicit PlyModel(const std::filesystem::path& path)
        : folder_(path.parent_path()), reader_(path) {
        for (const Element& element : reader_.elements()) {
            if (element.name == "vertex") vertex_count_ = element.count;
        }
        for (const Element& element : reader_.elements()) read_element(element);
        if (geometry_.positions.empty()) throw Error("it has no vertices");
    }

    [[nodiscard]] Model finish() {
        if (geometry_.parts.empty()) make_point_cloud();
        check_positions();
        choose_colors();
        add_materials();
        model_.nodes.push_back(add_meshes(model_, std::move(geometry_)));
        return std::move(model_);
    }

private:
    void read_element(const Element& element) {
        if (element.name == "vertex") {
            read_vertices(element);
        } else if (element.name == "face" || element.name == "tristrips" ||
                   element.find({"vertex1"})) {
            read_primitives(element);
        } else if (element.name == "material") {
            const PlyColors color(element, {"ambient_red", "specular_red"}, model_);
            reader_.read(element, [&](const Record& record) {
                if (color) material_colors_.push_back(color.of(record));
            });
            color.normalize(material_colors_);
        } else {
            if (element.count > 0 && element.name.find("texture") != std::string::npos) {
                model_.warn("the element " + cited(element.name) + " is left out");
            }
            reader_.read(element, [](const Record&) {});
        }
    }

    void read_vertices(const Element& element) {
        const PlyColumns position(element, {{"x"}, {"y"}, {"z"}});
        const PlyColumns normal(element,
                                {{"nx", "normal_x"}, {"ny", "normal_y"}, {"nz", "normal_z"}});
        const PlyColumns uv(element, {{"s", "u", "texture_u", "texture_s", "tx"},
                                      {"t", "v", "texture_v", "texture_t", "ty"}});
        const PlyColumns material(element, {{"material_index"}});
        const PlyColors color(
            element,
            {"texture_u", "texture_v", "texture_s", "texture_t", "texture_w", "material_index"},
            model_);
        if (!position) throw Error("its vertices have no x, y and z");
        if (!geometry_.positions.empty()) throw Error("it has two elements named 'vertex'");
        geometry_.positions.reserve(reader_.most_records(element));
        reader_.read(element, [&](const Record& record) {
            geometry_.positions.push_back(position.of(record));
            if (normal) geometry_.normals.emplace_back(normal.of(record));
            if (uv) geometry_.uvs.emplace_back(uv.of(record));
            if (color) geometry_.colors.push_back(color.of(record));
            if (material) vertex_materials_.push_back(small_index(material.of(record).x));
        });
        color.normalize(geometry_.colors);
        vertex_count_ = geometry_.positions.size();
    }

    /// Faces, strips or edges.
    void read_primitives(const Element& element) {
        const std::optional<std::size_t> list = element.find({"vertex_indices", "vertex_index"});
        const std::optional<std::size_t> uvs = element.find({"texcoord", "texcoords"});
        const PlyColumns ends(element, {{"vertex1"}, {"vertex2"}});
        const PlyColumns texture(element, {{"texnumber"}});
        const PlyColumns material(element, {{"material_index"}});
        const PlyColors color(element, {"texcoord", "texcoords", "material_index"}, model_);
        if (!list && !ends && element.count > 0) throw Error("its faces have no vertex_indices");

        const std::size_t first_color = face_colors_.size();
        std::vector<double> pair(2);
        reader_.read(element, [&](const Record& record) {
            if (!list) pair = {ends.of(record).x, ends.of(record).y};
            look_ = {small_index(texture.of(record).x),
                     material ? small_index(material.of(record).x) : no_index};
            face_color_ = color ? own_index(face_colors_.size()) : Corner::absent;
            if (color) face_colors_.push_back(color.of(record));
            if (list && element.name == "tristrips") return add_strips(record[*list]);
            add_face(list ? record[*list] : pair, uvs ? record[*uvs] : std::span<const double>());
        });
        color.normalize(std::span(face_colors_).subspan(first_color));
    }

    /// An index of -1 starts a new strip.
    void add_strips(std::span<const double> indices) {
        std::size_t length = 0;
        for (std::size_t i = 0; i < indices.size(); ++i) {
            length = indices[i] == -1 ? 0 : length + 1;
            if (length < 3) continue;
            const std::size_t flip = 1 - length % 2;
            add_face(std::array{indices[i - 2 + flip], indices[i - 1 - flip], indices[i]}, {});
        }
    }

    void add_face(std::span<const double> indices, std::span<const double> uvs) {
        corners_.clear();
        for (std::size_t i = 0; i < indices.size(); ++i) {
            const std::uint32_t vertex = checked(indices[i]);
            Corner& corner = corners_.emplace_back(Corner{vertex, vertex, vertex, vertex});
            if (face_color_ != Corner::absent) corner.color = face_color_;
            if (uvs.size() != 2 * indices.size()) continue;
            corner.uv = own_index(face_uvs_.size());
            face_uvs_.emplace_back(uvs[2 * i], uvs[2 * i + 1]);
        }
        if (corners_.empty()) return;
        ++faces_;
        model_limits::primitives.check(primitives_ += std::max<std::size_t>(indices.size(), 3) - 2);

        PlainPart& part = part_for(look_, corners_[0].position);
        if (corners_.size() == 1) part.points.add(corners_[0]);
        if (corners_.size() == 2) part.add_line(corners_[0], corners_[1]);
        if (corners_.size() >= 3) part.add_polygon(corners_);
    }

    /// What belongs to a face is put after what belongs to the vertices.
    [[nodiscard]] std::uint32_t own_index(std::size_t index) const {
        return static_cast<std::uint32_t>(vertex_count_ + index);
    }

    [[nodiscard]] std::uint32_t checked(double index) const {
        if (index >= 0 && index < static_cast<double>(vertex_count_)) {
            return static_cast<std::uint32_t>(index);
        }
        throw Error("a vertex index of face " + std::to_string(faces_) +
                    " is out of range: the file has " + std::to_string(vertex_count_) +
                    " vertices");
    }

    PlainPart& part_for(PlyLook look, std::uint32_t first_vertex) {
        if (look.material == no_index && first_vertex < vertex_materials_.size()) {
            look.material = vertex_materials_[first_vertex];
        }
        const auto [entry, is_new] = looks_.try_emplace(look, static_cast<int>(looks_.size()));
        if (is_new) geometry_.parts.push_back({entry->second});
        return geometry_.parts[entry->second];
    }

    [[nodiscard]] bool is_finite(std::uint32_t vertex) const {
        return is_finite_point(geometry_.positions[vertex]);
    }

    void make_point_cloud() {
        for (std::uint32_t i = 0; i < vertex_count_; ++i) {
            // NaN is a depth camera's mark for a ray that met nothing.
            if (is_finite(i)) part_for({}, i).points.add({i, i, i, i});
        }
    }

    void check_positions() const {
        for (const PlainPart& part : geometry_.parts) {
            for (const CornerList* list : {&part.polygons, &part.lines, &part.points}) {
                for (const std::uint32_t vertex : list->positions) {
                    if (vertex < geometry_.positions.size() && is_finite(vertex)) continue;
                    throw Error("vertex " + std::to_string(vertex) +
                                " is not at a finite position");
                }
            }
        }
    }

    /// MeshLab writes colors for both vertices and faces, and fills those not in use with one
    /// color.
    void choose_colors() {
        const auto vary = [](const std::vector<glm::vec4>& colors) {
            return std::ranges::adjacent_find(colors, std::not_equal_to{}) != colors.end();
        };
        std::vector<glm::vec4>& colors = geometry_.colors;
        const bool vertices_are_blank =
            colors.empty() ||
            (!vary(colors) && (vary(face_colors_) || colors[0].r + colors[0].g + colors[0].b == 0));
        if (face_colors_.empty()) return drop_unused_channels(model_, colors);
        if (vertices_are_blank) {
            drop_unused_channels(model_, face_colors_);
            colors.resize(face_colors_.empty() ? 0 : vertex_count_, glm::vec4(1));
        } else {
            if (vary(face_colors_)) {
                model_.warn("its face colors are left out, for its vertex colors");
            }
            for (PlainPart& part : geometry_.parts) part.polygons.colors = {{}, true};
        }
        colors.insert(colors.end(), face_colors_.begin(), face_colors_.end());
        release(face_colors_);
    }

    void add_materials() {
        if (!face_uvs_.empty()) {
            geometry_.uvs.resize(vertex_count_, glm::vec2(0));
            geometry_.uvs.insert(geometry_.uvs.end(), face_uvs_.begin(), face_uvs_.end());
            release(face_uvs_);
        }
        ModelImages::load_materials(model_, folder_, [&](ModelImages& images) {
            std::vector<ModelMaterial> materials(looks_.size());
            for (const auto& [look, index] : looks_) materials[index] = material_of(look, images);
            return materials;
        });
    }

    [[nodiscard]] ModelMaterial material_of(PlyLook look, ModelImages& images) const {
        ClassicMaterial classic;
        const std::vector<std::string>& files = reader_.texture_files();
        if (look.texture >= 0 && look.texture < std::ssize(files)) {
            classic.diffuse_map.image = images.from_file(files[look.texture]);
        } else if (look.texture > 0) {
            images.warn("texture number " + std::to_string(look.texture) +
                        " is left out: no 'comment TextureFile' names it");
        }
        if (look.material == no_index && material_colors_.size() == 1) look.material = 0;
        if (look.material >= 0 && look.material < std::ssize(material_colors_) &&
            geometry_.colors.empty()) {
            classic.diffuse = material_colors_[look.material];
        }
        return modernize(classic, images);
    }

    std::filesystem::path folder_;
    PlyReader reader_;
    Model model_;
    PlainGeometry geometry_;
    std::size_t vertex_count_ = 0;
    std::vector<int> vertex_materials_;
    std::vector<glm::vec4> material_colors_;
    std::vector<glm::vec4> face_colors_;
    std::vector<glm::vec2> face_uvs_;
    std::map<PlyLook, int> looks_;  ///< each is a material, and a part
    std::size_t faces_ = 0;
    std::size_t primitives_ = 0;

    // Of the latest face.
    std::vector<Corner> corners_;
    PlyLook look_;
    std::uint32_t face_color_ = Corner::absent;
};

}  // namespace

Model read_ply(const std::filesystem::path& path) { return PlyModel(path).finish(); }

}  // namespace rastrum::models
