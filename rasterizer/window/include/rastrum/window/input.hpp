#pragma once

#include <glm/vec2.hpp>
#include <vector>

namespace rastrum::window {

/// A key that types a character has that character's code, in lower case.
// clang-format off
enum class Key {
    none = 0, tab = '\t', enter = '\r', space = ' ', minus = '-', equals = '=',
    digit0 = '0', digit1, digit2, digit3, digit4, digit5, digit6, digit7, digit8, digit9,
    a = 'a', b, c, d, e, f, g, h, i, j, k, l, m, n, o, p, q, r, s, t, u, v, w, x, y, z,
    left = 256, right, up, down, page_up, page_down, home, end,
};
// clang-format on

/// One thing that the user does. Positions and movements are in pixels of the scene's nominal
/// size, from the top left, so that the same input means the same at any size of picture.
struct Event {
    enum class Kind { key_down, key_up, mouse_down, mouse_up, mouse_move, wheel };

    Kind kind = Kind::key_down;
    double time = 0;  ///< seconds since the scene began
    Key key = Key::none;
    bool shift = false;
    glm::vec2 position{};
    glm::vec2 movement{};      ///< since the mouse event before; y grows downward
    bool button_held = false;  ///< the left one
    float wheel = 0;           ///< notches away from the user

    [[nodiscard]] bool pressed(Key which) const { return kind == Kind::key_down && key == which; }
    [[nodiscard]] bool clicked() const { return kind == Kind::mouse_down; }
    [[nodiscard]] bool dragged() const { return kind == Kind::mouse_move && button_held; }

    /// -1 for a press of `lower`, +1 for a press of `raise`, and 0 for anything else.
    [[nodiscard]] float axis(Key lower, Key raise) const {
        return pressed(raise) ? 1.f : pressed(lower) ? -1.f : 0.f;
    }
};

/// The input that is replayed for a scene's still picture:
/// `Script{}.at(1).press(Key::right, 20).drag({260, 140}, {180, 180})`.
class Script {
public:
    /// What follows happens at this time, in seconds; a script starts at 0.
    Script& at(double time);
    /// What follows happens with Shift down, or up again.
    Script& shift(bool down = true);

    Script& press(Key key, int times = 1);
    /// Lets the key go `seconds` later; what follows still happens at the time of the press.
    Script& hold(Key key, double seconds);
    Script& click(glm::vec2 position);
    /// Presses the button, moves in one step, and lets go.
    Script& drag(glm::vec2 from, glm::vec2 to);
    Script& wheel(float notches);

    /// In order of time; events of the same time stay in the order they were written.
    [[nodiscard]] const std::vector<Event>& events() const { return events_; }

private:
    void add(Event event, double delay = 0);

    std::vector<Event> events_;
    double time_ = 0;
    bool shift_ = false;
};

}  // namespace rastrum::window
