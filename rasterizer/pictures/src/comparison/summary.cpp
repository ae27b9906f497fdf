// A comparison in words: the real difference first, and what the tolerance makes of it.

#include <internal/image_size.hpp>
#include <internal/number_text.hpp>
#include <rastrum/comparison.hpp>

namespace rastrum {
namespace {

std::string color_text(Rgba8 color) {
    return '(' + std::to_string(color.r) + ", " + std::to_string(color.g) + ", " +
           std::to_string(color.b) + ", " + std::to_string(color.a) + ')';
}

/// "200 as off by at most 2, 51 as an edge that moved by one pixel".
std::string reasons_text(const Comparison& comparison) {
    std::string text;
    const auto add = [&](std::size_t pixels, const std::string& reason) {
        if (pixels > 0) text += (text.empty() ? "" : ", ") + std::to_string(pixels) + reason;
    };
    const Comparison::Forgiven& forgiven = comparison.forgiven;
    add(forgiven.by_region, " in an ignored region");
    add(forgiven.by_alpha, " as differing in alpha alone");
    add(forgiven.by_transparency, " as fully transparent");
    add(forgiven.by_channel, " as off by at most " + std::to_string(comparison.tolerance.channel));
    add(forgiven.by_shift, " as an edge that moved by one pixel");
    return text;
}

std::string budget_text(const Comparison& comparison) {
    const Tolerance& tolerance = comparison.tolerance;
    std::string text =
        "; the budget for such pixels is " + std::to_string(comparison.allowed_pixels);
    if (comparison.allowed_pixels == tolerance.max_pixels) return text;
    return text + ", which is " + exact_text(static_cast<float>(tolerance.max_drawn_percent)) +
           "% of the drawn ones";
}

}  // namespace

std::string Comparison::summary(std::string_view expected, std::string_view actual) const {
    if (unequal_pixels == 0) return "no pixel differs";
    const std::size_t whole = compared_pixels + ignored_pixels;
    std::string text = std::to_string(unequal_pixels) + " of " + std::to_string(whole) +
                       (unequal_pixels == 1 ? " pixels differs" : " pixels differ") +
                       ", by up to " + std::to_string(max_unequal_delta);
    if (different_pixels == 0) return text + "; all are forgiven: " + reasons_text(*this);
    if (different_pixels < unequal_pixels) {
        text += "; forgiven are " + reasons_text(*this) + "; that leaves " +
                std::to_string(different_pixels) + ", off by up to " + std::to_string(max_delta);
    }
    text += ", within " + detail::size_text(bounds.width, bounds.height) + " at " +
            std::to_string(bounds.column) + ',' + std::to_string(bounds.row) + "; the worst is " +
            std::to_string(worst_column) + ',' + std::to_string(worst_row) + ": ";
    text.append(expected).append(" " + color_text(worst_expected) + ", ");
    text.append(actual).append(" " + color_text(worst_actual));
    return allowed_pixels > 0 ? text + budget_text(*this) : text;
}

std::string Tolerance::summary() const {
    std::string text;
    const auto add = [&](bool applies, const std::string& rule) {
        if (applies) text += (text.empty() ? "" : "; ") + rule;
    };
    add(channel > 0, "a channel may be off by " + std::to_string(channel));
    add(shift > 0, "an edge may move by one pixel");
    add(ignore_alpha, "alpha is ignored");
    add(ignore_transparent_color, "the color of fully transparent pixels is ignored");
    add(ignore_color_space, "color spaces are ignored");
    add(!ignore.empty(), counted(ignore.size(), "region is", "regions are") + " ignored");
    add(max_pixels > 0, counted(max_pixels, "other pixel", "other pixels") + " may differ");
    add(max_drawn_percent > 0, exact_text(static_cast<float>(max_drawn_percent)) +
                                   "% of the drawn pixels may differ beyond that");
    return text.empty() ? "every byte must be equal" : text;
}

}  // namespace rastrum
