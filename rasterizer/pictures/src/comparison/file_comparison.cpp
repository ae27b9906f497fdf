#include <internal/file_comparison.hpp>

#include <internal/number_text.hpp>

#include <tuple>

#include "comparison/deep_comparison.hpp"

namespace rastrum {
namespace {

std::string difference_text(const std::string& what, const std::string& expected,
                            const std::string& actual) {
    return what + " differ: expected " + expected + ", actual " + actual;
}

std::string or_else(const std::string& text, const char* otherwise) {
    return text.empty() ? otherwise : text;
}

std::string deep_color_text(const Picture& picture, const Comparison& pixels) {
    const std::size_t row_start =
        static_cast<std::size_t>(pixels.worst_row) * picture.image.width();
    std::string text;
    for (const int sample : picture.pixel(row_start + pixels.worst_column)) {
        text.append(text.empty() ? "(" : ", ").append(std::to_string(sample));
    }
    return text + ')';
}

auto severity(const Comparison& pixels) {
    return std::tuple{!pixels.matches(), pixels.different_pixels, pixels.unequal_pixels};
}

/// Keeps the worst frame, and notes the first whose time differs.
void compare_animations(const PictureFile& expected, const PictureFile& actual,
                        FileComparison& result) {
    bool same_times = true;
    const auto compare_times = [&](std::size_t frame, const Picture& one, const Picture& other) {
        if (!same_times || one.seconds == other.seconds) return;
        same_times = false;
        const auto text = [](double time) { return exact_text(static_cast<float>(time)) + " s"; };
        result.other_differences.push_back(
            difference_text("the times of frame " + std::to_string(frame + 1), text(one.seconds),
                            text(other.seconds)));
    };
    compare_times(0, expected.first, actual.first);
    for (std::size_t frame = 1; frame < result.frames; ++frame) {
        Picture one = expected.next_frame();
        Picture other = actual.next_frame();
        compare_times(frame, one, other);
        Comparison pixels = detail::compare_deep(one, other, result.pixels.tolerance);
        if (severity(pixels) <= severity(result.pixels)) continue;
        result.pixels = std::move(pixels);
        result.expected = std::move(one);
        result.actual = std::move(other);
        result.frame = frame;
    }
    if (expected.plays != actual.plays) {
        const auto text = [](unsigned plays) {
            return plays == 0 ? "endless" : std::to_string(plays);
        };
        result.other_differences.push_back(
            difference_text("the numbers of plays", text(expected.plays), text(actual.plays)));
    }
}

}  // namespace

FileComparison compare_files(const PictureFile& expected, const PictureFile& actual,
                             const Tolerance& tolerance) {
    FileComparison result;
    result.pixels = detail::compare_deep(expected.first, actual.first, tolerance);
    result.expected = expected.first;
    result.actual = actual.first;
    result.frames = std::min(expected.frames, actual.frames);
    if (expected.frames != actual.frames) {
        result.other_differences.push_back(difference_text("the numbers of frames",
                                                           std::to_string(expected.frames),
                                                           std::to_string(actual.frames)));
    }
    if (result.frames > 1) compare_animations(expected, actual, result);

    if (expected.color_space != actual.color_space) {
        (tolerance.ignore_color_space ? result.forgiven_color_spaces
                                      : result.other_differences.emplace_back()) =
            difference_text("the color spaces", or_else(expected.color_space, "sRGB"),
                            or_else(actual.color_space, "sRGB"));
    }
    if (expected.attached != actual.attached) {
        result.other_differences.push_back(difference_text("the data after the first picture",
                                                           or_else(expected.attached, "none"),
                                                           or_else(actual.attached, "none")));
    }
    return result;
}

std::string FileComparison::summary(std::string_view expected_name,
                                    std::string_view actual_name) const {
    std::string text;
    for (const std::string& difference : other_differences) text += difference + "; ";
    if (!forgiven_color_spaces.empty()) text += forgiven_color_spaces + ", which is forgiven; ";
    if (pixels.unequal_pixels == 0 && !text.empty()) return text + "the pixels compared are equal";

    if (pixels.unequal_pixels > 0 && frames > 1) {
        text += "in frame " + std::to_string(frame + 1) + ", the worst of " +
                std::to_string(frames) + ", ";
    }
    text += pixels.summary(expected_name, actual_name);
    if (pixels.different_pixels > 0 && !(expected.deep.empty() && actual.deep.empty())) {
        text += "; in 16 bits the worst is " + deep_color_text(expected, pixels) + " against " +
                deep_color_text(actual, pixels);
    }
    return text;
}

Image FileComparison::difference_image() const {
    return detail::deep_difference_image(expected, actual, pixels.tolerance);
}

}  // namespace rastrum
