#include "gltf/compression.hpp"

#ifdef RASTRUM_HAS_DRACO
#include <draco/core/draco_types.h>

#include <internal/text_file.hpp>

#include "gltf/draco_work.hpp"
#include "gltf/readers.hpp"
#include "model_limits.hpp"
#endif

namespace rastrum::models::gltf {

#ifdef RASTRUM_HAS_DRACO

namespace {

Component component_of(const DracoAttribute& attribute, const JsonField& id) {
    switch (attribute.data_type) {
        case draco::DT_INT8: return Component::int8;
        case draco::DT_UINT8: return Component::uint8;
        case draco::DT_INT16: return Component::int16;
        case draco::DT_UINT16: return Component::uint16;
        case draco::DT_INT32: return Component::int32;
        case draco::DT_UINT32: return Component::uint32;
        case draco::DT_FLOAT32: return Component::float32;
        default: id.fail("refers to numbers of a type that glTF does not have");
    }
}

/// The library believes the counts all through a stream, so a few wrong bytes can cost
/// any time and memory.
constinit containment::Container contained_draco{draco_work};

/// Without `counts`, it asks only for those.
std::string answer_for(const JsonField& compressed, const std::string& stream,
                       const std::optional<DracoCounts>& counts = std::nullopt) {
    const JsonField ids = compressed.member("attributes");
    const std::vector<std::string> names = ids.keys();
    std::string request;
    containment::append_plain(
        request, DracoRequest{counts.has_value(), static_cast<std::uint32_t>(names.size())});
    for (const std::string& name : names) {
        containment::append_plain(request, static_cast<std::uint32_t>(ids.member(name).integer()));
    }

    // Many times what true data of that size takes.
    const std::uint64_t elements = counts ? std::uint64_t{counts->faces} + counts->points : 0;
    const std::uint64_t items = elements * (names.size() + 2) + stream.size() / 16;
    auto [kind, answer] = contained_draco.run(
        request + stream, {.milliseconds = 2'000 + items / 250, .megabytes = 64 + items / 4'096});

    using enum containment::Outcome::Kind;
    if (kind == answered) return std::move(answer);
    const std::string lacking = kind == too_slow ? "time" : "memory";
    compressed.fail("refers to data that cannot be decoded: " +
                    (kind == crashed
                         ? "Draco crashed on it"
                         : "it needs more " + lacking + " than a mesh of its size may"));
}

/// The arrays are parts of the answer, which is not copied.
class DracoArrays {
public:
    explicit DracoArrays(std::string answer) : rest_(std::move(answer)) {}

    ByteRange take(std::size_t size) {
        ByteRange taken = rest_.part(0, size);
        rest_ = rest_.part(size, rest_.size() - size);
        return taken;
    }
    template <class Plain> Plain take() {
        const std::string bytes = take(sizeof(Plain)).read();
        std::string_view view = bytes;
        return containment::take_plain<Plain>(view);
    }
    [[nodiscard]] std::string rest() const { return rest_.read(); }

    StoredArray take_triangles(std::size_t faces) {
        return {.bytes = take(3 * faces * sizeof(std::uint32_t)),
                .component = Component::uint32,
                .count = 3 * faces,
                .stride = sizeof(std::uint32_t)};
    }

    StoredArray take_attribute(std::size_t points, const JsonField& id) {
        using enum DracoAttribute::State;
        const auto attribute = take<DracoAttribute>();
        if (attribute.state == missing) id.fail("refers to no attribute of the compressed data");
        if (attribute.state == damaged) id.fail("refers to compressed data that is damaged");
        return {take(points * attribute.stride),
                component_of(attribute, id),
                attribute.width,
                points,
                attribute.stride,
                attribute.normalized};
    }

private:
    ByteRange rest_;
};

}  // namespace

DracoMesh decode_draco(Document& document, const JsonField& primitive) {
    const JsonField compressed = extension(primitive, "KHR_draco_mesh_compression");
    if (!compressed) return {};
    const std::string bytes = document.view(compressed.member("bufferView")).read();
    const auto counts = DracoArrays(answer_for(compressed, bytes)).take<DracoCounts>();
    if (!counts.are_known) compressed.fail("refers to data that does not start as Draco 2 does");
    constexpr std::size_t bytes_while_decoding = 32;
    model_limits::primitives.check(counts.faces);
    model_limits::vertices.check(counts.points);
    // A regular mesh shrinks to almost nothing, so a face that the JSON states too earns a byte.
    document.earn(std::min<std::size_t>(counts.faces, stated_primitives(document, primitive)));
    document.spend(std::size_t{counts.faces} + counts.points, bytes_while_decoding);

    DracoArrays arrays(answer_for(compressed, bytes, counts));
    const auto found = arrays.take<DracoCounts>();
    if (!found.are_known) {
        compressed.fail("refers to data that cannot be decoded: " + printable(arrays.rest()));
    }
    DracoMesh result;
    if (counts.is_mesh) result.triangles = arrays.take_triangles(found.faces);
    const JsonField ids = compressed.member("attributes");
    for (const std::string& name : ids.keys()) {
        result.attributes[name] = arrays.take_attribute(found.points, ids.member(name));
        document.spend(found.points, result.attributes[name].stride);
    }
    return result;
}

#else

DracoMesh decode_draco(Document& document, const JsonField& primitive) {
    const JsonField positions = primitive.member("attributes").member("POSITION");
    if (extension(primitive, "KHR_draco_mesh_compression") &&
        !document.item("accessors", positions).member("bufferView")) {
        primitive.fail(
            "is compressed with Draco; to read it, install libdraco-dev and build again");
    }
    return {};
}

#endif

}  // namespace rastrum::models::gltf
