#pragma once

#include <algorithm>
#include <array>
#include <cmath>
#include <concepts>
#include <limits>

#include "gl/errors.hpp"

// The answer to a query, which the caller may take as integers, floats or truth values.
namespace rastrum::gles {

/// To the nearest that a GLint holds; NaN is 0.
inline GLint nearest_integer(double number) {
    using Limits = std::numeric_limits<GLint>;
    if (std::isnan(number)) return 0;
    return static_cast<GLint>(std::round(std::clamp<double>(number, Limits::min(), Limits::max())));
}

class Values {
public:
    Values() = default;
    template <class... Numbers>
    requires(std::is_arithmetic_v<Numbers>&&...) Values(Numbers... numbers)
        : numbers_{static_cast<double>(numbers)...},
          count_(sizeof...(Numbers)),
          are_integers_((std::integral<Numbers> && ...)) {}
    Values(const Named& enumerant) : Values(enumerant.value) {}

    /// For colors and depths: as integers, 1 is the largest.
    [[nodiscard]] Values normalized() const {
        Values same = *this;
        same.integer_scale_ = std::numeric_limits<GLint>::max();
        return same;
    }

    template <class Number> void write(std::string_view argument, Number* destination) const {
        if (count_ > 0) require_pointer(argument, destination);
        for (std::size_t i = 0; i < count_; ++i) convert(numbers_[i], destination[i]);
    }

private:
    static void convert(double number, GLboolean& result) { result = number != 0; }
    static void convert(double number, GLfloat& result) { result = static_cast<GLfloat>(number); }
    void convert(double number, GLint& result) const {
        // Masks and names keep their bits.
        result = are_integers_ ? static_cast<GLint>(static_cast<std::int64_t>(number))
                               : nearest_integer(number * integer_scale_);
    }

    std::array<double, 4> numbers_{};
    std::size_t count_ = 0;
    bool are_integers_ = true;
    double integer_scale_ = 1;
};

}  // namespace rastrum::gles
