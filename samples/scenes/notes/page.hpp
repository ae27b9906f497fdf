#pragma once

#include "kit/scene/assets.hpp"
#include "kit/scene/catalog.hpp"
#include "kit/solids.hpp"
#include "scenes/notes/headlight.hpp"
#include "scenes/notes/trackball.hpp"

/// What the pages of the notes have in common.
namespace rastrum::scenes::notes {

using kit::Key, kit::Option;
using Vertex = MeshVertex<float>;
namespace solids = kit::solids;

inline const Clear black{.color = {0, 0, 0, 1}};
inline constexpr double step_seconds = 1.0 / 60;
inline constexpr float field_of_view = 45;

/// Not flipped, so pictures appear upside down, and read with WebGL's default filters.
inline Sampler2D load_texture(const Device& device, const std::string& name) {
    return device.texture(kit::texture_image(name + ".png"), {.mipmaps = true});
}

inline Option projection_option() {
    return Option::choice("projection", {"perspective", "orthographic"}, "The kind of projection");
}

inline glm::mat4 chosen_projection(const kit::Options& options, float aspect, float near,
                                   float far) {
    if (options.text("projection") == "perspective") {
        return perspective(field_of_view, aspect, near, far);
    }
    return orthographic(-2.5f * aspect, 2.5f * aspect, -2.5f, 2.5f, near, far);
}

/// A scene that is seen through a trackball.
class Turnable : public kit::Scene {
public:
    explicit Turnable(kit::Canvas& canvas, const Trackball& start = {{2, 2, 5}, 6})
        : Scene(canvas), start_(start), trackball_(start) {}

    void handle(const kit::Event& event) override {
        if (event.dragged()) {
            trackball_.drag(to_ndc(event.position - event.movement), to_ndc(event.position));
        }
        if (event.pressed(Key::r)) trackball_ = start_;
    }

    static std::vector<kit::Control> controls() { return {{"Drag", "turn"}, {"R", "reset"}}; }

protected:
    [[nodiscard]] glm::mat4 view() const { return trackball_.view(); }

private:
    Trackball start_;
    Trackball trackball_;
};

}  // namespace rastrum::scenes::notes
