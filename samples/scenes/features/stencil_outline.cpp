#include "kit/solids.hpp"
#include "scenes/features/demo.hpp"

namespace rastrum::scenes::features {
namespace {

/// Vertex shader: moves the surface outward.
struct Swell {
    glm::mat4 to_clip;
    float thickness;

    template <Number T> VertexOut<NoVaryings<T>> operator()(const MeshVertex<T>& in) const {
        return {to_clip * vec4<T>(in.position + thickness * in.normal, 1.f)};
    }
};

class StencilOutline : public Demo {
public:
    explicit StencilOutline(kit::Canvas& canvas) : Demo(canvas, {.distance = 5}) {}

    void draw() override {
        const glm::mat4 model = rotation_y(turned(20));
        frame.clear({.color = night});
        draw_mesh(frame, pillar_, translation({0.9f, 0, 1}) * scaling({0.25f, 1.3f, 0.25f}),
                  Matte{chalk});

        // Mark the knot's pixels, the hidden ones too.
        const StencilTest mark{
            .reference = 1, .depth_fail = StencilOp::replace, .pass = StencilOp::replace};
        draw_mesh(frame, knot_, model, Matte{teal},
                  {.label = "knot", .stencil = mark, .depth = DepthTest::less});

        frame.draw(Swell{camera() * model, 0.04f}, SolidColor{{amber, 1}}, knot_.vertices,
                   knot_.indices,
                   {.label = "outline", .stencil = StencilTest{Compare::not_equal, 1}});
    }

private:
    kit::MeshBuffers knot_ = upload(kit::transformed(kit::solids::knot(), scaling(1.6f)));
    kit::MeshBuffers pillar_ = upload(kit::cube_mesh());
};

const kit::Registration stencil_outline{[](kit::Catalog& catalog) {
    catalog.add({
        .id = "features/stencil-outline",
        .title = "Outline",
        .summary = "The stencil buffer remembers where an object is, so that a swollen copy shows "
                   "only around it.",
        .chapter = 1,
        .order = 1,
        .controls = Demo::orbit_controls(),
        .create = kit::create<StencilOutline>(),
    });
}};

}  // namespace
}  // namespace rastrum::scenes::features
