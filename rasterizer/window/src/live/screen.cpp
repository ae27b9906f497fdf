// What the window looks like.

#include "live/live_window.hpp"

namespace rastrum::window {
namespace {

constexpr const char* gap = "     ";

/// On a band across the top of the area.
void paint_error(Painter& painter, std::string_view text, const Area& area) {
    if (text.empty()) return;
    const int padding = painter.padding();
    const Area inside{area.corner + padding, area.size - 2 * padding};
    const auto lines = static_cast<int>(painter.wrap(text, inside.size.x, Face::code).size());
    painter.fill(
        {area.corner, {area.size.x, lines * painter.line_height(Face::code) + 2 * padding}},
        colors::stage);
    painter.write(text, inside, {colors::accent, Face::code});
}

}  // namespace

void LiveWindow::paint() {
    const glm::ivec2 size = display_.size();
    painter_.begin(size, display_.density());
    paint_stage();
    paint_error(painter_, loop_.settings.error, layout_.stage);
    if (layout_.sidebar.size.x > 0) side_panel_.paint(painter_, layout_.sidebar);
    if (overlay_) overlay_->paint(painter_, {{}, {size.x, layout_.stage.size.y}});
    paint_status_bar();
    display_.show(painter_.screen());
}

void LiveWindow::paint_stage() {
    const std::vector<Stage::Pane>& panes = stage_.panes();
    for (std::size_t pane = 0; pane < panes.size(); ++pane) {
        const Area area = placement(pane).area;
        painter_.paste(panes[pane].picture, area);
        if (panes.size() == 1) return;
        const glm::ivec2 below{0, area.size.y + painter_.pixels(2)};
        painter_.print(panes[pane].caption, {area.corner + below, area.size}, {},
                       painter_.pixels(4));
    }
}

void LiveWindow::paint_status_bar() {
    const Area& bar = layout_.status_bar;
    const glm::ivec2 margin{painter_.padding(), bar.size.y / 2 - painter_.line_height()};
    Area line{bar.corner + margin, bar.size - 2 * margin};
    painter_.fill(bar, colors::raised);
    painter_.print(status_line(), line);
    line.corner.y += painter_.line_height();
    if (notice_.empty()) return painter_.print(hint_line(line.size.x), line, {colors::muted});
    painter_.print(notice_, line, {colors::accent});
}

std::string LiveWindow::status_line() const {
    using std::to_string;
    const std::vector<Stage::Pane>& panes = stage_.panes();
    const glm::ivec2 size = placement(0).picture_size;
    std::string line = panes.size() == 1 ? panes.front().caption + gap : "";
    line += (loop_.paused ? "paused" : frame_time_.as_rate()) + gap + with_decimals(loop_.time, 2) +
            " s" + gap + to_string(size.x) + 'x' + to_string(size.y);

    const std::optional<Placement> place = placement_under_cursor();
    if (!place || panes.empty()) return line;
    const glm::ivec2 pixel =
        glm::min(glm::ivec2{place->position_of(cursor_)}, place->picture_size - 1);
    const Rgba8 color = panes[place->pane].picture.at(pixel.x, pixel.y);
    return line + gap + "pixel " + to_string(pixel.x) + ',' + to_string(pixel.y) + ": " +
           to_string(color.r) + ' ' + to_string(color.g) + ' ' + to_string(color.b) + ' ' +
           to_string(color.a);
}

std::string LiveWindow::hint_line(int width) {
    if (side_panel_.field() != nullptr) return "Enter takes the value, and Escape drops it.";
    if (overlay_) return "Escape closes this page.";
    std::vector<Control> keys{
        {"F5", "pause"}, {"F8", "view"}, {"F9", "pixel history"}, {"F12", "screenshot"}};
    keys.insert(keys.end(), loop_.settings.own_keys.begin(), loop_.settings.own_keys.end());
    std::string line = "F1 help";
    for (const Control& key : keys) {
        const std::string hint = gap + key.input + ' ' + key.effect;
        if (painter_.width_of(line + hint) > width) break;
        line += hint;
    }
    return line;
}

}  // namespace rastrum::window
