#include "scenes/guide/guide.hpp"

namespace rastrum::scenes::guide {
namespace {

template <class T> struct SizedPoint {
    vec2<T> position;
    T size;
};

struct SizeFromAttribute {
    template <Number T> VertexOut<NoVaryings<T>> operator()(const SizedPoint<T>& in) const {
        return {.position = vec4<T>(in.position, 0.f, 1.f), .point_size = in.size};
    }
};

class PointSizes : public Scene {
public:
    using Scene::Scene;

    void draw() override {
        frame.clear({.color = black});
        frame.draw(SizeFromAttribute{}, SolidColor{red}, points_, {.mode = Mode::points});
    }

private:
    // A buffer of structs is interleaved: the stride is 12 bytes, with the size at offset 8.
    Buffer<SizedPoint<float>> points_ = device.buffer<SizedPoint<float>>(
        {{{0, 0.5f}, 10}, {{-0.5f, -0.5f}, 20}, {{0.5f, -0.5f}, 30}});
};

const Registration point_sizes{[](Catalog& catalog) {
    catalog.add(
        {.id = "guide/multi-attribute-size",
         .title = "Points of three sizes",
         .summary = "A second attribute, interleaved with the position, gives each point its size.",
         .chapter = 5,
         .order = 1,
         .create = create<PointSizes>()});
}};

}  // namespace
}  // namespace rastrum::scenes::guide
