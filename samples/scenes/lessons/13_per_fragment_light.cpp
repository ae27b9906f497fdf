#include "scenes/lessons/light_options.hpp"
#include "scenes/lessons/moon_and_crate.hpp"

namespace rastrum::scenes::lessons {
namespace {

class PerFragmentLight : public MoonAndCrate {
public:
    using MoonAndCrate::MoonAndCrate;

    void draw() override {
        const DiffuseLight light = point_light(options);
        frame.clear(black);
        for (const Body& body : bodies()) {
            const auto matrices = ObjectMatrices::of(projection(), body.model_view);
            const Sampler2D texture = options.flag("textures") ? body.texture : Sampler2D{};
            const DrawState state{.label = body.name, .depth = DepthTest::less};
            if (options.flag("per-fragment")) {
                frame.draw(PassEyeSurface{matrices}, LightFragments{texture, light},
                           body.mesh.vertices, body.mesh.indices, state);
            } else {
                frame.draw(LightVertices{matrices, light}, TextureTimesLight{texture},
                           body.mesh.vertices, body.mesh.indices, state);
            }
        }
    }
};

const kit::Registration per_fragment_light{[](kit::Catalog& catalog) {
    catalog.add(
        {.id = "lessons/13-per-fragment-light",
         .title = "Per-fragment light",
         .summary = "Light computed for each fragment makes a bright spot within a flat face.",
         .chapter = 11,
         .options = with_light({Option::flag("per-fragment", true, "Off: light the vertices only"),
                                Option::flag("textures", true, "Off: white surfaces")},
                               {.position = glm::dvec3{0, 0, -5}}),
         .variants = {{.name = "per-vertex",
                       .summary = "Lit at its corners only, the face next to the light stays dim.",
                       .set = {"per-fragment=off"}},
                      {.name = "untextured",
                       .summary = "The light alone, on white surfaces.",
                       .set = {"textures=off"}}},
         .create = kit::create<PerFragmentLight>()});
}};

}  // namespace
}  // namespace rastrum::scenes::lessons
