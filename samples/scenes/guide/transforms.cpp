#include "scenes/guide/red_shape.hpp"

namespace rastrum::scenes::guide {
namespace {

// Of two matrices, the one on the right acts first.

const Registration transform_scenes{[](Catalog& catalog) {
    const glm::mat4 turn = rotation_z(60);
    const glm::mat4 move = translation({0.5f, 0, 0});

    catalog.add(
        {.id = "guide/translated-triangle",
         .title = "Translated triangle",
         .summary = "The vertex shader moves every vertex by the same offset.",
         .chapter = 3,
         .order = 8,
         .create = create<RedShape>(triangle(), Mode::triangles, translation({0.5f, 0.5f, 0}))});
    catalog.add({.id = "guide/rotated-triangle",
                 .title = "Rotated triangle",
                 .summary = "A matrix turns the triangle a quarter turn counterclockwise.",
                 .chapter = 3,
                 .order = 9,
                 .create = create<RedShape>(triangle(), Mode::triangles, rotation_z(90))});
    catalog.add({.id = "guide/scaled-triangle-matrix",
                 .title = "Scaled triangle",
                 .summary = "Another matrix in the same shader stretches it instead.",
                 .chapter = 3,
                 .order = 10,
                 .create = create<RedShape>(triangle(), Mode::triangles, scaling({1, 1.5f, 1}))});
    catalog.add({.id = "guide/rotated-translated-triangle",
                 .title = "Translated, then rotated",
                 .summary = "Moved first and turned second, the triangle swings around the center.",
                 .chapter = 4,
                 .order = 1,
                 .create = create<RedShape>(triangle(0.3f), Mode::triangles, turn * move)});
    catalog.add(
        {.id = "guide/translated-rotated-triangle",
         .title = "Rotated, then translated",
         .summary = "In the other order it turns in place and then moves: matrices do not commute.",
         .chapter = 4,
         .order = 2,
         .create = create<RedShape>(triangle(0.3f), Mode::triangles, move * turn)});
}};

}  // namespace
}  // namespace rastrum::scenes::guide
