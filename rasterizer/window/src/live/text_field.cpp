#include "live/text_field.hpp"

#include <algorithm>
#include <internal/encodings.hpp>
#include <utility>

namespace rastrum::window {

std::size_t TextField::before_caret() const {
    std::size_t place = caret_ - std::min<std::size_t>(caret_, 1);
    while (place > 0 && continues_character(text_[place])) --place;
    return place;
}

std::size_t TextField::after_caret() const {
    std::size_t place = std::min(caret_ + 1, text_.size());
    while (place < text_.size() && continues_character(text_[place])) ++place;
    return place;
}

void TextField::erase(std::size_t from, std::size_t to) {
    if (std::exchange(all_selected_, false)) return erase(0, text_.size());
    text_.erase(from, to - from);
    caret_ = from;
}

void TextField::insert(std::string_view typed) {
    std::string letters{typed};
    std::erase_if(letters, [](char letter) { return static_cast<unsigned char>(letter) < ' '; });
    if (letters.empty()) return;
    erase(caret_, caret_);
    text_.insert(caret_, letters);
    caret_ += letters.size();
}

void TextField::handle(const Event& event) {
    const auto move_to = [&](std::size_t place) {
        caret_ = place;
        all_selected_ = false;
    };
    if (event.pressed(Key::left)) move_to(all_selected_ ? 0 : before_caret());
    if (event.pressed(Key::right)) move_to(all_selected_ ? text_.size() : after_caret());
    if (event.pressed(Key::home)) move_to(0);
    if (event.pressed(Key::end)) move_to(text_.size());
    if (event.pressed(Key::backspace)) erase(before_caret(), caret_);
    if (event.pressed(Key::del)) erase(caret_, after_caret());
    if (event.pressed(Key::a) && event.control) all_selected_ = true;
}

void TextField::paint(Painter& painter, const Area& area) {
    const int margin = painter.pixels(3);
    const Area inside{area.corner + glm::ivec2{margin, 0}, area.size - glm::ivec2{2 * margin, 0}};
    const int width = painter.width_of(text_);
    const int caret = painter.width_of(std::string_view{text_}.substr(0, caret_));
    // It scrolls only as far as it must to show the caret.
    scrolled_ =
        std::max({std::min({scrolled_, caret, width - inside.size.x}), caret - inside.size.x, 0});

    painter.fill(area, colors::stage);
    if (all_selected_) {
        painter.fill({inside.corner, {std::min(width, inside.size.x), inside.size.y}},
                     colors::selected);
    }
    painter.print(text_, inside, {}, -scrolled_);
    painter.fill(
        {inside.corner + glm::ivec2{caret - scrolled_, 0}, {painter.pixels(1), inside.size.y}},
        colors::accent);
}

}  // namespace rastrum::window
