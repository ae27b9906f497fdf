#include "scenes/guide/still_triangles.hpp"

namespace rastrum::scenes::guide {
namespace {

ColorVertices blue_then_red() {
    return {
        {{0, 0.5f, -0.1f}, blue},       {{-0.5f, -0.5f, -0.1f}, blue},
        {{0.5f, -0.5f, -0.1f}, yellow},

        {{0.5f, 0.4f, -0.5f}, yellow},  {{-0.5f, 0.4f, -0.5f}, red},
        {{0, -0.6f, -0.5f}, red},
    };
}

const Registration coordinate_system{[](Catalog& catalog) {
    catalog.add({.id = "guide/coordinate-system",
                 .title = "Clip space is left-handed",
                 .summary = "In clip space the smaller z is nearer, so red covers blue with or "
                            "without a depth test.",
                 .chapter = appendix_d,
                 .order = 1,
                 .create = create<StillTriangles>(blue_then_red(), glm::mat4{1})});
    catalog.add(
        {.id = "guide/coordinate-system-view-volume",
         .title = "The projection flips z",
         .summary =
             "A projection matrix makes the world right-handed, and blue comes to the front.",
         .chapter = appendix_d,
         .order = 2,
         .create = create<StillTriangles>(blue_then_red(), orthographic(-1, 1, -1, 1, 0, 1),
                                          DepthTest::less)});
}};

}  // namespace
}  // namespace rastrum::scenes::guide
