#include "scenes/guide/guide.hpp"

namespace rastrum::scenes::guide {
namespace {

class RotateObject : public Scene {
public:
    using Scene::Scene;

    void handle(const Event& event) override {
        if (!event.dragged()) return;
        pitch_ = clamp(pitch_ + event.movement.y / 4, -90.f, 90.f);
        yaw_ += event.movement.x / 4;
    }

    void draw() override {
        const glm::mat4 to_clip =
            camera_at(above_cube, aspect()) * rotation_x(pitch_) * rotation_y(yaw_);
        frame.clear({.color = black});
        frame.draw(PassUv{to_clip}, TextureColor{sky_}, cube_.vertices, cube_.indices,
                   {.depth = DepthTest::less});
    }

private:
    MeshBuffers cube_ = upload(device, cube_mesh());
    Sampler2D sky_ = load_texture(device, "sky.png");
    float pitch_ = 0;
    float yaw_ = 0;
};

const Registration rotate_object{[](Catalog& catalog) {
    catalog.add(
        {.id = "guide/rotate-object",
         .title = "Turning an object with the mouse",
         .summary = "A drag turns the cube, whose texture stays straight under perspective.",
         .chapter = 10,
         .order = 1,
         .controls = {{"Drag", "turn the cube"}},
         .script = Script{}.at(1).drag({260, 140}, {180, 180}),
         .create = create<RotateObject>()});
}};

}  // namespace
}  // namespace rastrum::scenes::guide
