#pragma once

#include <filesystem>
#include <functional>
#include <memory>
#include <rastrum/debug/drawing.hpp>
#include <rastrum/device.hpp>
#include <rastrum/window/cameras.hpp>
#include <rastrum/window/input.hpp>
#include <rastrum/window/options.hpp>
#include <string>
#include <vector>

namespace rastrum::window {

/// What stands beside the picture, from top to bottom. If all of it is empty, there is no sidebar.
struct Sidebar {
    std::string heading{};
    std::string subheading{};
    std::string summary{};
    std::vector<Control> controls{};
    Options options{};
    std::string status{};
};

struct WindowSettings {
    std::string title = "Rastrum";
    /// Of the picture, until the user resizes the window. A dense screen multiplies it.
    glm::ivec2 size{800, 600};
    bool keep_shape = false;  ///< or else the picture fills the window
    FramebufferOptions framebuffer{};

    Sidebar sidebar{};
    std::string error{};              ///< shown over the picture
    std::vector<Control> own_keys{};  ///< added to the help

    /// From one written frame to the next, and of a single step in a pause.
    double step_seconds = 1.0 / 60;
    /// How many frames are written where no window can open. With 0, that is an Error.
    int frames_without_display = 1;

    std::filesystem::path folder{};  ///< for those frames and for screenshots
    std::string file_stem{};         ///< what their names begin with; by default the title
    /// Writes one, given as raw RGBA. By default it is made opaque, as the window shows it.
    std::function<void(const std::filesystem::path&, const Image&)> save{};

    /// In a pause, a frame comes only after input, or when this says yes. It is asked 60 times a
    /// second.
    std::function<bool()> wants_frame{};
};

/// A framebuffer of your own, and the code that draws it.
struct Picture {
    Framebuffer frame{};
    debug::Drawing drawing{};
    std::string name{};  ///< for the status bar
};

/// Shows what a loop draws, with the inspection keys, or writes it to files where there is no
/// display. A program has one at a time, on its main thread.
class Window {
public:
    explicit Window(Device device, WindowSettings settings = {});
    Window(Window&& other) noexcept;
    Window& operator=(Window&& other) noexcept;
    ~Window();

    /// Puts the last frame on the screen, waits until the next is due, and gathers its input. False
    /// once the window is closed, or the last frame is written.
    [[nodiscard]] bool next_frame();

    /// Calls `drawing` with a framebuffer of `size()`, and makes that this frame's picture. Every
    /// clear and draw of the picture belongs in there, for the inspection keys to see.
    void show(const std::function<void(const Framebuffer&)>& drawing);
    /// A picture that is not of `size()` is scaled to fit.
    void show(const Picture& picture);
    /// Two of one size, beside their difference.
    void show(const Picture& left, const Picture& right);

    /// The pixels that there are for a picture.
    [[nodiscard]] glm::ivec2 size() const;
    [[nodiscard]] const Input& input() const;
    /// Seconds since the first frame, without the pauses.
    [[nodiscard]] double time() const;
    /// How much of that has passed since the frame before.
    [[nodiscard]] float time_step() const;
    [[nodiscard]] bool paused() const;
    /// Whether this frame is wanted for a debugging view or a pixel's history, which the OpenGL
    /// back end cannot give.
    [[nodiscard]] bool inspecting() const;

    /// They may be changed at any time.
    [[nodiscard]] WindowSettings& settings();
    /// The sidebar's, as the user has set them.
    [[nodiscard]] Options& options() { return settings().sidebar.options; }

    void set_time(double seconds);
    void set_paused(bool paused);
    void close();

private:
    struct State;
    std::unique_ptr<State> state_;
};

}  // namespace rastrum::window
