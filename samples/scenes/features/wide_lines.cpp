#include "scenes/features/demo.hpp"

namespace rastrum::scenes::features {
namespace {

class WideLines : public Demo {
public:
    using Demo::Demo;

    void draw() override {
        frame.clear({.color = night});
        for (int width = 1; width <= 10; ++width) {
            const float share = static_cast<float>(width) / 10;
            const glm::mat4 place = translation({0, 0.93f - 1.68f * share, 0}) *
                                    scaling({0.92f, 0.14f * cos(radians(turned(20))), 1});
            frame.draw(PositionOnly{place}, SolidColor{{rainbow(0.8f * share), 1}}, wave_,
                       {.mode = Mode::line_strip, .line_width = static_cast<float>(width)});
        }
    }

private:
    static std::vector<MeshVertex<float>> wave() {
        std::vector<MeshVertex<float>> points;
        for (int step = -12; step <= 12; ++step) {
            const float x = static_cast<float>(step) / 12;
            points.push_back({.position = {x, sin(5 * x), 0}});
        }
        return points;
    }

    Buffer<MeshVertex<float>> wave_ = device.buffer(wave());
};

const kit::Registration wide_lines{[](kit::Catalog& catalog) {
    catalog.add({
        .id = "features/wide-lines",
        .title = "Wide lines",
        .summary = "Lines from 1 to 10 pixels wide, which spread along one axis and have no caps "
                   "or joins.",
        .chapter = 4,
        .order = 4,
        .create = kit::create<WideLines>(),
    });
}};

}  // namespace
}  // namespace rastrum::scenes::features
