#include <rastrum/comparison.hpp>

#include <rastrum/error.hpp>

#include <algorithm>
#include <bit>
#include <cstdlib>
#include <sstream>

#include <internal/image_size.hpp>

#include "comparison/deep_comparison.hpp"

namespace rastrum {
namespace {

constexpr std::size_t rgba_channels = 4;

/// A difference of 16-bit samples in 8-bit steps, rounded up so that none is lost.
int in_steps(int difference) {
    return (difference + eight_to_sixteen_bits - 1) / eight_to_sixteen_bits;
}

bool same_samples(Rgba16 one, Rgba16 other) {
    return std::bit_cast<std::uint64_t>(one) == std::bit_cast<std::uint64_t>(other);
}

/// An Image, or a Picture with its deeper samples.
struct Samples {
    const Image& image;
    std::span<const Rgba16> deep = {};

    [[nodiscard]] Rgba16 at(int column, int row) const {
        const std::size_t index = static_cast<std::size_t>(row) * image.width() + column;
        return deep.empty() ? widened(image.pixels()[index]) : deep[index];
    }
};

/// Two pictures and the rule that says how far apart they are at a pixel.
class PicturePair {
public:
    PicturePair(Samples expected, Samples actual, const Tolerance& tolerance)
        : expected_{expected},
          actual_{actual},
          tolerance_{tolerance},
          channels_{tolerance.ignore_alpha ? 3U : 4U} {
        check_sizes();
        check_tolerance();
    }

    [[nodiscard]] bool is_ignored(int column, int row) const {
        return std::any_of(tolerance_.ignore.begin(), tolerance_.ignore.end(), [&](ImageRegion in) {
            const auto across = std::int64_t{column} - in.column;
            const auto down = std::int64_t{row} - in.row;
            return across >= 0 && across < in.width && down >= 0 && down < in.height;
        });
    }

    [[nodiscard]] bool is_drawn(int column, int row) const {
        return !same_color(expected_.at(column, row), expected_.at(0, 0));
    }

    [[nodiscard]] bool is_equal(int column, int row) const {
        return same_color(expected_.at(column, row), actual_.at(column, row));
    }

    /// The most that one of the first `count` channels is off, with nothing forgiven.
    [[nodiscard]] int plain_delta(int column, int row, std::size_t count) const {
        const Rgba16 one = expected_.at(column, row);
        const Rgba16 other = actual_.at(column, row);
        if (same_samples(one, other)) return 0;
        int most = 0;
        for (std::size_t i = 0; i < count; ++i) most = std::max(most, std::abs(one[i] - other[i]));
        return in_steps(most);
    }

    /// Counts a pixel among the unequal and the forgiven ones, if it is.
    void account_for(int column, int row, Comparison& result) const {
        const int plain = plain_delta(column, row, rgba_channels);
        if (plain == 0) return;
        ++result.unequal_pixels;
        result.max_unequal_delta = std::max(result.max_unequal_delta, plain);
        if (is_ignored(column, row)) {
            ++result.forgiven.by_region;
        } else if (is_equal(column, row)) {
            const bool same_rgb = plain_delta(column, row, 3) == 0;
            ++(same_rgb ? result.forgiven.by_alpha : result.forgiven.by_transparency);
        } else if (plain_delta(column, row, channels_) <= tolerance_.channel) {
            ++result.forgiven.by_channel;
        } else if (delta(column, row) <= tolerance_.channel) {
            ++result.forgiven.by_shift;
        }
    }

    [[nodiscard]] int delta(int column, int row) const {
        if (is_equal(column, row)) return 0;
        // Both directions, so that neither a new speck nor a lost one hides beside an edge.
        return std::max(distance_to_range(expected_.at(column, row), actual_, column, row),
                        distance_to_range(actual_.at(column, row), expected_, column, row));
    }

private:
    [[nodiscard]] bool same_color(Rgba16 one, Rgba16 other) const {
        if (tolerance_.ignore_transparent_color && one[3] == 0 && other[3] == 0) return true;
        if (tolerance_.ignore_alpha) one[3] = other[3];
        return same_samples(one, other);
    }

    /// How far a color's channels lie outside the ranges that a picture takes around a pixel.
    [[nodiscard]] int distance_to_range(Rgba16 color, Samples picture, int column, int row) const {
        const int shift = tolerance_.shift;
        const int last_column = std::min(column + shift, picture.image.width() - 1);
        const int last_row = std::min(row + shift, picture.image.height() - 1);
        int distance = 0;
        for (std::size_t channel = 0; channel < channels_; ++channel) {
            int low = 65535;
            int high = 0;
            for (int y = std::max(row - shift, 0); y <= last_row; ++y) {
                for (int x = std::max(column - shift, 0); x <= last_column; ++x) {
                    const int value = picture.at(x, y)[channel];
                    low = std::min(low, value);
                    high = std::max(high, value);
                }
            }
            distance = std::max({distance, low - color[channel], color[channel] - high});
        }
        return in_steps(distance);
    }

