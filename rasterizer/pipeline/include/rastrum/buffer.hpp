#pragma once

#include <concepts>
#include <cstddef>
#include <cstdint>
#include <initializer_list>
#include <memory>
#include <span>
#include <type_traits>

#include "rastrum/detail/access.hpp"

namespace rastrum {

template <class Element>
concept BufferElement = std::is_trivially_copyable_v<Element>;

template <class Index>
concept IndexType = std::same_as<Index, std::uint8_t> || std::same_as<Index, std::uint16_t> ||
    std::same_as<Index, std::uint32_t>;

/// What buffers of all element types share. A buffer is a handle: copies refer to the same
/// elements. Changing them does not alter earlier draws.
class UntypedBuffer {
public:
    /// In elements.
    [[nodiscard]] std::size_t size() const;
    [[nodiscard]] explicit operator bool() const { return storage_ != nullptr; }

protected:
    void overwrite(std::span<const std::byte> bytes, std::size_t first_element) const;
    void replace(std::span<const std::byte> bytes) const;
    void check_element_size(std::size_t size) const;

private:
    friend struct detail::Access;
    std::shared_ptr<detail::Renderer> renderer_;
    std::shared_ptr<detail::BufferStorage> storage_;
};

/// Vertex data. A buffer of a shader's input struct can be drawn as it is; any other is given a
/// meaning by a VertexLayout.
template <BufferElement Element> class Buffer : public UntypedBuffer {
public:
    /// Overwrites elements from `first` on.
    void update(std::span<const Element> elements, std::size_t first = 0) const {
        overwrite(std::as_bytes(elements), first);
    }
    void update(std::initializer_list<Element> elements, std::size_t first = 0) const {
        update(std::span(elements.begin(), elements.size()), first);
    }

    /// Replaces all elements, by any number of new ones.
    void assign(std::span<const Element> elements) const { replace(std::as_bytes(elements)); }
};

/// Indices of 8, 16 or 32 bits. None of their values restarts a strip.
class IndexBuffer : public UntypedBuffer {
public:
    /// These take indices of the type that the buffer was made with.
    template <class Indices>
    requires IndexType<typename Indices::value_type>
    void update(const Indices& indices, std::size_t first = 0) const {
        check_element_size(sizeof(typename Indices::value_type));
        overwrite(std::as_bytes(std::span(indices)), first);
    }
    template <class Indices>
    requires IndexType<typename Indices::value_type>
    void assign(const Indices& indices) const {
        check_element_size(sizeof(typename Indices::value_type));
        replace(std::as_bytes(std::span(indices)));
    }
};

}  // namespace rastrum
