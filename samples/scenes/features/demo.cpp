#include "scenes/features/demo.hpp"

#include "kit/scene/assets.hpp"
#include "kit/solids.hpp"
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
    if (!event.dragged()) return;
    orbit_.azimuth -= 0.4f * event.movement.x;
    orbit_.elevation = clamp(orbit_.elevation + 0.4f * event.movement.y, 2.f, 85.f);
}

glm::vec3 Demo::eye() const {
    const glm::mat3 turn{rotation_y(orbit_.azimuth) * rotation_x(-orbit_.elevation)};
    return orbit_.center + turn * glm::vec3{0, 0, orbit_.distance};
}

glm::mat4 Demo::projection(int panes) const {
    return perspective(40, aspect() / static_cast<float>(panes), near, far);
}

Rect Demo::pane(int index, int panes) const {
    const int left = size().x * index / panes;
    return {left, 0, size().x * (index + 1) / panes - left, size().y};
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

Texture Demo::load_texture(std::string_view name) const {
    return device.texture(kit::texture_image(name), {.flip_y = true, .mipmaps = true});
}

Image painted_picture(glm::ivec2 size, const std::function<glm::vec4(glm::vec2)>& color_at) {
    Image picture{size.x, size.y};
    for (int y = 0; y < size.y; ++y) {
        for (int x = 0; x < size.x; ++x) {
            const glm::vec4 color = color_at((glm::vec2{x, y} + 0.5f) / glm::vec2{size});
            const glm::vec<4, std::uint8_t> bytes{clamp(color, 0.f, 1.f) * 255.f + 0.5f};
            picture.at(x, y) = {bytes.r, bytes.g, bytes.b, bytes.a};
        }
    }
    return picture;
}

kit::Mesh ground_mesh(float radius, float texture_repeats) {
    kit::Mesh ground = kit::transformed(kit::quad_mesh(), rotation_x(-90) * scaling(radius));
    for (MeshVertex<float>& vertex : ground.vertices) vertex.uv *= texture_repeats;
    return ground;
}

kit::Mesh still_life_mesh() {
    kit::Mesh all;
    const auto add = [&](const kit::Mesh& mesh, const glm::mat4& model, const glm::vec3& color) {
        all.append(kit::painted(kit::transformed(mesh, model), {color, 1}));
    };
    add(kit::solids::torus(1, 0.45f, 40, 20), translation({-0.2f, 1, -0.6f}), coral);
    add(kit::sphere_mesh(24), translation({1.1f, 0.5f, 0.6f}) * scaling(0.5f), amber);
    add(kit::cube_mesh(), translation({-1, 0.38f, 0.9f}) * rotation_y(-10) * scaling(0.38f), teal);
    return all;
}

}  // namespace rastrum::scenes::features
