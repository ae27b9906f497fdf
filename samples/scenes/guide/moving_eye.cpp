#include "scenes/guide/guide.hpp"

namespace rastrum::scenes::guide {
namespace {

class MovingEye : public Scene {
public:
    MovingEye(Canvas& canvas, const glm::mat4& projection, float alpha, const Blend& blend)
        : Scene(canvas), projection_(projection), blend_(blend) {
        ColorVertices vertices = stacked_triangles();
        for (auto& vertex : vertices) vertex.color.a = alpha;
        vertices_ = device.buffer(vertices);
    }

    void handle(const Event& event) override {
        eye_.x += 0.01f * event.axis(Key::left, Key::right);
    }

    void draw() override {
        frame.clear({.color = black});
        frame.draw(PassColor{projection_ * look_at(eye_)}, InterpolatedColor{}, vertices_,
                   {.blend = blend_});
    }

private:
    Buffer<ColorVertex<float>> vertices_;
    glm::mat4 projection_;
    Blend blend_;
    glm::vec3 eye_{0.2f, 0.25f, 0.25f};
};

const Registration moving_eye{[](Catalog& catalog) {
    const Control move_eye{"Left, Right", "move the eye"};
    const Script to_the_right = Script{}.at(1).press(Key::right, 20);
    const glm::mat4 box = orthographic(-1, 1, -1, 1, 0, 2);

    catalog.add({.id = "guide/look-at-triangles-with-keys",
                 .title = "Moving the eye",
                 .summary = "With no projection, corners that leave -1 to 1 in z are clipped off.",
                 .chapter = 7,
                 .order = 4,
                 .controls = {move_eye},
                 .script = to_the_right,
                 .create = create<MovingEye>(glm::mat4{1}, 1.f, Blend::none)});
    catalog.add(
        {.id = "guide/look-at-triangles-with-keys-view-volume",
         .title = "Moving the eye in a view volume",
         .summary = "An orthographic box deep enough for the triangles brings the corners back.",
         .chapter = 7,
         .order = 5,
         .controls = {move_eye},
         .script = to_the_right,
         .create = create<MovingEye>(box, 1.f, Blend::none)});
    catalog.add(
        {.id = "guide/look-at-blended-triangles",
         .title = "Blended triangles",
         .summary = "Drawn from back to front, each triangle covers 40% of what is behind it.",
         .chapter = 10,
         .order = 9,
         .controls = {move_eye},
         .create = create<MovingEye>(box, 0.4f, Blend::alpha)});
    catalog.add(
        {.id = "guide/look-at-blended-triangles-additive",
         .title = "Added triangles",
         .summary =
             "With a destination factor of one, overlapping colors add up until they saturate.",
         .chapter = 10,
         .order = 10,
         .controls = {move_eye},
         .create =
             create<MovingEye>(box, 0.4f, Blend{BlendFactor::source_alpha, BlendFactor::one})});
}};

}  // namespace
}  // namespace rastrum::scenes::guide
