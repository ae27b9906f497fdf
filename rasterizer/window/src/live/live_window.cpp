#include "live/live_window.hpp"

#include <algorithm>
#include <thread>
#include <utility>

namespace rastrum::window {
namespace {

constexpr std::chrono::microseconds frame_period{1'000'000 / 60};
/// Slower frames slow time down, so that a stall does not make it leap.
constexpr Seconds longest_frame{0.25};

}  // namespace

LiveWindow::LiveWindow(Loop& loop)
    : loop_(loop),
      natural_size_(contents().natural_window_size()),
      display_(loop.settings.title, natural_size_),
      side_panel_(loop.settings.sidebar) {
    arrange();
}

Contents LiveWindow::contents() const {
    const WindowSettings& settings = loop_.settings;
    return {std::max(static_cast<int>(stage_.panes().size()), 1), settings.size,
            settings.keep_shape, !is_blank(settings.sidebar)};
}

void LiveWindow::arrange() {
    const Contents wanted = contents();
    const glm::ivec2 natural = wanted.natural_window_size();
    if (std::exchange(natural_size_, natural) != natural) display_.suggest_size(natural);
    display_.set_title(loop_.settings.title);
    layout_ = Layout::of(display_.size(), display_.density(), wanted);
}

LiveWindow::Placement LiveWindow::placement(std::size_t pane) const {
    const Area& area = layout_.panes[pane];
    if (pane >= stage_.panes().size()) return {pane, area, area.size};
    const Image& picture = stage_.panes()[pane].picture;
    const glm::ivec2 size{picture.width(), picture.height()};
    return {pane, area.fitting(size), size};
}

std::optional<LiveWindow::Placement> LiveWindow::placement_under_cursor() const {
    for (std::size_t pane = 0; pane < layout_.panes.size(); ++pane) {
        if (placement(pane).area.contains(cursor_)) return placement(pane);
    }
    return std::nullopt;
}

void LiveWindow::turn_frame() {
    needs_frame_ = !frame_start_;
    if (!frame_start_) frame_start_ = Clock::now();
    needs_paint_ = true;
    if (std::exchange(pixel_to_trace_, std::nullopt)) notice_ = "there is no picture";
    if (std::exchange(screenshot_is_due_, false)) save_screenshot();
    arrange();

    while (!needs_frame_ && !loop_.closed) {
        if (std::exchange(needs_paint_, false)) paint();
        const bool was_running = !loop_.paused;
        const Seconds taken = wait_for_frame();
        const double seconds = std::min(taken, longest_frame).count();

        // Input comes before time moves on, so that it acts on the picture that the user saw.
        loop_.input.begin_frame(static_cast<float>(seconds));
        gather_input();
        arrange();
        if (was_running && !loop_.paused) {
            frame_time_.add(taken);
            loop_.advance(seconds);
        }
        const auto& wants_frame = loop_.settings.wants_frame;
        needs_frame_ = needs_frame_ || !loop_.paused || loop_.input.any_key_held() ||
                       size() != frame_size_ || (wants_frame && wants_frame());
    }
    frame_size_ = size();
}

Seconds LiveWindow::wait_for_frame() {
    // Counting from when the frame was due, and not from waking, keeps the rate at 60.
    const Clock::time_point end = std::max(*frame_start_ + frame_period, Clock::now());
    std::this_thread::sleep_until(end);
    return end - std::exchange(*frame_start_, end);
}

void LiveWindow::show(std::span<const Picture> pictures) {
    if (const auto pixel = std::exchange(pixel_to_trace_, std::nullopt)) {
        return show_history(pictures.front(), *pixel);
    }
    if (view_) {
        try {
            return stage_.draw(pictures.first(1), view_);
        } catch (const Error& error) {
            // If the fault is the drawing's own, it comes again below, for the program to catch.
            notice_ = error.what();
            view_.reset();
        }
    }
    stage_.draw(pictures);
}

void LiveWindow::gather_input() {
    for (input_waits_ = false; !input_waits_;) {
        const std::optional<DisplayEvent> event = display_.poll();
        if (!event) break;
        handle(*event);
        display_.set_typing(side_panel_.field() != nullptr);
        needs_paint_ = true;
    }
}

void LiveWindow::handle(const DisplayEvent& event) try {
    if (event.closed) loop_.closed = true;
    if (TextField* field = side_panel_.field()) field->insert(event.typed);
    if (event.input) handle_input(*event.input);
} catch (const Error& error) {
    notice_ = error.what();
}

void LiveWindow::handle_input(const Event& event) {
    using Kind = Event::Kind;
    const glm::vec2 movement = event.position - std::exchange(cursor_, event.position);
    shift_held_ = event.shift;
    // What the program has seen go down, it must see go up, whatever has opened since.
    if (event.kind == Kind::key_up) {
        if (loop_.input.held(event.key)) send(event);
    } else if (event.kind == Kind::mouse_up) {
        if (loop_.input.held(event.button)) send_pointer(event, movement);
    } else if (side_panel_.field() != nullptr) {
        handle_typing(event);
    } else if (try_shortcut(event)) {
        needs_frame_ = true;
    } else if (overlay_ && event.key < Key::f1) {
        overlay_->handle(event);
    } else if (event.kind == Kind::key_down) {
        send(event);
    } else if (const int steps = side_panel_.point(event)) {
        side_panel_.change(steps, event.shift);
        needs_frame_ = true;
    } else {
        send_pointer(event, movement);
    }
}

void LiveWindow::handle_typing(const Event& event) {
    if (event.pressed(Key::escape)) {
        notice_.clear();
        side_panel_.cancel_typing();
    } else if ((event.pressed(Key::enter) && !event.repeated) || event.clicked()) {
        notice_.clear();
        side_panel_.accept_typing();
        needs_frame_ = true;
    } else {
        side_panel_.field()->handle(event);
    }
}

/// The program hears of the mouse only over a picture, or during a drag that began there.
void LiveWindow::send_pointer(Event event, glm::vec2 movement) {
    const bool drags_from_outside = !grabbed_ && event.dragged();
    const std::optional<Placement> place = grabbed_ ? grabbed_ : placement_under_cursor();
    if (!place || drags_from_outside) return;
    event.position = place->position_of(event.position);
    event.movement = movement * place->scale();
    send(event);

    const Input& input = loop_.input;
    const bool grabs =
        input.held(Button::left) || input.held(Button::middle) || input.held(Button::right);
    grabbed_ = grabs ? place : std::nullopt;
}

void LiveWindow::send(Event event) {
    event.time = loop_.time;
    loop_.input.add(event);
    needs_frame_ = true;
    // A function key of the program's may change what the input after it means.
    if (event.kind == Event::Kind::key_down && event.key >= Key::f1 && !event.repeated) {
        overlay_.reset();
        notice_.clear();
        input_waits_ = true;
    }
}

}  // namespace rastrum::window
