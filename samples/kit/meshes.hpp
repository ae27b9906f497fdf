#pragma once

#include <cstdint>
#include <rastrum/device.hpp>
#include <rastrum/shaders/vertices.hpp>
#include <vector>

/// Simple shapes: white, indexed triangles, counterclockwise from outside.
namespace rastrum::kit {

struct Mesh {
    std::vector<shaders::MeshVertex<float>> vertices{};
    std::vector<std::uint32_t> indices{};

    /// Adds another mesh's triangles to this one's.
    void append(const Mesh& other);
};

/// A mesh on a device.
struct MeshBuffers {
    Buffer<shaders::MeshVertex<float>> vertices{};
    IndexBuffer indices{};
};

/// The indices get the narrowest type that holds them.
[[nodiscard]] MeshBuffers upload(const Device& device, const Mesh& mesh);

/// From -1 to 1 in x and y, facing +z, with uv (0, 0) at the bottom left.
[[nodiscard]] Mesh quad_mesh();
/// From -1 to 1. Four vertices a face, in the order front (+z), right, top, left, bottom, back.
[[nodiscard]] Mesh cube_mesh();
/// Of radius 1, in as many rings as segments; uv runs east from +z and south from the top.
[[nodiscard]] Mesh sphere_mesh(int divisions);

[[nodiscard]] Mesh transformed(Mesh mesh, const glm::mat4& matrix);
[[nodiscard]] Mesh painted(Mesh mesh, const glm::vec4& color);

}  // namespace rastrum::kit
