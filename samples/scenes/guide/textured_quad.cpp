#include "scenes/guide/guide.hpp"

namespace rastrum::scenes::guide {
namespace {

/// The square as a strip, with texture coordinates from `low` at its bottom left to `high`.
Buffer<MeshVertex<float>> square_with_uvs(const Device& device, glm::vec2 low, glm::vec2 high) {
    return device.buffer<MeshVertex<float>>({
        {.position = {-0.5f, 0.5f, 0}, .uv = {low.x, high.y}},
        {.position = {-0.5f, -0.5f, 0}, .uv = low},
        {.position = {0.5f, 0.5f, 0}, .uv = high},
        {.position = {0.5f, -0.5f, 0}, .uv = {high.x, low.y}},
    });
}

class TexturedQuad : public Scene {
public:
    TexturedQuad(Canvas& canvas, glm::vec2 low, glm::vec2 high, const SamplerState& sampling)
        : Scene(canvas),
          vertices_(square_with_uvs(device, low, high)),
          sky_(load_texture(device, "sky.png", sampling)) {}

    void draw() override {
        frame.clear({.color = black});
        frame.draw(PassUv{}, TextureColor{sky_}, vertices_, {.mode = Mode::triangle_strip});
    }

private:
    Buffer<MeshVertex<float>> vertices_;
    Sampler2D sky_;
};

struct MultiplyTextures {
    Sampler2D first;
    Sampler2D second;

    template <Number T> vec4<T> operator()(const UvVaryings<T>& in) const {
        const vec4<T> color = texture2D(first, in.uv);
        return color * texture2D(second, in.uv);
    }
};

class MultiTexture : public Scene {
public:
    using Scene::Scene;

    void draw() override {
        frame.clear({.color = black});
        frame.draw(PassUv{}, product_, vertices_, {.mode = Mode::triangle_strip});
    }

private:
    Buffer<MeshVertex<float>> vertices_ = square_with_uvs(device, {0, 0}, {1, 1});
    MultiplyTextures product_{load_texture(device, "sky.png"), load_texture(device, "circle.png")};
};

const Registration textured_quad{[](Catalog& catalog) {
    const glm::vec2 low{-0.3f, -0.2f};
    const glm::vec2 high{1.7f, 1.7f};
    const SamplerState clamp_and_mirror{
        .min = Filter::linear, .wrap_s = Wrap::clamp_to_edge, .wrap_t = Wrap::mirrored_repeat};

    catalog.add(
        {.id = "guide/textured-quad",
         .title = "Textured quad",
         .summary =
             "Interpolated texture coordinates tell each fragment where to look in a picture.",
         .chapter = 5,
         .order = 5,
         .create = create<TexturedQuad>(glm::vec2{0}, glm::vec2{1}, SamplerState::linear)});
    catalog.add({.id = "guide/textured-quad-repeat",
                 .title = "Repeated texture",
                 .summary = "Outside 0 to 1, a texture repeats unless told otherwise.",
                 .chapter = 5,
                 .order = 6,
                 .create = create<TexturedQuad>(low, high, SamplerState::linear)});
    catalog.add(
        {.id = "guide/textured-quad-clamp-mirror",
         .title = "Clamped and mirrored texture",
         .summary = "Each axis has its own wrap mode: clamped across, mirrored up and down.",
         .chapter = 5,
         .order = 7,
         .create = create<TexturedQuad>(low, high, clamp_and_mirror)});
    catalog.add({.id = "guide/multi-texture",
                 .title = "Two textures",
                 .summary = "One fragment shader reads two textures and multiplies them.",
                 .chapter = 5,
                 .order = 8,
                 .create = create<MultiTexture>()});
}};

}  // namespace
}  // namespace rastrum::scenes::guide
