// Image files to pixels, through stb_image.

#include <internal/escape.hpp>
#include <internal/file.hpp>
#include <internal/image_header.hpp>
#include <internal/out_of_memory.hpp>
#include <rastrum/error.hpp>
#include <rastrum/image.hpp>
#include <rastrum/limits.hpp>

#include <algorithm>
#include <cerrno>
#include <concepts>
#include <cstdlib>
#include <cstring>
#include <fstream>
#include <limits>
#include <memory>
#include <new>
#include <string>
#include <string_view>

#include <internal/image_size.hpp>

// Internal linkage, so that a program can have its own copy of stb_image.
#define STB_IMAGE_STATIC
#define STB_IMAGE_IMPLEMENTATION
#define STBI_NO_STDIO
#define STBI_NO_LINEAR
#define STBI_ONLY_PNG
#define STBI_ONLY_JPEG
#define STBI_ONLY_BMP
#define STBI_ONLY_TGA
#define STBI_ONLY_GIF
// The same JPEG arithmetic on every processor.
#define STBI_NO_SIMD
// A damaged file must end in an error, not in an abort.
#define STBI_ASSERT(condition) static_cast<void>(0)
// A damaged JPEG may use tables that it never defined.
#define STBI_MALLOC(size) std::calloc(1, size)
#define STBI_REALLOC std::realloc
#define STBI_FREE std::free
#include <stb_image.h>

namespace rastrum {
namespace {

constexpr std::size_t start_size = 1 << 20;

/// Feeds stb_image and notes whether it wanted more bytes than there are. Left alone, it decodes
/// the missing part of a truncated BMP, TGA or GIF as zeros.
class WatchedStream {
public:
    explicit WatchedStream(std::span<const std::byte> file) : rest_{file} {}

    [[nodiscard]] bool ran_out() const { return ran_out_; }

    static int read(void* self, char* destination, int size) {
        auto& stream = *static_cast<WatchedStream*>(self);
        if (stream.lookahead_ == nullptr) stream.lookahead_ = destination;
        const std::span<const std::byte> bytes = stream.take(size);
        std::memcpy(destination, bytes.data(), bytes.size());

        const int count = static_cast<int>(bytes.size());
        const int needed = destination == stream.lookahead_ ? 1 : size;
        if (count < needed) stream.ran_out_ = true;
        return count;
    }
    static void skip(void* self, int size) { static_cast<WatchedStream*>(self)->take(size); }
    static int at_end(void* self) { return static_cast<WatchedStream*>(self)->rest_.empty(); }

private:
    std::span<const std::byte> take(int size) {
        const auto taken = rest_.first(std::min<std::size_t>(std::max(size, 0), rest_.size()));
        rest_ = rest_.subspan(taken.size());
        return taken;
    }

