#include "scenes/guide/lit_object.hpp"

namespace rastrum::scenes::guide {
namespace {

Mesh large_red_cube() { return painted(transformed(cube_mesh(), scaling(2)), red); }
Mesh coarse_sphere() { return sphere_mesh(13); }

DiffuseLight light_at(const glm::vec3& position, float intensity) {
    return {.source = position,
            .is_point = true,
            .color = glm::vec3{intensity},
            .ambient = glm::vec3{0.2f}};
}

const Registration point_light{[](Catalog& catalog) {
    const DiffuseLight near_light = light_at({2.3f, 4, 3.5f}, 1);
    const DiffuseLight far_light = light_at({5, 8, 7}, 0.8f);

    catalog.add({.id = "guide/point-lighted-cube",
                 .title = "Point light",
                 .summary = "The direction to a point light differs at each vertex.",
                 .chapter = 8,
                 .order = 5,
                 .create = create<LitObject>(LitObject::Setup{.mesh = large_red_cube,
                                                              .eye = {6, 6, 14},
                                                              .model = rotation_y(90),
                                                              .light = near_light})});
    catalog.add(
        {.id = "guide/point-lighted-cube-animation",
         .title = "Turning under a point light",
         .summary =
             "The light is computed at the corners only, and blended across each turning face.",
         .chapter = 8,
         .order = 6,
         .create = create<LitObject>(LitObject::Setup{
             .mesh = large_red_cube, .eye = {6, 6, 14}, .spin = 30, .light = near_light})});
    catalog.add(
        {.id = "guide/point-lighted-cube-per-fragment",
         .title = "Point light per fragment",
         .summary = "Lighting each fragment rounds the pool of light and hides the diagonals.",
         .chapter = 8,
         .order = 7,
         .create = create<LitObject>(LitObject::Setup{.mesh = large_red_cube,
                                                      .eye = {6, 6, 14},
                                                      .model = rotation_y(90),
                                                      .light = near_light,
                                                      .per = Per::fragment})});
    catalog.add(
        {.id = "guide/point-lighted-sphere",
         .title = "Sphere lit per vertex",
         .summary = "Interpolating colors leaves the edge of the light as coarse as the mesh.",
         .chapter = 8,
         .order = 8,
         .create = create<LitObject>(
             LitObject::Setup{.mesh = coarse_sphere, .eye = {0, 0, 6}, .light = far_light})});
    catalog.add({.id = "guide/point-lighted-sphere-per-fragment",
                 .title = "Sphere lit per fragment",
                 .summary = "Interpolating normals instead makes the same mesh look smooth.",
                 .chapter = 8,
                 .order = 9,
                 .create = create<LitObject>(LitObject::Setup{.mesh = coarse_sphere,
                                                              .eye = {0, 0, 6},
                                                              .model = rotation_y(90),
                                                              .light = far_light,
                                                              .per = Per::fragment})});
}};

}  // namespace
}  // namespace rastrum::scenes::guide
