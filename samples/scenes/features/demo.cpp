#include "scenes/features/demo.hpp"

#include "kit/text.hpp"

namespace rastrum::scenes::features {
namespace {

Image caption_picture(std::string_view text) {
    const kit::TextStyle style{.scale = 2};
    Image picture{kit::text_size(text, style).x / 2 * 2 + 12, 26, {16, 18, 26, 255}};
    kit::draw_text(picture, text, 6, 5, style);
    return picture;
}

}  // namespace

void Demo::handle(const kit::Event& event) {
    if (event.dragged()) orbit_.turn(0.4f * event.movement, 2, 85);
}

glm::mat4 Demo::projection(int panes) const {
    return perspective(40, aspect() / static_cast<float>(panes), near, far);
}

void Demo::caption(std::initializer_list<const char*> names, float above) {
    const glm::vec2 canvas{nominal_size()};
    const float pane_width = canvas.x / static_cast<float>(names.size());
    glm::vec3 center{pane_width / 2, above * canvas.y + 22, 0};
    for (const char* const name : names) {
        Texture& texture = captions_[name];
        if (!texture) texture = device.texture(caption_picture(name), {.flip_y = true});
        const glm::mat4 place = orthographic(0, canvas.x, 0, canvas.y, -1, 1) *
                                translation(center) *
                                scaling(glm::vec3{texture.width(), texture.height(), 2} / 2.f);
        frame.draw(PassUv{place}, TextureColor{{texture, SamplerState::linear_clamped}},
                   quad.vertices, quad.indices, {.label = "caption"});
        center.x += pane_width;
    }
}

}  // namespace rastrum::scenes::features
