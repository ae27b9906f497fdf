#include "scenes/features/demo.hpp"

namespace rastrum::scenes::features {
namespace {

template <class T> struct ColumnVertex {
    vec3<T> position;
    vec3<T> normal;
    vec2<T> place;  ///< this and the color are the instance's
    vec4<T> color;
};

struct Sway {
    glm::mat4 camera;
    float phase;

    template <Number T> VertexOut<SurfaceVaryings<T>> operator()(const ColumnVertex<T>& in) const {
        const T height = 0.25f + 0.18f * sin(2.6f * length(in.place) - phase);
        const vec3<T> position(in.place.x + 0.065f * in.position.x, height * (in.position.y + 1.f),
                               in.place.y + 0.065f * in.position.z);
        return {camera * vec4<T>(position, 1.f), {position, in.normal, in.color}};
    }
};

class InstancedField : public Demo {
public:
    explicit InstancedField(kit::Canvas& canvas) : Demo(canvas, {11, 35, 25, {0, -0.4f, 0}}) {
        std::vector<glm::vec2> places;
        std::vector<glm::vec3> colors;
        for (int index = 0; index < side * side; ++index) {
            places.push_back(0.16f * (glm::vec2{index % side, index / side} - (side - 1) / 2.f));
            colors.push_back(rainbow(0.18f * length(places.back())));
        }
        using Vertex = ColumnVertex<float>;
        layout_.bind(&Vertex::position, cube_.vertices, &MeshVertex<float>::position)
            .bind(&Vertex::normal, cube_.vertices, &MeshVertex<float>::normal)
            .bind(&Vertex::place, device.buffer(places), {.divisor = 1})
            .bind(&Vertex::color, device.buffer(colors), {.divisor = 1});
    }

    void draw() override {
        frame.clear({.color = night});
        frame.draw(Sway{camera(), radians(turned(120))}, Matte{}, layout_, cube_.indices,
                   {.instances = side * side, .cull = Cull::back, .depth = DepthTest::less});
    }

private:
    static constexpr int side = 40;

    kit::MeshBuffers cube_ = upload(kit::cube_mesh());
    VertexLayout<ColumnVertex<float>> layout_;
};

const kit::Registration instanced_field{[](kit::Catalog& catalog) {
    catalog.add({
        .id = "features/instanced-field",
        .title = "Instanced field",
        .summary =
            "One draw makes 1,600 columns from one cube, each with a place and a color of its own.",
        .chapter = 4,
        .order = 1,
        .controls = Demo::orbit_controls(),
        .create = kit::create<InstancedField>(),
    });
}};

}  // namespace
}  // namespace rastrum::scenes::features
