#include "scenes/guide/guide.hpp"

namespace rastrum::scenes::guide {
namespace {

const Registration collection{[](Catalog& catalog) {
    catalog.add(Collection{
        .name = "guide",
        .title = "WebGL Programming Guide",
        .authors = "Kouichi Matsuda and Rodger Lea",
        .order = 1,
        .size = {400, 400},
        .time = 1,
        .chapters = {{2, "Chapter 2: Points"},
                     {3, "Chapter 3: Triangles and transforms"},
                     {4, "Chapter 4: Matrices and animation"},
                     {5, "Chapter 5: Colors and textures"},
                     {7, "Chapter 7: Cameras, clipping and depth"},
                     {8, "Chapter 8: Lighting"},
                     {9, "Chapter 9: Hierarchies"},
                     {10, "Chapter 10: Techniques"},
                     {appendix_d, "Appendix D: Handedness"},
                     {appendix_f, "Appendix F: Shaders in files"}},
    });
}};

}  // namespace
}  // namespace rastrum::scenes::guide
