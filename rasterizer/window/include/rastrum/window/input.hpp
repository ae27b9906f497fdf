#pragma once

#include <glm/vec2.hpp>
#include <string>
#include <vector>

namespace rastrum::window {

/// A key that types a character has that character's code, in lower case: `Key{','}`.
// clang-format off
enum class Key {
    none = 0, backspace = '\b', tab = '\t', enter = '\r', escape = 27, space = ' ', minus = '-',
    equals = '=',
    digit0 = '0', digit1, digit2, digit3, digit4, digit5, digit6, digit7, digit8, digit9,
    a = 'a', b, c, d, e, f, g, h, i, j, k, l, m, n, o, p, q, r, s, t, u, v, w, x, y, z,
    left = 256, right, up, down, page_up, page_down, home, end, insert, del, shift, control, alt,
    f1, f2, f3, f4, f5, f6, f7, f8, f9, f10, f11, f12,
};
// clang-format on

enum class Button { left, middle, right };

/// One thing that the user does. Positions are in pixels of the picture, from its top left.
struct Event {
    enum class Kind { key_down, key_up, mouse_down, mouse_up, mouse_move, wheel };

    Kind kind = Kind::key_down;
    double time = 0;  ///< seconds since the start, without the pauses
    Key key = Key::none;
    bool shift = false;
    bool control = false;
    bool repeated = false;  ///< a key_down that comes because the key is still held
    glm::vec2 position{};
    glm::vec2 movement{};          ///< since the mouse event before; y grows downward
    Button button = Button::left;  ///< that went down or up
    bool button_held = false;      ///< the left one
    float wheel = 0;               ///< notches away from the user

    [[nodiscard]] bool pressed(Key which) const { return kind == Kind::key_down && key == which; }
    [[nodiscard]] bool clicked(Button which = Button::left) const {
        return kind == Kind::mouse_down && button == which;
    }
    [[nodiscard]] bool dragged() const { return kind == Kind::mouse_move && button_held; }

    /// -1 for a press of `lower`, +1 for a press of `raise`, and 0 for anything else.
    [[nodiscard]] float axis(Key lower, Key raise) const {
        return pressed(raise) ? 1.f : pressed(lower) ? -1.f : 0.f;
    }
};

/// What the user has done since the frame before, and what they still hold.
class Input {
public:
    [[nodiscard]] bool held(Key key) const;
    [[nodiscard]] bool held(Button button) const;
    /// Whether it went down in this frame; a key that repeats does not count again.
    [[nodiscard]] bool pressed(Key key) const;
    [[nodiscard]] bool clicked(Button button = Button::left) const;
    /// -1 while `lower` is held, +1 while `raise` is, and 0 for neither or both.
    [[nodiscard]] float axis(Key lower, Key raise) const;
    [[nodiscard]] bool any_key_held() const { return !keys_.empty(); }

    /// Where the mouse last was on the picture; a drag can take it beyond the edges.
    [[nodiscard]] glm::vec2 mouse() const { return mouse_; }
    /// How far it has moved in this frame with the button down.
    [[nodiscard]] glm::vec2 drag(Button button = Button::left) const;
    [[nodiscard]] float wheel() const;

    /// How long the frame has lasted. Unlike the window's time, this goes on in a pause.
    [[nodiscard]] float seconds() const { return seconds_; }
    [[nodiscard]] const std::vector<Event>& events() const { return events_; }

    /// A window makes its Input with these two, and so can a test.
    void begin_frame(float seconds);
    void add(const Event& event);

private:
    struct ButtonState {
        bool held = false;
        glm::vec2 drag{};
    };

    std::vector<Event> events_;
    std::vector<Key> keys_;
    ButtonState buttons_[3];
    glm::vec2 mouse_{};
    float seconds_ = 0;
};

/// A line of help: {"Left, Right", "move the eye"}.
struct Control {
    std::string input;
    std::string effect;
};

}  // namespace rastrum::window
