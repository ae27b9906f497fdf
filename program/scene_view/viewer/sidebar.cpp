#include "program/scene_view/viewer/sidebar.hpp"

#include <algorithm>
#include <cmath>
#include <internal/words.hpp>

#include "program/scene_view/viewer/cyclic.hpp"

namespace rastrum::window::viewer {
namespace {

/// From the left of a row to its second column.
constexpr int label_width = 118;

void paint_option(Image& screen, const Area& row, const Option& option, bool chosen) {
    if (chosen) {
        fill(screen, {row.corner - glm::ivec2{4, 0}, row.size + glm::ivec2{8, 0}}, colors::raised);
    }
    const int top = row.corner.y + 3;
    const int left = row.corner.x + label_width;
    const int right = row.corner.x + row.size.x;
    const std::vector<std::string> value = wrap(option.value, right - left - 2 * padding);
    draw_text(screen, option.name, row.corner.x, top, {colors::text});
    if (!value.empty()) {
        draw_text(screen, value[0], (left + right - text_size(value[0]).x) / 2, top,
                  {colors::accent});
    }
    if (option.kind == Option::Kind::text) return;
    draw_text(screen, "<", left, top, {colors::muted});
    draw_text(screen, ">", right - text_size(">").x, top, {colors::muted});
}

}  // namespace

void Sidebar::paint(Image& screen, const Area& area, const SceneInfo& scene,
                    const std::vector<Option>& options, const std::string& status) {
    const int left = area.corner.x + padding;
    const int width = area.size.x - 2 * padding;
    int row = padding;
    const auto paragraph = [&](std::string_view text, const TextStyle& style) {
        if (!text.empty()) {
            row = write(screen, text, {{left, row}, {width, 0}}, style) + padding / 2;
        }
    };

    fill(screen, area, colors::sidebar);
    paragraph(scene.title, {colors::text, 2});
    paragraph(scene.id, {colors::muted});
    paragraph(scene.summary, {colors::text});
    row += padding / 2;
    for (const Control& control : scene.controls) {
        row =
            std::max(write(screen, control.input, {{left, row}, {label_width - padding, 0}},
                           {colors::accent}),
                     write(screen, control.effect,
                           {{left + label_width, row}, {width - label_width, 0}}, {colors::text}));
    }
    if (!scene.controls.empty()) row += padding;

    constexpr int room_for_help = 3 * line_spacing;
    row = paint_options(screen, {{left, row}, {width, area.size.y - row - room_for_help}}, options);
    if (!options.empty()) {
        row += padding / 2;
        paragraph(options[chosen_].help, {colors::muted});
    }
    paragraph(status, {colors::text});
}

int Sidebar::paint_options(Image& screen, const Area& area, const std::vector<Option>& options) {
    rows_.assign(options.size(), {});
    const std::size_t room = std::max(area.size.y / line_spacing, 2);
    const std::size_t shown = options.size() <= room ? options.size() : room - 1;
    // The list scrolls only as far as it must to show the chosen row.
    first_in_sight_ = std::min({first_in_sight_, chosen_, options.size() - shown});
    if (shown > 0 && chosen_ >= first_in_sight_ + shown) first_in_sight_ = chosen_ + 1 - shown;

    int top = area.corner.y;
    for (std::size_t index = first_in_sight_; index < first_in_sight_ + shown; ++index) {
        rows_[index] = {{area.corner.x, top}, {area.size.x, line_spacing}};
        paint_option(screen, rows_[index], options[index], index == chosen_);
        top += line_spacing;
    }
    if (shown == options.size()) return top;
    return write(screen, std::to_string(options.size() - shown) + " more: Ctrl+Up, Ctrl+Down",
                 {{area.corner.x, top + 3}, area.size}, {colors::muted});
}

int Sidebar::point(const Event& event) {
    if (!event.clicked() && event.kind != Event::Kind::wheel) return 0;
    const glm::ivec2 cursor{event.position};
    const auto row =
        std::ranges::find_if(rows_, [&](const Area& at) { return at.contains(cursor); });
    if (row == rows_.end()) return 0;
    chosen_ = row - rows_.begin();
    if (!event.clicked()) return static_cast<int>(event.wheel);
    const int into_value = cursor.x - row->corner.x - label_width;
    if (into_value < -padding) return 0;
    return into_value < (row->size.x - label_width) / 2 ? -1 : +1;
}

std::string stepped_value(const Option& option, int steps) {
    if (option.kind == Option::Kind::text) return option.value;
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

}  // namespace rastrum::window::viewer
