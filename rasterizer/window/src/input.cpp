#include <rastrum/window/input.hpp>

#include <algorithm>

namespace rastrum::window {

bool Input::held(Key key) const { return std::ranges::count(keys_, key) > 0; }

bool Input::held(Button button) const { return buttons_[static_cast<int>(button)].held; }

bool Input::pressed(Key key) const {
    return std::ranges::any_of(
        events_, [&](const Event& event) { return event.pressed(key) && !event.repeated; });
}

bool Input::clicked(Button button) const {
    return std::ranges::any_of(events_, [&](const Event& event) { return event.clicked(button); });
}

float Input::axis(Key lower, Key raise) const {
    return (held(raise) ? 1.f : 0.f) - (held(lower) ? 1.f : 0.f);
}

glm::vec2 Input::drag(Button button) const { return buttons_[static_cast<int>(button)].drag; }

float Input::wheel() const {
    float notches = 0;
    for (const Event& event : events_) notches += event.wheel;
    return notches;
}

void Input::begin_frame(float seconds) {
    seconds_ = seconds;
    events_.clear();
    for (ButtonState& button : buttons_) button.drag = {};
}

void Input::add(const Event& event) {
    using Kind = Event::Kind;
    events_.push_back(event);
    if (event.kind == Kind::key_down || event.kind == Kind::key_up) {
        std::erase(keys_, event.key);
        if (event.kind == Kind::key_down) keys_.push_back(event.key);
        return;
    }
    mouse_ = event.position;
    for (ButtonState& button : buttons_) {
        if (button.held) button.drag += event.movement;
    }
    if (event.kind == Kind::mouse_down || event.kind == Kind::mouse_up) {
        buttons_[static_cast<int>(event.button)].held = event.kind == Kind::mouse_down;
    }
}

}  // namespace rastrum::window
