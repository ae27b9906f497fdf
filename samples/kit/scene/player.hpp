#pragma once

#include <deque>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "kit/scene/scene_info.hpp"

namespace rastrum::kit {

/// A scene runs for at most a day: every tick up to the time asked for has to be run.
inline constexpr double longest_scene_seconds = 86'400;

/// How to play a scene; what is left out is the scene's own.
struct PlaySettings {
    std::optional<glm::ivec2> size{};
    std::optional<int> samples{};
    std::vector<std::string> set{};  ///< "option=value"
    bool scripted = true;            ///< false in a window, where live input replaces the script
};

/// Runs one scene on a device, which must outlive it: gives it events and ticks in order of time,
/// and a framebuffer.
class Player {
public:
    Player(Device& device, const SceneInfo& info, const PlaySettings& settings = {});
    Player(const Player&) = delete;
    Player& operator=(const Player&) = delete;

    /// Runs the events and ticks up to and including `time`, which cannot go backward.
    void advance(double time);
    /// Hands the scene live input, at the time it has been advanced to.
    void send(Event event);
    /// Draws the scene at the time it has been advanced to.
    Framebuffer& draw();
    /// Advances, draws and reads the raw RGBA back.
    [[nodiscard]] Image picture(double time);

    /// Replaces the framebuffer; the scene keeps its state.
    void resize(glm::ivec2 size);

    [[nodiscard]] double time() const { return canvas_.time; }
    [[nodiscard]] glm::ivec2 size() const { return canvas_.size; }
    [[nodiscard]] Framebuffer& frame() { return canvas_.frame; }
    [[nodiscard]] Options& options() { return canvas_.options; }
    [[nodiscard]] std::string status() const { return scene_->status(); }

private:
    void replay_script_until(double time);

    Canvas canvas_;
    double tick_seconds_;
    std::deque<Event> script_;
    std::unique_ptr<Scene> scene_;
};

/// The scene at its own moment, after its script: what `render` writes and a golden holds.
[[nodiscard]] Image render_still(Device& device, const SceneInfo& info,
                                 const PlaySettings& settings = {});

/// "tiled", "reference" or "opengl".
[[nodiscard]] std::string backend_name(Backend backend);

}  // namespace rastrum::kit
