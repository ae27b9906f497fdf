#include "scenes/guide/guide.hpp"

namespace rastrum::scenes::guide {
namespace {

struct RedDisc {
    template <Number T>
    FragmentOut<T> operator()(const NoVaryings<T>& /*in*/, const Fragment<T>& fragment) const {
        return {.color = vec4<T>(red),
                .discard = distance(fragment.point_coord, glm::vec2{0.5f}) >= 0.5f};
    }
};

class RoundedPoints : public Scene {
public:
    using Scene::Scene;

    void draw() override {
        frame.clear({.color = black});
        frame.draw(PositionOnly{.point_size = 10}, RedDisc{}, vertices_, {.mode = Mode::points});
    }

private:
    Buffer<PositionVertex<float>> vertices_ = device.buffer(triangle());
};

const Registration rounded_points{[](Catalog& catalog) {
    catalog.add(
        {.id = "guide/rounded-points",
         .title = "Rounded points",
         .summary = "Discarding the fragments in its corners turns a square point into a disc.",
         .chapter = 10,
         .order = 8,
         .create = create<RoundedPoints>()});
}};

}  // namespace
}  // namespace rastrum::scenes::guide
