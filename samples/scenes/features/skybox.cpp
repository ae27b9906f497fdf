#include "kit/solids.hpp"
#include "scenes/features/sky.hpp"

namespace rastrum::scenes::features {
namespace {

class Skybox : public Demo {
public:
    explicit Skybox(kit::Canvas& canvas) : Demo(canvas, {.distance = 4.5f, .elevation = 4}) {}

    void draw() override {
        frame.clear();
        draw_mesh(frame, ring_, rotation_y(turned(30) + 30) * rotation_x(-30),
                  Surroundings{sky_, eye(), true});
        draw_mesh(frame, box_, translation(eye()) * scaling(30), Surroundings{sky_, eye()});
    }

private:
    SamplerCube sky_ = landscape(device);
    kit::MeshBuffers box_ = upload(kit::cube_mesh());
    kit::MeshBuffers ring_ = upload(kit::solids::torus(1.3f, 0.4f, 64, 32));
};

const kit::Registration skybox{[](kit::Catalog& catalog) {
    catalog.add({
        .id = "features/skybox",
        .title = "Skybox",
        .summary =
            "A cube map is looked up by direction, for the surroundings and for their reflection.",
        .chapter = 2,
        .order = 1,
        .controls = Demo::orbit_controls(),
        .create = kit::create<Skybox>(),
    });
}};

}  // namespace
}  // namespace rastrum::scenes::features
