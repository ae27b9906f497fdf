#include "gl/buffer.hpp"

#include <cstring>
#include <rastrum/limits.hpp>

#include "core/access.hpp"
#include "core/renderer.hpp"
#include "gl/window_system.hpp"

namespace rastrum::gles {
namespace {

detail::Renderer& renderer() { return *detail::Access::renderer(device()); }

template <class Index>
void subtract_from_all(detail::BufferStorage& indices, std::uint32_t amount) {
    for (std::size_t offset = 0; offset < indices.byte_size(); offset += sizeof(Index)) {
        const auto index = static_cast<Index>(indices.read<Index>(offset) - amount);
        std::memcpy(&indices.bytes[offset], &index, sizeof(Index));
    }
}

}  // namespace

Storage new_storage(std::size_t count, const void* data, std::size_t element_size) {
    if (count > limits::buffer_elements) {
        refuse(GL_OUT_OF_MEMORY, {"it needs ", count, element_size == 1 ? " bytes" : " indices",
                                  "; the limit of a buffer is ", limits::buffer_elements});
    }
    auto storage = std::make_shared<detail::BufferStorage>();
    storage->device = renderer().id();
    storage->element_size = element_size;
    storage->count = count;

    const std::size_t size = storage->byte_size();
    storage->bytes.reserve(size + detail::BufferStorage::padding);
    if (const auto* const first = static_cast<const std::byte*>(data)) {
        storage->bytes.assign(first, first + size);
    }
    storage->bytes.resize(size + detail::BufferStorage::padding);
    renderer().allocated_bytes += size;
    return storage;
}

IndexList list_indices(const std::byte* first, std::size_t count, std::size_t index_size,
                       bool from_zero) {
    IndexList list;
    Storage& copy = detail::Access::storage(list.indices) = new_storage(count, first, index_size);
    list.range = copy->index_range(0, count);

    const std::uint32_t start = from_zero ? list.range.lowest : 0;
    if (start != 0 && index_size == 1) subtract_from_all<std::uint8_t>(*copy, start);
    if (start != 0 && index_size == 2) subtract_from_all<std::uint16_t>(*copy, start);
    if (start != 0 && index_size == 4) subtract_from_all<std::uint32_t>(*copy, start);
    copy->index_bound = list.range.highest - start;
    return list;
}

void BufferObject::replace(std::size_t size, const void* data) {
    storage_ = new_storage(size, data);
    mapping.reset();
    forget_indices();
}

std::span<std::byte> BufferObject::open(std::size_t offset, std::size_t size) {
    renderer().prepare_update(*storage_, {offset, offset + size});
    ++storage_->version;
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
    const IndexList list = list_indices(&storage_->bytes[offset], count, index_size, from_zero);
    listed_indices_ += count;
    return index_lists_[key] = list;
}

void BufferObject::forget_indices() {
    index_lists_.clear();
    listed_indices_ = 0;
}

}  // namespace rastrum::gles
