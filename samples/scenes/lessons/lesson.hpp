#pragma once

#include "kit/scene/assets.hpp"
#include "kit/scene/catalog.hpp"
#include "scenes/lessons/shapes.hpp"

/// What the sixteen lessons have in common.
namespace rastrum::scenes::lessons {

using kit::Key, kit::Option;

inline const Clear black{.color = {0, 0, 0, 1}};
inline constexpr SamplerState mipmapped{.min = Filter::linear_mipmap_nearest};
/// Light that adds up, weighted by its alpha.
inline constexpr Blend glow{BlendFactor::source_alpha, BlendFactor::one};

inline constexpr double step_seconds = 1.0 / 60;

/// A key that is down from one step to another, both included and counted from 1.
struct HeldKey {
    Key key;
    int first_step;
    int last_step;
};

inline kit::Script holding(std::initializer_list<HeldKey> keys) {
    kit::Script script;
    for (const auto& [key, first, last] : keys) {
        script.at((first - 0.5) * step_seconds).hold(key, (last - first + 1) * step_seconds);
    }
    return script;
}

inline glm::mat4 projection_for(float aspect) { return perspective(45, aspect, 0.1f, 100); }

class Lesson : public kit::Scene {
public:
    using Scene::Scene;

protected:
    [[nodiscard]] glm::mat4 projection() const { return projection_for(aspect()); }

    /// -1 while `lower` is held, +1 while `raise` is, and 0 with both or neither.
    [[nodiscard]] float held_axis(Key lower, Key raise) const {
        return static_cast<float>(held(raise)) - static_cast<float>(held(lower));
    }
};

}  // namespace rastrum::scenes::lessons
