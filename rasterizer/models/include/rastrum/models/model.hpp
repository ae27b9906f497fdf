#pragma once

#include <array>
#include <cstdint>
#include <glm/gtc/quaternion.hpp>
#include <glm/mat3x3.hpp>
#include <glm/mat4x4.hpp>
#include <rastrum/image.hpp>
#include <rastrum/sampler.hpp>
#include <span>
#include <string>
#include <vector>

/// A model file's contents, whatever its format. Colors are linear, v = 0 is the bottom of an
/// image, and parts refer to each other by index.
namespace rastrum::models {

inline constexpr int no_index = -1;

/// What a weight of 1 adds to each vertex. An array is empty if it adds nothing.
struct MorphTarget {
    std::string name{};
    std::vector<glm::vec3> positions{};
    std::vector<glm::vec3> normals{};
    std::vector<glm::vec3> tangents{};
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

/// An array of an attribute is as long as `positions`, or empty if the mesh has none.
struct ModelMesh {
    Topology topology = Topology::triangles;
    int material = 0;
    std::vector<std::uint32_t> indices{};

    std::vector<glm::vec3> positions{};
    std::vector<glm::vec3> normals{};   ///< triangles always have them
    std::vector<glm::vec4> tangents{};  ///< w turns normal x tangent into the bitangent
    std::vector<std::vector<glm::vec2>> uv_sets{};
    std::vector<glm::vec4> colors{};       ///< they multiply the material's
    std::vector<Influences> influences{};  ///< if there are joints

    std::vector<SkinJoint> joints{};
    std::vector<MorphTarget> targets{};

    [[nodiscard]] std::size_t corners() const { return static_cast<std::size_t>(topology); }
    [[nodiscard]] std::size_t primitives() const { return indices.size() / corners(); }
};

struct ModelTexture {
    int image = no_index;
    int uv_set = 0;          ///< one that the mesh lacks is (0, 0) throughout
    glm::mat3 transform{1};  ///< applied to (u, v, 1)
    std::array<Wrap, 2> wrap{Wrap::repeat, Wrap::repeat};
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
    std::vector<float> morph_weights{};  ///< at rest, for the targets of its meshes
    bool hidden = false;                 ///< with all that hangs from it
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

    /// Every instance that is drawn counts.
    [[nodiscard]] std::size_t count(Topology topology) const;

    /// Adds a warning, unless it is there already.
    void warn(std::string warning);
};

/// An Error unless there is something to draw, within the limits, and every index is in range.
void check_model(const Model& model);

/// Gives triangles that have normals but no tangents the direction in which u grows in that set of
/// texture coordinates. Vertices are split where the texture is mirrored.
void fill_in_tangents(ModelMesh& mesh, int uv_set = 0);

/// Each edge of the triangles once, as the indices of lines.
[[nodiscard]] std::vector<std::uint32_t> edge_indices(std::span<const std::uint32_t> triangles);

/// Between the numbers in a color picker and amounts of light.
[[nodiscard]] glm::vec3 linear_color(const glm::vec3& srgb);
[[nodiscard]] glm::vec3 srgb_color(const glm::vec3& linear);

}  // namespace rastrum::models
