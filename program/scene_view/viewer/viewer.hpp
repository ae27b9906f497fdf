#pragma once

#include <span>
#include "program/scene_view/scene_view.hpp"

#include "program/scene_view/viewer/overlay.hpp"
#include "program/scene_view/viewer/sidebar.hpp"
#include "program/scene_view/viewer/stage.hpp"
#include "program/scene_view/viewer/window.hpp"

namespace rastrum::window::viewer {

/// The window of run_viewer. viewer.cpp has its loop, and viewer_keys.cpp what its keys do.
class Viewer {
public:
    explicit Viewer(ViewerSettings settings);

    /// Until the window is closed.
    void run();

private:
    struct Shortcut {
        std::string_view key;
        std::string_view effect;
        void (*act)(Viewer&);
    };
    [[nodiscard]] static std::span<const Shortcut> shortcuts();

    /// With a `moment`, the scene's script is played up to it, and the scene is paused there.
    [[nodiscard]] std::unique_ptr<LiveScene> start(const SceneInfo& info,
                                                   std::vector<std::string> set,
                                                   std::optional<double> moment);
    /// Also makes the scene's first copy, which checks the settings.
    [[nodiscard]] std::unique_ptr<LiveScene> start_target();
    [[nodiscard]] bool running() const { return !paused_ && problem_.empty(); }
    [[nodiscard]] bool shows_target() const { return scene_->info().id == settings_.scene.id; }
    [[nodiscard]] std::string title() const;
    [[nodiscard]] glm::ivec2 natural_window_size() const;
    [[nodiscard]] Layout layout() const;
    [[nodiscard]] std::optional<std::size_t> pane_under_cursor() const;

    /// Whether there was a new version of the scene, or a new fault.
    bool reload();
    void handle(const WindowEvent& event);
    void handle_input(const Event& event);
    void send_pointer(Event event);
    /// Unless it is as last drawn.
    void draw_scene();
    void read_options();
    void paint();
    [[nodiscard]] std::string status_line() const;

    /// +1, or -1 with Shift.
    [[nodiscard]] int direction() const { return window_.shift_held() ? -1 : 1; }
    void toggle_help();
    void next_scene(int steps);
    void restart(std::optional<double> moment);
    void step();
    void choose_option(int rows);
    void change_option(int steps);
    void show_history();
    void save_screenshot();
    void back_out();

    ViewerSettings settings_;
    std::size_t playing_ = 0;
    bool paused_ = false;
    bool quitting_ = false;

    Devices devices_;
    Stage stage_;
    std::unique_ptr<LiveScene> scene_;
    Window window_;

    Sidebar sidebar_;
    std::optional<Overlay> overlay_;
    std::vector<Option> options_;  ///< the scene's, as last drawn
    std::string scene_status_;
    std::string notice_;   ///< what the last key did, or why it could not
    std::string problem_;  ///< why the scene cannot be drawn; it is tried again after a shortcut
    bool stale_ = true;    ///< the scene has changed since it was drawn
    glm::ivec2 drawn_size_{};
    glm::ivec2 cursor_{-1, -1};
    std::optional<Area> grabbed_;  ///< the pane in which the button went down
    FrameTime frame_time_;         ///< from one picture to the next
};

}  // namespace rastrum::window::viewer
