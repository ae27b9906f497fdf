#pragma once

#include <memory>
#include <optional>
#include <rastrum/image.hpp>
#include <rastrum/window/input.hpp>
#include <string>

namespace rastrum::window::viewer {

/// Something that happened to the window. With neither member set, it only needs showing again.
struct WindowEvent {
    /// Input of the kinds that scenes take. Its position is in window pixels, and has no movement.
    std::optional<Event> input{};
    /// A press that no scene can use, by name: "F1", "Escape", "Ctrl+Up".
    std::string shortcut{};
};

/// A resizable window that shows pictures: all that the viewer knows of SDL.
class Window {
public:
    /// That there is no display is an Error.
    Window(const std::string& title, glm::ivec2 size);
    ~Window();

    [[nodiscard]] std::optional<WindowEvent> poll();
    /// Whether the user has closed it, or interrupted the program.
    [[nodiscard]] bool closed() const;
    [[nodiscard]] bool shift_held() const;
    [[nodiscard]] glm::ivec2 size() const;

    void show(const Image& picture);
    void set_title(const std::string& title);
    /// Takes this size, as far as the display allows, unless the user has chosen another.
    void suggest_size(glm::ivec2 size);

private:
    struct State;
    std::unique_ptr<State> state_;
};

}  // namespace rastrum::window::viewer