    void check_sizes() const {
        if (expected_.image.width() == actual_.image.width() &&
            expected_.image.height() == actual_.image.height()) {
            return;
        }
        throw Error{"the sizes differ: expected " +
                    detail::size_text(expected_.image.width(), expected_.image.height()) +
                    ", actual " + detail::size_text(actual_.image.width(), actual_.image.height())};
    }

    void check_tolerance() const {
        const auto check_range = [](const char* field, double value, int highest) {
            if (value >= 0 && value <= highest) return;
            std::ostringstream message;
            message << "Tolerance::" << field << " is " << value << "; it must be from 0 to "
                    << highest;
            throw Error{message.str()};
        };
        check_range("channel", tolerance_.channel, 255);
        check_range("shift", tolerance_.shift, 1);
        check_range("max_drawn_percent", tolerance_.max_drawn_percent, 100);
        for (const ImageRegion& region : tolerance_.ignore) {
            if (region.width >= 0 && region.height >= 0) continue;
            throw Error{"Tolerance::ignore has a region of size " +
                        detail::size_text(region.width, region.height) +
                        "; a side cannot be negative"};
        }
    }

    Samples expected_;
    Samples actual_;
    const Tolerance& tolerance_;
    std::size_t channels_;
};

/// Rows come in order, so a region only grows downward and sideways.
ImageRegion grown_to_hold(ImageRegion region, int column, int row) {
    if (region.width == 0) return {column, row, 1, 1};
    const int left = std::min(region.column, column);
    const int right = std::max(region.column + region.width, column + 1);
    return {left, region.row, right - left, row + 1 - region.row};
}

Rgba8 dim_gray(Rgba8 color, int lift) {
    const int brightness = (color.r + 2 * color.g + color.b) / 4;
    const auto gray = static_cast<std::uint8_t>(16 + brightness / 4 + lift);
    return {gray, gray, gray, 255};
}

Comparison compare_samples(Samples expected_samples, Samples actual_samples,
                           const Tolerance& tolerance) {
    const PicturePair pair{expected_samples, actual_samples, tolerance};
    const Image& expected = expected_samples.image;
    Comparison result;
    for (int row = 0; row < expected.height(); ++row) {
        for (int column = 0; column < expected.width(); ++column) {
            pair.account_for(column, row, result);
            if (pair.is_ignored(column, row)) continue;
            ++result.compared_pixels;
            if (pair.is_drawn(column, row)) ++result.drawn_pixels;

            const int delta = pair.delta(column, row);
            if (delta > tolerance.channel) {
                ++result.different_pixels;
                result.bounds = grown_to_hold(result.bounds, column, row);
            }
            if (delta > result.max_delta) {
                result.max_delta = delta;
                result.worst_column = column;
                result.worst_row = row;
                result.worst_expected = expected.at(column, row);
                result.worst_actual = actual_samples.image.at(column, row);
            }
        }
    }
    result.ignored_pixels = expected.pixels().size() - result.compared_pixels;
    result.tolerance = tolerance;
    const double share = tolerance.max_drawn_percent * static_cast<double>(result.drawn_pixels);
    result.allowed_pixels = std::max(tolerance.max_pixels, static_cast<std::size_t>(share / 100));
    return result;
}

Image draw_difference(Samples expected_samples, Samples actual_samples,
                      const Tolerance& tolerance) {
    constexpr Rgba8 tolerated{40, 90, 200, 255};
    const PicturePair pair{expected_samples, actual_samples, tolerance};
    const Image& expected = expected_samples.image;
    const auto color_at = [&](int column, int row) {
        const Rgba8 original = expected.at(column, row);
        if (pair.is_ignored(column, row)) {
            return dim_gray(original, (column + row) % 8 < 2 ? 48 : 0);
        }
        if (pair.is_equal(column, row)) return dim_gray(original, 0);
        const int delta = pair.delta(column, row);
        if (delta <= tolerance.channel) return tolerated;
        return Rgba8{255, static_cast<std::uint8_t>(delta), 0, 255};
    };

    Image difference{expected.width(), expected.height()};
    for (int row = 0; row < expected.height(); ++row) {
        for (int column = 0; column < expected.width(); ++column) {
            difference.at(column, row) = color_at(column, row);
        }
    }
    return difference;
}

}  // namespace

double Comparison::drawn_percent() const {
    const std::size_t whole = drawn_pixels > 0 ? drawn_pixels : compared_pixels;
    if (whole == 0) return 0;
    return 100.0 * static_cast<double>(different_pixels) / static_cast<double>(whole);
}

Comparison compare(const Image& expected, const Image& actual, const Tolerance& tolerance) {
    return compare_samples({expected}, {actual}, tolerance);
}

Image difference_image(const Image& expected, const Image& actual, const Tolerance& tolerance) {
    return draw_difference({expected}, {actual}, tolerance);
}

Comparison detail::compare_deep(const Picture& expected, const Picture& actual,
                                const Tolerance& tolerance) {
    return compare_samples({expected.image, expected.deep}, {actual.image, actual.deep}, tolerance);
}

Image detail::deep_difference_image(const Picture& expected, const Picture& actual,
                                    const Tolerance& tolerance) {
    return draw_difference({expected.image, expected.deep}, {actual.image, actual.deep}, tolerance);
}

}  // namespace rastrum
