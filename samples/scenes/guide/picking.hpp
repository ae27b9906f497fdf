#pragma once

#include "scenes/guide/guide.hpp"

namespace rastrum::scenes::guide {

/// What the picking scenes share: a tumbling cube, and reading the pixel under a click.
class Picking : public Scene {
public:
    using Scene::Scene;

protected:
    [[nodiscard]] float angle() const { return turned(20); }
    [[nodiscard]] glm::mat4 cube_to_clip() const {
        return camera_at({0, 0, 7}, aspect()) * tumble(angle());
    }

    /// Like the book, this reads one row above the mouse.
    [[nodiscard]] Rgba8 color_under(const Event& click) const {
        const glm::ivec2 pixel = pixel_under(click.position);
        return frame.read_pixel(pixel.x, size().y - std::max(pixel.y, 1));
    }
};

/// Picks by drawing the cube in a color that nothing else has.
class PickObject : public Picking {
public:
    explicit PickObject(Canvas& canvas, const glm::vec4& background = black)
        : Picking(canvas), background_(background) {}

    void handle(const Event& event) override {
        if (!event.clicked()) return;
        frame.clear({.color = background_});
        frame.draw(PositionOnly{cube_to_clip()}, SolidColor{red}, cube_.vertices, cube_.indices,
                   {.label = "picking", .depth = DepthTest::less});
        message_ = color_under(event).r == 255 ? "The click hit the cube" : "The click missed";
    }

    void draw() override {
        frame.clear({.color = background_});
        frame.draw(PassColor{cube_to_clip()}, InterpolatedColor{}, cube_.vertices, cube_.indices,
                   {.label = "cube", .depth = DepthTest::less});
    }

    [[nodiscard]] std::string status() const override { return message_; }

private:
    glm::vec4 background_;
    MeshBuffers cube_ = upload(device, cube_with_faces({{{0.2f, 0.58f, 0.82f},
                                                         {0.5f, 0.41f, 0.69f},
                                                         {0, 0.32f, 0.61f},
                                                         {0.78f, 0.69f, 0.84f},
                                                         {0.32f, 0.18f, 0.56f},
                                                         {0.73f, 0.82f, 0.93f}}}));
    std::string message_;
};

}  // namespace rastrum::scenes::guide
