#include "kit/scene/catalog.hpp"

namespace rastrum::scenes::basics {
namespace {

const kit::Registration collection{[](kit::Catalog& catalog) {
    catalog.add(kit::Collection{
        .name = "basics",
        .title = "WebGL Basics",
        .order = 4,
        .size = {320, 240},
        .time = 1,
        .chapters = {{1, "Posts 1 to 3: A canvas and a triangle"},
                     {4, "Posts 4 and 5: Lines in three dimensions"}},
    });
}};

}  // namespace
}  // namespace rastrum::scenes::basics
