#pragma once

#include <algorithm>
#include <rastrum/error.hpp>
#include <span>
#include <string>

#include "rastrum/shaders/vertices.hpp"

// Matrix-palette skinning: each vertex follows a weighted blend of up to four joints.
namespace rastrum::shaders {

/// A MeshVertex in the bind pose, and the joints that it follows.
template <class T> struct SkinVertex {
    vec3<T> position{};
    vec3<T> normal{};
    vec2<T> uv{};
    vec4<T> color{1.f};
    vec4<T> joints{};                     ///< indices into the palette
    vec4<T> weights{1.f, 0.f, 0.f, 0.f};  ///< they sum to 1
};

/// For each joint, the matrix that moves a vertex from the bind pose to the present one.
using JointPalette = UniformArray<glm::mat4, 100>;

/// More matrices than the 100 that a palette holds are an Error.
[[nodiscard]] inline JointPalette joint_palette(std::span<const glm::mat4> matrices) {
    if (matrices.size() > JointPalette::size()) {
        throw Error("a skeleton of " + std::to_string(matrices.size()) +
                    " joints is past the skinning shader's limit of " +
                    std::to_string(JointPalette::size()));
    }
    JointPalette palette;
    std::copy(matrices.begin(), matrices.end(), palette.elements.begin());
    return palette;
}

/// Vertex shader: poses a vertex, then hands it to another vertex shader as a MeshVertex.
template <class VertexShader> struct Skinned {
    JointPalette palette{};  ///< see joint_palette; its matrices should not scale unevenly
    VertexShader shader{};   ///< any that takes a MeshVertex, such as PassEyeSpace

    template <Number T> auto operator()(const SkinVertex<T>& in) const {
        vec4<T> position(0.f);
        vec4<T> normal(0.f);
        for (int slot = 0; slot < 4; ++slot) {
            const mat4<T> joint = palette[in.joints[slot]];
            position += joint * vec4<T>(in.position, 1.f) * in.weights[slot];
            normal += joint * vec4<T>(in.normal, 0.f) * in.weights[slot];
        }
        return shader(MeshVertex<T>{vec3<T>(position), vec3<T>(normal), in.uv, in.color});
    }
};

}  // namespace rastrum::shaders
