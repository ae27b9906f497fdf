#include <cmath>
#include <internal/text_file.hpp>
#include <numeric>

#include "gltf/compression.hpp"
#include "gltf/readers.hpp"
#include "mesh_tools.hpp"
#include "model_limits.hpp"

namespace rastrum::models::gltf {
namespace {

/// The values are those of `mode`.
enum class PrimitiveMode { points, lines, line_loop, line_strip, triangles, strip, fan };

PrimitiveMode mode_of(const JsonField& primitive) {
    const JsonField mode = primitive.member("mode");
    if (mode.natural_or(0) > 6) mode.fail_type("from 0 to 6");
    return mode ? static_cast<PrimitiveMode>(mode.natural()) : PrimitiveMode::triangles;
}

Topology topology_of(PrimitiveMode mode) {
    if (mode == PrimitiveMode::points) return Topology::points;
    return mode < PrimitiveMode::triangles ? Topology::lines : Topology::triangles;
}

std::size_t primitives_among(std::size_t indices, PrimitiveMode mode) {
    const auto corners = static_cast<std::size_t>(topology_of(mode));
    if (indices < corners) return 0;
    if (mode == PrimitiveMode::lines || mode == PrimitiveMode::triangles) return indices / corners;
    return mode == PrimitiveMode::line_loop ? indices : indices - (corners - 1);
}

/// Strips, fans and loops become separate lines and triangles.
std::vector<std::uint32_t> as_list(std::vector<std::uint32_t> indices, PrimitiveMode mode) {
    const std::size_t count = primitives_among(indices.size(), mode);
    const std::size_t size = count * static_cast<std::size_t>(topology_of(mode));
    if (mode == PrimitiveMode::points || mode == PrimitiveMode::lines ||
        mode == PrimitiveMode::triangles) {
        indices.resize(size);
        return indices;
    }
    std::vector<std::uint32_t> list;
    list.reserve(size);
    const auto add = [&](std::initializer_list<std::size_t> places) {
        for (const std::size_t place : places) list.push_back(indices[place % indices.size()]);
    };
    for (std::size_t i = 0; i < count; ++i) {
        if (mode == PrimitiveMode::strip) add({i + i % 2, i + 1 - i % 2, i + 2});
        if (mode == PrimitiveMode::fan) add({0, i + 1, i + 2});
        if (topology_of(mode) == Topology::lines) add({i, i + 1});
    }
    return list;
}

/// An offset leads to a value that a float can hold, as it has in every release. Users' golden
/// images depend on this rounding.
std::vector<glm::vec3> rounded_offsets(std::vector<glm::vec3> offsets,
                                       const std::vector<glm::vec3>& from) {
    for (std::size_t i = 0; i < offsets.size(); ++i) offsets[i] = from[i] + offsets[i] - from[i];
    return offsets;
}

class PrimitiveReader {
public:
    PrimitiveReader(Document& document, const JsonField& primitive, Model& model)
        : document_(document),
          primitive_(primitive),
          attributes_(primitive.member("attributes")),
          model_(model),
          draco_(decode_draco(document, primitive)),
          vertices_(accessor("POSITION").count()) {}

    ModelMesh read(const std::vector<SkinJoint>& joints) {
        read_indices();
        if (mesh_.indices.empty()) return {};
        read_attributes();
        if (!joints.empty()) read_influences(joints);
        for (const JsonField& target : primitive_.member("targets").elements()) read_target(target);

        if (used_.count > mesh_.indices.size()) compact_vertices(mesh_);
        if (mesh_.topology == Topology::triangles && mesh_.normals.empty()) pay_for_flat_normals();
        return std::move(mesh_);
    }

private:
    [[nodiscard]] Accessor accessor(const std::string& name) const {
        const auto found = draco_.attributes.find(name);
        if (found == draco_.attributes.end()) return {document_, attributes_.member(name)};
        return {document_, attributes_.member(name), found->second};
    }

