#include "live/side_panel.hpp"

#include <algorithm>
#include <cmath>
#include <internal/cyclic.hpp>
#include <internal/words.hpp>
#include <rastrum/error.hpp>

namespace rastrum::window {
namespace {

/// From the left of a row to its second column, in points.
constexpr int label_width = 124;

std::string stepped_value(const Option& option, int steps) {
    if (const std::vector<std::string>& choices = option.choices; !choices.empty()) {
        const auto current = std::ranges::find(choices, option.value) - choices.begin();
        return choices[cyclic(current, steps, choices.size())];
    }
    // A power of ten that gives a number at least fifty steps over its range.
    constexpr double millionths = 1e6;
    double step = 1;
    if (option.kind == Option::Kind::number) {
        while (50 * step > option.most - option.least && step * millionths > 10) step /= 10;
    }
    const double value = to_number(option.value).value_or(0) + steps * step;
    return to_text(
        std::clamp(std::round(value * millionths) / millionths + 0.0, option.least, option.most));
}

}  // namespace

bool is_blank(const Sidebar& sidebar) {
    return sidebar.heading.empty() && sidebar.subheading.empty() && sidebar.summary.empty() &&
           sidebar.controls.empty() && sidebar.options.all().empty() && sidebar.status.empty();
}

void SidePanel::paint(Painter& painter, const Area& area) {
    const int padding = painter.padding();
    const int label = painter.pixels(label_width);
    const int left = area.corner.x + padding;
    const int width = area.size.x - 2 * padding;
    int row = padding;
    const auto paragraph = [&](std::string_view text, const Ink& ink) {
        if (!text.empty()) row = painter.write(text, {{left, row}, {width, 0}}, ink) + padding / 2;
    };

    painter.fill(area, colors::sidebar);
    paragraph(sidebar_.heading, {colors::text, Face::heading});
    paragraph(sidebar_.subheading, {colors::muted});
    paragraph(sidebar_.summary, {colors::text});
    row += padding / 2;
    for (const Control& control : sidebar_.controls) {
        row = std::max(
            painter.write(control.input, {{left, row}, {label - padding / 2, 0}}, {colors::accent}),
            painter.write(control.effect, {{left + label, row}, {width - label, 0}}));
    }
    if (!sidebar_.controls.empty()) row += padding;

    const int room_for_help = 3 * painter.line_height();
    row = paint_options(painter, {{left, row}, {width, area.size.y - row - room_for_help}});
    if (!rows_.empty()) {
        row += padding / 2;
        paragraph(chosen_option().help, {colors::muted});
    }
    paragraph(sidebar_.status, {colors::text});
}

int SidePanel::paint_options(Painter& painter, const Area& area) {
    const std::size_t count = sidebar_.options.all().size();
    const int height = painter.line_height();
    const int label = painter.pixels(label_width);
    const std::size_t room = std::max(area.size.y / height, 2);
    const std::size_t shown = count <= room ? count : room - 1;
    // The list scrolls only as far as it must to show the chosen row.
    first_in_sight_ = std::min({first_in_sight_, chosen(), count - shown});
    if (shown > 0 && chosen() >= first_in_sight_ + shown) first_in_sight_ = chosen() + 1 - shown;

    rows_.assign(count, {});
    glm::ivec2 corner = area.corner;
    for (std::size_t index = first_in_sight_; index < first_in_sight_ + shown; ++index) {
        rows_[index] = {{corner, {area.size.x, height}},
                        {corner + glm::ivec2{label, 0}, {area.size.x - label, height}}};
        paint_option(painter, index);
        corner.y += height;
    }
    if (shown == count) return corner.y;
    return painter.write(std::to_string(count - shown) + " more: Ctrl+Up, Ctrl+Down",
                         {corner, area.size}, {colors::muted});
}

void SidePanel::paint_option(Painter& painter, std::size_t index) {
    const Option& option = sidebar_.options.all()[index];
    const auto& [whole, value] = rows_[index];
    const glm::ivec2 margin{painter.pixels(4), 0};
    if (index == chosen()) {
        painter.fill({whole.corner - margin, whole.size + 2 * margin}, colors::raised);
    }
    painter.print(option.name, {whole.corner, whole.size - value.size - margin});
    if (index == chosen() && field_) return field_->paint(painter, value);

    Area middle = value;
    if (option.kind == Option::Kind::text) {
        painter.fill({value.corner + glm::ivec2{0, value.size.y - 1}, {value.size.x, 1}},
                     colors::selected);
    } else {
        const glm::ivec2 arrow{painter.width_of(">"), 0};
        painter.print("<", value, {colors::muted});
        painter.print(">", value, {colors::muted}, value.size.x - arrow.x);
        middle = {value.corner + arrow, value.size - 2 * arrow};
    }
    const int spare = middle.size.x - painter.width_of(option.value);
    painter.print(option.value, middle, {colors::accent}, std::max(spare / 2, 0));
}

std::size_t SidePanel::chosen() const {
    const std::vector<Option>& options = sidebar_.options.all();
    const auto found = std::ranges::find(options, chosen_name_, &Option::name);
    return found == options.end() ? 0 : found - options.begin();
}

const Option& SidePanel::chosen_option() const {
    if (sidebar_.options.all().empty()) throw Error("there are no options");
    return sidebar_.options.all()[chosen()];
}

void SidePanel::choose(int rows_down) {
    const std::vector<Option>& options = sidebar_.options.all();
    if (!options.empty()) chosen_name_ = options[cyclic(chosen(), rows_down, options.size())].name;
}

int SidePanel::point(const Event& event) {
    const std::vector<Option>& options = sidebar_.options.all();
    if (!event.clicked() && event.kind != Event::Kind::wheel) return 0;
    const glm::ivec2 cursor{event.position};
    const auto row =
        std::ranges::find_if(rows_, [&](const Row& at) { return at.whole.contains(cursor); });
    if (row == rows_.end() || rows_.size() != options.size()) return 0;

    const Option& option = options[row - rows_.begin()];
    chosen_name_ = option.name;
    if (!event.clicked())
        return option.kind == Option::Kind::text ? 0 : static_cast<int>(event.wheel);
    if (!row->value.contains(cursor)) return 0;
    return cursor.x < row->value.corner.x + row->value.size.x / 2 ? -1 : +1;
}

void SidePanel::change(int steps, bool fast) {
    const Option& option = chosen_option();
    if (option.kind == Option::Kind::text) return begin_typing();
    if (fast && option.choices.empty()) steps *= 10;
    sidebar_.options.set(option.name, stepped_value(option, steps));
}

void SidePanel::begin_typing() {
    const Option& option = chosen_option();
    chosen_name_ = option.name;
    field_.emplace(option.value);
}

void SidePanel::accept_typing() {
    sidebar_.options.set(chosen_name_, field_->text());
    field_.reset();
}

}  // namespace rastrum::window
