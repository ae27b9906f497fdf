#include "scenes/guide/picking.hpp"

namespace rastrum::scenes::guide {
namespace {

// PickObject is in picking.hpp, since the head-up display builds on it.

const Registration pick_object{[](Catalog& catalog) {
    catalog.add({.id = "guide/pick-object",
                 .title = "Picking an object",
                 .summary = "A click draws the cube in pure red, unseen, and reads back the pixel "
                            "under the mouse.",
                 .chapter = 10,
                 .order = 2,
                 .controls = {{"Click", "pick the cube"}},
                 .create = create<PickObject>()});
    catalog.add(
        {.id = "guide/3d-over-web",
         .title = "3D over a web page",
         .summary = "A canvas cleared to transparent lets the page show through, as --alpha does.",
         .chapter = 10,
         .order = 5,
         .size = {300, 300},
         .controls = {{"Click", "pick the cube"}},
         .create = create<PickObject>(glm::vec4{0, 0, 0, 0})});
}};

}  // namespace
}  // namespace rastrum::scenes::guide
