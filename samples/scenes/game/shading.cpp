#include "scenes/game/game.hpp"

namespace rastrum::scenes::game {
namespace {

enum class KnotShading { flat, gouraud, phong };

class ShadedKnot : public Scene {
public:
    ShadedKnot(Canvas& canvas, KnotShading shading)
        : Scene(canvas),
          shading_(shading),
          knot_(upload(device,
                       shading == KnotShading::flat ? faceted(solids::knot()) : solids::knot())) {}

    void handle(const Event& event) override {
        yaw_ += 5 * event.axis(Key::left, Key::right);
        pitch_ += 5 * event.axis(Key::up, Key::down);
    }

    void draw() override {
        const auto matrices = ObjectMatrices::of(
            small_projection(aspect()),
            translation({0, 0, -3}) * rotation_y(yaw_ + turned(30)) * rotation_x(pitch_));
        const auto draw_knot = [&](const auto& vertex_shader, const auto& fragment_shader) {
            frame.draw(vertex_shader, fragment_shader, knot_.vertices, knot_.indices,
                       {.depth = DepthTest::less});
        };
        frame.clear({.color = gray(0.6f)});
        if (options.flag("unlit")) {
            draw_knot(PositionOnly{matrices.to_clip}, SolidColor{{material().diffuse, 1}});
        } else if (shading_ == KnotShading::phong) {
            draw_knot(PassEyeSpace{matrices}, BlinnPhongPerFragment{sun(), material()});
        } else {
            // Flat shading is this too: it is in the mesh, whose triangles share no normals.
            draw_knot(BlinnPhongPerVertex{matrices, sun(), material()}, InterpolatedColor{});
        }
    }

private:
    [[nodiscard]] BlinnPhongLight sun() const {
        BlinnPhongLight sun = studio_light;
        if (options.flag("book-light")) sun.diffuse = {0.2, 0, 0};
        return sun;
    }

    [[nodiscard]] BlinnPhongMaterial material() const {
        const bool book = options.flag("book-light");
        return {.ambient = book ? glm::vec3{0} : glm::vec3{0.10, 0.04, 0.03},
                .diffuse = book ? glm::vec3{0.64f} : glm::vec3{0.75, 0.28, 0.18},
                .specular = glm::vec3{options.flag("highlight") ? 0.5f : 0},
                .shininess = options.number("shininess")};
    }

    KnotShading shading_;
    MeshBuffers knot_;
    float yaw_ = 25;
    float pitch_ = -20;
};

/// Completes the entry of a scene with what all three have in common.
SceneInfo knot_scene(KnotShading shading, SceneInfo scene) {
    scene.chapter = 2;
    scene.size = small_canvas;
    scene.controls = {{"Arrows", "turn the knot"}};
    scene.options = {Option::flag("unlit", false, "The diffuse color alone"),
                     Option::flag("highlight", shading != KnotShading::flat, "The specular term"),
                     Option::number("shininess", shading == KnotShading::phong ? 4 : 16, 1, 256,
                                    "The exponent of the highlight"),
                     Option::flag("book-light", false, "The book's own dim red light")};
    scene.variants.push_back({.name = "book-light",
                              .summary = "The book's own light is a very dark red.",
                              .set = {"book-light=on"}});
    scene.create = create<ShadedKnot>(shading);
    return scene;
}

const Registration shaded_knots{[](Catalog& catalog) {
    catalog.add(
        knot_scene(KnotShading::flat,
                   {.id = "game/flat-shading",
                    .title = "Flat shading",
                    .summary = "With one normal for each triangle, every facet has a single color.",
                    .variants = {{.name = "unlit",
                                  .summary = "Without light, a solid is only a silhouette.",
                                  .set = {"unlit=on"}}}}));
    catalog.add(knot_scene(
        KnotShading::gouraud,
        {.id = "game/gouraud-shading",
         .title = "Gouraud shading",
         .summary = "Light computed at the vertices is smooth, but its highlights follow the mesh.",
         .variants = {{.name = "lambert",
                       .summary = "Without the specular term, the surface is matte.",
                       .set = {"highlight=off"}}}}));
    catalog.add(knot_scene(
        KnotShading::phong,
        {.id = "game/phong-shading",
         .title = "Phong shading",
         .summary = "Light computed for each fragment shows no trace of the mesh.",
         .variants = {
             {.name = "sharp",
              .summary = "The highlights of the Gouraud scene, computed for each fragment.",
              .set = {"shininess=16"}}}}));
}};

}  // namespace
}  // namespace rastrum::scenes::game
