#include "scenes/features/demo.hpp"

namespace rastrum::scenes::features {
namespace {

struct ChosenLevel {
    Sampler2D texture;
    float level;
    bool is_bias;

    template <Number T> vec4<T> operator()(const UvVaryings<T>& in) const {
        return is_bias ? texture2D(texture, in.uv, level) : texture2DLod(texture, in.uv, level);
    }
};

class LevelAndBias : public Demo {
public:
    explicit LevelAndBias(kit::Canvas& canvas) : Demo(canvas, {.distance = 5, .elevation = 28}) {}

    void draw() override {
        const float level = options.number("level");
        frame.clear({.color = night});
        int index = 0;
        for (const ChosenLevel& shader :
             {ChosenLevel{bricks_, 0, true}, {bricks_, level, true}, {bricks_, level, false}}) {
            frame.draw(PassUv{camera()}, shader, ground_.vertices, ground_.indices,
                       {.scissor = pane(index++, 3)});
        }
        caption({"automatic", "biased", "explicit"});
    }

private:
    Sampler2D bricks_{kit::asset_texture(device, "brick.png"), SamplerState::trilinear};
    kit::MeshBuffers ground_ = upload(ground_mesh(16, 16));
};

const kit::Registration level_and_bias{[](kit::Catalog& catalog) {
    catalog.add({
        .id = "features/level-and-bias",
        .title = "Level and bias",
        .summary = "A bias shifts the mip level that a lookup would choose; an explicit level "
                   "ignores distance.",
        .chapter = 2,
        .order = 5,
        .controls = Demo::orbit_controls(),
        .options = {kit::Option::number("level", 2.5, -8, 8, "The bias, and the explicit level")},
        .create = kit::create<LevelAndBias>(),
    });
}};

}  // namespace
}  // namespace rastrum::scenes::features
