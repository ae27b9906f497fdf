#include "kit/passes.hpp"
#include "kit/text.hpp"
#include "scenes/guide/picking.hpp"

namespace rastrum::scenes::guide {
namespace {

/// The book lays a 2D canvas over the picture. Here the overlay is drawn in the same frame.
class Hud : public PickObject {
public:
    using PickObject::PickObject;

    void draw() override {
        PickObject::draw();
        // From pixel centers, counted from the top left.
        const glm::mat4 from_pixels = orthographic(-0.5f, 399.5f, 399.5f, -0.5f, -1, 1);
        frame.draw(PositionOnly{from_pixels}, SolidColor{white}, outline_,
                   {.label = "outline", .mode = Mode::line_loop});
        text_.upload(captions(), {.flip_y = true});
        screen_.draw(frame, TextureColor{{text_, SamplerState::linear_clamped}},
                     {.label = "text", .blend = Blend::premultiplied});
    }

private:
    [[nodiscard]] Image captions() const {
        constexpr int scale = 2;
        const std::array<std::string, 4> lines{
            "A head-up display", "The triangle is flat,", "the cube is in 3D.",
            "Angle: " + std::to_string(static_cast<int>(angle()))};
        Image image{text_.width(), text_.height()};
        int baseline = 180;
        for (const std::string& line : lines) {
            draw_text(image, line, 40, baseline - scale * font_capital_height, {.scale = scale});
            baseline += 20;
        }
        return image;
    }

    Buffer<PositionVertex<float>> outline_ =
        device.buffer(Positions{{{120, 10, 0}}, {{200, 150, 0}}, {{40, 150, 0}}});
    ScreenQuad screen_{device};
    Texture text_ = device.texture(400, 400);
};

const Registration hud{[](Catalog& catalog) {
    catalog.add({.id = "guide/hud",
                 .title = "Head-up display",
                 .summary = "Lines and text are laid over the 3D picture, with the depth test off.",
                 .chapter = 10,
                 .order = 4,
                 .controls = {{"Click", "pick the cube"}},
                 .create = create<Hud>()});
}};

}  // namespace
}  // namespace rastrum::scenes::guide
