#pragma once

#include <chrono>

#include "live/display.hpp"
#include "live/overlay.hpp"
#include "live/side_panel.hpp"
#include "presenter.hpp"
#include "stage.hpp"

namespace rastrum::window {

/// A loop on the screen. live_window.cpp paces its frames and hands it input, shortcuts.cpp has
/// what the window's own keys do, and screen.cpp paints.
class LiveWindow final : public Presenter {
public:
    explicit LiveWindow(Loop& loop);

    void turn_frame() override;
    void show(std::span<const Picture> pictures) override;
    [[nodiscard]] glm::ivec2 size() const override { return layout_.panes.front().size; }
    [[nodiscard]] bool inspecting() const override { return view_ || pixel_to_trace_; }

private:
    using Clock = std::chrono::steady_clock;

    struct Shortcut {
        Key key;
        bool control;
        bool repeats;  ///< while it is held
        std::string_view name;
        std::string_view effect;
        void (*act)(LiveWindow&);
    };

    /// Where a pane's picture is on the screen.
    struct Placement {
        std::size_t pane;
        Area area;
        glm::ivec2 picture_size;

        /// From the window's pixels to the picture's.
        [[nodiscard]] glm::vec2 scale() const {
            return glm::vec2{picture_size} / glm::vec2{area.size};
        }
        [[nodiscard]] glm::vec2 position_of(glm::vec2 point) const {
            return (point - glm::vec2{area.corner}) * scale();
        }
    };

    [[nodiscard]] Contents contents() const;
    /// Follows the window's size and the program's settings.
    void arrange();
    [[nodiscard]] Placement placement(std::size_t pane) const;
    [[nodiscard]] std::optional<Placement> placement_under_cursor() const;

    /// Returns the time since the last such wait ended.
    Seconds wait_for_frame();
    void gather_input();
    void handle(const DisplayEvent& event);
    void handle_input(const Event& event);
    void handle_typing(const Event& event);
    void send_pointer(Event event, glm::vec2 movement);
    void send(Event event);

    [[nodiscard]] static std::span<const Shortcut> shortcuts();
    /// Whether the key is one.
    bool try_shortcut(const Event& event);
    void toggle_help();
    void step();
    void next_view();
    void ask_for_history();
    void show_history(const Picture& picture, glm::ivec2 pixel);
    void save_screenshot();
    void back_out();

    void paint();
    void paint_stage();
    void paint_status_bar();
    [[nodiscard]] std::string status_line() const;
    [[nodiscard]] std::string hint_line(int width);

    Loop& loop_;
    Stage stage_;
    glm::ivec2 natural_size_;  ///< that was last suggested to the display
    Display display_;
    Layout layout_;
    Painter painter_;
    SidePanel side_panel_;
    std::optional<Overlay> overlay_;
    std::string notice_;  ///< what the last shortcut did, or why it could not

    std::optional<debug::View> view_;
    std::optional<glm::ivec2> pixel_to_trace_;
    bool screenshot_is_due_ = false;

    glm::vec2 cursor_{-1, -1};
    bool shift_held_ = false;
    std::optional<Placement> grabbed_;  ///< in which a button went down

    std::optional<Clock::time_point> frame_start_;
    FrameTime frame_time_;      ///< from one picture to the next
    glm::ivec2 frame_size_{};   ///< that the program was given for the last frame
    bool needs_frame_ = false;  ///< from the program, even in a pause
    bool needs_paint_ = false;  ///< of the window, with the pictures that it has
    bool input_waits_ = false;  ///< until the program has seen what came before it
};

}  // namespace rastrum::window
