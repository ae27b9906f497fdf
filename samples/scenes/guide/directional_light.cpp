#include "scenes/guide/lit_object.hpp"

namespace rastrum::scenes::guide {
namespace {

Mesh red_cube() { return painted(cube_mesh(), red); }

DiffuseLight light_from(const glm::vec3& direction, float ambient) {
    return {.source = normalize(direction), .ambient = glm::vec3{ambient}};
}

const Registration directional_light{[](Catalog& catalog) {
    catalog.add(
        {.id = "guide/lighted-cube",
         .title = "Lighted cube",
         .summary =
             "A face is as bright as the cosine between its normal and the direction to the light.",
         .chapter = 8,
         .order = 1,
         .create = create<LitObject>(LitObject::Setup{
             .mesh = red_cube, .eye = above_cube, .light = light_from({0.5f, 3, 4}, 0)})});
    catalog.add(
        {.id = "guide/lighted-cube-animation",
         .title = "Turning lighted cube",
         .summary = "The normals turn with the cube, so its faces brighten and darken.",
         .chapter = 8,
         .order = 2,
         .create = create<LitObject>(LitObject::Setup{.mesh = red_cube,
                                                      .eye = above_cube,
                                                      .spin = 30,
                                                      .light = light_from({0.5f, 3, 4}, 0)})});
    catalog.add(
        {.id = "guide/lighted-cube-ambient",
         .title = "Ambient light",
         .summary = "A constant term stands in for the light that the surroundings reflect.",
         .chapter = 8,
         .order = 3,
         .create = create<LitObject>(LitObject::Setup{
             .mesh = red_cube, .eye = above_cube, .light = light_from({0.5f, 3, 4}, 0.2f)})});
    catalog.add({.id = "guide/lighted-translated-rotated-cube",
                 .title = "The normal matrix",
                 .summary = "Normals are transformed by the inverse transpose of the model matrix.",
                 .chapter = 8,
                 .order = 4,
                 .create = create<LitObject>(
                     LitObject::Setup{.mesh = red_cube,
                                      .eye = above_cube,
                                      .model = translation({0, 0.9f, 0}) * rotation_z(90),
                                      .light = light_from({0, 3, 4}, 0.2f)})});
}};

}  // namespace
}  // namespace rastrum::scenes::guide
