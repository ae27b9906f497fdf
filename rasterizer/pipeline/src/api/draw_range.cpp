#include <algorithm>
#include <limits>
#include <optional>

#include "api/checks.hpp"
#include "api/draw_state.hpp"
#include "rastrum/limits.hpp"

namespace rastrum::detail {
namespace {

/// How many whole values of the attribute its buffer holds.
std::size_t available(const Attribute& attribute) {
    const std::size_t first_end =
        attribute.offset + attribute.stored_components * size_of(attribute.type);
    const std::size_t bytes = attribute.buffer->byte_size();
    return bytes < first_end ? 0 : (bytes - first_end) / attribute.stride + 1;
}

/// None if no attribute changes from vertex to vertex.
std::optional<std::size_t> vertex_count(const VertexArray& array) {
    std::optional<std::size_t> fewest;
    for (const Attribute& attribute : array.attributes) {
        if (!attribute.buffer || attribute.divisor != 0) continue;
        fewest = std::min(available(attribute), fewest.value_or(limits::buffer_elements));
    }
    return fewest;
}

void check_indices(BufferStorage& indices, const DrawState& state, std::size_t vertices) {
    // Most buffers are right throughout, and then no draw needs to look at them again.
    if (!indices.index_bound) indices.index_bound = indices.index_range(0, indices.count).highest;
    if (*indices.index_bound < vertices) return;
    const std::uint32_t largest = indices.index_range(state.first, *state.count).highest;
    if (largest >= vertices) {
        fail("index ", largest, " is out of range: there are only ", vertices, " vertices");
    }
}

void check_instances(const VertexArray& array, int instances) {
    for (const Attribute& attribute : array.attributes) {
        if (!attribute.buffer || attribute.divisor == 0) continue;
        const std::size_t needed = (instances - 1) / attribute.divisor + 1;
        if (needed > available(attribute)) {
            fail("instances is ", instances, ", which needs ", needed,
                 " values of an attribute with divisor ", attribute.divisor, "; its buffer has ",
                 available(attribute));
        }
    }
}

}  // namespace

void settle_range(Draw& draw) {
    DrawState& state = draw.state;
    check_range("instances", state.instances, 0, limits::buffer_elements);

    const std::optional<std::size_t> vertices = vertex_count(*draw.vertices);
    if (!draw.indices && !vertices && !state.count) {
        fail("count is not set, and no attribute has a buffer that would give it");
    }
    const std::size_t elements =
        draw.indices ? draw.indices->count : vertices.value_or(limits::buffer_elements);
    const std::string_view noun = draw.indices ? " indices" : " vertices";
    if (state.first > elements) {
        fail("first is ", state.first, ", but there are only ", elements, noun);
    }
    state.count = state.count.value_or(elements - state.first);
    if (*state.count > elements - state.first) {
        fail("first is ", state.first, " and count is ", *state.count, ", but there are only ",
             elements, noun);
    }

    if (*state.count == 0 || state.instances == 0) return;
    if (draw.indices) {
        check_indices(*draw.indices, state, vertices.value_or(limits::buffer_elements));
    }
    check_instances(*draw.vertices, state.instances);
}

}  // namespace rastrum::detail
