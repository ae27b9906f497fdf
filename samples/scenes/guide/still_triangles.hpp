#pragma once

#include "scenes/guide/guide.hpp"

namespace rastrum::scenes::guide {

/// Colored triangles under one fixed matrix.
class StillTriangles : public Scene {
public:
    StillTriangles(Canvas& canvas, const ColorVertices& vertices, const glm::mat4& to_clip,
                   std::optional<DepthTest> depth = {})
        : Scene(canvas), vertices_(device.buffer(vertices)), to_clip_(to_clip), depth_(depth) {}

    void draw() override {
        frame.clear({.color = black});
        frame.draw(PassColor{to_clip_}, InterpolatedColor{}, vertices_, {.depth = depth_});
    }

private:
    Buffer<ColorVertex<float>> vertices_;
    glm::mat4 to_clip_;
    std::optional<DepthTest> depth_;
};

}  // namespace rastrum::scenes::guide
