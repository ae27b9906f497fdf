#include "kit/scene/catalog.hpp"

namespace rastrum::scenes::notes {
namespace {

const kit::Registration collection{[](kit::Catalog& catalog) {
    catalog.add(kit::Collection{
        .name = "notes",
        .title = "Course notes on the WebGL API",
        .authors = "David Eck",
        .order = 3,
        .size = {600, 600},
        .time = 1,
        .chapters = {{1, "Points"}, {2, "A cube"}, {3, "Indexed face sets"}, {4, "Textures"}},
    });
}};

}  // namespace
}  // namespace rastrum::scenes::notes
