#pragma once

#include <filesystem>
#include <memory>
#include <string>

namespace rastrum::models::gltf {

/// Bytes in memory or in a file. A file is read piece by piece, so it never takes room beside the
/// meshes that are made of it.
class ByteRange {
public:
    ByteRange() = default;
    explicit ByteRange(std::string bytes);
    [[nodiscard]] static ByteRange of_file(const std::filesystem::path& path);

    [[nodiscard]] std::size_t size() const { return size_; }
    [[nodiscard]] bool holds(std::size_t offset, std::size_t size) const {
        return offset <= size_ && size <= size_ - offset;
    }

    /// One that it does not hold is an Error, for which callers have better words.
    [[nodiscard]] ByteRange part(std::size_t offset, std::size_t size) const;
    [[nodiscard]] std::string read() const;

private:
    std::shared_ptr<const std::string> memory_;
    std::shared_ptr<const std::filesystem::path> file_;
    std::size_t offset_ = 0;
    std::size_t size_ = 0;
};

}  // namespace rastrum::models::gltf
