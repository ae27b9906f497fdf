// Workloads of many spheres, a draw for each, in no order of depth.

#include "scenes/bench/workload.hpp"

namespace rastrum::scenes::bench {
namespace {

class Scatter : public Workload {
protected:
    Scatter(kit::Canvas& canvas, int cells, int count, float scale)
        : Workload(canvas), ball_(sphere(cells)), models_(scattered(count, scale)) {}

    template <class FragmentShader>
    void draw_spheres(const Framebuffer& target, const glm::mat4& camera,
                      const FragmentShader& shader) const {
        const DrawState state = solid();
        for (const glm::mat4& model : models_) {
            target.draw(Place{model, camera}, shader, ball_.vertices, ball_.indices, state);
        }
    }

private:
    Shape ball_;
    std::vector<glm::mat4> models_;
};

class ManyDraws : public Scatter {
public:
    explicit ManyDraws(kit::Canvas& canvas) : Scatter(canvas, 12, 2000, 0.12f) {}

    void draw() override {
        frame.clear(to_black);
        draw_spheres(frame, camera(), RedPhong{});
    }
};

class Overdraw : public Scatter {
public:
    explicit Overdraw(kit::Canvas& canvas) : Scatter(canvas, 32, 60, 0.8f) {}

    void draw() override {
        frame.clear(to_black);
        draw_spheres(frame, camera(), TexturedPhong{pattern_});
    }

private:
    Sampler2D pattern_ = pattern();
};

class Shadows : public Scatter {
public:
    explicit Shadows(kit::Canvas& canvas) : Scatter(canvas, 32, 60, 0.3f) {}

    void draw() override {
        const glm::mat4 light_camera = perspective(90, 1, 1, 20) * look_at(light);
        draw_pass(shadow_map_, light_camera, DepthOnly{});
        const Sampler2D depths{shadow_map_.depth_texture(), SamplerState::nearest_clamped};
        draw_pass(frame, camera(), ShadowedPhong{light_camera, depths});
    }

private:
    template <class FragmentShader>
    void draw_pass(const Framebuffer& target, const glm::mat4& camera,
                   const FragmentShader& shader) const {
        target.clear(to_black);
        target.draw(Place{translation({0, 0, -4.5f}) * scaling(8), camera}, shader, wall_.vertices,
                    wall_.indices, solid());
        draw_spheres(target, camera, shader);
    }

    Shape wall_ = quad(1);
    Framebuffer shadow_map_ = device.framebuffer(shadow_map_size, shadow_map_size,
                                                 {.color = Format::none, .depth = Format::depth24});
};

const kit::Registration many_spheres{[](kit::Catalog& catalog) {
    catalog.add({.id = "bench/many-draws",
                 .title = "Many draws",
                 .summary = "2,000 small spheres, each a draw of its own.",
                 .order = 6,
                 .options = {Workload::draws_option()},
                 .create = kit::create<ManyDraws>()});
    catalog.add({.id = "bench/overdraw",
                 .title = "Overdraw",
                 .summary = "60 large textured spheres that hide most of each other.",
                 .order = 7,
                 .options = {Workload::draws_option()},
                 .create = kit::create<Overdraw>()});
    catalog.add({.id = "bench/shadow",
                 .title = "Shadow",
                 .summary = "60 spheres and a wall, with a shadow map read by four taps.",
                 .order = 8,
                 .options = {Workload::draws_option()},
                 .create = kit::create<Shadows>()});
}};

}  // namespace
}  // namespace rastrum::scenes::bench
