// The specification lets a filter's result be off by one, and libmeshoptimizer's differ with its
// version and the processor. These give the same bytes everywhere.

#include <array>
#include <bit>
#include <cmath>
#include <cstring>
#include <limits>

#include "gltf/compression.hpp"

namespace rastrum::models::gltf {
namespace {

template <class Integer> using Four = std::array<Integer, 4>;

/// A fraction as a normalized integer; what is not a number becomes 0.
template <class Integer> Integer quantized(double fraction) {
    constexpr double least = std::is_signed_v<Integer> ? -1 : 0;
    if (std::isnan(fraction)) return 0;
    return static_cast<Integer>(
        std::round(std::clamp(fraction, least, 1.0) * std::numeric_limits<Integer>::max()));
}

/// A point of an octahedron whose lower half is folded outward, and the integer that stands for 1.
template <class Integer> Four<Integer> from_octahedron(Four<Integer> stored) {
    glm::dvec3 point = glm::dvec3(stored[0], stored[1], 0) / static_cast<double>(stored[2]);
    point.z = 1 - std::abs(point.x) - std::abs(point.y);
    const double fold = std::min(point.z, 0.0);
    point -= glm::dvec3(std::copysign(fold, point.x), std::copysign(fold, point.y), 0);
    point /= glm::length(point);
    return {quantized<Integer>(point.x), quantized<Integer>(point.y), quantized<Integer>(point.z),
            stored[3]};
}

/// A unit quaternion's three smaller parts. The fourth integer stands for 1, except that its two
/// low bits say which part is left out.
Four<std::int16_t> from_smallest_three(Four<std::int16_t> stored) {
    const glm::dvec3 parts =
        glm::dvec3(stored[0], stored[1], stored[2]) / (std::sqrt(2.0) * (stored[3] | 3));
    const glm::dvec4 all{std::sqrt(std::max(1 - glm::dot(parts, parts), 0.0)), parts};
    Four<std::int16_t> result{};
    for (int i = 0; i < 4; ++i) result[(stored[3] + i) & 3] = quantized<std::int16_t>(all[i]);
    return result;
}

/// A signed exponent in the top byte, and a signed mantissa in the other three.
std::int32_t from_exponent(std::int32_t stored) {
    const auto mantissa = static_cast<float>(stored << 8 >> 8);
    return std::bit_cast<std::int32_t>(std::ldexp(mantissa, stored >> 24));
}

/// Luma, orange, green, and an alpha of one bit less, above which a set bit marks the precision.
template <class Unsigned> Four<Unsigned> from_luma_and_chroma(Four<Unsigned> stored) {
    const auto signed_at = [&](int i) -> double {
        return static_cast<std::make_signed_t<Unsigned>>(stored[i]);
    };
    const int one = (1 << std::bit_width(stored[3])) - 1;
    const int alpha = stored[3] & (one >> 1);
    const double luma = stored[0];
    const glm::dvec4 color = glm::dvec4(luma + signed_at(1) - signed_at(2), luma + signed_at(2),
                                        luma - signed_at(1) - signed_at(2), 2 * alpha + alpha % 2) /
                             static_cast<double>(one);
    return {quantized<Unsigned>(color.r), quantized<Unsigned>(color.g),
            quantized<Unsigned>(color.b), quantized<Unsigned>(color.a)};
}

template <class Element> void filter_each(std::string& bytes, Element (*filter)(Element)) {
    Element element{};
    for (std::size_t at = 0; at + sizeof element <= bytes.size(); at += sizeof element) {
        std::memcpy(&element, &bytes[at], sizeof element);
        element = filter(element);
        std::memcpy(&bytes[at], &element, sizeof element);
    }
}

}  // namespace

void undo_meshopt_filter(const JsonField& filter, std::size_t stride, std::string& bytes) {
    const std::string& name = filter.text();
    if (!filter || name == "NONE") return;
    if (name == "OCTAHEDRAL" && stride == 4) {
        return filter_each(bytes, from_octahedron<std::int8_t>);
    }
    if (name == "OCTAHEDRAL" && stride == 8) {
        return filter_each(bytes, from_octahedron<std::int16_t>);
    }
    if (name == "QUATERNION" && stride == 8) return filter_each(bytes, from_smallest_three);
    if (name == "EXPONENTIAL" && stride % 4 == 0) return filter_each(bytes, from_exponent);
    if (name == "COLOR" && stride == 4) {
        return filter_each(bytes, from_luma_and_chroma<std::uint8_t>);
    }
    if (name == "COLOR" && stride == 8) {
        return filter_each(bytes, from_luma_and_chroma<std::uint16_t>);
    }
    filter.fail("names no filter for elements of " + std::to_string(stride) + " bytes");
}

}  // namespace rastrum::models::gltf
