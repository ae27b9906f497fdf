#include "plain/zip_archive.hpp"

#include <charconv>
#include <cstring>
#include <internal/checksum.hpp>
#include <internal/encodings.hpp>
#include <internal/file.hpp>
#include <internal/text_file.hpp>
#include <rastrum/error.hpp>

#include "model_limits.hpp"

#define STB_IMAGE_IMPLEMENTATION
#define STB_IMAGE_STATIC
#define STBI_ONLY_ZLIB
#define STBI_SUPPORT_ZLIB
#define STBI_NO_STDIO
#define STBI_NO_LINEAR
#define STBI_NO_SIMD
#define STBI_ASSERT(condition) static_cast<void>(0)
#pragma GCC diagnostic push
#pragma GCC diagnostic ignored "-Wunused-function"
#include <stb_image.h>
#pragma GCC diagnostic pop

namespace rastrum::models {
namespace {

/// Stands for a number that is in a ZIP64 record.
constexpr std::size_t too_large_for_zip = 0xFFFFFFFF;

}  // namespace

ZipArchive::ZipArchive(const std::filesystem::path& path) : bytes_(read_file(path)) {
    const std::size_t end = as_text(bytes_).rfind("PK\5\6");
    if (end == std::string_view::npos) throw Error("it is cut short, or is not a ZIP archive");
    std::size_t directory = number_at(end + 16, 4);
    constexpr std::size_t locator_size = 20;
    if (end >= locator_size && bytes_at(end - locator_size, 4) == "PK\6\7") {
        directory = number_at(number_at(end - locator_size + 8, 8) + 48, 8);
    }
    while (bytes_at(directory, 4) == "PK\1\2") directory = read_entry(directory);
}

std::size_t ZipArchive::read_entry(std::size_t offset) {
    Entry entry{.flags = number_at(offset + 8, 2),
                .method = number_at(offset + 10, 2),
                .checksum = number_at(offset + 16, 4),
                .size = number_at(offset + 24, 4),
                .packed_size = number_at(offset + 20, 4),
                .offset = number_at(offset + 42, 4)};
    const std::string_view name = bytes_at(offset + 46, number_at(offset + 28, 2));
    const std::size_t extras = offset + 46 + name.size();
    const std::size_t comment = extras + number_at(offset + 30, 2);

    constexpr std::size_t zip64_extra = 1;
    for (std::size_t extra = extras; extra + 4 <= comment; extra += 4 + number_at(extra + 2, 2)) {
        if (number_at(extra, 2) != zip64_extra) continue;
        std::size_t next = extra + 4;
        for (std::size_t* number : {&entry.size, &entry.packed_size, &entry.offset}) {
            if (*number != too_large_for_zip) continue;
            *number = number_at(next, 8);
            next += 8;
        }
    }
    entries_[key_of(name)] = entry;
    return comment + number_at(offset + 32, 2);
}

std::string ZipArchive::read(std::string_view name) const {
    constexpr std::size_t stored = 0;
    constexpr std::size_t deflated = 8;
    constexpr std::size_t encrypted = 1;
    constexpr std::size_t best_ratio = 1032;
    // stb_image reads a little past what it inflates, and the directory is there to be read.
    constexpr std::size_t slack = 8;

    const auto found = entries_.find(key_of(name));
    if (found == entries_.end()) throw Error("its part " + cited(name) + " is missing");
    const Entry& entry = found->second;
    if ((entry.flags & encrypted) != 0 || (entry.method != stored && entry.method != deflated)) {
        throw Error("its part " + cited(name) + " is encrypted, or packed in an unknown way");
    }
    model_limits::file_bytes.check(std::max(entry.size, entry.packed_size));
    const std::string_view header = bytes_at(entry.offset, 30);
    const std::string_view packed =
        bytes_at(entry.offset + header.size() + number_at(entry.offset + 26, 2) +
                     number_at(entry.offset + 28, 2),
                 entry.packed_size + slack);

    std::string contents;
    if (entry.method == stored) {
        contents = packed.substr(0, entry.packed_size);
    } else if (entry.size <= best_ratio * packed.size()) {
        contents.resize(entry.size);
        stbi_zlib_decode_noheader_buffer(contents.data(), static_cast<int>(contents.size()),
                                         packed.data(), static_cast<int>(packed.size()));
    }
    if (formats::crc32(contents) != entry.checksum) {
        throw Error("its part " + cited(name) + " is damaged");
    }
    return contents;
}

std::string ZipArchive::key_of(std::string_view name) {
    std::string key;
    for (std::size_t i = 0; i < name.size(); ++i) {
        // A name in a package is a URL's path.
        const std::string_view digits = name.substr(i + 1, 2);
        unsigned char escaped = 0;
        const char* const end = digits.data() + digits.size();
        const bool is_escape = name[i] == '%' && digits.size() == 2 &&
                               std::from_chars(digits.data(), end, escaped, 16).ptr == end;
        key += is_escape ? static_cast<char>(escaped) : name[i] == '\\' ? '/' : name[i];
        if (is_escape) i += digits.size();
    }
    return lower_case(key.starts_with('/') ? key.substr(1) : key);
}

std::string_view ZipArchive::bytes_at(std::size_t offset, std::size_t size) const {
    if (offset > bytes_.size() || size > bytes_.size() - offset) {
        throw Error("its ZIP archive is cut short or damaged");
    }
    return as_text(bytes_).substr(offset, size);
}

std::size_t ZipArchive::number_at(std::size_t offset, std::size_t size) const {
    std::uint64_t number = 0;
    std::memcpy(&number, bytes_at(offset, size).data(), size);
    return number;
}

}  // namespace rastrum::models
