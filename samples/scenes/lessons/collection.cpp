#include "kit/scene/catalog.hpp"

namespace rastrum::scenes::lessons {
namespace {

const kit::Registration collection{[](kit::Catalog& catalog) {
    catalog.add(kit::Collection{
        .name = "lessons",
        .title = "Learning WebGL",
        .authors = "Giles Thomas",
        .order = 2,
        .size = {500, 500},
        .time = 1,
        .chapters = {{1, "Lessons 1 to 4: Shapes, color and motion"},
                     {5, "Lessons 5 to 10: Textures, blending and a camera"},
                     {11, "Lessons 11 to 16: Spheres, light and render targets"}},
    });
}};

}  // namespace
}  // namespace rastrum::scenes::lessons
