#include "scenes/features/demo.hpp"

namespace rastrum::scenes::features {
namespace {

struct Shadowed {
    glm::mat4 to_map;
    Sampler2DShadow map;

    template <Number T> vec4<T> operator()(const SurfaceVaryings<T>& in) const {
        const T sunlit = shadow2DProj(map, to_map * vec4<T>(in.position, 1.f));
        return {vec3<T>(in.color) * daylight(normalize(in.normal), sunlit), 1.f};
    }
};

class ShadowSampler : public Demo {
public:
    explicit ShadowSampler(kit::Canvas& canvas)
        : Demo(canvas, {9.5f, 42, 35, {0.15f, 0.2f, -0.2f}}) {}

    void draw() override {
        const glm::mat4 model = rotation_y(turned(10));
        const glm::mat4 sun_camera = orthographic(-3, 3, -3, 3, 1, 9) * look_at(5.f * to_sun);
        map_.clear();
        map_.draw(PositionOnly{sun_camera * model}, SolidColor{}, objects_.vertices,
                  objects_.indices,
                  {.label = "shadow map", .polygon_offset = {2.5f, 64}, .depth = DepthTest::less});

        frame.clear({.color = night});
        for (int index = 0; index < 2; ++index) {
            const Shadowed shader{
                translation(glm::vec3{0.5f}) * scaling(0.5f) * sun_camera,
                {map_.depth_texture(),
                 index == 0 ? SamplerState::nearest_clamped : SamplerState::linear_clamped}};
            const DrawState state{.viewport = pane(index, 2), .depth = DepthTest::less};
            for (const kit::MeshBuffers& mesh : {objects_, ground_}) {
                frame.draw(PassSurface{ObjectMatrices::of(camera(2), model)}, shader, mesh.vertices,
                           mesh.indices, state);
            }
        }
        caption({"nearest", "linear"});
    }

private:
    kit::MeshBuffers ground_ = upload(kit::painted(ground_mesh(2.9f), {chalk, 1}));
    kit::MeshBuffers objects_ = upload(still_life_mesh());
    Framebuffer map_ = device.framebuffer(96, 96, {Format::none, Format::depth16});
};

const kit::Registration shadow_sampler{[](kit::Catalog& catalog) {
    catalog.add({
        .id = "features/shadow-sampler",
        .title = "Comparison sampler",
        .summary = "A comparison sampler filters the answers of a coarse shadow map, which softens "
                   "its steps.",
        .chapter = 3,
        .order = 3,
        .controls = Demo::orbit_controls(),
        .create = kit::create<ShadowSampler>(),
    });
}};

}  // namespace
}  // namespace rastrum::scenes::features
