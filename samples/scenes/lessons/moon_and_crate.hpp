#pragma once

#include <array>

#include "scenes/lessons/lesson.hpp"

namespace rastrum::scenes::lessons {

/// Where the moon and the crate circle, on opposite sides of a point light.
struct Orbits {
    glm::vec3 center{0, 0, -5};  ///< in eye space
    float tilt = 30;
    float moon_radius = 1;
    float moon_distance = 2;
    float crate_distance = 1.25f;
};

/// The two objects of lessons 12, 13 and 16.
class MoonAndCrate : public Lesson {
public:
    explicit MoonAndCrate(kit::Canvas& canvas, const Orbits& orbits = {})
        : Lesson(canvas), orbits_(orbits) {}

protected:
    struct Body {
        const char* name;
        const kit::MeshBuffers& mesh;
        const Sampler2D& texture;
        glm::mat4 model_view;
    };

    [[nodiscard]] std::array<Body, 2> bodies() const {
        const auto orbiting = [&](float start, float distance) {
            return translation(orbits_.center) * rotation_x(orbits_.tilt) *
                   rotation_y(start + turned(50)) * translation({distance, 0, 0});
        };
        return {{{"moon", moon_, moon_texture_, orbiting(180, orbits_.moon_distance)},
                 {"crate", crate_, crate_texture_, orbiting(0, orbits_.crate_distance)}}};
    }

private:
    Orbits orbits_;
    kit::MeshBuffers moon_ = upload(device, globe(orbits_.moon_radius));
    kit::MeshBuffers crate_ = upload(device, cube());
    Sampler2D moon_texture_{kit::asset_texture(device, "moon.png"), mipmapped};
    Sampler2D crate_texture_{kit::asset_texture(device, "crate.png"), mipmapped};
};

}  // namespace rastrum::scenes::lessons
