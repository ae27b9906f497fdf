#include "scenes/guide/still_triangles.hpp"

namespace rastrum::scenes::guide {
namespace {

/// The book's sample has this slip. It shows that varyings are not clamped.
ColorVertices with_too_much_blue() {
    ColorVertices vertices = stacked_triangles();
    vertices[6].color.b = 1.4f;
    return vertices;
}

const Registration look_at_scenes{[](Catalog& catalog) {
    const glm::mat4 view = look_at({0.2f, 0.25f, 0.25f});
    const glm::mat4 model_view = view * rotation_z(-10);

    catalog.add(
        {.id = "guide/look-at-triangles",
         .title = "Looking at triangles",
         .summary = "A view matrix shows three triangles from an eye above and to the right.",
         .chapter = 7,
         .order = 1,
         .create = create<StillTriangles>(stacked_triangles(), view)});
    catalog.add(
        {.id = "guide/look-at-rotated-triangles",
         .title = "Looking at rotated triangles",
         .summary = "The model matrix turns the triangles before the view matrix looks at them.",
         .chapter = 7,
         .order = 2,
         .create = create<StillTriangles>(stacked_triangles(), model_view)});
    catalog.add(
        {.id = "guide/look-at-rotated-triangles-mv-matrix",
         .title = "A model-view matrix",
         .summary = "One matrix does both jobs; a blue of 1.4 shows that varyings are not clamped.",
         .chapter = 7,
         .order = 3,
         .create = create<StillTriangles>(with_too_much_blue(), model_view)});
}};

}  // namespace
}  // namespace rastrum::scenes::guide
