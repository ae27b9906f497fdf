#include "scenes/features/demo.hpp"

namespace rastrum::scenes::features {
namespace {

struct Frond {
    glm::vec3 color;
    bool by_discard;

    template <Number T> FragmentOut<T> operator()(const UvVaryings<T>& in) const {
        // How far inside the leaflets the fragment is, turned into a ramp one pixel wide.
        const T across = abs(2.f * in.uv.x - 1.f);
        const T outline = 4.f * in.uv.y * (1.f - in.uv.y);
        const T leaflets = abs(2.f * fract(9.f * in.uv.y - 1.5f * across) - 1.f);
        const T inside = outline * (0.1f + 0.9f * leaflets) - across + 0.02f;
        const T alpha = clamp(inside / max(fwidth(inside), 1e-4f) + 0.5f, 0.f, 1.f);
        return {{color * (0.55f + 0.5f * in.uv.y), alpha}, by_discard && alpha < 0.5f};
    }
};

class AlphaToCoverage : public Demo {
public:
    explicit AlphaToCoverage(kit::Canvas& canvas) : Demo(canvas, {4.6f, 30, 20, {0, 0.7f, 0}}) {}

    void draw() override {
        frame.clear({.color = {0.96f, 0.93f, 0.86f, 1}});
        for (int index = 0; index < 2; ++index) {
            const DrawState state{.viewport = pane(index, 2),
                                  .alpha_to_coverage = index == 1,
                                  .depth = DepthTest::less,
                                  .color_mask = {.alpha = false}};
            for (int leaf = 0; leaf < 9; ++leaf) {
                const auto number = static_cast<float>(leaf);
                const glm::mat4 model = rotation_y(137.5f * number + turned(10)) *
                                        rotation_x(12 + 3.5f * number) *
                                        scaling({0.33f, 0.85f, 1}) * translation({0, 1, 0});
                frame.draw(
                    PassUv{camera(2) * model},
                    Frond{{0.05f + 0.04f * number, 0.42f + 0.03f * number, 0.25f}, index == 0},
                    quad.vertices, quad.indices, state);
            }
        }
        caption({"discard", "coverage"});
    }
};

const kit::Registration alpha_to_coverage{[](kit::Catalog& catalog) {
    catalog.add({
        .id = "features/alpha-to-coverage",
        .title = "Alpha to coverage",
        .summary = "Alpha becomes a share of the samples, so cut-out leaves get smooth edges "
                   "without being sorted.",
        .chapter = 5,
        .order = 2,
        .samples = 4,
        .controls = Demo::orbit_controls(),
        .create = kit::create<AlphaToCoverage>(),
    });
}};

}  // namespace
}  // namespace rastrum::scenes::features
