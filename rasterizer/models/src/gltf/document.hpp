#pragma once

#include <map>
#include <optional>

#include "gltf/byte_range.hpp"
#include "json/json_field.hpp"

namespace rastrum::models::gltf {

/// An object's extension of that name, which may be missing.
[[nodiscard]] inline JsonField extension(const JsonField& object, const std::string& name) {
    return object.member("extensions").member(name);
}

/// A glTF file's JSON, and checked access to the bytes of its buffers.
class Document {
public:
    explicit Document(const std::filesystem::path& file);

    [[nodiscard]] JsonField root() const { return json_->root(); }
    [[nodiscard]] const std::filesystem::path& folder() const { return folder_; }

    /// The item of a top-level array that `index` refers to.
    [[nodiscard]] JsonField item(const char* array, const JsonField& index) const;

    /// The bytes of the buffer view that `index` refers to, decompressed.
    [[nodiscard]] ByteRange view(const JsonField& index);
    /// The bytes that an object's `buffer`, `byteOffset` and `byteLength` refer to.
    [[nodiscard]] ByteRange range_of(const JsonField& object);

    /// To be called before memory is taken for what the file describes. The allowance grows with
    /// the files read, so a large model loads and a small file that claims to be huge does not.
    void spend(std::size_t count, std::size_t bytes_each);
    /// Raises the allowance as reading that many bytes does.
    void earn(std::size_t bytes);

private:
    [[nodiscard]] ByteRange buffer(const JsonField& index);
    [[nodiscard]] ByteRange open(const std::filesystem::path& file);

    std::filesystem::path folder_;
    std::size_t allowance_;  ///< bytes
    std::map<std::filesystem::path, ByteRange> files_;
    ByteRange binary_chunk_;
    std::optional<JsonDocument> json_;
    std::map<std::size_t, ByteRange> buffers_;
    std::map<std::size_t, ByteRange> decompressed_views_;
};

/// An index that is out of range of the array is an Error.
[[nodiscard]] std::size_t index_into(const JsonField& array, const JsonField& index);
[[nodiscard]] inline JsonField element_at(const JsonField& array, const JsonField& index) {
    return array.element(index_into(array, index));
}

[[nodiscard]] bool is_data_uri(const JsonField& uri);
[[nodiscard]] std::string decode_data_uri(const JsonField& uri);

}  // namespace rastrum::models::gltf
