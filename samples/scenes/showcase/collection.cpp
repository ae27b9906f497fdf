#include "kit/scene/catalog.hpp"

namespace rastrum::scenes::showcase {
namespace {

const kit::Registration collection{[](kit::Catalog& catalog) {
    catalog.add(kit::Collection{
        .name = "showcase",
        .title = "Showcase",
        .order = 7,
        .size = {720, 360},
    });
}};

}  // namespace
}  // namespace rastrum::scenes::showcase
