#include "gltf/document.hpp"

#include <array>
#include <internal/encodings.hpp>
#include <internal/find_file.hpp>
#include <internal/text_file.hpp>

#include "gltf/compression.hpp"
#include "model_limits.hpp"
#include "plain/little_endian.hpp"

namespace rastrum::models::gltf {
namespace {

constexpr std::size_t base_allowance = std::size_t{1} << 30;
/// Compressed meshes and sparse morph targets expand many times.
constexpr std::size_t allowance_per_byte = 256;
constexpr JsonDocument::Limits json_limits{.values = 32'000'000, .containers = 16'000'000};

ByteRange promised_part(const ByteRange& file, std::size_t offset, std::size_t size) {
    check_stated_length(offset + size, file.size());
    return file.part(offset, size);
}

std::uint32_t word_at(const ByteRange& file, std::size_t offset) {
    return little_endian<std::uint32_t>(promised_part(file, offset, 4).read(), 0);
}

struct Chunks {
    ByteRange json{};
    ByteRange binary{};
};

/// After "glTF", a version and a length, a GLB file has chunks: a length, a type and the bytes.
Chunks chunks_of(const ByteRange& file) {
    if (!file.holds(0, 4) || file.part(0, 4).read() != "glTF") return {.json = file};
    constexpr std::size_t header_size = 12;
    constexpr std::size_t chunk_header_size = 8;
    constexpr std::uint32_t binary_type = 0x004E4942;  // "BIN"
    const auto chunk_at = [&](std::size_t offset) {
        return promised_part(file, offset + chunk_header_size, word_at(file, offset));
    };
    const auto is_binary = [&](std::size_t offset) {
        return file.holds(offset, chunk_header_size) && word_at(file, offset + 4) == binary_type;
    };

    const std::uint32_t version = word_at(file, 4);
    if (version == 1) return {.json = chunk_at(header_size)};
    if (version != 2) throw Error("it is GLB of version " + std::to_string(version) + ", not 2");
    check_stated_length(word_at(file, 8), file.size());
    const ByteRange json = chunk_at(header_size);

    // A chunk starts at a multiple of 4, unless its exporter forgot.
    const std::size_t end = header_size + chunk_header_size + json.size();
    for (const std::size_t offset : {(end + 3) / 4 * 4, end}) {
        if (is_binary(offset)) return {json, chunk_at(offset)};
    }
    return {.json = json};
}

constexpr std::uint8_t base64_blank = 64;
constexpr std::uint8_t base64_invalid = 65;

/// The value of each character, in the usual alphabet and in the one for URLs.
constexpr std::array<std::uint8_t, 256> base64_values = [] {
    std::array<std::uint8_t, 256> values{};
    values.fill(base64_invalid);
    std::uint8_t next = 0;
    for (const unsigned char digit :
         std::string_view{"ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/"}) {
        values[digit] = next++;
    }
    values['-'] = values['+'];
    values['_'] = values['/'];
    values[' '] = values['\t'] = values['\r'] = values['\n'] = base64_blank;
    return values;
}();

}  // namespace

std::size_t index_into(const JsonField& array, const JsonField& index) {
    if (index.natural() >= array.size()) {
        index.fail("is out of range: it is " + std::to_string(index.natural()) + ", and " +
                   array.path() + " has " + std::to_string(array.size()));
    }
    return index.natural();
}

bool is_data_uri(const JsonField& uri) { return lower_case(uri.text().substr(0, 5)) == "data:"; }

std::string decode_data_uri(const JsonField& uri) {
    std::string_view text = uri.text();
    text.remove_prefix(text.find(',') + 1);
    std::string bytes;
    bytes.reserve(text.size() / 4 * 3 + 2);
    unsigned bits = 0;
    int count = 0;
    for (const unsigned char character : text.substr(0, text.find('='))) {
        const std::uint8_t value = base64_values[character];
        if (value == base64_invalid) uri.fail("is not valid base64");
        if (value == base64_blank) continue;
        bits = bits << 6 | value;
        count += 6;
        if (count < 8) continue;
        count -= 8;
        bytes += static_cast<char>(bits >> count);
    }
    return bytes;
}

Document::Document(const std::filesystem::path& file)
    : folder_(file.parent_path()), allowance_(base_allowance) {
    const Chunks chunks = chunks_of(open(file));
    binary_chunk_ = chunks.binary;
    const std::string text = normalize_text(chunks.json.read());
    json_.emplace(text, json_limits, JsonDocument::Comments::skipped);
    if (root().kind() != JsonField::Kind::object ||
        root().member("asset").kind() == JsonField::Kind::missing) {
        throw Error("it is JSON, but not glTF: 'asset' is missing");
    }
}

JsonField Document::item(const char* array, const JsonField& index) const {
    return element_at(root().member(array), index);
}

ByteRange Document::view(const JsonField& index) {
    const JsonField view = item("bufferViews", index);
    JsonField compressed = extension(view, "KHR_meshopt_compression");
    if (!compressed) compressed = extension(view, "EXT_meshopt_compression");
    if (!compressed) return range_of(view);

    if (!decompressed_views_.contains(index.natural())) {
        decompressed_views_[index.natural()] = decode_meshopt(*this, view, compressed);
    }
    return decompressed_views_[index.natural()];
}

ByteRange Document::range_of(const JsonField& object) {
    const ByteRange bytes = buffer(object.member("buffer"));
    const std::size_t offset = object.member("byteOffset").natural_or(0);
    const std::size_t length = object.member("byteLength").natural();
    if (!bytes.holds(offset, length)) object.fail("reaches past the end of its buffer");
    return bytes.part(offset, length);
}

void Document::spend(std::size_t count, std::size_t bytes_each) {
    if (bytes_each > 0 && count > allowance_ / bytes_each) {
        throw PastLimit("it needs more than the memory limit for a file of its size");
    }
    allowance_ -= count * bytes_each;
}

void Document::earn(std::size_t bytes) { allowance_ += allowance_per_byte * bytes; }

ByteRange Document::buffer(const JsonField& index) {
    if (buffers_.contains(index.natural())) return buffers_[index.natural()];
    const JsonField buffer = item("buffers", index);
    const JsonField uri = buffer.member("uri");
    std::string name = buffer.path();
    ByteRange bytes = binary_chunk_;
    if (is_data_uri(uri)) {
        bytes = ByteRange(decode_data_uri(uri));
    } else if (uri) {
        name = "its buffer " + cited(uri.text());
        const std::optional<std::filesystem::path> path = find_file(folder_, uri.text());
        if (!path) throw Error("the file " + cited(uri.text()) + " that it needs is not beside it");
        bytes = open(*path);
    } else if (bytes.size() == 0) {
        buffer.fail("has no uri, and the file has no binary chunk");
    }

    const std::size_t length = buffer.member("byteLength").natural_or(0);
    if (bytes.size() < length) {
        throw Error(name + " is cut short: it has " + std::to_string(bytes.size()) + " of " +
                    std::to_string(length) + " bytes");
    }
    return buffers_[index.natural()] = bytes;
}

ByteRange Document::open(const std::filesystem::path& file) {
    const auto [entry, is_new] = files_.try_emplace(file.lexically_normal());
    if (is_new) {
        entry->second = ByteRange::of_file(file);
        earn(entry->second.size());
    }
    return entry->second;
}

}  // namespace rastrum::models::gltf
