#include "scenes/features/demo.hpp"

namespace rastrum::scenes::features {
namespace {

template <class T> struct BothWays {
    vec3<T> smooth;
    Flat<vec3<T>> flat;
};

struct LightVertex {
    ObjectMatrices matrices;

    template <Number T> VertexOut<BothWays<T>> operator()(const MeshVertex<T>& in) const {
        const vec3<T> color =
            rainbow(0.4f * in.uv.y - 0.05f) * daylight(matrices.normal_to_world * in.normal);
        return {matrices.to_clip * vec4<T>(in.position, 1.f), {color, {color}}};
    }
};

struct OneWay {
    bool flat;

    template <Number T> vec4<T> operator()(const BothWays<T>& in) const {
        return {flat ? in.flat.value : in.smooth, 1.f};
    }
};

class FlatVaryings : public Demo {
public:
    explicit FlatVaryings(kit::Canvas& canvas) : Demo(canvas, {.distance = 4.8f}) {}

    void draw() override {
        const LightVertex light{ObjectMatrices::of(camera(2), rotation_y(turned(20)))};
        frame.clear({.color = night});
        for (int index = 0; index < 2; ++index) {
            frame.draw(light, OneWay{index == 1}, ball_.vertices, ball_.indices,
                       {.viewport = pane(index, 2), .cull = Cull::back});
        }
        caption({"smooth", "flat"});
    }

private:
    kit::MeshBuffers ball_ = upload(kit::sphere_mesh(14));
};

const kit::Registration flat_varyings{[](kit::Catalog& catalog) {
    catalog.add({
        .id = "features/flat-varyings",
        .title = "Flat varyings",
        .summary = "A flat varying gives a whole triangle its last vertex's value: facets from "
                   "shared vertices.",
        .chapter = 4,
        .order = 2,
        .controls = Demo::orbit_controls(),
        .create = kit::create<FlatVaryings>(),
    });
}};

}  // namespace
}  // namespace rastrum::scenes::features
