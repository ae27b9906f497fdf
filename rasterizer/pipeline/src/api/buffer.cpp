#include "rastrum/buffer.hpp"

#include <algorithm>

#include "api/checks.hpp"
#include "core/access.hpp"
#include "rastrum/limits.hpp"

namespace rastrum {

using namespace detail;

namespace {

void set_contents(BufferStorage& buffer, std::span<const std::byte> bytes) {
    const std::size_t count = bytes.size() / buffer.element_size;
    if (count > limits::buffer_elements) {
        fail("a buffer of ", count, " elements is past the limit of ", limits::buffer_elements);
    }
    buffer.bytes.resize(bytes.size() + BufferStorage::padding);
    std::copy(bytes.begin(), bytes.end(), buffer.bytes.begin());
    buffer.count = count;
    buffer.index_bound.reset();
    ++buffer.version;
}

}  // namespace

void Device::fill(UntypedBuffer& buffer, std::span<const std::byte> bytes,
                  std::size_t element_size) const {
    auto storage = std::make_shared<BufferStorage>();
    storage->device = checked(renderer_, "device").id();
    storage->element_size = element_size;
    set_contents(*storage, bytes);
    renderer_->allocated_bytes += bytes.size();
    Access::renderer(buffer) = renderer_;
    Access::storage(buffer) = std::move(storage);
}

std::size_t UntypedBuffer::size() const { return storage_ ? storage_->count : 0; }

void UntypedBuffer::overwrite(std::span<const std::byte> bytes, std::size_t first_element) const {
    BufferStorage& buffer = checked(storage_, "buffer");
    const std::size_t count = bytes.size() / buffer.element_size;
    if (first_element > buffer.count || count > buffer.count - first_element) {
        fail("updating ", count, " elements from element ", first_element,
             " runs past the end of a buffer of ", buffer.count);
    }
    const std::size_t first_byte = first_element * buffer.element_size;
    renderer_->prepare_update(buffer, {first_byte, first_byte + bytes.size()});
    std::copy(bytes.begin(), bytes.end(), buffer.bytes.data() + first_byte);
    if (buffer.index_bound) {
        buffer.index_bound =
            std::max(*buffer.index_bound, buffer.index_range(first_element, count).highest);
    }
    ++buffer.version;
}

void UntypedBuffer::replace(std::span<const std::byte> bytes) const {
    BufferStorage& buffer = checked(storage_, "buffer");
    renderer_->prepare_update(buffer, {0, buffer.byte_size()});
    set_contents(buffer, bytes);
}

void UntypedBuffer::check_element_size(std::size_t size) const {
    const std::size_t own = checked(storage_, "index buffer").element_size;
    if (size != own) fail("the indices have ", 8 * size, " bits, but this buffer's have ", 8 * own);
}

}  // namespace rastrum
