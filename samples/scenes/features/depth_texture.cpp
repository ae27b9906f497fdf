#include "scenes/features/demo.hpp"

namespace rastrum::scenes::features {
namespace {

struct Ink {
    Sampler2D colors;
    Sampler2D depths;
    glm::vec2 pixel;  ///< in texture coordinates

    template <Number T> vec4<T> operator()(const UvVaryings<T>& in) const {
        // Across a plane, window depth is linear: it is the mean of its neighbors' there.
        T bend = -4.f * texture2D(depths, in.uv).r;
        for (const glm::vec2 step : {glm::vec2{1, 0}, {-1, 0}, {0, 1}, {0, -1}}) {
            bend += texture2D(depths, in.uv + step * pixel).r;
        }
        const T ink = smoothstep(0.0002f, 0.0008f, abs(bend));
        return {vec3<T>(texture2D(colors, in.uv)) * (1.f - 0.9f * ink), 1.f};
    }
};

class DepthTexture : public Demo {
public:
    explicit DepthTexture(kit::Canvas& canvas) : Demo(canvas, {6.5f, 25, 25, {0, 0.4f, 0}}) {}

    void draw() override {
        kit::fit_framebuffer(device, first_pass_, size());
        first_pass_.clear({.color = {0.96f, 0.93f, 0.86f, 1}});
        draw_mesh(first_pass_, ground_, glm::mat4{1}, Matte{});
        draw_mesh(first_pass_, objects_, rotation_y(turned(10)), Matte{});

        frame.clear();
        cover(frame, Ink{{first_pass_.color_texture(), SamplerState::nearest_clamped},
                         {first_pass_.depth_texture(), SamplerState::nearest_clamped},
                         1.f / glm::vec2{size()}});
    }

private:
    kit::MeshBuffers ground_ = upload(ground_mesh(1.8f));
    kit::MeshBuffers objects_ = upload(still_life_mesh());
    Framebuffer first_pass_;
};

const kit::Registration depth_texture{[](kit::Catalog& catalog) {
    catalog.add({
        .id = "features/depth-texture",
        .title = "Depth texture",
        .summary = "A second pass reads the depth buffer as a texture, and inks the places where "
                   "it jumps.",
        .chapter = 3,
        .order = 2,
        .controls = Demo::orbit_controls(),
        .create = kit::create<DepthTexture>(),
    });
}};

}  // namespace
}  // namespace rastrum::scenes::features
