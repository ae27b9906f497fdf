#include "scenes/basics/post.hpp"

namespace rastrum::scenes::basics {
namespace {

/// The buffer has two floats a vertex; the shader's z is filled in as 0.
VertexLayout<Vertex> flat_triangle(const Device& device) {
    return VertexLayout<Vertex>{}.bind(
        &Vertex::position, device.buffer<glm::vec2>({{0, 0.5f}, {-0.5f, -0.5f}, {0.5f, -0.5f}}));
}

class WhiteTriangle : public kit::Scene {
public:
    using Scene::Scene;

    void draw() override {
        frame.clear(dark_blue);
        frame.draw(PositionOnly{}, SolidColor{}, triangle_);
    }

private:
    VertexLayout<Vertex> triangle_ = flat_triangle(device);
};

class RotatingTriangle : public Spinning {
public:
    using Spinning::Spinning;

    void draw() override {
        frame.clear(dark_blue);
        frame.draw(PositionOnly{transposed_spin()}, SolidColor{}, triangle_);
    }

private:
    VertexLayout<Vertex> triangle_ = flat_triangle(device);
};

const kit::Registration triangles{[](kit::Catalog& catalog) {
    catalog.add({.id = "basics/white-triangle",
                 .title = "White triangle",
                 .summary = "One triangle, from positions of two components in clip space.",
                 .chapter = 1,
                 .create = kit::create<WhiteTriangle>()});
    catalog.add(Spinning::describe(
        {1, 1, 1}, {.id = "basics/rotating-triangle",
                    .title = "Rotating triangle",
                    .summary = "A matrix uniform turns the triangle about all three axes.",
                    .chapter = 1,
                    .create = kit::create<RotatingTriangle>()}));
}};

}  // namespace
}  // namespace rastrum::scenes::basics
