// Assimp invents the missing part of a PLY file that is cut short, skips a first data byte that
// looks like a line feed, and loses strips, edges, face colors and most per-face texture
// coordinates. So the file is checked here and handed over as plain binary vertices and faces.

#include <algorithm>
#include <cmath>
#include <rastrum/error.hpp>

#include "classic_material.hpp"
#include "importer/little_endian.hpp"
#include "importer/plain/local_space.hpp"
#include "importer/plain/ply_reader.hpp"
#include "importer/prepared_file.hpp"

namespace rastrum::models::importer {
namespace {

using Element = PlyReader::Element;
using Record = PlyReader::Record;

/// Where some related properties are in the records of an element.
class Columns {
public:
    using Names = std::initializer_list<std::string_view>;

    Columns(const Element& element, std::initializer_list<Names> columns) {
        for (const Names names : columns) {
            const std::optional<std::size_t> place = element.find(names);
            if (!place || element.properties[*place].count_type) {
                places_.clear();
                return;
            }
            places_.push_back(*place);
            type_ = element.properties[*place].type;
        }
    }

    explicit operator bool() const { return !places_.empty(); }

    [[nodiscard]] glm::dvec3 of(const Record& record) const {
        glm::dvec3 values{0};
        for (int i = 0; i < std::ssize(places_); ++i) values[i] = record[places_[i]][0];
        return values;
    }
    /// From 0 to 1, whether stored as bytes, shorts or floats.
    [[nodiscard]] glm::vec3 color_of(const Record& record) const {
        return of(record) / (type_.is_float ? 1.0 : type_.size == 2 ? 65535.0 : 255.0);
    }

private:
    std::vector<std::size_t> places_;
    PlyReader::Type type_;
};

Columns color_columns(const Element& element) {
    return {element,
            {{"red", "diffuse_red", "r"},
             {"green", "diffuse_green", "g"},
             {"blue", "diffuse_blue", "b"}}};
}

class PlyMesh {
public:
    explicit PlyMesh(PlyReader& reader) {
        for (const Element& element : reader.elements()) {
            if (element.name == "vertex") {
                read_vertices(reader, element);
            } else if (element.name == "face") {
                read_faces(reader, element);
            } else if (element.name == "tristrips" && !element.properties.empty()) {
                reader.read(element, [&](const Record& record) { add_strips(record[0]); });
            } else if (const Columns ends(element, {{"vertex1"}, {"vertex2"}}); ends) {
                reader.read(element, [&](const Record& record) {
                    add_face({checked(ends.of(record).x), checked(ends.of(record).y)});
                });
            } else {
                reader.read(element, [](const Record&) {});
            }
        }
        if (positions_.empty()) throw Error("it has no vertices");
    }

    [[nodiscard]] PreparedFile prepared() const {
        PreparedFile file{".ply", "ply\nformat binary_little_endian 1.0\n"};
        file.bytes +=
            "element vertex " + std::to_string(positions_.size()) + "\nproperty uchar padding\n";
        for (const char* name :
             {"x", "y", "z", "nx", "ny", "nz", "s", "t", "red", "green", "blue"}) {
            file.bytes.append("property float ").append(name) += '\n';
        }
        if (face_count_ > 0) {
            file.bytes += "element face " + std::to_string(face_count_) +
                          "\nproperty list uint uint vertex_indices\n";
        }
        file.bytes += "end_header\n";

        const LocalSpace space(positions_);
        file.to_original = space.to_original();
        for (std::size_t i = 0; i < positions_.size(); ++i) {
            file.bytes += 'p';
            append_bytes(file.bytes, space.from_original(positions_[i]));
            append_bytes(file.bytes, attributes_[i]);
        }
        file.bytes += faces_;
        return file;
    }

private:
    struct Attributes {
        glm::vec3 normal{0};
        glm::vec2 uv{0};
        glm::vec3 color{0};  ///< all black stands for none
    };

