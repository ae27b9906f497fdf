#pragma once

#include <array>
#include <cstdint>
#include <glm/gtc/quaternion.hpp>
#include <glm/mat3x3.hpp>
#include <glm/mat4x4.hpp>
#include <rastrum/image.hpp>
#include <rastrum/models/model_limits.hpp>
#include <string>
#include <vector>

/// A model file's contents, whatever its format. Colors are linear, v = 0 is the bottom of an
/// image, and parts refer to each other by index.
namespace rastrum::models {

inline constexpr int no_index = -1;

struct ModelVertex {
    glm::vec3 position{0};
    glm::vec3 normal{0};   ///< zero only for lines and points
    glm::vec4 tangent{0};  ///< w turns normal x tangent into the bitangent; zero if there is none
    glm::vec4 uvs{0};      ///< two sets, in xy and zw
    glm::vec4 color{1};
};

/// What a weight of 1 adds to each vertex.
struct MorphTarget {
    std::vector<glm::vec3> positions;
    std::vector<glm::vec3> normals;  ///< may be empty
};

struct SkinJoint {
    int node = no_index;
    glm::mat4 inverse_bind{1};  ///< from the mesh's space to the joint's
};

/// The joints that pull one vertex hardest, as indices into its mesh's joints.
struct Influences {
    static constexpr int most = 8;

    std::array<int, most> joints{};
    std::array<float, most> weights{};  ///< falling; unused places hold 0

    void add(int joint, float weight);
};

/// Each value is the number of indices in one primitive.
enum class Topology { points = 1, lines = 2, triangles = 3 };

struct ModelMesh {
    Topology topology = Topology::triangles;
    int material = 0;
    std::vector<ModelVertex> vertices;
    std::vector<std::uint32_t> indices;
    std::vector<MorphTarget> targets;
    std::vector<SkinJoint> joints;
    std::vector<Influences> influences;  ///< one for each vertex, if there are joints

    [[nodiscard]] std::size_t corners() const { return static_cast<std::size_t>(topology); }
    [[nodiscard]] std::size_t primitives() const { return indices.size() / corners(); }
};

struct ModelTexture {
    enum class Edge { repeat, clamp, mirror };

    int image = no_index;
    int uv_set = 0;
    glm::mat3 transform{1};  ///< applied to (u, v, 1)
    std::array<Edge, 2> edges{Edge::repeat, Edge::repeat};
    bool smooth = true;  ///< false keeps magnified texels square

    explicit operator bool() const { return image != no_index; }
};

/// glTF's metallic-roughness material; each map multiplies its factor.
struct ModelSurface {
    enum class Alpha { opaque, mask, blend };

    glm::vec4 base_color{0.6f, 0.6f, 0.6f, 1};
    float metallic = 0;
    float roughness = 0.6f;
    glm::vec3 emissive{0};
    float normal_scale = 1;
    float occlusion_strength = 1;
    Alpha alpha = Alpha::opaque;
    float alpha_cutoff = 0.5f;
    bool double_sided = true;
    bool unlit = false;

    ModelTexture base_color_map{};          ///< sRGB, with alpha
    ModelTexture metallic_roughness_map{};  ///< roughness in green, metallic in blue
    ModelTexture normal_map{};
    ModelTexture occlusion_map{};
    ModelTexture emissive_map{};  ///< sRGB

    [[nodiscard]] std::array<ModelTexture, 5> maps() const {
        return {base_color_map, metallic_roughness_map, normal_map, occlusion_map, emissive_map};
    }
};

struct ModelMaterial {
    std::string name;
    ModelSurface surface{};
};

/// The parts of a node's matrix that an animation can replace.
struct NodePlacement {
    glm::dvec3 translation{0};
    glm::dquat rotation{1, 0, 0, 0};
    glm::dvec3 scale{1};

    [[nodiscard]] glm::dmat4 matrix() const;
};

struct ModelNode {
    std::string name;
    int parent = no_index;  ///< always an earlier node
    /// To the parent's space, at rest. Doubles keep apart the parts of a far-off model.
    glm::dmat4 matrix{1};
    NodePlacement placement{};
    std::vector<int> meshes{};
    std::vector<float> morph_weights{};
};

struct AnimationChannel {
    enum class Property { translation, rotation, scale, morph_weights };
    enum class Interpolation { step, linear, cubic };

    int node = 0;
    Property property = Property::translation;
    Interpolation interpolation = Interpolation::linear;
    std::vector<float> times{};  ///< seconds, rising
    /// Key after key; a rotation is x, y, z, w, and a cubic key is in-tangent, value, out-tangent.
    std::vector<float> values{};

    /// The numbers in one value.
    [[nodiscard]] std::size_t width() const {
        return values.size() / times.size() / (interpolation == Interpolation::cubic ? 3 : 1);
    }
};

struct ModelAnimation {
    std::string name;
    std::vector<AnimationChannel> channels{};

    [[nodiscard]] double seconds() const;
};

struct Model {
    std::vector<ModelNode> nodes;
    std::vector<ModelMesh> meshes;
    std::vector<ModelMaterial> materials;
    std::vector<Image> images;
    std::vector<ModelAnimation> animations;
    glm::vec3 up{0, 1, 0};              ///< an axis, as the file or its format has it
    std::vector<std::string> warnings;  ///< one line for each thing that could not be used

    /// Every instance counted.
    [[nodiscard]] std::size_t count(Topology topology) const;

    /// Adds a warning, unless it is there already.
    void warn(std::string warning);
};

/// An Error unless there is something to draw, within the limits, and every index is in range.
void check_model(const Model& model);

}  // namespace rastrum::models
