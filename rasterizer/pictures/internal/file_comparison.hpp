#pragma once

#include <internal/picture_file.hpp>
#include <rastrum/comparison.hpp>

namespace rastrum {

/// Two files compared in all that they show. Pixels are compared at 16 bits, and a difference is
/// given in 8-bit steps, rounded up.
struct FileComparison {
    Comparison pixels;  ///< of the worst frame
    Picture expected;   ///< that frame
    Picture actual;
    std::size_t frame = 0;  ///< its number, from 0
    std::size_t frames = 1;
    /// What else keeps the files from matching, in words.
    std::vector<std::string> other_differences;
    std::string forgiven_color_spaces;

    [[nodiscard]] bool matches() const { return pixels.matches() && other_differences.empty(); }
    /// One line. The arguments are what to call the two files.
    [[nodiscard]] std::string summary(std::string_view expected_name = "expected",
                                      std::string_view actual_name = "actual") const;
    [[nodiscard]] Image difference_image() const;
};

/// Uses up the files' further frames. Pictures of different sizes are an Error.
[[nodiscard]] FileComparison compare_files(const PictureFile& expected, const PictureFile& actual,
                                           const Tolerance& tolerance);

}  // namespace rastrum