    [[nodiscard]] Accessor fitted(Accessor accessor, std::size_t least, std::size_t most) const {
        if (accessor.count() != vertices_) {
            accessor.fail("has " + std::to_string(accessor.count()) +
                          " elements where POSITION has " + std::to_string(vertices_));
        }
        accessor.require_width(least, most);
        return accessor;
    }

    [[nodiscard]] bool has(const std::string& name) const { return bool{attributes_.member(name)}; }

    [[nodiscard]] std::vector<std::uint32_t> stored_indices() const {
        std::vector<std::uint32_t> indices;
        if (!primitive_.member("indices") && !draco_.triangles) {
            document_.spend(vertices_, sizeof(std::uint32_t));
            indices.resize(vertices_);
            std::iota(indices.begin(), indices.end(), 0u);
            return indices;
        }
        const JsonField index = primitive_.member("indices");
        Accessor source(document_, index ? index : attributes_.member("POSITION"),
                        draco_.triangles);
        source.require_width(1, 1);
        document_.spend(source.count(), sizeof(std::uint32_t));
        indices.reserve(source.count());
        source.visit(source.all(), [&](std::span<const double> numbers) {
            for (const double number : numbers) {
                if (!(number >= 0 && number < static_cast<double>(vertices_))) {
                    source.fail("holds a vertex index that is out of range");
                }
                indices.push_back(static_cast<std::uint32_t>(number));
            }
        });
        return indices;
    }

    /// Primitives often share their accessors, so only the vertices in use are read.
    void read_indices() {
        const PrimitiveMode mode =
            draco_.triangles ? PrimitiveMode::triangles : mode_of(primitive_);
        std::vector<std::uint32_t> stored = stored_indices();
        const std::size_t count = stored.size();
        mesh_.topology = topology_of(mode);
        if (mode == PrimitiveMode::strip || mode == PrimitiveMode::fan) {
            document_.spend(count, 2 * sizeof(std::uint32_t));
        }
        mesh_.indices = as_list(std::move(stored), mode);
        if (mesh_.indices.size() < count) {
            model_.warn(primitive_.path() + " ends inside a face, which is left out");
        }
        if (mesh_.indices.empty()) return;

        const auto [least, most] = std::minmax_element(mesh_.indices.begin(), mesh_.indices.end());
        const std::uint32_t first = *least;
        used_ = {first, *most - first + std::size_t{1}};
        for (std::uint32_t& index : mesh_.indices) index -= first;
    }

    void read_attributes() {
        mesh_.positions = fitted(accessor("POSITION"), 3, 3).read<glm::vec3>(used_);
        if (has("NORMAL")) mesh_.normals = fitted(accessor("NORMAL"), 3, 3).read<glm::vec3>(used_);
        if (has("NORMAL") && has("TANGENT")) read_tangents();
        if (has("COLOR_0")) {
            mesh_.colors = fitted(accessor("COLOR_0"), 3, 4).normalize().read(used_, glm::vec4(1));
        }

        for (std::size_t set = 0; set < most_uv_sets; ++set) {
            const std::string name = "TEXCOORD_" + std::to_string(set);
            if (!has(name)) continue;
            mesh_.uv_sets.resize(set + 1);
            mesh_.uv_sets[set] = fitted(accessor(name), 2, 3).read<glm::vec2>(used_);
            for (glm::vec2& uv : mesh_.uv_sets[set]) uv.y = 1 - uv.y;
        }
        // Some exporters count from 1.
        if (mesh_.uv_sets.size() > 1 && mesh_.uv_sets[0].empty()) {
            mesh_.uv_sets[0] = mesh_.uv_sets[1];
        }
    }

    /// One that spans no plane with its normal becomes zero, and so is derived from the uvs.
    void read_tangents() {
        mesh_.tangents = fitted(accessor("TANGENT"), 3, 4).read<glm::vec4>(used_);
        for (std::size_t i = 0; i < used_.count; ++i) {
            glm::vec4& tangent = mesh_.tangents[i];
            const glm::vec3 across = glm::cross(mesh_.normals[i], glm::vec3(tangent));
            const float side = glm::dot(across, across * tangent.w);
            tangent = std::isfinite(side) && side != 0
                          ? glm::vec4(glm::vec3(tangent), glm::sign(side))
                          : glm::vec4(0);
        }
    }

