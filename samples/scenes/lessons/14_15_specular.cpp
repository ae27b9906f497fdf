#include <array>

#include "scenes/lessons/lesson.hpp"
#include "scenes/lessons/light_options.hpp"

namespace rastrum::scenes::lessons {
namespace {

/// A mesh that turns about an axis tilted like the Earth's.
class Shiny : public Lesson {
public:
    Shiny(kit::Canvas& canvas, const kit::Mesh& mesh)
        : Lesson(canvas), mesh_(upload(device, mesh)) {}

protected:
    void draw_with(const LightFragments& shader) {
        const glm::mat4 model_view =
            translation({0, 0, -40}) * rotation(23.4f, {1, 0, -1}) * rotation_y(180 + turned(50));
        frame.clear(black);
        frame.draw(PassEyeSurface{ObjectMatrices::of(projection(), model_view)}, shader,
                   mesh_.vertices, mesh_.indices, {.depth = DepthTest::less});
    }

private:
    kit::MeshBuffers mesh_;
};

class ShinyKnot : public Shiny {
public:
    explicit ShinyKnot(kit::Canvas& canvas) : Shiny(canvas, knot()) {}

    void draw() override {
        draw_with({.texture = textures_[options.index("texture")],
                   .light = point_light(options),
                   .specular = options.flag("specular") ? specular_light(options) : glm::vec3{0},
                   .shininess = options.number("shininess")});
    }

private:
    std::array<Sampler2D, 3> textures_{
        Sampler2D{kit::asset_texture(device, "galvanized.png"), mipmapped},
        Sampler2D{kit::asset_texture(device, "earth.png"), mipmapped}, Sampler2D{}};
};

class ShinySeas : public Shiny {
public:
    explicit ShinySeas(kit::Canvas& canvas) : Shiny(canvas, globe(13)) {}

    void draw() override {
        draw_with({.texture = options.flag("color-map") ? colors_ : Sampler2D{},
                   .light = point_light(options),
                   .specular = specular_light(options),
                   .shininess_map = options.flag("specular-map") ? shininess_ : Sampler2D{}});
    }

private:
    Sampler2D colors_{kit::asset_texture(device, "earth.png"), mipmapped};
    Sampler2D shininess_{kit::asset_texture(device, "earth-specular.png"), mipmapped};
};

const kit::Registration specular_lessons{[](kit::Catalog& catalog) {
    const glm::dvec3 lamp{-10, 4, -20};
    catalog.add(
        {.id = "lessons/14-specular",
         .title = "Specular highlights",
         .summary = "A highlight appears where the surface mirrors the light toward the eye.",
         .chapter = 11,
         .options =
             with_light({Option::flag("specular", true, "Add highlights"),
                         Option::number("shininess", 32, 1, 255, "Higher is a smaller highlight"),
                         Option::choice("texture", {"galvanized", "earth", "none"}, "On the knot")},
                        {.position = lamp, .specular = 0.8}),
         .create = kit::create<ShinyKnot>()});
    catalog.add(
        {.id = "lessons/15-specular-map",
         .title = "Specular map",
         .summary = "A second texture says how shiny each place is: the seas, but not the land.",
         .chapter = 11,
         .options = with_light({Option::flag("color-map", true, "Off: a white globe"),
                                Option::flag("specular-map", true, "Off: shiny everywhere")},
                               {.position = lamp, .ambient = 0.4, .specular = 5}),
         .variants = {{.name = "no-specular-map",
                       .summary = "Without the map, the land shines like the sea.",
                       .set = {"specular-map=off"}},
                      {.name = "no-color-map",
                       .summary = "On a white globe, the highlight alone traces the coasts.",
                       .set = {"color-map=off", "diffuse-red=0.5", "diffuse-green=0.5",
                               "diffuse-blue=0.5"}}},
         .create = kit::create<ShinySeas>()});
}};

}  // namespace
}  // namespace rastrum::scenes::lessons
