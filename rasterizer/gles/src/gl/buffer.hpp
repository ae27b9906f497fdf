#pragma once

#include <map>
#include <optional>
#include <rastrum/buffer.hpp>

#include "core/buffer_storage.hpp"
#include "gl/names.hpp"

namespace rastrum::gles {

using Storage = std::shared_ptr<detail::BufferStorage>;

/// A copy of the data, or without any, zeros.
[[nodiscard]] Storage new_storage(std::size_t count, const void* data,
                                  std::size_t element_size = 1);

/// The indices of one draw. They are a copy, since OpenGL may read one buffer as any type.
struct IndexList {
    IndexBuffer indices{};
    detail::IndexRange range{};  ///< as they were given
};

/// `from_zero` subtracts the lowest index from all.
[[nodiscard]] IndexList list_indices(const std::byte* first, std::size_t count,
                                     std::size_t index_size, bool from_zero);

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
    /// A range that may be changed until the next draw. Earlier draws will not see that.
    [[nodiscard]] std::span<std::byte> open(std::size_t offset, std::size_t size);

    /// Remembered until the buffer changes. The range is within it.
    [[nodiscard]] IndexList indices(std::size_t offset, std::size_t count, std::size_t index_size,
                                    bool from_zero);

private:
    void forget_indices();

    Storage storage_ = new_storage(0, nullptr);
    std::map<std::array<std::size_t, 4>, IndexList> index_lists_;  ///< by `indices`'s arguments
    std::size_t listed_indices_ = 0;
};

}  // namespace rastrum::gles
