#pragma once

#include <algorithm>
#include <cstdint>
#include <limits>

#include "core/buffer_storage.hpp"
#include "rastrum/detail/erased_shader.hpp"
#include "simd/half_floats.hpp"

// Vertex fetch: from the bytes of buffers to the numbers of a vertex shader's input.
namespace rastrum::detail {

/// For a stored integer, given as it is and as a float. Normalized, the largest integer is 1, and
/// the two most negative are both -1.
template <std::integral Stored, Computed T>
RASTRUM_INLINE T attribute_value(const Int<T>& integer, const T& value,
                                 const Attribute& attribute) {
    if (attribute.number != NumberType::float32) return from_bits(integer);
    if (!attribute.normalized) return value;
    return greater(value / static_cast<float>(std::numeric_limits<Stored>::max()), T(-1));
}

template <std::integral Stored> float attribute_value(Stored stored, const Attribute& attribute) {
    return attribute_value<Stored>(std::int32_t(stored), static_cast<float>(stored), attribute);
}

/// Where a vertex's attribute starts in its buffer, in bytes.
inline std::size_t attribute_offset(const Attribute& attribute, std::uint32_t vertex,
                                    int instance) {
    const std::size_t element = attribute.divisor == 0 ? vertex : instance / attribute.divisor;
    return attribute.offset + element * attribute.stride;
}

inline float fetch_component(const Attribute& attribute, int component, std::uint32_t vertex,
                             int instance) {
    if (component >= attribute.stored_components) return attribute.constant[component];

    const BufferStorage& buffer = *attribute.buffer;
    const std::size_t at =
        attribute_offset(attribute, vertex, instance) + component * size_of(attribute.type);
    switch (attribute.type) {
        using enum ComponentType;
        case int8: return attribute_value(buffer.read<std::int8_t>(at), attribute);
        case uint8: return attribute_value(buffer.read<std::uint8_t>(at), attribute);
        case int16: return attribute_value(buffer.read<std::int16_t>(at), attribute);
        case uint16: return attribute_value(buffer.read<std::uint16_t>(at), attribute);
        case int32: return attribute_value(buffer.read<std::int32_t>(at), attribute);
        case uint32: return attribute_value(buffer.read<std::uint32_t>(at), attribute);
        case float16: return from_half(std::int32_t{buffer.read<std::uint16_t>(at)});
        case fixed32: return to_float(buffer.read<std::int32_t>(at)) * 0x1p-16f;
        default: return buffer.read<float>(at);
    }
}

/// Fills a vertex shader's input array.
inline void fetch_vertex(const VertexArray& array, std::uint32_t vertex, int instance,
                         float* inputs) {
    inputs[vertex_in::vertex_id] = from_bits(static_cast<std::int32_t>(vertex));
    inputs[vertex_in::instance_id] = from_bits(instance);
    float* next = inputs + vertex_in::attributes;
    for (const Attribute& attribute : array.attributes) {
        for (int component = 0; component < attribute.components; ++component) {
            *next++ = fetch_component(attribute, component, vertex, instance);
        }
    }
}

}  // namespace rastrum::detail
