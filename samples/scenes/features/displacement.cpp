#include "kit/noise.hpp"
#include "scenes/features/demo.hpp"

namespace rastrum::scenes::features {
namespace {

struct Lift {
    glm::mat4 camera;
    Sampler2D heights;
    glm::vec2 scroll;

    template <Number T> T height_at(const vec2<T>& uv) const {
        return texture2D(heights, uv + scroll).r;
    }

    template <Number T> VertexOut<SurfaceVaryings<T>> operator()(const MeshVertex<T>& in) const {
        constexpr float step = 1 / 64.f;  // in uv; the grid is 5 units across
        const T height = height_at(in.uv);
        const vec3<T> position(in.position.x, height, in.position.z);
        const vec3<T> normal(height - height_at(in.uv + glm::vec2{step, 0}), 5 * step,
                             height - height_at(in.uv + glm::vec2{0, step}));
        const vec3<T> land =
            mix(glm::vec3{0.35f, 0.62f, 0.3f}, glm::vec3{1}, smoothstep(0.3f, 0.9f, height));
        const vec3<T> color =
            mix(glm::vec3{0.2f, 0.45f, 0.8f}, land, smoothstep(0.f, 0.05f, height));
        return {camera * vec4<T>(position, 1.f), {position, normalize(normal), {color, 1.f}}};
    }
};

class Displacement : public Demo {
public:
    explicit Displacement(kit::Canvas& canvas) : Demo(canvas, {8.4f, 32, 25, {0, -0.2f, 0}}) {
        std::vector<float> heights;
        for (int y = 0; y < side; ++y) {
            for (int x = 0; x < side; ++x) {
                const float noise = kit::fractal_noise(glm::vec2{x, y} / float{side}, 4, 3);
                heights.push_back(max(2.4f * noise - 0.95f, 0.f));
            }
        }
        heights_.upload(heights);
    }

    void draw() override {
        frame.clear({.color = night});
        frame.draw(Lift{camera(), {heights_, SamplerState::linear}, {turned(10) / 360, 0}}, Matte{},
                   grid_.vertices, grid_.indices, solid());
    }

private:
    static constexpr int side = 128;

    static kit::Mesh flat_grid() {
        constexpr int cells = 96;
        const kit::Grid grid{cells, cells, {{{0, 0}, {1, 0}, {0, 1}, {0, 1}, {1, 0}, {1, 1}}}};
        return kit::grid_mesh(grid, [](int row, int column) {
            const glm::vec2 uv = glm::vec2{column, row} / float{cells};
            return kit::Mesh::Vertex{.position = 5.f * glm::vec3{uv.x - 0.5f, 0, uv.y - 0.5f},
                                     .uv = uv};
        });
    }

    Texture heights_ = device.texture(side, side, Format::r32f);
    kit::MeshBuffers grid_ = upload(flat_grid());
};

const kit::Registration displacement{[](kit::Catalog& catalog) {
    catalog.add({
        .id = "features/displacement",
        .title = "Displacement",
        .summary = "The vertex shader looks heights up in a float texture and lifts a flat grid "
                   "into hills.",
        .chapter = 2,
        .order = 7,
        .controls = Demo::orbit_controls(),
        .create = kit::create<Displacement>(),
    });
}};

}  // namespace
}  // namespace rastrum::scenes::features
