// Histories and draw reports as aligned text.

#include <algorithm>
#include <array>
#include <glm/gtc/type_ptr.hpp>
#include <internal/escape.hpp>
#include <limits>

#include "text/output.hpp"
#include "text/values.hpp"

namespace rastrum::debug {
namespace {

std::string in_columns(std::span<const float> numbers, std::size_t width = 8) {
    std::string text;
    for (const float number : numbers) {
        text += (text.empty() ? "" : " ") + right_aligned(short_text(number), width);
    }
    return text;
}

template <glm::length_t Size> std::string in_columns(const glm::vec<Size, float>& vector) {
    return in_columns(std::span{glm::value_ptr(vector), Size});
}

std::string values_text(const PixelValues& values) {
    std::string text;
    if (values.float_color) {
        text += ", color " + text_of(*values.float_color);
    } else if (values.color) {
        text += ", color " + text_of(*values.color);
    }
    if (values.depth) text += ", depth " + distinct_texts(*values.depth, 1).first;
    if (values.stencil) text += ", stencil " + std::to_string(*values.stencil);
    return text.erase(0, 2);
}

std::string vertex_line(const TracedVertex& vertex) {
    constexpr std::size_t window_width = 9;
    return entry_line(
        "vertex " + std::to_string(vertex.id),
        in_columns(vertex.clip) + " clip  " +
            (vertex.window
                 ? in_columns({glm::value_ptr(*vertex.window), 3}, window_width) + " window"
                 : "behind the camera"));
}

std::string lookup_lines(const TracedLookup& lookup) {
    const std::string how =
        lookup.complete ? "level " + short_text(lookup.level) : "which is incomplete";
    return entry_line("lookup", in_columns(lookup.coordinates) + " in " +
                                    (lookup.sampler.empty() ? "" : lookup.sampler + ", ") +
                                    lookup.texture + ", " + how) +
           entry_line("  gives", in_columns(lookup.result));
}

std::string fragment_heading(const TracedFragment& fragment) {
    std::string text = draw_name(fragment.draw, fragment.label);
    if (fragment.instance) text += ", instance " + std::to_string(*fragment.instance);
    text += ", primitive " + std::to_string(fragment.primitive) + ": ";
    return text.append(name_of(fragment.fate)).append("\n");
}

std::string fragment_entry(const TracedFragment& fragment) {
    std::string text = fragment_heading(fragment);
    for (const TracedVertex& vertex : fragment.vertices) {
        text += vertex_line(vertex) + lines_of(vertex.attributes, "  attribute") +
                lines_of(vertex.lines);
    }
    if (!fragment.samples.empty()) {
        std::string samples;
        for (const int sample : fragment.samples) samples += " " + std::to_string(sample);
        text += entry_line("samples", " " + samples);
    }
    if (!fragment.barycentrics.empty()) {
        text += entry_line("barycentrics", in_columns(fragment.barycentrics));
    }
    if (fragment.depth) text += entry_line("depth", in_columns(std::array{*fragment.depth}));
    text += lines_of(fragment.named_varyings, "varying") + lines_of(fragment.lines);
    for (const TracedLookup& lookup : fragment.lookups) text += lookup_lines(lookup);
    for (const glm::vec4& output : fragment.outputs) {
        text += entry_line("output", in_columns(output));
    }
    text += entry_line("fate", fragment.reason);
    if (fragment.fate == Fate::written ||
        values_text(fragment.after) != values_text(fragment.before)) {
        text += entry_line("now", values_text(fragment.after));
    }
    return text;
}

std::string inputs_entry(const PixelHistory& history, const TracedFragment& fragment) {
    const auto inputs = std::ranges::find(history.inputs, fragment.draw, &DrawInputs::draw);
    if (inputs == history.inputs.end()) return {};
    return draw_name(fragment.draw, fragment.label) + "\n" +
           lines_of(inputs->vertex_shader, "vertex") +
           lines_of(inputs->fragment_shader, "fragment") + "\n";
}

std::string diagnosis_lines(std::span<const DrawReport> draws, std::size_t most) {
    std::string text;
    std::size_t count = 0;
    for (const DrawReport& report : draws) {
        for (const Diagnosis& diagnosis : report.diagnoses) {
            if (++count > most) continue;
            text += draw_name(report.draw, report.state.label) + ": " + diagnosis.message + "\n";
        }
    }
    if (count > most) text += "and " + std::to_string(count - most) + " more\n";
    return text.empty() ? text : "\n" + text;
}

constexpr std::array count_headings{
    "draw",      "pass",   "vertices",  "primitives",     "clipped",      "culled", "degenerate",
    "scissored", "shaded", "discarded", "stencil-failed", "depth-failed", "masked", "written"};

std::array<std::uint64_t, count_headings.size()> count_row(const DrawReport& report) {
    const DrawCounts& counts = report.counts;
    return {static_cast<std::uint64_t>(report.draw),
            static_cast<std::uint64_t>(report.pass),
            counts.vertices,
            counts.primitives,
            counts.clipped,
            counts.culled,
            counts.degenerate,
            counts.scissored,
            counts.shaded,
            counts.discarded,
            counts.stencil_failed,
            counts.depth_failed,
            counts.masked,
            counts.written};
}

}  // namespace

std::string how_to_stop(const TracedFragment& fragment, glm::ivec2 pixel,
                        std::string_view debug_command) {
    const bool as_command = !debug_command.empty();
    // The options go before another program's command line, unless the dashes are in quotes.
    std::size_t dashes = std::min(debug_command.find(" -- "), debug_command.size());
    if (debug_command.find('\'') < dashes) dashes = debug_command.size();
    std::string text{as_command ? debug_command.substr(0, dashes) : "Stops{"};
    const auto add = [&](const std::string& name, const std::string& value) {
        text += as_command ? " --" + name + " " + value : "." + name + " = " + value + ", ";
    };
    add("draw", std::to_string(fragment.draw));
    if (fragment.instance) add("instance", std::to_string(*fragment.instance));
    add("primitive", std::to_string(fragment.primitive));
    return text + (as_command ? " --pixel " + pixel_text(pixel).append(debug_command.substr(dashes))
                              : ".pixel = {{" + pixel_text(pixel) + "}}}");
}

std::string to_text(const PixelHistory& history, std::string_view debug_command) {
    std::string text = "pixel " + pixel_text(history.pixel) + " of " + history.framebuffer + "\n\n";
    constexpr std::size_t most_diagnoses = 8;
    auto clear = history.clears.begin();
    if (clear == history.clears.end() || clear->fragments_before > 0) {
        text += "at first\n" + entry_line("now", values_text(history.before)) + "\n";
    }
    for (std::size_t index = 0; index <= history.fragments.size(); ++index) {
        for (; clear != history.clears.end() && clear->fragments_before == index; ++clear) {
            text += "clear\n" + entry_line("now", values_text(clear->after)) + "\n";
        }
        if (index == history.fragments.size()) break;
        const TracedFragment& fragment = history.fragments[index];
        if (index == 0 || history.fragments[index - 1].draw != fragment.draw)
            text += inputs_entry(history, fragment);
        text += fragment_entry(fragment);
        text += entry_line("stop", how_to_stop(fragment, history.pixel, debug_command)) + "\n";
    }
    if (history.fragments.empty()) {
        text += "no primitive of " + counted(history.draws.size(), "draw", "draws") +
                " covers this pixel\n\n";
    }
    return text + "final " + values_text(history.after) + "\n" +
           diagnosis_lines(history.draws, most_diagnoses);
}

std::string to_text(std::span<const DrawReport> draws) {
    if (draws.empty()) return "there are no draws\n";
    std::vector<std::string> lines(draws.size() + 1);
    for (std::size_t column = 0; column < count_headings.size(); ++column) {
        std::vector<std::string> cells{count_headings[column]};
        std::size_t width = cells[0].size();
        for (const DrawReport& report : draws) {
            cells.push_back(std::to_string(count_row(report)[column]));
            width = std::max(width, cells.back().size());
        }
        for (std::size_t row = 0; row < cells.size(); ++row) {
            lines[row] += (column == 0 ? "" : " ") + right_aligned(cells[row], width);
        }
    }
    std::string text = lines[0] + "\n";
    for (std::size_t row = 0; row < draws.size(); ++row) {
        const std::string& label = draws[row].state.label;
        text += lines[row + 1] + (label.empty() ? "" : " " + message_quoted(label)) + "\n";
    }
    return text + diagnosis_lines(draws, std::numeric_limits<std::size_t>::max());
}

}  // namespace rastrum::debug
