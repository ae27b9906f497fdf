#include "scenes/features/demo.hpp"

namespace rastrum::scenes::features {
namespace {

class Multisampling : public Demo {
public:
    using Demo::Demo;

    void draw() override {
        frame.clear();
        for (int index = 0; index < 2; ++index) {
            const Framebuffer& small = targets_.at(index);
            small.clear({.color = night});
            for (int spoke = 0; spoke < 18; ++spoke) {
                const float turn = static_cast<float>(spoke) / 18;
                small.draw(
                    PositionOnly{scaling({1, 2 / 3.f, 1}) * rotation_z(360 * turn + turned(4))},
                    SolidColor{{rainbow(turn), 1}}, spoke_);
            }
            cover(frame, TextureColor{{small.color_texture(), SamplerState::nearest}},
                  {.viewport = pane(index, 2)});
        }
        caption({"1 sample", "4 samples"});
    }

private:
    Buffer<MeshVertex<float>> spoke_ =
        device.buffer<MeshVertex<float>>({{{0, 0, 0}}, {{0.92f, -0.07f, 0}}, {{0.92f, 0.07f, 0}}});
    std::array<Framebuffer, 2> targets_{device.framebuffer(60, 90),
                                        device.framebuffer(60, 90, {.samples = 4})};
};

const kit::Registration multisampling{[](kit::Catalog& catalog) {
    catalog.add({
        .id = "features/multisampling",
        .title = "Multisampling",
        .summary = "The same thin triangles with one sample and with four, magnified four times.",
        .chapter = 5,
        .order = 1,
        .create = kit::create<Multisampling>(),
    });
}};

}  // namespace
}  // namespace rastrum::scenes::features
