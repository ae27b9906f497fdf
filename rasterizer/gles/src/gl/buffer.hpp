#pragma once

#include <map>
#include <optional>
#include <rastrum/buffer.hpp>

#include "core/buffer_storage.hpp"
#include "gl/names.hpp"

// A draw may run long after its call, and keeps the storage that it reads. So that nothing has to
// wait for it, storage that a draw holds is never changed: the buffer gets a copy instead.
namespace rastrum::gles {

using Storage = std::shared_ptr<detail::BufferStorage>;

/// Zeros. Now and then this finishes the draws, which bounds the storage that only they keep.
[[nodiscard]] Storage new_storage(std::size_t size);

/// The indices of one draw.
struct IndexList {
    IndexBuffer indices;
    std::uint32_t lowest = 0;  ///< as they were given
    std::uint32_t highest = 0;
};

/// `from_zero` subtracts the lowest index from all.
[[nodiscard]] IndexList list_indices(std::span<const std::byte> bytes, std::size_t index_size,
                                     bool from_zero);

class BufferObject : public Object {
public:
    struct Mapping {
        std::span<std::byte> bytes;
        GLbitfield access;
    };

    GLenum usage = GL_STATIC_DRAW;
    std::optional<Mapping> mapping;

    [[nodiscard]] std::size_t size() const { return storage_->count; }
    [[nodiscard]] const Storage& storage() const { return storage_; }

    /// Without data, it is zeros.
    void replace(std::size_t size, const void* data);
    /// A range that may be changed until the next draw.
    [[nodiscard]] std::span<std::byte> open(std::size_t offset, std::size_t size);

    /// A buffer that keeps changing between draws would be copied whole for each. It is cheaper
    /// for each to copy the vertices that it uses, as from a client's array.
    [[nodiscard]] bool is_streamed() const { return streamed_reads_left_ > 0; }
    void note_streamed_read() { --streamed_reads_left_; }

    /// Remembered until the buffer changes. The range is within it.
    [[nodiscard]] IndexList indices(std::size_t offset, std::size_t count, std::size_t index_size,
                                    bool from_zero);

private:
    void forget_indices();

    Storage storage_ = new_storage(0);
    int streamed_reads_left_ = 0;
    std::map<std::array<std::size_t, 4>, IndexList> index_lists_;  ///< by `indices`'s arguments
    std::size_t listed_indices_ = 0;
};

}  // namespace rastrum::gles
