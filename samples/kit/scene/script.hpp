#pragma once

#include <rastrum/window/input.hpp>
#include <vector>

#include "kit/kit.hpp"

namespace rastrum::kit {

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

}  // namespace rastrum::kit
