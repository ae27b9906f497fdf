#pragma once

#include <rastrum/error.hpp>
#include <rastrum/window.hpp>
#include <span>

namespace rastrum::window {

/// What a program's loop and its presenter both read and change.
struct Loop {
    WindowSettings settings;
    Input input{};
    double time = 0;
    double time_step = 0;
    bool paused = false;
    bool closed = false;

    void advance(double seconds) {
        time += seconds;
        time_step += seconds;
    }
};

/// Where a Window's frames go, and where its input and its time come from.
class Presenter {
public:
    virtual ~Presenter() = default;

    /// Ends the frame before, if there was one, and begins the next unless the loop is closed.
    virtual void turn_frame() = 0;
    /// One picture, or two to compare.
    virtual void show(std::span<const Picture> pictures) = 0;

    [[nodiscard]] virtual glm::ivec2 size() const = 0;
    [[nodiscard]] virtual bool inspecting() const { return false; }
};

/// No window can open: the build, the system or the session lacks something.
class NoDisplay : public Error {
public:
    using Error::Error;
};

}  // namespace rastrum::window
