#include <rastrum/shaders/color_shadow_map.hpp>

#include "scenes/guide/guide.hpp"

namespace rastrum::scenes::guide {
namespace {

Mesh shadow_caster() {
    const glm::vec4 orange{1, 0.5f, 0, 1};
    return {.vertices = {{.position = {-0.8f, 3.5f, 0}, .color = orange},
                         {.position = {0.8f, 3.5f, 0}, .color = orange},
                         {.position = {0, 3.5f, 1.8f}, .color = red}},
            .indices = {0, 1, 2}};
}

Mesh tilted_plane() {
    Mesh plane = quad_mesh();
    for (auto& vertex : plane.vertices) {
        vertex.position = {3 * vertex.position.x, -1.7f, 2.5f * vertex.position.y};
    }
    return transformed(plane, rotation(-45, {0, 1, 1}));
}

/// The book's sample keeps the indices of 441 vertices in bytes, and so loses the lower part.
Mesh ragged_ball() {
    Mesh ball = sphere_mesh(20);
    for (auto& vertex : ball.vertices) vertex.color = {vertex.position, 1};
    for (std::uint32_t& index : ball.indices) index %= 256;
    return transformed(ball, scaling(3) * translation({0, -0.7f, 0}));
}

class Shadow : public Scene {
public:
    struct Setup {
        Mesh (*receiver)() = tilted_plane;
        glm::vec3 light{};
        float far = 100;
        DepthEncoding encoding = DepthEncoding::red;
        SamplerState sampling = SamplerState::linear;
        float bias = 0.005f;
    };

    Shadow(Canvas& canvas, const Setup& setup)
        : Scene(canvas), setup_(setup), receiver_(upload(device, setup.receiver())) {}

    void draw() override {
        const std::array<Object, 2> objects{
            {{"caster", caster_, rotation_y(turned(40))}, {"receiver", receiver_, glm::mat4{1}}}};

        // What the light sees nearest is lit.
        const glm::mat4 light = perspective(70, 1, 1, setup_.far) * look_at(setup_.light);
        map_.clear({.color = black});
        for (const auto& [name, mesh, model] : objects) {
            map_.draw(PositionOnly{light * model}, EncodeDepth{setup_.encoding}, mesh.vertices,
                      mesh.indices, {.label = name + " from the light", .depth = DepthTest::less});
        }

        // What lies farther from the light than that is in shadow.
        const glm::mat4 camera = perspective(45, aspect(), 1, 100) * look_at({0, 7, 9});
        const ShadowedColor shade{
            {map_.color_texture(), setup_.sampling}, setup_.encoding, setup_.bias};
        frame.clear({.color = black});
        for (const auto& [name, mesh, model] : objects) {
            frame.draw(PassLightPosition{camera * model, light * model}, shade, mesh.vertices,
                       mesh.indices, {.label = name, .depth = DepthTest::less});
        }
    }

private:
    struct Object {
        std::string name;
        MeshBuffers mesh;
        glm::mat4 model;
    };

    Setup setup_;
    Framebuffer map_ = device.framebuffer(2048, 2048, {.depth = Format::depth16});
    MeshBuffers caster_ = upload(device, shadow_caster());
    MeshBuffers receiver_;
};

const Registration shadow{[](Catalog& catalog) {
    catalog.add(
        {.id = "guide/shadow",
         .title = "Shadow map",
         .summary =
             "A first pass records depth as the light sees it; what lies behind that is in shadow.",
         .chapter = 10,
         .order = 15,
         .create = create<Shadow>(Shadow::Setup{.light = {0, 7, 2}})});
    catalog.add({.id = "guide/shadow-far-light",
                 .title = "Shadow from a distant light",
                 .summary = "From far away, eight bits of depth cannot tell the two apart, and the "
                            "shadow is gone.",
                 .chapter = 10,
                 .order = 16,
                 .create = create<Shadow>(Shadow::Setup{.light = {0, 40, 2}})});
    catalog.add({.id = "guide/shadow-highp",
                 .title = "Packed shadow map",
                 .summary = "Spreading the depth over all four channels brings the shadow back.",
                 .chapter = 10,
                 .order = 17,
                 .create = create<Shadow>(Shadow::Setup{.light = {0, 40, 2},
                                                        .far = 200,
                                                        .encoding = DepthEncoding::packed,
                                                        .sampling = SamplerState::nearest,
                                                        .bias = 0.0015f})});
    catalog.add(
        {.id = "guide/shadow-highp-sphere",
         .title = "Shadow on a ball",
         .summary =
             "A shadow map works on any surface, even a ball torn by indices too narrow for it.",
         .chapter = 10,
         .order = 18,
         .create = create<Shadow>(Shadow::Setup{.receiver = ragged_ball,
                                                .light = {0, 7, 2},
                                                .far = 200,
                                                .encoding = DepthEncoding::packed,
                                                .bias = 0.0015f})});
}};

}  // namespace
}  // namespace rastrum::scenes::guide
