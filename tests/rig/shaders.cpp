#include "rig/shaders.hpp"

namespace rastrum::test {

void draw(const Framebuffer& frame, const PassThrough& vertex_shader, const Shading& shading,
          const VertexLayout<Corner<float>>& vertices, const IndexBuffer& indices,
          const DrawState& state) {
    const auto draw_with = [&](const auto& fragment_shader) {
        if (indices) {
            frame.draw(vertex_shader, fragment_shader, vertices, indices, state);
        } else {
            frame.draw(vertex_shader, fragment_shader, vertices, state);
        }
    };
    std::visit(draw_with, shading);
}

VertexLayout<Corner<float>> layout_of(const Buffer<Corner<float>>& corners) {
    using Vertex = Corner<float>;
    return VertexLayout<Vertex>{}
        .bind(&Vertex::position, corners, &Vertex::position)
        .bind(&Vertex::color, corners, &Vertex::color)
        .bind(&Vertex::point_size, corners, &Vertex::point_size);
}

}  // namespace rastrum::test
