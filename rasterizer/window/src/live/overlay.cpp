#include "live/overlay.hpp"

#include <algorithm>
#include <utility>

namespace rastrum::window {

void Overlay::paint(Painter& painter, const Area& area) {
    painter.dim();
    const int width = area.size.x - 2 * painter.padding();
    if (std::exchange(wrapped_width_, width) != width) {
        lines_ = painter.wrap(text_, width, Face::code);
    }

    Area row{area.corner + painter.padding(), {width, 0}};
    row.corner.y = painter.write(heading_, row, {colors::accent, Face::heading});
    const int spacing = painter.line_height(Face::code);
    const int count = static_cast<int>(lines_.size());
    lines_in_sight_ = std::max((area.size.y - row.corner.y) / spacing - 1, 1);
    first_line_ = std::clamp(first_line_, 0, std::max(count - lines_in_sight_, 0));
    const int end = std::min(first_line_ + lines_in_sight_, count);
    for (int line = first_line_; line < end; ++line, row.corner.y += spacing) {
        painter.print(lines_[line], row, {colors::text, Face::code});
    }
    if (end < count) {
        painter.print(std::to_string(count - end) + " more lines: scroll, or press PageDown", row,
                      {colors::accent});
    }
}

void Overlay::handle(const Event& event) {
    const auto pages = static_cast<int>(event.axis(Key::page_up, Key::page_down));
    first_line_ += static_cast<int>(event.axis(Key::up, Key::down) - 3 * event.wheel) +
                   pages * lines_in_sight_;
}

}  // namespace rastrum::window
