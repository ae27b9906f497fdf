#pragma once

#include <rastrum/rastrum.hpp>
#include <rastrum/shaders/blinn_phong.hpp>
#include <rastrum/shaders/solid_color.hpp>
#include <rastrum/shaders/vertex_color.hpp>

#include "kit/game/camera_controls.hpp"
#include "kit/game/ticks.hpp"
#include "kit/scene/catalog.hpp"
#include "kit/shooter/compound.hpp"
#include "kit/solids.hpp"

/// What the scenes of "WebGL Game Development" have in common.
namespace rastrum::scenes::game {

using namespace kit;
using namespace kit::shooter;
using namespace shaders;

/// The first chapters show one object on a small canvas; the rest use the collection's wide one.
inline constexpr glm::ivec2 small_canvas{500, 500};

[[nodiscard]] inline glm::mat4 small_projection(float aspect) {
    return perspective(40, aspect, 0.1f, 1000);
}

[[nodiscard]] constexpr glm::vec4 gray(float level) { return {level, level, level, 1}; }

/// Lights those objects from over the viewer's right shoulder.
inline constexpr BlinnPhongLight studio_light{
    .to_light{0.25, 0.25, 1}, .ambient{1, 1, 1}, .diffuse{0.9, 0.9, 0.9}};

/// The book's box, and where it turns in front of the camera.
[[nodiscard]] inline Mesh crate_mesh() { return solids::unfolded_cube(0.738564f); }
[[nodiscard]] inline ObjectMatrices turning_crate(float aspect, float angle) {
    return ObjectMatrices::of(small_projection(aspect),
                              translation({0, 0, -4.5}) * rotation_x(25) * rotation_y(35 + angle));
}

[[nodiscard]] inline Lens lens_with_planes(float near, float far) {
    Lens lens;
    lens.set_planes(near, far);
    return lens;
}

/// For 16 bits of depth, which a near plane at 0.1 would spend on the first few units.
[[nodiscard]] inline Lens offscreen_lens() { return lens_with_planes(5, 1000); }

}  // namespace rastrum::scenes::game
