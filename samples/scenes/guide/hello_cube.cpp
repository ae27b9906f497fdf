#include "scenes/guide/guide.hpp"

namespace rastrum::scenes::guide {
namespace {

class HelloCube : public Scene {
public:
    using Scene::Scene;

    void draw() override {
        const glm::mat4 camera = perspective(30, aspect(), 1, 100) * look_at({3, 3, 7});
        frame.clear({.color = black});
        frame.draw(PassColor{camera}, InterpolatedColor{}, corners_, triangles_,
                   {.label = "cube", .depth = DepthTest::less});
    }

private:
    Buffer<ColorVertex<float>> corners_ = device.buffer<ColorVertex<float>>({
        {{1, 1, 1}, white},
        {{-1, 1, 1}, {1, 0, 1, 1}},
        {{-1, -1, 1}, red},
        {{1, -1, 1}, yellow},
        {{1, -1, -1}, green},
        {{1, 1, -1}, {0, 1, 1, 1}},
        {{-1, 1, -1}, blue},
        {{-1, -1, -1}, black},
    });
    IndexBuffer triangles_ = device.indices<std::uint8_t>({
        0, 1, 2, 0, 2, 3,  // front
        0, 3, 4, 0, 4, 5,  // right
        0, 5, 6, 0, 6, 1,  // top
        1, 6, 7, 1, 7, 2,  // left
        7, 4, 3, 7, 3, 2,  // bottom
        4, 7, 6, 4, 6, 5,  // back
    });
};

const Registration hello_cube{[](Catalog& catalog) {
    catalog.add({.id = "guide/hello-cube",
                 .title = "Hello cube",
                 .summary = "Indices let twelve triangles share eight vertices.",
                 .chapter = 7,
                 .order = 15,
                 .create = create<HelloCube>()});
}};

}  // namespace
}  // namespace rastrum::scenes::guide
