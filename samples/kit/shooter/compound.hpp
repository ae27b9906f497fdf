#pragma once

#include "kit/game/stage_view.hpp"
#include "kit/game/terrain.hpp"
#include "kit/shooter/materials.hpp"

/// Where the game is set: a street that runs along z. Ten units are about a meter.
namespace rastrum::kit::shooter {

inline constexpr LightRig day{
    .sun = {.to_light{0.5, 1, 0.7}, .ambient{0.42, 0.44, 0.50}, .diffuse{0.75, 0.70, 0.60}},
    .sky{0.62, 0.74, 0.88}};
inline constexpr LightRig dusk{
    .sun = {.to_light{0, 1.25, 1.25}, .ambient{0.1, 0.1, 0.1}, .diffuse{0.5, 0.5, 0.5}},
    .sky{0.05, 0.06, 0.12}};

[[nodiscard]] inline Camera overview() { return Camera::looking({0, 50, 300}, {0, 25, 151}); }
[[nodiscard]] inline Camera street() { return Camera::looking({-10, 17, 150}, {-10, 17, 0}); }

/// Eighteen objects in order of id: 1 the ground, 2 to 5 buildings, 6 a water tank, 7 a pillar,
/// 8 the skyline, 9 barrels, 10 to 15 lamps and 16 to 18 railings.
[[nodiscard]] Stage compound(const Device& device, const Materials& materials);
[[nodiscard]] Stage textured_compound(const Device& device);

/// From the buildings to the barrels: shots pass through lamps and railings.
[[nodiscard]] inline std::span<const StageObject> obstacles_of(const Stage& compound) {
    return std::span(compound).subspan(1, 8);
}

enum class Landscape {
    hills,  ///< from a height map, in a ring around a level floor
    flat,
    steps  ///< a low ridge that runs from the origin toward +x and -z
};

/// The country around the compound.
[[nodiscard]] Terrain terrain_of(Landscape landscape);
/// The same, covered in sand.
[[nodiscard]] Prop desert(const Device& device, Landscape landscape);

}  // namespace rastrum::kit::shooter
