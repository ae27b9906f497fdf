#include "scenes/basics/post.hpp"

namespace rastrum::scenes::basics {
namespace {

class OnlyClear : public kit::Scene {
public:
    using Scene::Scene;

    void draw() override { frame.clear(dark_blue); }
};

const kit::Registration only_clear{[](kit::Catalog& catalog) {
    catalog.add({.id = "basics/clear",
                 .title = "Clear",
                 .summary = "The least a program can do: clear the canvas to one color.",
                 .chapter = 1,
                 .create = kit::create<OnlyClear>()});
}};

}  // namespace
}  // namespace rastrum::scenes::basics
