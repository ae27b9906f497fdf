// Workloads of many spheres, a draw for each, in no order of depth.

#include "scenes/bench/parts.hpp"

namespace rastrum::scenes::bench {
namespace {

/// Copies of one sphere, strewn in front of the camera. The option "draws" multiplies them.
class Scatter {
public:
    Scatter(const Setup& setup, int cells, int count, float scale)
        : door_(setup.door),
          ball_(sphere(setup.door, cells)),
          models_(static_cast<std::size_t>(count) * setup.options.integer("draws")) {
        kit::Random random;
        for (glm::mat4& model : models_) {
            const glm::vec3 place =
                random_point(random) * glm::vec3{3, 1.7f, 2} - glm::vec3{0, 0, 2};
            model = translation(place) * scaling(scale);
        }
    }

    template <class FragmentShader>
    void draw(TextureId target, const glm::mat4& view, const FragmentShader& shader,
              TextureId map) const {
        const Call call{target, ball_, map, solid()};
        for (const glm::mat4& model : models_) door_.draw(Place{model, view}, shader, call);
    }

private:
    Door& door_;
    MeshId ball_;
    std::vector<glm::mat4> models_;
};

Frame many_draws(const Setup& setup) {
    return [&door = setup.door, spheres = Scatter{setup, 12, 2000, 0.12f}, view = camera(setup)] {
        door.clear(TextureId::screen, to_black);
        spheres.draw(TextureId::screen, view, RedPhong{}, TextureId::none);
    };
}

Frame overdraw(const Setup& setup) {
    return [&door = setup.door, spheres = Scatter{setup, 32, 60, 0.8f}, view = camera(setup),
            map = pattern(setup.door)] {
        door.clear(TextureId::screen, to_black);
        spheres.draw(TextureId::screen, view, TexturedPhong{}, map);
    };
}

Frame shadows(const Setup& setup) {
    Door& door = setup.door;
    const auto draw_pass = [&door, spheres = Scatter{setup, 32, 60, 0.3f}, wall = quad(door)](
                               TextureId target, const glm::mat4& view, const auto& shader,
                               TextureId map) {
        door.clear(target, to_black);
        door.draw(Place{translation({0, 0, -4.5f}) * scaling(8), view}, shader,
                  {target, wall, map, solid()});
        spheres.draw(target, view, shader, map);
    };
    const TextureId depths =
        door.target(glm::ivec2{shadow_map_size}, Format::depth24, SamplerState::nearest_clamped);
    return [=, view = camera(setup)] {
        const glm::mat4 light_camera = perspective(90, 1, 1, 20) * look_at(light);
        draw_pass(depths, light_camera, DepthOnly{}, TextureId::none);
        draw_pass(TextureId::screen, view, ShadowedPhong{light_camera}, depths);
    };
}

const kit::Registration many_spheres{[](kit::Catalog& catalog) {
    add(catalog, {.id = "bench/many-draws",
                  .title = "Many draws",
                  .summary = "2,000 small spheres, each a draw of its own.",
                  .order = 6,
                  .options = {draws_option()},
                  .create = Workload{"twelve", many_draws}});
    add(catalog, {.id = "bench/overdraw",
                  .title = "Overdraw",
                  .summary = "60 large textured spheres that hide most of each other.",
                  .order = 7,
                  .options = {draws_option()},
                  .create = Workload{"twelve", overdraw}});
    add(catalog, {.id = "bench/shadow",
                  .title = "Shadow",
                  .summary = "60 spheres and a wall, with a shadow map read by four taps.",
                  .order = 8,
                  .options = {draws_option()},
                  .create = Workload{"twelve", shadows}});
}};

}  // namespace
}  // namespace rastrum::scenes::bench
