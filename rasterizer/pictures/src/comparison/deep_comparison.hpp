#pragma once

#include <internal/picture_file.hpp>
#include <rastrum/comparison.hpp>

namespace rastrum::detail {

/// `compare` and `difference_image`, at the pictures' full depth.
[[nodiscard]] Comparison compare_deep(const Picture& expected, const Picture& actual,
                                      const Tolerance& tolerance);
[[nodiscard]] Image deep_difference_image(const Picture& expected, const Picture& actual,
                                          const Tolerance& tolerance);

}  // namespace rastrum::detail
