#include "comparison/report_writer.hpp"

#include <internal/escape.hpp>
#include <internal/file.hpp>
#include <internal/page.hpp>
#include <rastrum/error.hpp>

#include <algorithm>
#include <limits>
#include <utility>

#include <internal/fill_template.hpp>
#include "embedded/bounds.html.hpp"
#include "embedded/command.html.hpp"
#include "embedded/entry.html.hpp"
#include "embedded/picture.html.hpp"
#include "embedded/report.css.hpp"
#include "embedded/report.html.hpp"
#include "embedded/report.js.hpp"
#include "embedded/slider.html.hpp"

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

std::string bounds_overlay(ImageRegion bounds, const Image& image) {
    if (bounds.width == 0) return {};
    // Written with an exponent, since the decimal point depends on the caller's locale.
    const auto percent = [](int part, int whole) {
        return std::to_string(part * 10'000 / whole) + "e-2";
    };
    return fill_template(embedded::bounds_html,
                         {{"left", percent(bounds.column, image.width())},
                          {"top", percent(bounds.row, image.height())},
                          {"width", percent(bounds.width, image.width())},
                          {"height", percent(bounds.height, image.height())}});
}

std::string entry_card(std::string_view name, bool matches, std::string_view summary,
                       const std::string& views, const std::vector<ReportCommand>& commands) {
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
                                                {"views", views},
                                                {"commands", command_list}});
}

}  // namespace

void check_entry_name(std::string_view name) {
    const std::filesystem::path path{name};
    if (path.has_filename() && path.is_relative() &&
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

ReportEntry ReportWriter::compared(std::string_view name, const Image& expected,
                                   const Image& actual, const Tolerance& tolerance,
                                   const Comparison& comparison,
                                   const std::vector<ReportCommand>& commands) const {
    std::string views = save_both(*this, name, expected, actual);
    views +=
        save_picture(*this, name, difference_suffix, difference_image(expected, actual, tolerance),
                     "Difference", bounds_overlay(comparison.bounds, expected));
    views +=
        fill_template(embedded::slider_html, {{"left", html_escaped(labels.expected)},
                                              {"right", html_escaped(labels.actual)},
                                              {"left_url", picture_url(name, expected_suffix)},
                                              {"right_url", picture_url(name, actual_suffix)}});
    return {comparison.matches(), comparison.drawn_percent(),
            entry_card(name, comparison.matches(), comparison.summary(), views, commands)};
}

ReportEntry ReportWriter::not_compared(std::string_view name, std::string_view problem,
                                       const Image& expected, const Image& actual,
                                       const std::vector<ReportCommand>& commands) const {
    const std::string views = save_both(*this, name, expected, actual);
    return {false, std::numeric_limits<double>::max(),
            entry_card(name, false, problem, views, commands)};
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
