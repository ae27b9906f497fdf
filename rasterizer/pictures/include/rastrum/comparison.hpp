#pragma once

#include <rastrum/image.hpp>

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

namespace rastrum {

/// A rectangle of a picture, counted from the top left.
struct ImageRegion {
    int column = 0;
    int row = 0;
    int width = 0;
    int height = 0;

    friend bool operator==(const ImageRegion&, const ImageRegion&) = default;
};

/// What a comparison forgives. The default is nothing: every RGBA byte must be equal.
struct Tolerance {
    /// A pixel differs when a channel is off by more than this, 0 to 255.
    int channel = 0;
    /// 0 or 1. With 1, a channel is off only by how far it lies outside the range that the other
    /// picture takes in the 3x3 pixels around it, so an edge may move by one pixel.
    int shift = 0;
    bool ignore_alpha = false;
    /// Two budgets for differing pixels; the larger one counts. Drawn pixels are those without
    /// the color of the expected picture's top left pixel.
    std::size_t max_pixels = 0;
    double max_drawn_percent = 0;
    /// Not compared. A region may reach past the picture.
    std::vector<ImageRegion> ignore = {};
    /// Pixels whose alpha is 0 in both pictures are equal, whatever their color.
    bool ignore_transparent_color = false;
    /// For goldens and other files: their color profiles and gamma may differ.
    bool ignore_color_space = false;

    /// For a picture from a GPU or a browser, which round and snap vertices in their own ways.
    [[nodiscard]] static Tolerance other_renderer() {
        return {.channel = 2, .shift = 1, .ignore_alpha = true, .max_drawn_percent = 0.5};
    }

    /// Its rules in words.
    [[nodiscard]] std::string summary() const;
};

struct Comparison {
    std::size_t different_pixels = 0;  ///< those that no rule of the tolerance forgives
    std::size_t allowed_pixels = 0;    ///< the tolerance's budget
    std::size_t compared_pixels = 0;   ///< all but the ignored regions
    std::size_t drawn_pixels = 0;
    int max_delta = 0;  ///< the most that a channel is off, less what `shift` forgives of that
    int worst_column = 0;
    int worst_row = 0;
    Rgba8 worst_expected;
    Rgba8 worst_actual;
    ImageRegion bounds;  ///< around the differing pixels

    /// The difference before any tolerance: in any channel, anywhere.
    std::size_t unequal_pixels = 0;
    int max_unequal_delta = 0;
    /// The unequal pixels that do not count as different, each under the first rule that applies.
    struct Forgiven {
        std::size_t by_region = 0;
        std::size_t by_alpha = 0;
        std::size_t by_channel = 0;
        std::size_t by_shift = 0;
        std::size_t by_transparency = 0;
    } forgiven{};
    std::size_t ignored_pixels = 0;
    Tolerance tolerance{};

    [[nodiscard]] bool matches() const { return different_pixels <= allowed_pixels; }
    /// The differing pixels, as a percentage of the drawn ones (of all, if none is drawn).
    [[nodiscard]] double drawn_percent() const;
    /// One line: how many pixels differ, by how much and where, and what is forgiven by which rule.
    /// The arguments are what to call the two pictures.
    [[nodiscard]] std::string summary(std::string_view expected = "expected",
                                      std::string_view actual = "actual") const;
};

/// Pictures of different sizes are an Error.
[[nodiscard]] Comparison compare(const Image& expected, const Image& actual,
                                 const Tolerance& tolerance = {});

/// The expected picture in dim gray, with differing pixels from red (slightly) to yellow (wholly),
/// tolerated differences in blue and ignored regions hatched.
[[nodiscard]] Image difference_image(const Image& expected, const Image& actual,
                                     const Tolerance& tolerance = {});

}  // namespace rastrum
