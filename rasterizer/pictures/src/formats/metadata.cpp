#include "formats/metadata.hpp"

#include <array>
#include <charconv>
#include <cmath>
#include <internal/checksum.hpp>

#include "formats/byte_reader.hpp"

namespace rastrum::formats {
namespace {

constexpr std::size_t icc_header_size = 128;

/// Empty if the profile has no such tag.
std::string_view icc_tag(std::string_view profile, std::string_view name) {
    ByteReader table{profile, std::endian::big};
    for (std::uint32_t left = table.skip(icc_header_size).number(4); left > 0; --left) {
        const bool found = table.take(4) == name;
        const std::uint32_t offset = table.number(4);
        const std::uint32_t size = table.number(4);
        if (found) return ByteReader{profile, std::endian::big}.skip(offset).take(size);
    }
    return {};
}

/// Whether a tag holds these fixed-point numbers, as nearly as profiles of sRGB agree.
bool holds_numbers(std::string_view tag, std::size_t offset, std::initializer_list<double> values) {
    ByteReader numbers{tag, std::endian::big};
    numbers.skip(offset);
    for (const double value : values) {
        if (std::abs(numbers.number(4) / 65536.0 - value) > 0.001) return false;
    }
    return true;
}

bool is_srgb_curve(std::string_view tag) {
    if (tag.starts_with("para")) return holds_numbers(tag, 12, {2.4, 0.9479, 0.0521, 0.0774});
    const ByteReader curve{tag, std::endian::big};
    const std::uint32_t entries = curve.number_at(8, 4);
    if (!tag.starts_with("curv") || entries < 2) return false;

    // What sRGB makes of 1/8, 2/8 and so on.
    constexpr std::array linear = {0.0143, 0.0509, 0.1160, 0.2140, 0.3485, 0.5225, 0.7388};
    for (std::size_t i = 0; i < linear.size(); ++i) {
        const std::size_t eighths = (i + 1) * (entries - 1);
        const double below = curve.number_at(12 + eighths / 8 * 2, 2);
        const double above = curve.number_at(14 + eighths / 8 * 2, 2);
        const double value = below + (above - below) * static_cast<double>(eighths % 8) / 8;
        if (std::abs(value / 65535 - linear[i]) > 0.002) return false;
    }
    return true;
}

/// Each editor and camera has its own profile of sRGB, so the numbers decide, not the bytes.
bool is_srgb_profile(std::string_view profile) try {
    const auto tag = [&](std::string_view name) { return icc_tag(profile, name); };
    if (!tag("kTRC").empty()) return is_srgb_curve(tag("kTRC"));
    return holds_numbers(tag("rXYZ"), 8, {0.4361, 0.2225, 0.0139}) &&
           holds_numbers(tag("gXYZ"), 8, {0.3851, 0.7169, 0.0971}) &&
           holds_numbers(tag("bXYZ"), 8, {0.1431, 0.0606, 0.7141}) && is_srgb_curve(tag("rTRC")) &&
           is_srgb_curve(tag("gTRC")) && is_srgb_curve(tag("bTRC"));
} catch (const Error&) {
    return false;
}

}  // namespace

int exif_orientation(std::string_view exif) try {
    constexpr int orientation_tag = 0x112;
    constexpr int long_type = 4;
    if (exif.starts_with("Exif")) exif = ByteReader{exif, std::endian::big}.skip(6).rest();
    if (!exif.starts_with("II") && !exif.starts_with("MM")) return 1;

    ByteReader directory{exif, exif[0] == 'I' ? std::endian::little : std::endian::big};
    directory.skip(directory.number_at(4, 4));
    for (int left = directory.word(); left > 0; --left, directory.skip(12)) {
        if (directory.number_at(0, 2) != orientation_tag) continue;
        const auto value = directory.number_at(8, directory.number_at(2, 2) == long_type ? 4 : 2);
        return value >= 1 && value <= 8 ? static_cast<int>(value) : 1;
    }
    return 1;
} catch (const Error&) {
    return 1;
}

std::string icc_color_space(std::string_view profile) {
    if (profile.empty() || is_srgb_profile(profile)) return {};
    // The header holds the time at which the profile was written.
    if (profile.size() > icc_header_size) profile.remove_prefix(icc_header_size);
    return "an ICC profile of " + fingerprint(profile);
}

std::uint32_t crc32(std::string_view bytes) {
    static constexpr auto remainders = [] {
        std::array<std::uint32_t, 256> table{};
        for (std::uint32_t byte = 0; byte < table.size(); ++byte) {
            std::uint32_t value = byte;
            for (int bit = 0; bit < 8; ++bit) value = value >> 1 ^ (value & 1) * 0xEDB88320;
            table[byte] = value;
        }
        return table;
    }();
    std::uint32_t sum = ~0U;
    for (const char byte : bytes) sum = sum >> 8 ^ remainders[(sum ^ byte) & 255];
    return ~sum;
}

std::string fingerprint(std::string_view bytes) {
    std::array<char, 8> digits{};
    char* end = std::to_chars(digits.data(), digits.data() + digits.size(), crc32(bytes), 16).ptr;
    return std::to_string(bytes.size()) + " bytes with checksum " + std::string{digits.data(), end};
}

}  // namespace rastrum::formats