    std::span<const std::byte> rest_;
    const char* lookahead_ = nullptr;  ///< stb_image's own buffer, which it fills speculatively
    bool ran_out_ = false;
};

bool has_signature(std::span<const std::byte> file, std::string_view signature) {
    return file.size() >= signature.size() &&
           std::memcmp(file.data(), signature.data(), signature.size()) == 0;
}

/// The size in a PNG's header, which stb_image does not report when it is very large.
std::optional<glm::ivec2> png_size(std::span<const std::byte> file) {
    constexpr std::size_t width_offset = 16;
    if (!has_signature(file, "\x89PNG") || file.size() < width_offset + 8) return std::nullopt;
    const auto big_endian_at = [&](std::size_t offset) {
        unsigned value = 0;
        for (const std::byte part : file.subspan(offset, 4)) {
            value = value << 8 | std::to_integer<unsigned>(part);
        }
        return static_cast<int>(std::min<unsigned>(value, std::numeric_limits<int>::max()));
    };
    return glm::ivec2{big_endian_at(width_offset), big_endian_at(width_offset + 4)};
}

/// stb_image writes past the end of a Huffman table that claims more than 256 codes.
void check_jpeg_tables(std::span<const std::byte> file) {
    constexpr unsigned huffman_marker = 0xC4;
    constexpr unsigned end_marker = 0xD9;
    constexpr std::size_t code_lengths = 16;
    const auto byte_at = [&](std::size_t offset) {
        return offset < file.size() ? std::to_integer<unsigned>(file[offset]) : 0;
    };
    for (std::size_t at = 0; at < file.size(); ++at) {
        const unsigned marker = byte_at(at) == 0xFF ? byte_at(at + 1) : 0;
        if (marker == end_marker) return;
        const bool has_length =
            marker >= 0xC0 && marker != 0xFF && (marker < 0xD0 || marker > 0xD8);
        if (!has_length) continue;

        const std::size_t end = at + 2 + (byte_at(at + 2) << 8 | byte_at(at + 3));
        for (std::size_t table = at + 4; marker == huffman_marker && table < end;) {
            unsigned codes = 0;
            for (std::size_t i = 1; i <= code_lengths; ++i) codes += byte_at(table + i);
            if (codes > 256) throw Error{"the image file is damaged (a Huffman table is too long)"};
            table += 1 + code_lengths + codes;
        }
        at = end - 1;
    }
}

/// Nothing unless stb_image finds the whole header valid.
std::optional<glm::ivec2> decoded_size(std::span<const std::byte> start) {
    if (has_signature(start, "\xFF")) check_jpeg_tables(start);
    glm::ivec2 size{0};
    if (stbi_info_from_memory(reinterpret_cast<const stbi_uc*>(start.data()),
                              static_cast<int>(start.size()), &size.x, &size.y, nullptr) == 0) {
        return std::nullopt;
    }
    // A BMP stored from the top down has a negative height.
    if (size.y != std::numeric_limits<int>::min()) size.y = std::abs(size.y);
    return size;
}

/// Refuses what the start of a file shows to be too large, or no image. The header of a JPEG may
/// come after any amount of metadata.
void check_start(std::span<const std::byte> start) {
    if (const std::optional<glm::ivec2> size = stated_image_size(start)) {
        detail::check_image_size(size->x, size->y);
    } else if (!has_signature(start, "\x89PNG") && !has_signature(start, "\xFF\xD8")) {
        throw Error{"the file is not a PNG, JPEG, BMP, TGA or GIF image"};
    }
}

void check_header(std::span<const std::byte> file) {
    if (file.empty()) throw Error{"the image file is empty"};
    if (file.size() > limits::file_size) {
        throw Error{"the image file is larger than the limit of " +
                    std::to_string(limits::file_size) + " bytes"};
    }
    check_start(file);
    if (!decoded_size(file)) {
        throw Error{"the image file's header is truncated, damaged or of an unsupported kind"};
    }
}

/// What else may be wrong with the file is left to read_file.
void check_large_file(const std::filesystem::path& path) {
    std::error_code no_plain_file;
    const std::uintmax_t size = std::filesystem::file_size(path, no_plain_file);
    if (no_plain_file || size <= start_size || size > limits::file_size) return;
    if (const auto start = read_image_start(path); !start.empty()) check_start(start);
}

template <std::invocable Step> auto naming_the_file(const std::filesystem::path& path, Step step) {
    try {
        return step();
    } catch (const Error& error) {
        throw Error{"cannot read " + message_quoted(path.native()) + ": " + error.what()};
    }
}

}  // namespace

std::vector<std::byte> read_image_start(const std::filesystem::path& path) {
    std::vector<std::byte> start(start_size);
    std::ifstream file{path, std::ios::binary};
    file.read(reinterpret_cast<char*>(start.data()), start_size);
    start.resize(file.gcount());
    return start;
}

std::optional<glm::ivec2> stated_image_size(std::span<const std::byte> start) {
    const std::optional<glm::ivec2> of_png = png_size(start);
    return of_png ? of_png : decoded_size(start);
}

Image Image::load(const std::filesystem::path& path) {
    naming_the_file(path, [&] { check_large_file(path); });
    const std::vector<std::byte> file = read_file(path);
    return naming_the_file(path, [&] { return decode(file); });
}

Image Image::decode(std::span<const std::byte> file) try {
    check_header(file);

    constexpr stbi_io_callbacks callbacks{WatchedStream::read, WatchedStream::skip,
                                          WatchedStream::at_end};
    WatchedStream stream{file};
    int width = 0;
    int height = 0;
    int stored_channels = 0;
    errno = 0;
    const std::unique_ptr<stbi_uc, void (*)(void*)> bytes{
        stbi_load_from_callbacks(&callbacks, &stream, &width, &height, &stored_channels, 4),
        stbi_image_free};
    if (stream.ran_out()) throw Error{"the image file is truncated"};
    if (!bytes) {
        const char* reported = stbi_failure_reason();
        const std::string reason = reported != nullptr ? reported : "";
        // Not every allocation that fails in stb_image sets the reason.
        if (reason == "outofmem" || errno == ENOMEM) throw std::bad_alloc{};
        // The reason quotes an unknown PNG chunk's name, which may be any four bytes.
        const bool unknown_chunk = reason.empty() || reason.ends_with("chunk not known");
        throw Error{"the image file is damaged or of an unsupported kind (" +
                    (unknown_chunk ? "unknown chunk" : reason) + ')'};
    }
    if (width <= 0 || height <= 0) throw Error{"the image file has no pixels"};

    Image image{width, height};
    const std::span<std::byte> pixels = std::as_writable_bytes(image.pixels());
    std::memcpy(pixels.data(), bytes.get(), pixels.size());
    return image;
} catch (const std::bad_alloc&) {
    throw OutOfMemory{"there is not enough memory for the image"};
}

}  // namespace rastrum
