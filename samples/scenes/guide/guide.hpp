#pragma once

#include <array>
#include <rastrum/rastrum.hpp>
#include <rastrum/shaders/solid_color.hpp>
#include <rastrum/shaders/textured.hpp>
#include <rastrum/shaders/vertex_color.hpp>
#include <vector>

#include "kit/basic_meshes.hpp"
#include "kit/scene/assets.hpp"
#include "kit/scene/catalog.hpp"

/// What the scenes of the WebGL Programming Guide share.
namespace rastrum::scenes::guide {

using namespace kit;
using namespace shaders;

using Positions = std::vector<PositionVertex<float>>;
using ColorVertices = std::vector<ColorVertex<float>>;
/// One color for each face of cube_mesh().
using Palette = std::array<glm::vec3, 6>;

inline constexpr int appendix_d = 11;
inline constexpr int appendix_f = 12;

inline const glm::vec4 black{0, 0, 0, 1};
inline const glm::vec4 white{1, 1, 1, 1};
inline const glm::vec4 red{1, 0, 0, 1};
inline const glm::vec4 green{0, 1, 0, 1};
inline const glm::vec4 blue{0, 0, 1, 1};
inline const glm::vec4 yellow{1, 1, 0, 1};

inline const glm::vec4 pale_red{1, 0.4f, 0.4f, 1};
inline const glm::vec4 pale_green{0.4f, 1, 0.4f, 1};
inline const glm::vec4 pale_blue{0.4f, 0.4f, 1, 1};
inline const glm::vec4 pale_yellow{1, 1, 0.4f, 1};

/// Top, bottom left, bottom right.
[[nodiscard]] Positions triangle(float half_size = 0.5f);
/// In the order of a triangle strip.
[[nodiscard]] Positions square();
/// Green, yellow and blue triangles at z = -0.4, -0.2 and 0.
[[nodiscard]] ColorVertices stacked_triangles();

[[nodiscard]] Mesh cube_with_faces(const Palette& palette, float alpha = 1);
[[nodiscard]] Palette bright_palette();

/// The book's usual lens, at `eye` and looking at the origin.
[[nodiscard]] glm::mat4 camera_at(const glm::vec3& eye, float aspect);
/// Where the book usually sees its cube from.
inline const glm::vec3 above_cube{3, 3, 7};
/// The same turn about z, then y, then x.
[[nodiscard]] glm::mat4 tumble(float angle);

/// As the book loads every picture: its bottom row at v = 0, and no mipmaps.
[[nodiscard]] Sampler2D load_texture(const Device& device, std::string_view name,
                                     const SamplerState& state = SamplerState::linear);

}  // namespace rastrum::scenes::guide
