#include "kit/scene/catalog.hpp"

namespace rastrum::scenes::bench {
namespace {

const kit::Registration collection{[](kit::Catalog& catalog) {
    catalog.add(kit::Collection{
        .name = "bench",
        .title = "Benchmark workloads",
        .order = 8,
        .size = {1920, 1080},
        .workloads = true,
    });
}};

}  // namespace
}  // namespace rastrum::scenes::bench
