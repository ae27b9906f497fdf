#include <array>
#include <rastrum/shaders/solid_color.hpp>

#include "scenes/notes/page.hpp"

namespace rastrum::scenes::notes {
namespace {

enum class Faces { unlit, lit };

/// Six faces of one color each, and the three axes.
class CubeWithAxes {
public:
    CubeWithAxes(const Device& device, Faces faces)
        : faces_(faces),
          corners_(device.buffer(solids::cube(2).vertices)),
          axes_(device.buffer<Vertex>(
              {{{-2, 0, 0}}, {{2, 0, 0}}, {{0, -2, 0}}, {{0, 2, 0}}, {{0, 0, -2}}, {{0, 0, 2}}})) {}

    void draw(const Framebuffer& frame, const ObjectMatrices& matrices) const {
        using shaders::PositionOnly, shaders::SolidColor;
        const std::array<glm::vec3, 6> colors{
            {{1, 0, 0}, {0, 1, 0}, {0, 0, 1}, {1, 1, 0}, {1, 0, 1}, {0, 1, 1}}};

        frame.clear(black);
        for (std::size_t face = 0; face < 6; ++face) {
            const DrawState fan{.label = "face",
                                .mode = Mode::triangle_fan,
                                .first = 4 * face,
                                .count = 4,
                                .cull = Cull::back,
                                .depth = DepthTest::less};
            if (faces_ == Faces::lit) {
                frame.draw(LitColor{matrices, colors[face]}, InterpolatedColor{}, corners_, fan);
            } else {
                frame.draw(PositionOnly{matrices.to_clip}, SolidColor{{colors[face], 1}}, corners_,
                           fan);
            }
        }
        for (std::size_t axis = 0; axis < 3; ++axis) {
            frame.draw(PositionOnly{matrices.to_clip}, SolidColor{{colors[axis], 1}}, axes_,
                       {.label = "axis",
                        .mode = Mode::lines,
                        .first = 2 * axis,
                        .count = 2,
                        .depth = DepthTest::less});
        }
    }

private:
    Faces faces_;
    Buffer<Vertex> corners_;
    Buffer<Vertex> axes_;
};

class CubeWithKeys : public kit::Scene {
public:
    CubeWithKeys(kit::Canvas& canvas, Faces faces) : Scene(canvas), cube_(device, faces) {}

    void handle(const kit::Event& event) override {
        radians_.x += 0.05f * event.axis(Key::up, Key::down);
        radians_.y += 0.05f * event.axis(Key::left, Key::right);
        if (event.pressed(Key::home) || event.pressed(Key::enter)) radians_ = {0, 0};
    }

    void draw() override {
        const glm::mat4 model = rotation_x(degrees(radians_.x)) * rotation_y(degrees(radians_.y));
        cube_.draw(frame, ObjectMatrices::of(chosen_projection(options, aspect(), 4, 8),
                                             look_at({0, 0, 6}) * model));
    }

private:
    CubeWithAxes cube_;
    glm::vec2 radians_{0.4f, -0.5f};  ///< about x and about y
};

class CubeWithRotator : public Turnable {
public:
    explicit CubeWithRotator(kit::Canvas& canvas) : Turnable(canvas, {{2, 2, 5}, sqrt(33.f)}) {}

    void draw() override {
        cube_.draw(frame, ObjectMatrices::of(chosen_projection(options, aspect(), 2, 10), view()));
    }

private:
    CubeWithAxes cube_{device, Faces::lit};
};

const kit::Registration cubes{[](kit::Catalog& catalog) {
    const std::vector<kit::Control> keys{{"Arrows", "turn"}, {"Home, Enter", "face the front"}};
    catalog.add({.id = "notes/cube-unlit",
                 .title = "Unlit cube",
                 .summary = "Six triangle fans, back faces culled, and three depth-tested lines.",
                 .chapter = 2,
                 .controls = keys,
                 .options = {projection_option()},
                 .create = kit::create<CubeWithKeys>(Faces::unlit)});
    catalog.add({.id = "notes/cube-lit",
                 .title = "Lit cube",
                 .summary = "The normal matrix carries normals to eye space, where the light is.",
                 .chapter = 2,
                 .controls = keys,
                 .options = {projection_option()},
                 .variants = {{.name = "ortho",
                               .summary = "The lit cube in an orthographic projection.",
                               .set = {"projection=orthographic"}}},
                 .create = kit::create<CubeWithKeys>(Faces::lit)});
    catalog.add({.id = "notes/cube-with-rotator",
                 .title = "Cube with a rotator",
                 .summary = "A trackball turns mouse movements into a view matrix.",
                 .chapter = 2,
                 .controls = Turnable::controls(),
                 .options = {projection_option()},
                 .variants = {{.name = "dragged",
                               .summary = "The same cube after one drag to the right and up.",
                               .script = kit::Script{}.drag({200, 320}, {480, 240})}},
                 .create = kit::create<CubeWithRotator>()});
}};

}  // namespace
}  // namespace rastrum::scenes::notes
