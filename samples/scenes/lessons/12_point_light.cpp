#include "scenes/lessons/light_options.hpp"
#include "scenes/lessons/moon_and_crate.hpp"

namespace rastrum::scenes::lessons {
namespace {

class AroundPointLight : public MoonAndCrate {
public:
    explicit AroundPointLight(kit::Canvas& canvas)
        : MoonAndCrate(canvas, {.center = {0, 0, -20},
                                .tilt = 0,
                                .moon_radius = 2,
                                .moon_distance = 5,
                                .crate_distance = 5}) {}

    void draw() override {
        frame.clear(black);
        for (const Body& body : bodies()) {
            const LightVertices lit{ObjectMatrices::of(projection(), body.model_view),
                                    point_light(options)};
            frame.draw(lit, TextureTimesLight{body.texture}, body.mesh.vertices, body.mesh.indices,
                       {.label = body.name, .depth = DepthTest::less});
        }
    }
};

const kit::Registration around_point_light{[](kit::Catalog& catalog) {
    catalog.add({.id = "lessons/12-point-light",
                 .title = "Point light",
                 .summary = "The direction to a point light differs from vertex to vertex.",
                 .chapter = 11,
                 .options = with_light({}, {.position = glm::dvec3{0, 0, -20}}),
                 .create = kit::create<AroundPointLight>()});
}};

}  // namespace
}  // namespace rastrum::scenes::lessons