    void read_vertices(PlyReader& reader, const Element& element) {
        const Columns position(element, {{"x"}, {"y"}, {"z"}});
        const Columns normal(element, {{"nx"}, {"ny"}, {"nz"}});
        const Columns uv(
            element, {{"s", "u", "texture_u", "texture_s"}, {"t", "v", "texture_v", "texture_t"}});
        const Columns color = color_columns(element);
        const bool is_cloud = std::none_of(
            reader.elements().begin(), reader.elements().end(), [](const Element& other) {
                return other.name != "vertex" && other.name != "camera" && other.count > 0;
            });
        if (!position) throw Error("its vertices have no x, y and z");
        reader.read(element, [&](const Record& record) {
            const glm::dvec3 at = position.of(record);
            if (!std::isfinite(at.x + at.y + at.z)) {
                if (is_cloud) return;  // a depth camera's mark for a ray that met nothing
                throw Error("vertex " + std::to_string(positions_.size()) +
                            " is not at a finite position");
            }
            positions_.push_back(at);
            attributes_.push_back({normal.of(record), uv.of(record), color.color_of(record)});
        });
        stated_vertices_ = positions_.size();
    }

    void read_faces(PlyReader& reader, const Element& element) {
        const std::optional<std::size_t> corners = element.find({"vertex_indices", "vertex_index"});
        const std::optional<std::size_t> uvs = element.find({"texcoord"});
        const Columns color = color_columns(element);
        if (!corners && element.count > 0) throw Error("its faces have no vertex_indices");
        reader.read(element, [&](const Record& record) {
            std::vector<std::uint32_t> face;
            const bool has_uvs = uvs && record[*uvs].size() == 2 * record[*corners].size();
            for (const double index : record[*corners]) {
                face.push_back(checked(index));
                if (!has_uvs && !color) continue;
                // What belongs to the face needs vertices that no other face shares.
                Attributes own = attributes_[face.back()];
                if (has_uvs) {
                    own.uv = {record[*uvs][2 * face.size() - 2], record[*uvs][2 * face.size() - 1]};
                }
                if (color && own.color == glm::vec3(0)) own.color = color.color_of(record);
                attributes_.push_back(own);
                positions_.push_back(positions_[face.back()]);
                face.back() = static_cast<std::uint32_t>(positions_.size() - 1);
            }
            if (!face.empty()) add_face(face);
        });
    }

    /// An index of -1 starts a new strip.
    void add_strips(const std::vector<double>& indices) {
        std::size_t length = 0;
        for (std::size_t i = 0; i < indices.size(); ++i) {
            length = indices[i] == -1 ? 0 : length + 1;
            if (length < 3) continue;
            const std::size_t flip = 1 - length % 2;
            add_face({checked(indices[i - 2 + flip]), checked(indices[i - 1 - flip]),
                      checked(indices[i])});
        }
    }

    void add_face(const std::vector<std::uint32_t>& corners) {
        append_bytes(faces_, static_cast<std::uint32_t>(corners.size()));
        for (const std::uint32_t corner : corners) append_bytes(faces_, corner);
        ++face_count_;
    }

    [[nodiscard]] std::uint32_t checked(double index) const {
        if (index >= 0 && index < static_cast<double>(stated_vertices_)) {
            return static_cast<std::uint32_t>(index);
        }
        throw Error("a vertex index of face " + std::to_string(face_count_) +
                    " is out of range: the file has " + std::to_string(stated_vertices_) +
                    " vertices");
    }

    std::vector<glm::dvec3> positions_;
    std::vector<Attributes> attributes_;
    std::size_t stated_vertices_ = 0;
    std::string faces_;
    std::size_t face_count_ = 0;
};

}  // namespace

PreparedFile prepare_ply(std::string_view bytes) {
    PlyReader reader(bytes);
    PreparedFile file = PlyMesh(reader).prepared();
    file.material = [texture = reader.texture_file()](const std::string&, ModelImages& images) {
        ClassicMaterial classic;
        if (!texture.empty()) classic.diffuse_map.image = images.from_file(texture);
        return modernize(classic, images);
    };
    return file;
}

}  // namespace rastrum::models::importer
