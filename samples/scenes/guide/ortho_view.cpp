#include <sstream>

#include "scenes/guide/guide.hpp"

namespace rastrum::scenes::guide {
namespace {

class OrthoView : public Scene {
public:
    OrthoView(Canvas& canvas, float right, float top) : Scene(canvas), right_(right), top_(top) {
        ColorVertices vertices = stacked_triangles();
        for (int corner = 0; corner < 3; ++corner) vertices[corner].position.y += 0.1f;
        vertices_ = device.buffer(vertices);
    }

    void handle(const Event& event) override {
        near_ += event.axis(Key::left, Key::right);
        far_ += event.axis(Key::down, Key::up);
    }

    void draw() override {
        frame.clear({.color = black});
        if (near_ == far_) return;  // A box without depth holds nothing.
        const glm::mat4 projection =
            orthographic(-right_, right_, -top_, top_, near_ / 100, far_ / 100);
        frame.draw(PassColor{projection}, InterpolatedColor{}, vertices_);
    }

    [[nodiscard]] std::string status() const override {
        std::ostringstream text;
        text << "near: " << near_ / 100.0 << ", far: " << far_ / 100.0;
        return text.str();
    }

private:
    Buffer<ColorVertex<float>> vertices_;
    float right_;
    float top_;
    // In hundredths, so that steps add up exactly and a plane can come back to a triangle.
    float near_ = 0;
    float far_ = 50;
};

const Registration ortho_view{[](Catalog& catalog) {
    const std::vector<Control> planes{{"Left, Right", "move the near plane"},
                                      {"Up, Down", "move the far plane"}};

    catalog.add(
        {.id = "guide/ortho-view",
         .title = "Orthographic view",
         .summary =
             "The blue triangle lies exactly in the near plane, which still counts as inside.",
         .chapter = 7,
         .order = 6,
         .controls = planes,
         .create = create<OrthoView>(1.f, 1.f)});
    catalog.add({.id = "guide/ortho-view-near-clipped",
                 .title = "Clipped by the near plane",
                 .summary = "Once the near plane has passed the blue triangle, it is gone.",
                 .chapter = 7,
                 .order = 7,
                 .controls = planes,
                 .script = Script{}.at(1).press(Key::right, 10),
                 .create = create<OrthoView>(1.f, 1.f)});
    catalog.add(
        {.id = "guide/ortho-view-half-size",
         .title = "A view volume of half the size",
         .summary = "A smaller box makes things look larger, and clips what no longer fits.",
         .chapter = 7,
         .order = 8,
         .controls = planes,
         .create = create<OrthoView>(0.5f, 0.5f)});
    catalog.add({.id = "guide/ortho-view-half-width",
                 .title = "A narrow view volume",
                 .summary = "A box of another shape than the canvas distorts the picture.",
                 .chapter = 7,
                 .order = 9,
                 .controls = planes,
                 .create = create<OrthoView>(0.3f, 1.f)});
}};

}  // namespace
}  // namespace rastrum::scenes::guide
