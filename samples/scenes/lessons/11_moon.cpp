#include "scenes/lessons/lesson.hpp"
#include "scenes/lessons/light_options.hpp"

namespace rastrum::scenes::lessons {
namespace {

class Moon : public Lesson {
public:
    using Lesson::Lesson;

    void handle(const kit::Event& event) override {
        if (!event.dragged()) return;
        // On the left of the product, the new turn is about the eye's axes and not the moon's.
        turn_ = rotation_y(event.movement.x / 10) * rotation_x(event.movement.y / 10) * turn_;
    }

    void draw() override {
        const LightVertices lit{ObjectMatrices::of(projection(), translation({0, 0, -6}) * turn_),
                                directional_light(options)};
        frame.clear(black);
        frame.draw(lit, TextureTimesLight{map_}, moon_.vertices, moon_.indices,
                   {.depth = DepthTest::less});
    }

private:
    glm::mat4 turn_{1};
    kit::MeshBuffers moon_ = upload(device, globe(2));
    Sampler2D map_{kit::asset_texture(device, "moon.png"), mipmapped};
};

const kit::Registration moon{[](kit::Catalog& catalog) {
    catalog.add({.id = "lessons/11-moon",
                 .title = "The moon",
                 .summary = "A sphere from bands of latitude and longitude, turned by the mouse.",
                 .chapter = 11,
                 .controls = {{"Drag", "turn"}},
                 .options = with_light({}, {.direction = glm::dvec3{-1, -1, -1}}),
                 .script = kit::Script{}.drag({100, 150}, {400, 350}),
                 .create = kit::create<Moon>()});
}};

}  // namespace
}  // namespace rastrum::scenes::lessons
