#include <rastrum/shaders/diffuse.hpp>

#include "scenes/guide/guide.hpp"

namespace rastrum::scenes::guide {
namespace {

template <class T> struct LitUv {
    vec2<T> uv;
    T brightness;
};

struct PassLitUv {
    ObjectMatrices matrices;

    template <Number T> VertexOut<LitUv<T>> operator()(const MeshVertex<T>& in) const {
        // The light comes from +z, so the cosine is the normal's z.
        const vec3<T> normal = normalize(matrices.normal_to_world * in.normal);
        return {matrices.to_clip * vec4<T>(in.position, 1.f), {in.uv, max(normal.z, 0.f)}};
    }
};

struct LitTexture {
    Sampler2D texture;

    template <Number T> vec4<T> operator()(const LitUv<T>& in) const {
        return {vec3<T>(texture2D(texture, in.uv)) * in.brightness, 1.f};
    }
};

class ProgramObject : public Scene {
public:
    using Scene::Scene;

    void draw() override {
        frame.clear({.color = black});
        frame.draw(DiffusePerVertex{cube_at(-2), {.source = {0, 0, 1}}}, InterpolatedColor{},
                   cube_.vertices, cube_.indices,
                   {.label = "solid cube", .depth = DepthTest::less});
        frame.draw(PassLitUv{cube_at(2)}, LitTexture{orange_}, cube_.vertices, cube_.indices,
                   {.label = "textured cube", .depth = DepthTest::less});
    }

private:
    [[nodiscard]] ObjectMatrices cube_at(float x) const {
        return ObjectMatrices::of(camera_at({0, 0, 15}, aspect()),
                                  translation({x, 0, 0}) * rotation_x(20) * rotation_y(turned(30)));
    }

    MeshBuffers cube_ = upload(device, painted(cube_mesh(), {0, 1, 1, 1}));
    Sampler2D orange_ = load_texture(device, "guide-orange.png");
};

const Registration program_object{[](Catalog& catalog) {
    catalog.add(
        {.id = "guide/program-object",
         .title = "Two programs",
         .summary = "One frame draws the same cube twice, each time with another pair of shaders.",
         .chapter = 10,
         .order = 13,
         .create = create<ProgramObject>()});
}};

}  // namespace
}  // namespace rastrum::scenes::guide
