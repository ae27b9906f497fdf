#include "gl/vertex_input.hpp"

#include <algorithm>
#include <cstring>
#include <limits>
#include <rastrum/limits.hpp>

namespace rastrum::gles {
namespace {

/// The elements of an array that a draw reads, with both ends included.
struct Elements {
    std::size_t lowest;
    std::size_t highest;
};

std::size_t element_size(const AttributeArray& array) {
    return array.size * detail::size_of(attribute_components[array.type]);
}
std::size_t stride_of(const AttributeArray& array) {
    return array.stride != 0 ? array.stride : element_size(array);
}
std::size_t as_offset(const void* pointer) { return reinterpret_cast<std::uintptr_t>(pointer); }

bool must_copy(const AttributeArray& array) { return !array.buffer || array.buffer->is_streamed(); }

void check_unmapped(const BufferObject& buffer) {
    if (!buffer.mapping) return;
    refuse(GL_INVALID_OPERATION, {"buffer ", buffer.name, " is mapped; unmap it before drawing"});
}

IndexList indices_for(const VertexRequest& request, BufferObject* buffer, bool from_zero) {
    const std::size_t size = request.count * request.index_size;
    if (buffer == nullptr) {
        if (request.indices == nullptr) {
            refuse(GL_INVALID_OPERATION,
                   {"indices is null, and no buffer is bound to GL_ELEMENT_ARRAY_BUFFER"});
        }
        return list_indices({static_cast<const std::byte*>(request.indices), size},
                            request.index_size, from_zero);
    }
    check_unmapped(*buffer);
    const std::size_t offset = as_offset(request.indices);
    if (offset > buffer->size() || size > buffer->size() - offset) {
        refuse(GL_INVALID_OPERATION,
               {"count is ", request.count, ", which takes ", size, " bytes from offset ", offset,
                "; index buffer ", buffer->name, " has ", buffer->size()});
    }
    return buffer->indices(offset, request.count, request.index_size, from_zero);
}

void check_array(const AttributeArray& array, std::size_t location, std::size_t highest) {
    if (!array.buffer) {
        if (array.pointer != nullptr && !array.lost_its_buffer) return;
        refuse(GL_INVALID_OPERATION,
               {"attribute ", location, " is enabled, but has neither a buffer nor a pointer"});
    }
    check_unmapped(*array.buffer);
    const std::size_t size = array.buffer->size();
    const std::size_t offset = as_offset(array.pointer);
    if (offset <= size && highest * stride_of(array) + element_size(array) <= size - offset) return;
    refuse(GL_INVALID_OPERATION, {"it reads element ", highest, " of attribute ", location,
                                  ", which at offset ", offset, " and stride ", stride_of(array),
                                  " is past the ", size, " bytes of buffer ", array.buffer->name});
}

/// Tightly packed.
Storage copy_of(const AttributeArray& array, Elements elements) {
    const std::size_t size = element_size(array);
    const std::size_t stride = stride_of(array);
    const std::size_t count = elements.highest - elements.lowest + 1;
    Storage copy = new_storage(count * size);

    const std::byte* const start = array.buffer
                                       ? &array.buffer->storage()->bytes[as_offset(array.pointer)]
                                       : static_cast<const std::byte*>(array.pointer);
    const std::size_t run = stride == size ? count : 1;
    for (std::size_t i = 0; i < count; i += run) {
        std::memcpy(&copy->bytes[i * size], start + (elements.lowest + i) * stride, run * size);
    }
    return copy;
}

/// The draw's element 0 is the array's `elements.lowest`.
detail::Attribute attribute_from(const AttributeArray& array, int components, Elements elements) {
    constexpr GLuint largest_divisor = std::numeric_limits<int>::max();
    detail::Attribute attribute{
        .components = components,
        .stored_components = std::min(array.size, components),
        .type = attribute_components[array.type],
        .normalized = array.normalized,
        .divisor = static_cast<int>(std::min(array.divisor, largest_divisor))};
    if (must_copy(array)) {
        attribute.buffer = copy_of(array, elements);
        attribute.stride = element_size(array);
        if (array.buffer) array.buffer->note_streamed_read();
    } else {
        attribute.buffer = array.buffer->storage();
        attribute.stride = stride_of(array);
        attribute.offset = as_offset(array.pointer) + elements.lowest * attribute.stride;
    }
    return attribute;
}

}  // namespace

VertexInput gather_vertices(const VertexRequest& request, const VertexArrayObject& arrays,
                            const AttributeConstants& constants, const LinkedProgram& program) {
    const std::vector<detail::Field>& fields = program.executable->attribute_fields;
    const auto is_read = [&](std::size_t location) {
        return program.reads_attribute[location] && arrays.arrays[location].enabled;
    };
    // A copy starts at the lowest vertex that is used, and then vertices count from there.
    bool from_zero = false;
    for (std::size_t location = 0; location < fields.size(); ++location) {
        from_zero |= is_read(location) && must_copy(arrays.arrays[location]);
    }

    VertexInput input{.array = nullptr, .first = from_zero ? 0U : request.first};
    const std::size_t first = request.first;
    Elements vertices{first, first + request.count - 1};
    if (request.index_size != 0) {
        const IndexList list = indices_for(request, arrays.indices.get(), from_zero);
        input.indices = list.indices;
        vertices = {list.lowest, list.highest};
    }
    if (!from_zero) vertices.lowest = 0;

    auto made = std::make_shared<detail::VertexArray>();
    made->attributes.reserve(fields.size());
    for (std::size_t location = 0; location < fields.size(); ++location) {
        const int components = fields[location].components;
        const AttributeArray& array = arrays.arrays[location];
        if (!is_read(location)) {
            made->attributes.push_back({.components = components, .constant = constants[location]});
            continue;
        }
        const Elements elements =
            array.divisor == 0 ? vertices : Elements{0, (request.instances - 1U) / array.divisor};
        check_array(array, location, elements.highest);
        made->attributes.push_back(attribute_from(array, components, elements));
    }
    if (vertices.highest >= limits::buffer_elements) {
        refuse(GL_INVALID_OPERATION, {"it uses vertex ", vertices.highest, "; the limit is ",
                                      limits::buffer_elements - 1});
    }
    input.array = std::move(made);
    return input;
}

}  // namespace rastrum::gles
