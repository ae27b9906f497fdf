#include <rastrum/models/model.hpp>

#include "scenes/game/game.hpp"

namespace rastrum::scenes::game {
namespace {

class DesertTerrain : public Scene {
public:
    DesertTerrain(Canvas& canvas, Landscape landscape)
        : Scene(canvas), ground_(desert(device, landscape)) {
        // The terrain takes the place of the compound's own ground.
        if (landscape != Landscape::steps) {
            stage_ = textured_compound(device);
            stage_.erase(stage_.begin());
        }
    }

    void handle(const Event& event) override { steer(camera_, event, nominal_size()); }

    void draw() override {
        StageView view(frame, camera_, day, lens_with_planes(1, 8000));
        view.draw(stage_);
        if (options.flag("wire")) {
            frame.draw(PositionOnly{view.to_clip()}, SolidColor{gray(0.15f)},
                       ground_.parts()[0].buffers.vertices, edges_,
                       view.state("terrain", Mode::lines));
        } else {
            view.draw(ground_, glm::mat4{1});
        }
    }

private:
    FreeCamera camera_{Camera::looking({250, 220, 600}, {0, 60, 0})};
    Prop ground_;
    IndexBuffer edges_ = device.indices(edge_indices(ground_.parts()[0].mesh.indices));
    Stage stage_;
};

const Registration desert_terrain{[](Catalog& catalog) {
    catalog.add(
        {.id = "game/terrain",
         .title = "Terrain",
         .summary = "A gray picture raises the vertices of a grid into hills.",
         .chapter = 7,
         .controls = free_camera_controls(),
         .options = {Option::flag("wire", false, "The edges instead of the surface")},
         .variants = {{.name = "flat",
                       .summary = "The grid before it is raised, under one stretched texture.",
                       .create = create<DesertTerrain>(Landscape::flat)},
                      {.name = "steps",
                       .summary = "The book's height function raises just three vertices.",
                       .create = create<DesertTerrain>(Landscape::steps)},
                      {.name = "wire",
                       .summary = "The edges of its 7938 triangles.",
                       .set = {"wire=on"}}},
         .create = create<DesertTerrain>(Landscape::hills)});
}};

}  // namespace
}  // namespace rastrum::scenes::game
