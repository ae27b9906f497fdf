// The window's own keys.

#include <algorithm>
#include <internal/cyclic.hpp>
#include <iostream>
#include <rastrum/debug/history.hpp>

#include "live/live_window.hpp"
#include "picture_files.hpp"

namespace rastrum::window {
namespace {

constexpr std::string_view help_heading = "Keys";

std::string help_line(std::string_view key, std::string_view effect) {
    constexpr std::size_t key_column_width = 12;
    std::string line{key};
    line.resize(std::max(key.size() + 1, key_column_width), ' ');
    return line.append(effect) + '\n';
}

}  // namespace

std::span<const LiveWindow::Shortcut> LiveWindow::shortcuts() {
    using Self = LiveWindow&;
    // clang-format off
    static constexpr Shortcut table[]{
        {Key::f1, false, false, "F1", "this help", [](Self self) { self.toggle_help(); }},
        {Key::f5, false, false, "F5", "pause, or go on",
         [](Self self) { self.loop_.paused = !self.loop_.paused; }},
        {Key::f6, false, true, "F6", "a single step", [](Self self) { self.step(); }},
        {Key::f8, false, false, "F8", "view: shaded, wireframe, depth, overdraw",
         [](Self self) { self.next_view(); }},
        {Key::f9, false, false, "F9", "the history of the pixel under the cursor",
         [](Self self) { self.ask_for_history(); }},
        {Key::f12, false, false, "F12", "save a screenshot",
         [](Self self) { self.screenshot_is_due_ = self.input_waits_ = true; }},
        {Key::up, true, true, "Ctrl+Up", "previous option",
         [](Self self) { self.side_panel_.choose(-1); }},
        {Key::down, true, true, "Ctrl+Down", "next option",
         [](Self self) { self.side_panel_.choose(+1); }},
        {Key::left, true, true, "Ctrl+Left", "lower the option",
         [](Self self) { self.side_panel_.change(-1, self.shift_held_); }},
        {Key::right, true, true, "Ctrl+Right", "raise the option",
         [](Self self) { self.side_panel_.change(+1, self.shift_held_); }},
        {Key::enter, true, false, "Ctrl+Enter", "type its value",
         [](Self self) { self.side_panel_.begin_typing(); }},
        {Key::escape, false, false, "Escape", "close a page like this one, or quit",
         [](Self self) { self.back_out(); }},
    };
    // clang-format on
    return table;
}

bool LiveWindow::try_shortcut(const Event& event) {
    const auto shortcut = std::ranges::find_if(shortcuts(), [&](const Shortcut& candidate) {
        return event.pressed(candidate.key) && event.control == candidate.control;
    });
    if (shortcut == shortcuts().end()) return false;
    if (shortcut->repeats || !event.repeated) {
        notice_.clear();
        shortcut->act(*this);
    }
    return true;
}

void LiveWindow::toggle_help() {
    if (overlay_ && overlay_->heading() == help_heading) return overlay_.reset();
    std::string text;
    for (const Shortcut& shortcut : shortcuts()) text += help_line(shortcut.name, shortcut.effect);
    if (!loop_.settings.own_keys.empty()) text += '\n';
    for (const Control& key : loop_.settings.own_keys) text += help_line(key.input, key.effect);
    text +=
        "\nWith Shift, F8 goes backward, and a number changes by ten steps.\n"
        "A click or the wheel on an option changes it too.\n"
        "Other keys and the mouse go to the picture.\n";
    overlay_.emplace(std::string{help_heading}, text);
}

void LiveWindow::step() {
    loop_.paused = true;
    loop_.advance(loop_.settings.step_seconds);
}

void LiveWindow::next_view() {
    using debug::View;
    constexpr std::array<std::optional<View>, 4> views{std::nullopt, View::wireframe, View::depth,
                                                       View::overdraw};
    const auto current = std::ranges::find(views, view_) - views.begin();
    view_ = views[cyclic(current, shift_held_ ? -1 : 1, views.size())];
}

/// It is traced as the program draws its next frame, which the pause makes the same as the last.
void LiveWindow::ask_for_history() {
    if (overlay_ && overlay_->heading() != help_heading) return overlay_.reset();
    const std::optional<Placement> place = placement_under_cursor();
    if (!place) throw Error("point at a pixel of the picture, then press F9");
    pixel_to_trace_ = place->position_of(cursor_);
    loop_.paused = true;
    input_waits_ = true;
}

void LiveWindow::show_history(const Picture& picture, glm::ivec2 pixel) try {
    const std::string history =
        debug::to_text(debug::trace_pixel(picture.frame, pixel, picture.drawing));
    std::cout << history << std::flush;
    overlay_.emplace("Pixel " + std::to_string(pixel.x) + ',' + std::to_string(pixel.y), history);
} catch (const Error& error) {
    notice_ = error.what();
}

void LiveWindow::save_screenshot() try {
    const std::filesystem::path file = screenshot_file(loop_.settings);
    save_picture(loop_.settings, file, stage_.row());
    std::cout << file.string() << std::endl;
    notice_ = "saved " + file.string();
} catch (const Error& error) {
    notice_ = error.what();
}

void LiveWindow::back_out() {
    if (!overlay_) loop_.closed = true;
    overlay_.reset();
}

}  // namespace rastrum::window
