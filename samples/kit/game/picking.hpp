#pragma once

#include <optional>

#include "kit/game/rays.hpp"
#include "kit/game/stage_view.hpp"

/// Which object is under the mouse: ask the pipeline, or cast a ray.
namespace rastrum::kit {

/// Never black, and different for every id from 1 to 255.
[[nodiscard]] Rgba8 id_color(int id);

/// Draws every object unlit, in its id's color. The framebuffer must not be multisampled.
void draw_id_colors(const Framebuffer& frame, const Stage& stage, const Camera& camera,
                    const Lens& lens);

/// The id whose color such a picture has at a pixel, counted from the top left.
[[nodiscard]] std::optional<int> pick_by_color(const Framebuffer& ids, const Stage& stage,
                                               glm::ivec2 pixel);

enum class RayTest { boxes, triangles };

struct Pick {
    int id = 0;
    float distance = 0;  ///< along the ray
};

/// The nearest object that the ray meets within its length.
[[nodiscard]] std::optional<Pick> pick_by_ray(const Stage& stage, const Ray& ray, RayTest test,
                                              float length = 1000);

}  // namespace rastrum::kit
