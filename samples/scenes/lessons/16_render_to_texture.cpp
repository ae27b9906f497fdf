#include "scenes/lessons/lighting.hpp"
#include "scenes/lessons/moon_and_crate.hpp"

namespace rastrum::scenes::lessons {
namespace {

/// Fragment shader. Here the material says how much of each light it gives back, and the texture
/// does not tint the highlight.
struct LitMaterial {
    glm::vec3 lamp;  ///< in eye space
    Sampler2D texture{};
    float matte = 1;  ///< for ambient and diffuse light
    float specular = 0;
    float shininess = 1;
    float emissive = 0;

    template <Number T> vec4<T> operator()(const EyeSpaceVaryings<T>& in) const {
        const DiffuseLight light{lamp, true, glm::vec3{0.8f}, glm::vec3{0.2f}};
        const vec4<T> surface = surface_color(texture, in.uv);
        vec3<T> color =
            vec3<T>(surface) * (matte * light.reaching(in.position, in.normal) + emissive);
        if (specular > 0) color += specular * 0.8f * highlight(in, lamp, T(shininess));
        return {color, surface.a};
    }
};

/// With z up.
kit::Mesh laptop_body() {
    kit::Mesh body;
    const auto add_box = [&body, box = cube()](const glm::mat4& place, const glm::vec3& half_size) {
        body.append(transformed(box, place * scaling(half_size)));
    };
    const glm::mat4 lid =
        translation({0, 0.5655f, 0.4631f}) * rotation_x(-15) * translation({0, 0.02f, -0.01f});
    const glm::mat4 base = translation({0, 0.02f, 0.025f});
    const glm::mat4 touch_pad = translation({0, -0.27f, 0.05f});
    add_box(base, {0.64f, 0.465f, 0.025f});
    add_box(lid, {0.64f, 0.015f, 0.42f});
    add_box(touch_pad, {0.19f, 0.12f, 0.004f});
    for (int row = 0; row < 5; ++row) {
        for (int column = 0; column < 13; ++column) {
            add_box(translation({-0.528 + 0.088 * column, -0.06 + 0.1 * row, 0.055}),
                    {0.035f, 0.032f, 0.01f});
        }
    }
    return body;
}

std::vector<Vertex> laptop_screen() {
    const glm::vec3 normal{0, -0.965926f, 0.258819f};
    return {{{0.580687f, 0.659f, 0.813106f}, normal, {1, 1}},
            {{-0.580687f, 0.659f, 0.813107f}, normal, {0, 1}},
            {{0.580687f, 0.472f, 0.113121f}, normal, {1, 0}},
            {{-0.580687f, 0.472f, 0.113121f}, normal, {0, 0}}};
}

class RenderToTexture : public MoonAndCrate {
public:
    using MoonAndCrate::MoonAndCrate;

    void draw() override {
        draw_picture();
        draw_laptop();
    }

private:
    void draw_picture() {
        // The texture is square, but it is projected for the shape of the screen that shows it.
        const glm::mat4 wide = projection_for(1.66f);
        picture_.clear(black);
        for (const Body& body : bodies()) {
            picture_.draw(PassEyeSurface{ObjectMatrices::of(wide, body.model_view)},
                          LitMaterial{.lamp = {0, 0, -5}, .texture = body.texture},
                          body.mesh.vertices, body.mesh.indices,
                          {.label = body.name, .depth = DepthTest::less});
        }
        picture_.color_texture().generate_mipmaps();
    }

    void draw_laptop() {
        const glm::vec3 lamp{-1, 2, -1};
        const PassEyeSurface place{ObjectMatrices::of(
            projection(),
            translation({0, -0.4f, -2.2f}) * rotation_y(turned(-5)) * rotation_x(-90))};
        const LitMaterial plastic{.lamp = lamp, .specular = 1.5f, .shininess = 5};
        const LitMaterial display{.lamp = lamp,
                                  .texture = {picture_.color_texture(), mipmapped},
                                  .matte = 0,
                                  .specular = 0.5f,
                                  .shininess = 20,
                                  .emissive = 1.5f};
        frame.clear(black);
        frame.draw(place, plastic, body_.vertices, body_.indices,
                   {.label = "laptop", .depth = DepthTest::less});
        frame.draw(place, display, screen_,
                   {.label = "screen", .mode = Mode::triangle_strip, .depth = DepthTest::less});
    }

    Framebuffer picture_ = device.framebuffer(512, 512, {.depth = Format::depth16});
    kit::MeshBuffers body_ = upload(device, laptop_body());
    Buffer<Vertex> screen_ = device.buffer(laptop_screen());
};

const kit::Registration render_to_texture{[](kit::Catalog& catalog) {
    catalog.add({.id = "lessons/16-render-to-texture",
                 .title = "Render to a texture",
                 .summary = "Lesson 13 is drawn into a texture, which becomes a laptop's screen.",
                 .chapter = 11,
                 .create = kit::create<RenderToTexture>()});
}};

}  // namespace
}  // namespace rastrum::scenes::lessons
