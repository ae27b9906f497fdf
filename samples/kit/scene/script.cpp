#include "kit/scene/script.hpp"

#include <algorithm>

namespace rastrum::kit {

Script& Script::at(double time) {
    time_ = time;
    return *this;
}

Script& Script::shift(bool down) {
    shift_ = down;
    return *this;
}

Script& Script::press(Key key, int times) {
    for (int count = 0; count < times; ++count) hold(key, 0);
    return *this;
}

Script& Script::hold(Key key, double seconds) {
    add({.kind = Event::Kind::key_down, .key = key});
    add({.kind = Event::Kind::key_up, .key = key}, seconds);
    return *this;
}

Script& Script::click(glm::vec2 position) {
    add({.kind = Event::Kind::mouse_down, .position = position, .button_held = true});
    add({.kind = Event::Kind::mouse_up, .position = position});
    return *this;
}

Script& Script::drag(glm::vec2 from, glm::vec2 to) {
    add({.kind = Event::Kind::mouse_down, .position = from, .button_held = true});
    add({.kind = Event::Kind::mouse_move,
         .position = to,
         .movement = to - from,
         .button_held = true});
    add({.kind = Event::Kind::mouse_up, .position = to});
    return *this;
}

Script& Script::wheel(float notches) {
    add({.kind = Event::Kind::wheel, .wheel = notches});
    return *this;
}

void Script::add(Event event, double delay) {
    event.time = time_ + delay;
    event.shift = shift_;
    const auto later = [&](const Event& other) { return other.time > event.time; };
    events_.insert(std::find_if(events_.begin(), events_.end(), later), event);
}

}  // namespace rastrum::kit
