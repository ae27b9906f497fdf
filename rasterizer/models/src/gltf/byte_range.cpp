#include "gltf/byte_range.hpp"

#include <fstream>
#include <internal/text_file.hpp>

#include "model_limits.hpp"

namespace rastrum::models::gltf {

ByteRange::ByteRange(std::string bytes)
    : memory_(std::make_shared<const std::string>(std::move(bytes))), size_(memory_->size()) {}

ByteRange ByteRange::of_file(const std::filesystem::path& path) {
    ByteRange range;
    std::error_code failure;
    range.file_ = std::make_shared<const std::filesystem::path>(path);
    range.size_ = std::filesystem::file_size(path, failure);
    if (failure) throw Error(cited(path.string()) + " cannot be read: " + failure.message());
    model_limits::file_bytes.check(range.size_);
    return range;
}

ByteRange ByteRange::part(std::size_t offset, std::size_t size) const {
    if (!holds(offset, size)) throw Error("it refers to bytes past the end of its data");
    ByteRange range = *this;
    range.offset_ += offset;
    range.size_ = size;
    return range;
}

std::string ByteRange::read() const {
    if (size_ == 0) return {};
    if (memory_) return memory_->substr(offset_, size_);

    // The file is not kept open, because a model may have more buffers than a process may.
    std::string bytes(size_, '\0');
    std::ifstream stream(*file_, std::ios::binary);
    if (!stream) throw Error(cited(file_->string()) + " cannot be opened for reading");
    stream.seekg(static_cast<std::streamoff>(offset_));
    if (!stream.read(bytes.data(), std::ssize(bytes))) {
        throw Error(cited(file_->string()) + " could not be read to its end");
    }
    return bytes;
}

}  // namespace rastrum::models::gltf
