#include "scenes/guide/guide.hpp"

namespace rastrum::scenes::guide {
namespace {

class HelloCanvas : public Scene {
public:
    using Scene::Scene;

    void draw() override { frame.clear({.color = black}); }
};

const Registration hello_canvas{[](Catalog& catalog) {
    catalog.add(
        {.id = "guide/hello-canvas",
         .title = "Hello canvas",
         .summary = "The shortest program only clears the canvas, so its picture is plain black.",
         .chapter = 2,
         .order = 1,
         .create = create<HelloCanvas>()});
}};

}  // namespace
}  // namespace rastrum::scenes::guide
