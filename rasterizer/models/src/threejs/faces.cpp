#include <map>
#include <rastrum/error.hpp>

#include "threejs/readers.hpp"

namespace rastrum::models::threejs {
namespace {

/// A face is a type, its vertex indices, then the fields whose bits the type has, in this order.
enum FaceBit {
    is_quad = 1,
    has_material = 2,
    has_face_uv = 4,
    has_corner_uvs = 8,
    has_face_normal = 16,
    has_corner_normals = 32,
    has_face_color = 64,
    has_corner_colors = 128,
};

/// Indices into the file's separate arrays.
struct Corner {
    static constexpr int none = -1;

    int position = none;
    int uv = none;
    int normal = none;
    int color = none;

    [[nodiscard]] std::array<int, 4> key() const { return {position, uv, normal, color}; }
    friend bool operator<(const Corner& a, const Corner& b) { return a.key() < b.key(); }
};

struct Face {
    std::array<Corner, 4> corners;
    int size = 3;
    int material = 0;
};

/// Walks the integers of "faces", checking every index against its array.
class FaceStream {
public:
    FaceStream(JsonField faces, const ThreeJsModel& model)
        : faces_(std::move(faces)), counts_(model.counts), materials_(model.parts.size()) {}

    [[nodiscard]] bool at_end() const { return next_ == faces_.size(); }

    Face read_face() {
        const int type = read_integer();
        if (type < 0 || type > 255) fail("has type " + std::to_string(type) + ", outside 0 to 255");

        Face face{.corners = {}, .size = (type & is_quad) != 0 ? 4 : 3};
        read_each(face, &Corner::position, counts_.positions, "vertex");
        if ((type & has_material) != 0) face.material = read_index(materials_, "material");
        if ((type & has_face_uv) != 0) {
            for (std::size_t layer = 0; layer < counts_.uvs.size(); ++layer) read_integer();
        }
        if ((type & has_corner_uvs) != 0) {
            Face unused = face;  // later layers belong to light maps
            for (std::size_t layer = 0; layer < counts_.uvs.size(); ++layer) {
                read_each(layer == 0 ? face : unused, &Corner::uv, counts_.uvs[layer], "uv");
            }
        }
        if ((type & has_face_normal) != 0) {
            read_one(face, &Corner::normal, counts_.normals, "normal");
        }
        if ((type & has_corner_normals) != 0) {
            read_each(face, &Corner::normal, counts_.normals, "normal");
        }
        if ((type & has_face_color) != 0) read_one(face, &Corner::color, counts_.colors, "color");
        if ((type & has_corner_colors) != 0) {
            read_each(face, &Corner::color, counts_.colors, "color");
        }
        ++face_;
        return face;
    }

private:
    [[noreturn]] void fail(const std::string& problem) const {
        throw Error("face " + std::to_string(face_) + " " + problem);
    }

    int read_integer() {
        if (at_end()) fail("is cut short: \"faces\" ends inside it");
        return faces_.integer_at(next_++);
    }

    int read_index(std::size_t count, const char* what) {
        const int index = read_integer();
        if (index < 0 || static_cast<std::size_t>(index) >= count) {
            fail("uses " + std::string(what) + " " + std::to_string(index) + ", but the file has " +
                 std::to_string(count));
        }
        return index;
    }

    void read_each(Face& face, int Corner::*member, std::size_t count, const char* what) {
        for (int i = 0; i < face.size; ++i) face.corners[i].*member = read_index(count, what);
    }

    void read_one(Face& face, int Corner::*member, std::size_t count, const char* what) {
        const int index = read_index(count, what);
        for (Corner& corner : face.corners) corner.*member = index;
    }

    JsonField faces_;
    const ThreeJsModel::Counts& counts_;
    std::size_t materials_;
    std::size_t next_ = 0;
    std::size_t face_ = 0;
};

/// The arrays that corners index, besides the positions.
struct CornerData {
    std::vector<glm::vec2> uvs;
    std::vector<glm::vec3> normals;
    std::vector<glm::vec3> colors;
};

CornerData read_corner_data(const JsonField& document, ThreeJsModel::Counts& counts) {
    CornerData data;
    const JsonField layers = document.member("uvs");
    for (std::size_t layer = 0; layer < layers.size(); ++layer) {
        std::vector<glm::vec2> uvs = layers.element(layer).vectors<2>();
        if (uvs.empty()) continue;
        counts.uvs.push_back(uvs.size());
        if (data.uvs.empty()) data.uvs = std::move(uvs);
    }
    data.normals = document.member("normals").vectors<3>();
    const JsonField colors = document.member("colors");
    for (std::size_t index = 0; index < colors.size(); ++index) {
        data.colors.push_back(unpack_color(colors.integer_at(index)));
    }
    counts.normals = data.normals.size();
    counts.colors = data.colors.size();
    return data;
}

}  // namespace

void read_faces(const JsonField& document, const std::vector<ThreeJsVertex>& positions,
                ThreeJsModel& model) {
    const CornerData data = read_corner_data(document, model.counts);
    std::map<Corner, std::uint32_t> vertex_of;
    // By position, so that a surface without normals of its own stays smooth across uv seams.
    std::vector<glm::dvec3> summed_normals(positions.size(), glm::dvec3{0});

    const auto add_triangle = [&](const Face& face, const std::array<int, 3>& order) {
        const auto point = [&](int i) {
            return glm::dvec3{positions[face.corners[order[i]].position].position};
        };
        const glm::dvec3 normal = glm::cross(point(1) - point(0), point(2) - point(1));
        for (const int i : order) {
            const auto unused = static_cast<std::uint32_t>(vertex_of.size());
            const std::uint32_t index =
                vertex_of.try_emplace(face.corners[i], unused).first->second;
            model.parts[face.material].indices.push_back(index);
            summed_normals[face.corners[i].position] += normal;
        }
    };
    for (FaceStream stream(document.member("faces"), model); !stream.at_end();) {
        const Face face = stream.read_face();
        if (face.size == 3) {
            add_triangle(face, {0, 1, 2});
            ++model.counts.triangles;
        } else {
            add_triangle(face, {0, 1, 3});
            add_triangle(face, {1, 2, 3});
            ++model.counts.quads;
        }
    }

    model.vertices.resize(vertex_of.size());
    for (const auto& [corner, index] : vertex_of) {
        ThreeJsVertex& vertex = model.vertices[index] = positions[corner.position];
        vertex.normal = corner.normal == Corner::none ? unit_normal(summed_normals[corner.position])
                                                      : unit_normal(data.normals[corner.normal]);
        if (corner.uv != Corner::none) vertex.uv = data.uvs[corner.uv];
        if (corner.color != Corner::none) vertex.color = data.colors[corner.color];
    }
}

}  // namespace rastrum::models::threejs
