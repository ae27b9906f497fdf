#pragma once

#include <memory>
#include <optional>
#include <rastrum/image.hpp>
#include <rastrum/window/input.hpp>
#include <string>

#include "live/layout.hpp"

namespace rastrum::window {

/// Something that happened to the window. With no member set, it only needs showing again.
struct DisplayEvent {
    /// Its position is in the window's pixels, and it has no movement and no time.
    std::optional<Event> input{};
    std::string typed{};  ///< or pasted
    bool closed = false;  ///< by the user, or by an interrupt
};

/// A resizable window of the system's that shows pictures: all that the library knows of SDL.
class Display {
public:
    /// The size is in points. Throws NoDisplay if there is none.
    Display(const std::string& title, glm::ivec2 size);
    ~Display();

    [[nodiscard]] std::optional<DisplayEvent> poll();
    /// In pixels.
    [[nodiscard]] glm::ivec2 size() const;
    [[nodiscard]] Density density() const;

    void show(const Image& picture);
    void set_title(const std::string& title);
    /// Takes this size in points, as far as the screen allows, unless the user has chosen another.
    void suggest_size(glm::ivec2 size);
    /// While this is off, no input method takes the keys or shows its accents.
    void set_typing(bool typing);

private:
    struct State;
    std::unique_ptr<State> state_;
};

}  // namespace rastrum::window
