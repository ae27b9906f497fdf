#include "tiled/attribute_fetch.hpp"

#include "simd/transpose.hpp"
#include "stages/vertex_fetch.hpp"

namespace rastrum::detail::tiled {
namespace {

/// Where one attribute comes from and goes to.
struct AttributeGroups {
    const Attribute& attribute;
    std::span<const std::int32_t> vertices;
    Lanes* inputs;  ///< its first component in the first group
    int stride;     ///< from one group to the next
};

/// `convert(words, component)` gives a component from the sixteen bytes that start the attribute,
/// for which buffers are padded.
template <std::invocable<FourWords, int> Convert>
RASTRUM_FLATTEN void fetch_stored(const AttributeGroups groups, const Convert& convert) {
    const std::byte* const bytes = groups.attribute.buffer->bytes.data();
    const std::size_t offset = groups.attribute.offset;
    const std::size_t stride = groups.attribute.stride;
    const int count = std::min(groups.attribute.stored_components, groups.attribute.components);
    Lanes* next = groups.inputs;
    for (std::size_t i = 0; i < groups.vertices.size(); i += lane_count, next += groups.stride) {
        const std::int32_t* const vertices = &groups.vertices[i];
        FourWords words =
            load_records([&](int lane) { return bytes + (offset + vertices[lane] * stride); });
#pragma GCC unroll 4
        for (int component = 0; component < 4; ++component) {
            if (component < count) next[component] = convert(words, component);
        }
    }
}

/// One of the integers that share the words.
template <std::integral Stored> RASTRUM_INLINE IntLanes part_of(const FourWords& words, int index) {
    constexpr int bits = 8 * sizeof(Stored);
    const IntLanes& word = words[index * bits / 32];
    const int lowest = index * bits % 32;
    if (std::is_signed_v<Stored>) return word << (32 - bits - lowest) >> (32 - bits);
    return word >> lowest & std::int32_t{std::numeric_limits<Stored>::max()};
}

template <std::integral Stored> void fetch_small_integers(const AttributeGroups& groups) {
    fetch_stored(groups, [&](const FourWords& words, int component) {
        const IntLanes integer = part_of<Stored>(words, component);
        return attribute_value<Stored>(integer, to_float(integer), groups.attribute);
    });
}

/// Gives how many components it has filled: none, for the rare types.
int fetch_all_at_once(const AttributeGroups& groups) {
    switch (groups.attribute.type) {
        using enum ComponentType;
        case int8: fetch_small_integers<std::int8_t>(groups); break;
        case uint8: fetch_small_integers<std::uint8_t>(groups); break;
        case int16: fetch_small_integers<std::int16_t>(groups); break;
        case uint16: fetch_small_integers<std::uint16_t>(groups); break;
        case float16:
            fetch_stored(groups, [](const FourWords& words, int component) {
                return from_half(part_of<std::uint16_t>(words, component));
            });
            break;
        case float32:
            fetch_stored(groups, [](const FourWords& words, int k) { return from_bits(words[k]); });
            break;
        default: return 0;
    }
    return groups.attribute.stored_components;
}

void fetch_attribute(const AttributeGroups& groups, int instance) {
    const Attribute& attribute = groups.attribute;
    const bool per_vertex = attribute.buffer && attribute.divisor == 0;
    const int done = per_vertex ? fetch_all_at_once(groups) : 0;
    for (int component = done; component < attribute.components; ++component) {
        const auto value_for = [&](int vertex) {
            return fetch_component(attribute, component, vertex, instance);
        };
        const bool varies = per_vertex && component < attribute.stored_components;
        const Lanes common = varies ? 0 : value_for(0);
        Lanes* next = groups.inputs + component;
        for (std::size_t i = 0; i < groups.vertices.size();
             i += lane_count, next += groups.stride) {
            *next = varies ? lane_by_lane(value_for, IntLanes::load(&groups.vertices[i])) : common;
        }
    }
}

}  // namespace

void fetch_groups(const PendingDraw& draw, std::span<const std::int32_t> vertices, int instance,
                  Lanes* inputs) {
    const int stride = draw.program.vertex->info().inputs;
    for (std::size_t i = 0; i < vertices.size(); i += lane_count) {
        Lanes* const own = inputs + i / lane_count * stride;
        own[vertex_in::vertex_id] = from_bits(IntLanes::load(&vertices[i]));
        own[vertex_in::instance_id] = from_bits(IntLanes(instance));
    }
    int first = vertex_in::attributes;
    for (const Attribute& attribute : draw.vertices->attributes) {
        bool is_read = false;
        for (int k = 0; k < attribute.components; ++k) is_read |= draw.vertex_use.inputs[first + k];
        if (is_read) fetch_attribute({attribute, vertices, inputs + first, stride}, instance);
        first += attribute.components;
    }
}

}  // namespace rastrum::detail::tiled
