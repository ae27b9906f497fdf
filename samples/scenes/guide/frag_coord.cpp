#include "scenes/guide/guide.hpp"

namespace rastrum::scenes::guide {
namespace {

struct ColorByPosition {
    glm::vec2 frame_size;

    template <Number T>
    vec4<T> operator()(const NoVaryings<T>& /*in*/, const Fragment<T>& fragment) const {
        return {fragment.coord.x / frame_size.x, 0.f, fragment.coord.y / frame_size.y, 1.f};
    }
};

class FragCoord : public Scene {
public:
    using Scene::Scene;

    void draw() override {
        frame.clear({.color = black});
        frame.draw(PositionOnly{}, ColorByPosition{size()}, vertices_);
    }

private:
    Buffer<PositionVertex<float>> vertices_ = device.buffer(triangle());
};

const Registration frag_coord{[](Catalog& catalog) {
    catalog.add({.id = "guide/hello-triangle-frag-coord",
                 .title = "Fragment coordinates",
                 .summary = "Each fragment takes its color from its own place in the window, where "
                            "y grows upward.",
                 .chapter = 5,
                 .order = 4,
                 .create = create<FragCoord>()});
}};

}  // namespace
}  // namespace rastrum::scenes::guide
