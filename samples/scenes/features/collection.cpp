#include "kit/scene/catalog.hpp"

namespace rastrum::scenes::features {
namespace {

const kit::Registration collection{[](kit::Catalog& catalog) {
    catalog.add(kit::Collection{
        .name = "features",
        .title = "Beyond the books",
        .order = 6,
        .size = {480, 360},
        .time = 1,
        .chapters = {{1, "Stencil"},
                     {2, "Textures"},
                     {3, "Drawing into textures"},
                     {4, "Vertices and fragments"},
                     {5, "Multisampling"},
                     {6, "Branches and loops"}},
    });
}};

}  // namespace
}  // namespace rastrum::scenes::features
