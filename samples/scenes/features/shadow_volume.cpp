#include "kit/solids.hpp"
#include "scenes/features/demo.hpp"

namespace rastrum::scenes::features {
namespace {

/// Vertex shader: stretches the side that the sun does not reach far away from it.
struct Extrude {
    ObjectMatrices matrices;
    glm::mat4 camera;

    template <Number T> VertexOut<NoVaryings<T>> operator()(const MeshVertex<T>& in) const {
        const SurfaceVaryings<T> surface = PassSurface{matrices}(in).varyings;
        const T stretch = select(dot(surface.normal, to_sun) < 0.f, 5.f, 0.f);
        // Slightly inside the surface, so that the lit side does not shadow itself.
        return {camera *
                vec4<T>(surface.position - 0.02f * surface.normal - stretch * to_sun, 1.f)};
    }
};

class ShadowVolume : public Demo {
public:
    explicit ShadowVolume(kit::Canvas& canvas) : Demo(canvas, {7.5f, 35, 25, {0, 0.7f, 0}}) {}

    void draw() override {
        const glm::mat4 model = translation({-0.5f, 1.7f, 0.3f}) * rotation_x(turned(15) - 80);
        frame.clear({.color = night});
        draw_mesh(frame, ground_, glm::mat4{1}, Matte{chalk});
        draw_mesh(frame, ball_, translation({1.1f, 0.2f, -0.1f}) * scaling(0.6f), Matte{teal});
        draw_mesh(frame, ring_, model, Matte{coral});

        // On its way to a surface in shadow, the line of sight enters more often than it leaves.
        frame.draw(Extrude{ObjectMatrices::of(camera(), model), camera()},
                   SolidColor{{0.1f, 0.08f, 0, 0}}, ring_.vertices, ring_.indices,
                   {.label = "volume",
                    .stencil = StencilTest{.pass = StencilOp::increment_wrap},
                    .back_stencil = StencilTest{.pass = StencilOp::decrement_wrap},
                    .depth = DepthTest{.write = false},
                    .blend = Blend::additive,
                    .color_mask = options.flag("volume") ? ColorMask{} : ColorMask::none});

        cover(frame, SolidColor{{0.45f, 0.5f, 0.6f, 1}},
              {.label = "shadow",
               .stencil = StencilTest{Compare::not_equal, 0},
               .blend = {BlendFactor::zero, BlendFactor::source_color}});
    }

private:
    kit::MeshBuffers ground_ = upload(ground_mesh(2.3f));
    kit::MeshBuffers ball_ = upload(kit::sphere_mesh(24));
    kit::MeshBuffers ring_ = upload(kit::solids::torus(1.1f, 0.6f, 64, 24));
};

const kit::Registration shadow_volume{[](kit::Catalog& catalog) {
    catalog.add({
        .id = "features/shadow-volume",
        .title = "Shadow volume",
        .summary = "A two-sided stencil counts in and out of a shadow's volume in one draw.",
        .chapter = 1,
        .order = 3,
        .controls = Demo::orbit_controls(),
        .options = {kit::Option::flag("volume", false, "Show the volume itself")},
        .create = kit::create<ShadowVolume>(),
    });
}};

}  // namespace
}  // namespace rastrum::scenes::features
