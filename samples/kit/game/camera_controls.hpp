#pragma once

#include <concepts>
#include <rastrum/window/input.hpp>
#include <vector>

#include "kit/game/cameras.hpp"

namespace rastrum::kit {

/// Moves the camera as a key or a drag asks, and says whether it moved. `canvas` is the size in
/// which the event is measured.
bool steer(FreeCamera& camera, const Event& event, glm::ivec2 canvas);
bool steer(PivotCamera& camera, const Event& event, glm::ivec2 canvas);

/// The lines of help for those, after a scene's own.
[[nodiscard]] std::vector<Control> free_camera_controls(std::vector<Control> own = {});
[[nodiscard]] std::vector<Control> pivot_camera_controls(std::vector<Control> own = {});

/// A camera that turns by itself, as a function of time, until the user takes over.
template <std::derived_from<Camera> CameraType> class SteeredCamera {
public:
    using Yaw = float (*)(double time);

    explicit SteeredCamera(const CameraType& start, Yaw yaw = nullptr)
        : camera_(start), yaw_(yaw) {}

    [[nodiscard]] CameraType at(double time) const {
        CameraType camera = camera_;
        if (yaw_ != nullptr) camera.yaw(yaw_(time));
        return camera;
    }

    void handle(const Event& event, glm::ivec2 canvas) {
        CameraType camera = at(event.time);
        if (!steer(camera, event, canvas)) return;
        camera_ = camera;
        yaw_ = nullptr;
    }

private:
    CameraType camera_;
    Yaw yaw_;
};

}  // namespace rastrum::kit