    void read_influences(const std::vector<SkinJoint>& joints) {
        for (int set = 0; has("JOINTS_" + std::to_string(set)); ++set) {
            const std::string number = std::to_string(set);
            if (!has("WEIGHTS_" + number)) break;
            const Accessor source = fitted(accessor("JOINTS_" + number), 1, 4);
            const auto pulling = source.read<glm::vec4>(used_);
            const auto weights = fitted(accessor("WEIGHTS_" + number), 1, 4).read<glm::vec4>(used_);
            if (set == 0) {
                document_.spend(used_.count, sizeof(Influences));
                document_.spend(joints.size(), sizeof(SkinJoint));
                mesh_.influences.resize(used_.count);
                mesh_.joints = joints;
            }
            for (std::size_t vertex = 0; vertex < used_.count; ++vertex) {
                for (int i = 0; i < 4; ++i) {
                    if (!(weights[vertex][i] > 0)) continue;
                    const float joint = pulling[vertex][i];
                    if (!(joint >= 0 && joint < static_cast<float>(joints.size()))) {
                        source.fail("holds a joint index that is out of range of the skin");
                    }
                    add_influence(mesh_.influences[vertex], static_cast<int>(joint),
                                  weights[vertex][i]);
                }
            }
        }
    }

    void add_influence(Influences& influences, int joint, float weight) {
        if (influences.weights.back() > 0 && !drops_joints_) {
            drops_joints_ = true;
            model_.warn("some vertices have more than " + std::to_string(Influences::most) +
                        " joints; the weakest are left out");
        }
        influences.add(joint, weight);
    }

    void read_target(const JsonField& source) {
        document_.spend(1, sizeof(MorphTarget));
        MorphTarget& target = mesh_.targets.emplace_back();
        for (const std::string& name : source.keys()) {
            const auto offsets = [&] {
                return fitted({document_, source.member(name)}, 3, 4).read<glm::vec3>(used_);
            };
            if (name == "POSITION") target.positions = rounded_offsets(offsets(), mesh_.positions);
            if (name == "NORMAL" && !mesh_.normals.empty()) {
                target.normals = rounded_offsets(offsets(), mesh_.normals);
            }
            if (name == "TANGENT" && !mesh_.tangents.empty()) target.tangents = offsets();
            if (name == "COLOR_0" || name.starts_with("TEXCOORD_")) {
                model_.warn("the morphing of " + cited(name) + " is left out");
            }
        }
    }

    /// Each corner may get a vertex of its own, in every morph target too.
    void pay_for_flat_normals() {
        std::size_t vertex_size = 2 * sizeof(glm::vec3) * (1 + mesh_.targets.size()) +
                                  sizeof(glm::vec2) * mesh_.uv_sets.size();
        if (!mesh_.colors.empty()) vertex_size += sizeof(glm::vec4);
        if (!mesh_.influences.empty()) vertex_size += sizeof(Influences);
        document_.spend(mesh_.indices.size(), vertex_size);
    }

    Document& document_;
    const JsonField& primitive_;
    JsonField attributes_;
    Model& model_;
    DracoMesh draco_;
    std::size_t vertices_;
    Run used_;
    ModelMesh mesh_;
    bool drops_joints_ = false;
};

}  // namespace

std::size_t stated_primitives(const Document& document, const JsonField& primitive) {
    const JsonField positions = primitive.member("attributes").member("POSITION");
    const JsonField indices = primitive.member("indices");
    if (!positions) return 0;
    const JsonField counted = document.item("accessors", indices ? indices : positions);
    return primitives_among(counted.member("count").natural(), mode_of(primitive));
}

ModelMesh read_primitive(Document& document, const JsonField& primitive,
                         const std::vector<SkinJoint>& joints, Model& model) {
    warn_of_extensions(primitive, model);
    return PrimitiveReader(document, primitive, model).read(joints);
}

}  // namespace rastrum::models::gltf
