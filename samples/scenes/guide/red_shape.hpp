#pragma once

#include "scenes/guide/guide.hpp"

namespace rastrum::scenes::guide {

/// The program that chapters 3 and 4 vary: one buffer, one matrix, one red draw.
class RedShape : public Scene {
public:
    RedShape(Canvas& canvas, const Positions& positions, Mode mode,
             const glm::mat4& model = glm::mat4{1})
        : Scene(canvas), vertices_(device.buffer(positions)), mode_(mode), model_(model) {}

    void draw() override {
        frame.clear({.color = black});
        frame.draw(PositionOnly{.to_clip = model_, .point_size = 10}, SolidColor{red}, vertices_,
                   {.mode = mode_});
    }

private:
    Buffer<PositionVertex<float>> vertices_;
    Mode mode_;
    glm::mat4 model_;
};

}  // namespace rastrum::scenes::guide
