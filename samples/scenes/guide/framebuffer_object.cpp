#include "scenes/guide/guide.hpp"

namespace rastrum::scenes::guide {
namespace {

class FramebufferObject : public Scene {
public:
    using Scene::Scene;

    void draw() override {
        const glm::mat4 turn = rotation_x(20) * rotation_y(turned(30));

        offscreen_.clear({.color = {0.2f, 0.2f, 0.4f, 1}});
        offscreen_.draw(PassUv{camera_at({0, 2, 7}, offscreen_.aspect()) * turn},
                        TextureColor{clouds_}, cube_.vertices, cube_.indices,
                        {.label = "cube", .depth = DepthTest::less});

        const Sampler2D picture{offscreen_.color_texture(), SamplerState::linear};
        frame.clear({.color = black});
        frame.draw(PassUv{camera_at({0, 0, 7}, aspect()) * translation({0, 0, 1}) * turn},
                   TextureColor{picture}, square_.vertices, square_.indices,
                   {.label = "square", .depth = DepthTest::less});
    }

private:
    Framebuffer offscreen_ = device.framebuffer(256, 256, {.depth = Format::depth16});
    MeshBuffers cube_ = upload(device, cube_mesh());
    MeshBuffers square_ = upload(device, quad_mesh());
    Sampler2D clouds_ = load_texture(device, "guide-clouds.png");
};

const Registration framebuffer_object{[](Catalog& catalog) {
    catalog.add(
        {.id = "guide/framebuffer-object",
         .title = "Drawing into a texture",
         .summary = "A cube is drawn off screen, and that picture becomes the texture of a square.",
         .chapter = 10,
         .order = 14,
         .create = create<FramebufferObject>()});
}};

}  // namespace
}  // namespace rastrum::scenes::guide
