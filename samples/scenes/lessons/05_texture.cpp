#include <rastrum/shaders/textured.hpp>

#include "scenes/lessons/lesson.hpp"

namespace rastrum::scenes::lessons {
namespace {

class TexturedCube : public Lesson {
public:
    using Lesson::Lesson;

    void draw() override {
        const float angle = turned(90);
        const glm::mat4 model_view =
            translation({0, 0, -5}) * rotation_x(angle) * rotation_y(angle) * rotation_z(angle);
        frame.clear(black);
        frame.draw(shaders::PassUv{projection() * model_view}, shaders::TextureColor{emblem_},
                   cube_.vertices, cube_.indices, {.depth = DepthTest::less});
    }

private:
    kit::MeshBuffers cube_ = upload(device, cube());
    Sampler2D emblem_{kit::asset_texture(device, "emblem.png"), SamplerState::nearest};
};

const kit::Registration textured_cube{[](kit::Catalog& catalog) {
    catalog.add({.id = "lessons/05-texture",
                 .title = "A texture",
                 .summary = "Each fragment takes the color of the nearest texel.",
                 .chapter = 5,
                 .variants = {{.name = "early",
                               .summary = "The textured cube after 0.4 seconds, seen at an angle.",
                               .time = 0.4}},
                 .create = kit::create<TexturedCube>()});
}};

}  // namespace
}  // namespace rastrum::scenes::lessons
