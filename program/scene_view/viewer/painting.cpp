#include "program/scene_view/viewer/painting.hpp"

#include <algorithm>
#include <sstream>

namespace rastrum::window::viewer {
namespace {

/// How many bytes go on the first line: at least one.
std::size_t first_line_length(std::string_view text, int width, const TextStyle& style) {
    std::size_t length = 0;
    for (int used = 0; length < text.size(); ++length) {
        used += text_size(text.substr(length, 1), style).x;
        if (used > width && length > 0) break;
    }
    if (length == text.size()) return length;
    const std::size_t space = text.rfind(' ', length);
    const bool follows_a_word = space != text.npos && space > text.find_first_not_of(' ');
    return follows_a_word ? space + 1 : length;
}

}  // namespace

void fill(Image& screen, const Area& area, Rgba8 color) {
    fill_rectangle(screen, area.corner, area.size, color);
}

void paste(Image& screen, const Image& picture, glm::ivec2 corner) {
    const int columns = std::min(picture.width(), screen.width() - corner.x);
    const int rows = std::min(picture.height(), screen.height() - corner.y);
    if (columns <= 0) return;
    for (int row = 0; row < rows; ++row) {
        std::copy_n(&picture.at(0, row), columns, &screen.at(corner.x, corner.y + row));
    }
}

std::vector<std::string> wrap(std::string_view text, int width, const TextStyle& style) {
    std::vector<std::string> lines;
    std::istringstream paragraphs{std::string{text}};
    for (std::string paragraph; std::getline(paragraphs, paragraph);) {
        std::string_view rest = paragraph;
        do {
            lines.emplace_back(rest.substr(0, first_line_length(rest, width, style)));
            rest.remove_prefix(lines.back().size());
        } while (!rest.empty());
    }
    return lines;
}

int write(Image& screen, std::string_view text, const Area& area, const TextStyle& style) {
    int row = area.corner.y;
    for (const std::string& line : wrap(text, area.size.x, style)) {
        draw_text(screen, line, area.corner.x, row, style);
        row += line_spacing * style.scale;
    }
    return row;
}

void write_banner(Image& screen, std::string_view text, const Area& area) {
    if (text.empty()) return;
    const TextStyle style{.color = colors::accent, .fixed_width = true};
    const Area inside{area.corner + padding, area.size - 2 * padding};
    const auto lines = static_cast<int>(wrap(text, inside.size.x, style).size());
    fill(screen, {area.corner, {area.size.x, lines * line_spacing + 2 * padding}}, colors::stage);
    write(screen, text, inside, style);
}

}  // namespace rastrum::window::viewer
