#include "comparison/report_writer.hpp"

#include <internal/escape.hpp>
#include <internal/file.hpp>
#include <internal/page.hpp>
#include <rastrum/error.hpp>

#include <algorithm>
#include <limits>
#include <set>
#include <utility>

#include <internal/fill_template.hpp>
#include "embedded/command.html.hpp"
#include "embedded/entry.html.hpp"
#include "embedded/marks.html.hpp"
#include "embedded/picture.html.hpp"
#include "embedded/report.css.hpp"
#include "embedded/report.html.hpp"
#include "embedded/report.js.hpp"
#include "embedded/slider.html.hpp"
#include "embedded/tools.html.hpp"

namespace rastrum::detail {
namespace {

std::string picture_url(std::string_view name, std::string_view suffix) {
    return url_escaped(name) + std::string{suffix};
}

/// Saves a picture and returns the figure that shows it.
std::string save_picture(const ReportWriter& writer, std::string_view name, std::string_view suffix,
                         const Image& image, std::string_view label, std::string overlay = {}) {
    if (image.pixels().empty()) return {};
    const std::filesystem::path path = writer.file(name, suffix);
    create_folder(path.parent_path());
    image.save(path);
    return fill_template(embedded::picture_html, {{"url", picture_url(name, suffix)},
                                                  {"label", html_escaped(label)},
                                                  {"width", std::to_string(image.width())},
                                                  {"height", std::to_string(image.height())},
                                                  {"overlay", std::move(overlay)}});
}

std::string save_both(const ReportWriter& writer, std::string_view name, const Image& expected,
                      const Image& actual) {
    const std::string first =
        save_picture(writer, name, ReportWriter::expected_suffix, expected, writer.labels.expected);
    return first +
           save_picture(writer, name, ReportWriter::actual_suffix, actual, writer.labels.actual);
}

/// A picture is shown small, which hides single pixels: so a dot in each cell of a grid that has
/// one.
std::string marks_overlay(const Image& difference, ImageRegion bounds) {
    if (bounds.width == 0) return {};
    constexpr int cells_across = 48;
    constexpr std::size_t few = 24;
    const int side = std::max(difference.width(), difference.height()) / cells_across + 1;
    const auto number = [](int value) { return ' ' + std::to_string(value); };

    std::set<int> marked;
    std::string spots;
    for (int row = bounds.row; row < bounds.row + bounds.height; ++row) {
        for (int column = bounds.column; column < bounds.column + bounds.width; ++column) {
            const bool differs = difference.at(column, row).r == 255;
            if (!differs || !marked.insert(row / side * cells_across + column / side).second) {
                continue;
            }
            spots.append("M")
                .append(number(column))
                .append(".5")
                .append(number(row))
                .append(".5h0");
        }
    }
    return fill_template(
        embedded::marks_html,
        {{"width", std::to_string(difference.width())},
         {"height", std::to_string(difference.height())},
         {"kind", marked.size() <= few ? "few" : "many"},
         {"spots", spots},
         {"bounds", "M" + number(bounds.column) + number(bounds.row) + "h" + number(bounds.width) +
                        "v" + number(bounds.height) + "h" + number(-bounds.width) + "z"}});
}

std::string tools_of(const Comparison& comparison) {
    return fill_template(embedded::tools_html,
                         {{"tolerance", comparison.tolerance.summary()},
                          {"worst", std::to_string(comparison.worst_column) + ',' +
                                        std::to_string(comparison.worst_row)},
                          {"hide_worst", comparison.max_delta == 0 ? "hidden" : ""}});
}

std::string entry_card(std::string_view name, bool matches, std::string_view summary,
                       const std::string& tools, const std::string& views,
                       const std::vector<ReportCommand>& commands) {
    std::string command_list;
    for (const ReportCommand& command : commands) {
        command_list += fill_template(
            embedded::command_html,
            {{"purpose", html_escaped(command.purpose)}, {"line", html_escaped(command.line)}});
    }
    return fill_template(embedded::entry_html, {{"tone", matches ? "good" : "bad"},
                                                {"verdict", matches ? "matches" : "fails"},
                                                {"name", html_escaped(name)},
                                                {"summary", html_escaped(summary)},
                                                {"tools", tools},
                                                {"views", views},
                                                {"commands", command_list}});
}

}  // namespace

void check_entry_name(std::string_view name) {
    const std::filesystem::path path{name};
    if (path.has_filename() && !path.has_root_path() &&
        std::find(path.begin(), path.end(), "..") == path.end()) {
        return;
    }
    throw Error{"the picture's name is " + message_quoted(name) +
                "; it must be a relative path without '..'"};
}

std::filesystem::path ReportWriter::file(std::string_view name, std::string_view suffix) const {
    check_entry_name(name);
    return folder / (std::string{name} += suffix);
}

ReportEntry ReportWriter::compared(std::string_view name, const FileComparison& comparison,
                                   const std::vector<ReportCommand>& commands) const {
    const Image& expected = comparison.expected.image;
    std::string views = save_both(*this, name, expected, comparison.actual.image);
    const Image difference = comparison.difference_image();
    views += save_picture(*this, name, difference_suffix, difference, "Difference",
                          marks_overlay(difference, comparison.pixels.bounds));
    views +=
        fill_template(embedded::slider_html, {{"left", html_escaped(labels.expected)},
                                              {"right", html_escaped(labels.actual)},
                                              {"width", std::to_string(expected.width())},
                                              {"height", std::to_string(expected.height())},
                                              {"left_url", picture_url(name, expected_suffix)},
                                              {"right_url", picture_url(name, actual_suffix)}});
    return {
        comparison.matches(), comparison.pixels.drawn_percent(),
        entry_card(name, comparison.matches(), comparison.summary(labels.expected, labels.actual),
                   tools_of(comparison.pixels), views, commands)};
}

ReportEntry ReportWriter::not_compared(std::string_view name, std::string_view problem,
                                       const Image& expected, const Image& actual,
                                       const std::vector<ReportCommand>& commands) const {
    const std::string views = save_both(*this, name, expected, actual);
    return {false, std::numeric_limits<double>::max(),
            entry_card(name, false, problem, {}, views, commands)};
}

void ReportWriter::write_page(std::vector<ReportEntry> entries) const {
    std::stable_sort(entries.begin(), entries.end(), [](const auto& one, const auto& other) {
        return one.matches != other.matches ? other.matches : one.severity > other.severity;
    });
    std::string cards;
    std::size_t matched = 0;
    for (const ReportEntry& entry : entries) {
        cards += entry.html;
        if (entry.matches) ++matched;
    }
    const std::size_t failed = entries.size() - matched;
    const std::string body =
        fill_template(embedded::report_html, {{"failed", std::to_string(failed)},
                                              {"matched", std::to_string(matched)},
                                              {"hide_failed", failed == 0 ? "hidden" : ""},
                                              {"hide_matched", matched == 0 ? "hidden" : ""},
                                              {"entries", cards}});
    create_folder(folder);
    write_file(page_path(), html_page({.title = labels.title,
                                       .subtitle = labels.subtitle,
                                       .body = body,
                                       .style = std::string{embedded::report_css},
                                       .script = std::string{embedded::report_js}}));
}

}  // namespace rastrum::detail
