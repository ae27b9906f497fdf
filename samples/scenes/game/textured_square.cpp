#include "kit/game/unlit.hpp"
#include "kit/shooter/textures.hpp"
#include "scenes/game/game.hpp"

namespace rastrum::scenes::game {
namespace {

class TexturedSquare : public Scene {
public:
    TexturedSquare(Canvas& canvas, bool flip_y)
        : Scene(canvas), card_(device.texture(picture_of(Pattern::card), {.flip_y = flip_y})) {}

    void draw() override {
        frame.clear({.color = gray(0)});
        draw_unlit(frame, square_, small_projection(aspect()) * translation({0, 0, -7}),
                   {card_, SamplerState::nearest}, {.depth = DepthTest::less});
    }

private:
    MeshBuffers square_ = upload(device, quad_mesh());
    Texture card_;
};

class TexturedBox : public Scene {
public:
    using Scene::Scene;

    void draw() override {
        frame.clear({.color = gray(0.6f)});
        frame.draw(PassEyeSpace{turning_crate(aspect(), turned(30))},
                   BlinnPhongPerFragment{studio_light, wood_}, box_.vertices, box_.indices,
                   {.depth = DepthTest::less});
    }

private:
    MeshBuffers box_ = upload(device, crate_mesh());
    BlinnPhongMaterial wood_{
        .ambient = glm::vec3{0.3f},
        .specular = glm::vec3{0.2f},
        .texture = {texture_of(device, Pattern::crate), SamplerState::nearest}};
};

const Registration textured_square{[](Catalog& catalog) {
    catalog.add(
        {.id = "game/textured-square",
         .title = "Textured square",
         .summary =
             "An image starts at its top and a texture at its bottom, so the upload flips it.",
         .chapter = 4,
         .size = small_canvas,
         .variants = {{.name = "no-flip",
                       .summary = "Without the flip, the picture is upside down.",
                       .create = create<TexturedSquare>(false)},
                      {.name = "box",
                       .summary =
                           "A box needs several uvs at each corner to unfold onto one image.",
                       .create = create<TexturedBox>()}},
         .create = create<TexturedSquare>(true)});
}};

}  // namespace
}  // namespace rastrum::scenes::game
