#pragma once

#include <deque>
#include <map>
#include <variant>

#include "kit/scene/player.hpp"

namespace rastrum::app {

/// The devices of a window, each opened when it is first asked for.
class Devices {
public:
    explicit Devices(int threads) : threads_(threads) {}

    [[nodiscard]] Device& of(Backend backend);

private:
    int threads_;
    std::map<Backend, Device> open_;
};

/// A scene that the user plays with, and that can be seen on any back end at any moment. A scene's
/// resources belong to one device, so each back end has its own copy, and all that the user has
/// done is kept to bring a copy up to date.
class LiveScene {
public:
    LiveScene(Devices& devices, kit::SceneInfo info, kit::PlaySettings settings);

    [[nodiscard]] const kit::SceneInfo& info() const { return info_; }
    [[nodiscard]] double time() const { return time_; }

    /// Time never goes back, and stands still at longest_scene_seconds.
    void advance_to(double time);
    void send(const window::Event& event);
    /// Takes "option=value".
    void assign(const std::string& assignment);
    /// The same as if it had been given from the start, for what a scene reads only then.
    void assign_from_start(const std::string& assignment);

    /// Another version of the scene, which is given the same input.
    void replace(kit::SceneInfo info);

    /// The copy on a back end, up to date.
    [[nodiscard]] kit::Player& on(Backend backend);

private:
    struct Input {
        double time;
        std::variant<window::Event, std::string> what;
    };
    struct Copy {
        Copy(Device& device, const kit::SceneInfo& info, const kit::PlaySettings& settings)
            : player(device, info, settings) {}

        kit::Player player;
        std::size_t inputs_seen = 0;
    };

    Devices& devices_;
    kit::SceneInfo info_;
    kit::PlaySettings settings_;
    double time_ = 0;
    std::deque<Input> inputs_;
    std::map<Backend, Copy> copies_;
};

}  // namespace rastrum::app
