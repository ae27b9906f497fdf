#pragma once

#include <array>
#include <cstdint>
#include <filesystem>
#include <glm/vec2.hpp>
#include <internal/keyframes.hpp>
#include <internal/skeleton.hpp>
#include <optional>
#include <rastrum/sampler.hpp>
#include <string>
#include <string_view>
#include <vector>

/// The JSON model format of three.js, versions 3 and 3.1.
namespace rastrum::models {

/// A file past one of these, or past json_nesting_limit, is refused before its model is built.
namespace threejs_limits {
inline constexpr std::size_t file_bytes = std::size_t{256} << 20;
inline constexpr std::size_t values = 32'000'000;     ///< numbers, strings and the like
inline constexpr std::size_t containers = 2'000'000;  ///< arrays and objects
inline constexpr std::size_t materials = 10'000;
}  // namespace threejs_limits

struct ThreeJsVertex {
    glm::vec3 position{0};
    glm::vec3 normal{0};
    glm::vec2 uv{0};  ///< v = 0 is the bottom of the image
    glm::vec3 color{1};
    glm::vec4 joints{0};            ///< always valid indices, if there is a skeleton
    glm::vec4 weights{1, 0, 0, 0};  ///< they sum to 1
};

struct ThreeJsMap {
    std::string file;  ///< relative to the model; it need not exist
    glm::vec2 repeat{1};
    glm::vec2 offset{0};  ///< the image is read at uv * repeat + offset
    std::array<Wrap, 2> wrap{Wrap::clamp_to_edge, Wrap::clamp_to_edge};
};

struct ThreeJsMaterial {
    enum class Shading { lambert, phong, basic };

    std::string name;
    Shading shading = Shading::lambert;
    glm::vec3 diffuse{0xEE / 255.f};
    glm::vec3 ambient{1};
    glm::vec3 specular{0};
    glm::vec3 emissive{0};
    float shininess = 30;
    float opacity = 1;
    bool transparent = false;
    bool vertex_colors = false;
    std::optional<ThreeJsMap> diffuse_map;
};

/// A material and its triangles, of which there may be none.
struct ThreeJsPart {
    ThreeJsMaterial material;
    std::vector<std::uint32_t> indices;
};

struct ThreeJsModel {
    /// What the file's own arrays hold, whatever its metadata claims.
    struct Counts {
        std::size_t positions = 0;
        std::size_t normals = 0;
        std::size_t colors = 0;
        std::vector<std::size_t> uvs;  ///< for each layer
        std::size_t quads = 0;
        std::size_t triangles = 0;  ///< not counting the halves of quads
        std::size_t keys = 0;

        friend bool operator==(const Counts&, const Counts&) = default;
    };

    /// One for each combination of position, uv, normal and color that a face uses.
    std::vector<ThreeJsVertex> vertices;
    std::vector<ThreeJsPart> parts;
    Skeleton skeleton;  ///< without joints, unless the model is skinned
    std::vector<Clip> clips;
    Counts counts;
};

/// Any text gives either a consistent model or an Error that names the cause.
[[nodiscard]] ThreeJsModel parse_threejs(std::string_view text);

/// The same for a file in any Unicode encoding, whose name starts the message of any Error.
[[nodiscard]] ThreeJsModel load_threejs(const std::filesystem::path& path);

/// The skinning matrices at a time in the first clip, which loops; without one, of the bind pose.
[[nodiscard]] std::vector<glm::mat4> palette_at(const ThreeJsModel& model, double time);

}  // namespace rastrum::models
