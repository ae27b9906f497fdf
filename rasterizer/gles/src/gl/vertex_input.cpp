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
        return list_indices(static_cast<const std::byte*>(request.indices), request.count,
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

/// The arrays in a client's memory that a draw reads. They may change as soon as the call returns,
/// so they are copied; those that are interleaved, together.
class ClientArrays {
public:
    void add(const AttributeArray& array, Elements elements, detail::Attribute& attribute) {
        entries_[count_++] = {&array, elements, &attribute};
    }

    /// Gives each attribute its buffer, stride and offset.
    void copy() {
        const auto start = [](const Entry& entry) { return as_offset(entry.array->pointer); };
        std::span<Entry> rest(entries_.data(), count_);
        std::ranges::sort(rest, {}, start);
        while (!rest.empty()) {
            const AttributeArray& first = *rest.front().array;
            const auto is_interleaved = [&](const Entry& entry) {
                return stride_of(*entry.array) == stride_of(first) &&
                       entry.array->divisor == first.divisor &&
                       start(entry) - as_offset(first.pointer) < stride_of(first);
            };
            const auto end = std::ranges::find_if_not(rest, is_interleaved);
            copy_together({rest.begin(), end});
            rest = {end, rest.end()};
        }
    }

private:
    struct Entry {
        const AttributeArray* array;
        Elements elements;
        detail::Attribute* attribute;
    };

    /// Up to this stride, copying the gaps between vertices is quicker than skipping them.
    static constexpr std::size_t largest_copied_stride = 128;

    static void copy_together(std::span<const Entry> entries) {
        const auto& [first, elements, ignored] = entries.front();
        std::size_t size = 0;
        for (const Entry& entry : entries) {
            entry.attribute->offset = as_offset(entry.array->pointer) - as_offset(first->pointer);
            size = std::max(size, entry.attribute->offset + element_size(*entry.array));
        }
        const std::size_t stride = stride_of(*first);
        const std::size_t last = elements.highest - elements.lowest;
        const auto* const source =
            static_cast<const std::byte*>(first->pointer) + elements.lowest * stride;

        const bool packs = stride > largest_copied_stride;
        const std::size_t new_stride = packs ? size : stride;
        const Storage copy = new_storage(last * new_stride + size, packs ? nullptr : source);
        for (std::size_t i = 0; packs && i <= last; ++i) {
            std::memcpy(&copy->bytes[i * size], source + i * stride, size);
        }
        for (const Entry& entry : entries) {
            entry.attribute->buffer = copy;
            entry.attribute->stride = new_stride;
        }
    }

    std::array<Entry, shader_limits.vertex_attributes> entries_;
    std::size_t count_ = 0;
};

/// The draw's element 0 is the array's `elements.lowest`.
void point_at(const AttributeArray& array, Elements elements, detail::Attribute& attribute,
              ClientArrays& clients) {
    constexpr GLuint largest_divisor = std::numeric_limits<int>::max();
    attribute.stored_components = std::min(array.size, attribute.components);
    attribute.type = attribute_components[array.type];
    attribute.normalized = array.normalized;
    attribute.divisor = static_cast<int>(std::min(array.divisor, largest_divisor));
    if (!array.buffer) return clients.add(array, elements, attribute);
    attribute.buffer = array.buffer->storage();
    attribute.stride = stride_of(array);
    attribute.offset = as_offset(array.pointer) + elements.lowest * attribute.stride;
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
        from_zero |= is_read(location) && !arrays.arrays[location].buffer;
    }

    VertexInput input{.array = nullptr, .first = from_zero ? 0U : request.first};
    const std::size_t first = request.first;
    Elements vertices{first, first + request.count - 1};
    if (request.index_size != 0) {
        IndexList list = indices_for(request, arrays.indices.get(), from_zero);
        input.indices = std::move(list.indices);
        vertices = {list.range.lowest, list.range.highest};
    }
    if (!from_zero) vertices.lowest = 0;

    auto made = std::make_shared<detail::VertexArray>();
    made->attributes.resize(fields.size());
    ClientArrays clients;
    for (std::size_t location = 0; location < fields.size(); ++location) {
        detail::Attribute& attribute = made->attributes[location];
        attribute.components = fields[location].components;
        if (!is_read(location)) {
            attribute.constant = constants[location];
            continue;
        }
        const AttributeArray& array = arrays.arrays[location];
        const Elements elements =
            array.divisor == 0 ? vertices : Elements{0, (request.instances - 1U) / array.divisor};
        check_array(array, location, elements.highest);
        point_at(array, elements, attribute, clients);
    }
    if (vertices.highest >= limits::buffer_elements) {
        refuse(GL_INVALID_OPERATION, {"it uses vertex ", vertices.highest, "; the limit is ",
                                      limits::buffer_elements - 1});
    }
    clients.copy();
    input.array = std::move(made);
    return input;
}

}  // namespace rastrum::gles
