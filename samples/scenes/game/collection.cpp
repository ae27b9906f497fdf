#include "scenes/game/game.hpp"

namespace rastrum::scenes::game {
namespace {

const Registration collection{[](Catalog& catalog) {
    catalog.add(Collection{
        .name = "game",
        .title = "WebGL Game Development",
        .authors = "Sumeet Arora",
        .order = 5,
        .size = {1000, 650},
        .chapters = {{1, "Chapter 1: Buffers and primitives"},
                     {2, "Chapter 2: Shading and models"},
                     {3, "Chapter 3: The stage and its lights"},
                     {4, "Chapter 4: Textures"},
                     {5, "Chapter 5: Cameras"},
                     {6, "Chapter 6: Animation"},
                     {7, "Chapter 7: Terrain and physics"},
                     {8, "Chapter 8: Skinning"},
                     {9, "Chapter 9: Picking and filters"},
                     {10, "Chapter 10: Labels and a second player"}},
    });
}};

}  // namespace
}  // namespace rastrum::scenes::game
