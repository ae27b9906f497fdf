#pragma once

#include <bit>
#include <cstddef>
#include <cstdint>
#include <cstring>
#include <memory>
#include <optional>
#include <vector>

#include <glm/vec4.hpp>

#include "rastrum/vertex_layout.hpp"

namespace rastrum::detail {

constexpr std::size_t size_of(ComponentType type) {
    if (type == ComponentType::int8 || type == ComponentType::uint8) return 1;
    if (type == ComponentType::float16) return 2;
    return type == ComponentType::int16 || type == ComponentType::uint16 ? 2 : 4;
}

/// Where one field of a vertex shader's input comes from: WebGL's vertexAttribPointer.
struct Attribute {
    int components = 0;                       ///< in the shader
    NumberType number = NumberType::float32;  ///< in the shader
    /// Gives the components that the buffer does not; those of integers as their bits.
    glm::vec4 constant{0, 0, 0, number == NumberType::float32 ? 1 : std::bit_cast<float>(1)};

    std::shared_ptr<BufferStorage> buffer{};  ///< may be null
    int stored_components = 0;
    ComponentType type = ComponentType::float32;
    bool normalized = false;
    std::size_t stride = 0;  ///< in bytes; never 0 with a buffer
    std::size_t offset = 0;  ///< in bytes
    int divisor = 0;
};

/// Attribute k is for field k of the vertex struct. Draws share it, so it never changes.
struct VertexArray {
    std::vector<Attribute> attributes;
};

/// From `begin` up to, but without, `end`.
struct ByteRange {
    std::size_t begin;
    std::size_t end;
};

/// Both ends are included.
struct IndexRange {
    std::uint32_t lowest;
    std::uint32_t highest;
};

struct BufferStorage {
    /// Readable past the last element, so that SIMD loads need no special case for it.
    static constexpr std::size_t padding = 16;

    std::uint64_t device = 0;  ///< Renderer::id
    std::size_t element_size = 0;
    std::size_t count = 0;
    std::vector<std::byte> bytes;  ///< the elements, then the padding

    /// For drawing without a layout. Its attributes point back here without owning.
    VertexArray as_vertices;
    /// Of an index buffer, once a draw has asked: no index is greater.
    std::optional<std::uint32_t> index_bound;

    std::uint64_t version = 0;           ///< counts changes
    std::shared_ptr<void> backend_data;  ///< for a back end that keeps its own copy

    [[nodiscard]] std::size_t byte_size() const { return count * element_size; }

    template <class Value> [[nodiscard]] Value read(std::size_t offset) const {
        Value value;
        std::memcpy(&value, bytes.data() + offset, sizeof(Value));
        return value;
    }

    [[nodiscard]] std::uint32_t index_at(std::size_t position) const {
        if (element_size == 1) return read<std::uint8_t>(position);
        if (element_size == 2) return read<std::uint16_t>(2 * position);
        return read<std::uint32_t>(4 * position);
    }

    /// Of `length` indices from position `first` on.
    [[nodiscard]] IndexRange index_range(std::size_t first, std::size_t length) const;
};

}  // namespace rastrum::detail
