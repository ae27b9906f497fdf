#include "gl/buffer.hpp"

#include <algorithm>
#include <cstring>
#include <rastrum/limits.hpp>

#include "core/access.hpp"
#include "core/renderer.hpp"
#include "gl/window_system.hpp"

namespace rastrum::gles {
namespace {

/// After this many attributes have been read without a change, a buffer is static again.
constexpr int streamed_reads = 64;

void bound_pending_memory(std::size_t bytes) {
    constexpr std::size_t budget = std::size_t{64} << 20;
    static std::size_t since_finish = 0;
    since_finish += bytes;
    if (since_finish < budget) return;
    since_finish = 0;
    device().finish();
}

template <class Index> std::vector<std::uint32_t> widened(std::span<const std::byte> bytes) {
    std::vector<std::uint32_t> indices(bytes.size() / sizeof(Index));
    for (std::size_t i = 0; i < indices.size(); ++i) {
        Index index;
        std::memcpy(&index, &bytes[i * sizeof(Index)], sizeof(Index));
        indices[i] = index;
    }
    return indices;
}

}  // namespace

Storage new_storage(std::size_t size) {
    if (size > limits::buffer_elements) {
        refuse(GL_OUT_OF_MEMORY,
               {"it needs ", size, " bytes; the limit of a buffer is ", limits::buffer_elements});
    }
    bound_pending_memory(size);
    auto storage = std::make_shared<detail::BufferStorage>();
    storage->device = detail::Access::renderer(device())->id();
    storage->element_size = 1;
    storage->count = size;
    storage->bytes.resize(size + detail::BufferStorage::padding);
    return storage;
}

IndexList list_indices(std::span<const std::byte> bytes, std::size_t index_size, bool from_zero) {
    std::vector<std::uint32_t> indices = index_size == 1   ? widened<std::uint8_t>(bytes)
                                         : index_size == 2 ? widened<std::uint16_t>(bytes)
                                                           : widened<std::uint32_t>(bytes);
    const auto [lowest, highest] = std::ranges::minmax(indices);
    if (from_zero) {
        for (std::uint32_t& index : indices) index -= lowest;
    }
    bound_pending_memory(indices.size() * sizeof(std::uint32_t));
    return {device().indices(indices), lowest, highest};
}

void BufferObject::replace(std::size_t size, const void* data) {
    storage_ = new_storage(size);
    if (data != nullptr) std::memcpy(storage_->bytes.data(), data, size);
    mapping.reset();
    forget_indices();
}

std::span<std::byte> BufferObject::open(std::size_t offset, std::size_t size) {
    const bool is_held = storage_.use_count() > 1;
    if (is_held) {
        const Storage earlier = storage_;
        replace(earlier->count, earlier->bytes.data());
    }
    if (is_held || is_streamed()) streamed_reads_left_ = streamed_reads;
    forget_indices();
    return std::span(storage_->bytes).subspan(offset, size);
}

IndexList BufferObject::indices(std::size_t offset, std::size_t count, std::size_t index_size,
                                bool from_zero) {
    const std::array<std::size_t, 4> key{offset, count, index_size, from_zero};
    if (const auto found = index_lists_.find(key); found != index_lists_.end()) {
        return found->second;
    }
    // Ranges that overlap could otherwise take many times the buffer's own size.
    if (listed_indices_ > 2 * size()) forget_indices();
    const IndexList list = list_indices(
        std::span(storage_->bytes).subspan(offset, count * index_size), index_size, from_zero);
    listed_indices_ += count;
    return index_lists_[key] = list;
}

void BufferObject::forget_indices() {
    index_lists_.clear();
    listed_indices_ = 0;
}

}  // namespace rastrum::gles
