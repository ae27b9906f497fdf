#include "scenes/features/demo.hpp"

namespace rastrum::scenes::features {
namespace {

struct StoreSurface {
    template <Number T> std::array<vec4<T>, 3> operator()(const SurfaceVaryings<T>& in) const {
        return {in.color, vec4<T>(0.5f * normalize(in.normal) + 0.5f, 1.f),
                vec4<T>(in.position, 1.f)};
    }
};

struct ManyLamps {
    struct Lamp {
        glm::vec3 position;
        glm::vec3 color;
    };
    std::array<Sampler2D, 3> surface;
    std::array<Lamp, 12> lamps;

    template <Number T> vec4<T> operator()(const UvVaryings<T>& in) const {
        const vec3<T> normal = 2.f * vec3<T>(texture2D(surface[1], in.uv)) - 1.f;
        const vec3<T> position(texture2D(surface[2], in.uv));
        vec3<T> light = 0.2f * daylight(normal);
        for (const Lamp& lamp : lamps) {
            const vec3<T> to_lamp = lamp.position - position;
            const T square = dot(to_lamp, to_lamp);
            light += lamp.color * (max(dot(normal, to_lamp), 0.f) / (0.25f + square * square));
        }
        return {vec3<T>(texture2D(surface[0], in.uv)) * light, 1.f};
    }
};

class DeferredShading : public Demo {
public:
    explicit DeferredShading(kit::Canvas& canvas) : Demo(canvas, {7.6f, 30, 25, {0, -0.05f, 0}}) {}

    void draw() override {
        if (!kit::has_size(surface_, size())) {
            const auto texture = [&](Format format) {
                return device.texture(size().x, size().y, format);
            };
            surface_ = device.framebuffer(
                {{texture(Format::rgba8), texture(Format::rgba8), texture(Format::rgba32f)},
                 texture(Format::depth24)});
        }
        surface_.clear({.color = {0, 0, 0, 1}});
        draw_mesh(surface_, objects_, glm::mat4{1}, StoreSurface{});
        draw_mesh(surface_, ground_, glm::mat4{1}, StoreSurface{});

        ManyLamps lighting{};
        for (int index = 0; index < 3; ++index) {
            lighting.surface.at(index) = {surface_.color_texture(index),
                                          SamplerState::nearest_clamped};
        }
        for (std::size_t index = 0; index < lighting.lamps.size(); ++index) {
            const float turn =
                static_cast<float>(index) / static_cast<float>(lighting.lamps.size());
            const glm::vec3 start =
                index % 3 == 0 ? glm::vec3{0.9f, 1.6f, 0} : glm::vec3{2.1f, 0.3f, 0};
            lighting.lamps.at(index) = {glm::mat3{rotation_y(360 * turn + turned(25))} * start,
                                        0.8f * rainbow(turn)};
        }
        frame.clear();
        cover(frame, lighting, {.label = "lighting"});

        for (int index = 0; index < 3; ++index) {
            const glm::mat4 place = translation({(index - 1) / 1.9, -0.76f, 0}) * scaling(0.23f);
            frame.draw(PassUv{place},
                       TextureColor{{surface_.color_texture(index), SamplerState::linear_clamped}},
                       quad.vertices, quad.indices, {.label = "inset"});
        }
    }

private:
    kit::MeshBuffers ground_ = upload(ground_mesh(2.8f));
    kit::MeshBuffers objects_ = upload(still_life_mesh());
    Framebuffer surface_;
};

const kit::Registration deferred_shading{[](kit::Catalog& catalog) {
    catalog.add({
        .id = "features/deferred-shading",
        .title = "Deferred shading",
        .summary = "One draw fills three targets with color, normal and position; a second lights "
                   "each pixel once.",
        .chapter = 3,
        .order = 7,
        .controls = Demo::orbit_controls(),
        .create = kit::create<DeferredShading>(),
    });
}};

}  // namespace
}  // namespace rastrum::scenes::features
