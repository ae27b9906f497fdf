#include <array>
#include <rastrum/shaders/vertex_color.hpp>

#include "scenes/lessons/lesson.hpp"

namespace rastrum::scenes::lessons {
namespace {

using ColoredCorner = shaders::ColorVertex<float>;

std::vector<ColoredCorner> pyramid_sides() {
    const ColoredCorner apex{{0, 1, 0}, {1, 0, 0, 1}};
    const ColoredCorner a{{-1, -1, 1}, {0, 1, 0, 1}};
    const ColoredCorner b{{1, -1, 1}, {0, 0, 1, 1}};
    const ColoredCorner c{{1, -1, -1}, {0, 1, 0, 1}};
    const ColoredCorner d{{-1, -1, -1}, {0, 0, 1, 1}};
    return {apex, a, b, apex, b, c, apex, c, d, apex, d, a};
}

std::vector<ColoredCorner> colored_cube_corners() {
    const std::array<glm::vec3, 6> faces{
        {{1, 0, 0}, {1, 1, 0}, {0, 1, 0}, {1, 0.5f, 0.5f}, {1, 0, 1}, {0, 0, 1}}};
    std::vector<ColoredCorner> corners;
    for (const Vertex& vertex : cube().vertices) {
        corners.push_back({vertex.position, {faces[corners.size() / 4], 1}});
    }
    return corners;
}

class PyramidAndCube : public Lesson {
public:
    using Lesson::Lesson;

    void draw() override {
        using shaders::InterpolatedColor, shaders::PassColor;
        const glm::mat4 left = translation({-1.5f, 0, -8}) * rotation_y(turned(90));
        const glm::mat4 right = translation({1.5f, 0, -8}) * rotation(turned(-75), {1, 1, 1});
        frame.clear(black);
        frame.draw(PassColor{projection() * left}, InterpolatedColor{}, pyramid_,
                   {.label = "pyramid", .depth = DepthTest::less});
        frame.draw(PassColor{projection() * right}, InterpolatedColor{}, cube_, cube_indices_,
                   {.label = "cube", .depth = DepthTest::less});
    }

private:
    Buffer<ColoredCorner> pyramid_ = device.buffer(pyramid_sides());
    Buffer<ColoredCorner> cube_ = device.buffer(colored_cube_corners());
    IndexBuffer cube_indices_ = upload(device, cube()).indices;
};

const kit::Registration pyramid_and_cube{[](kit::Catalog& catalog) {
    catalog.add({.id = "lessons/04-pyramid-and-cube",
                 .title = "A pyramid and a cube",
                 .summary = "Solids need the depth test, and indices let triangles share vertices.",
                 .chapter = 1,
                 .create = kit::create<PyramidAndCube>()});
}};

}  // namespace
}  // namespace rastrum::scenes::lessons
