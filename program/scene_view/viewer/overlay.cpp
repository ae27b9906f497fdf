#include "program/scene_view/viewer/overlay.hpp"

#include <algorithm>

namespace rastrum::window::viewer {

void Overlay::paint(Image& screen, const Area& area) {
    const auto dimmed = [](std::uint8_t channel) { return static_cast<std::uint8_t>(channel / 8); };
    for (Rgba8& pixel : screen.pixels()) {
        pixel = {dimmed(pixel.r), dimmed(pixel.g), dimmed(pixel.b), 255};
    }

    const TextStyle body{.color = colors::text, .fixed_width = true};
    const glm::ivec2 corner = area.corner + padding;
    const int width = area.size.x - 2 * padding;
    if (std::exchange(wrapped_width_, width) != width) lines_ = wrap(text_, width, body);

    int row = write(screen, heading_, {corner, {width, 0}}, {colors::accent, 2});
    const int count = static_cast<int>(lines_.size());
    lines_in_sight_ = std::max((area.size.y - row) / line_spacing - 1, 1);
    first_line_ = std::clamp(first_line_, 0, std::max(count - lines_in_sight_, 0));
    const int end = std::min(first_line_ + lines_in_sight_, count);
    for (int line = first_line_; line < end; ++line, row += line_spacing) {
        draw_text(screen, lines_[line], corner.x, row, body);
    }
    if (end < count) {
        draw_text(screen, std::to_string(count - end) + " more lines: scroll, or press PageDown",
                  corner.x, row, {colors::accent});
    }
}

void Overlay::handle(const Event& event) {
    const auto pages = static_cast<int>(event.axis(Key::page_up, Key::page_down));
    first_line_ += static_cast<int>(event.axis(Key::up, Key::down) - 3 * event.wheel) +
                   pages * lines_in_sight_;
}

}  // namespace rastrum::window::viewer
