#include "gltf/compression.hpp"

#ifdef RASTRUM_HAS_DRACO
#include <draco/compression/decode.h>
#include <draco/core/varint_decoding.h>
#include <draco/metadata/metadata_decoder.h>

#include <internal/text_file.hpp>
#include <stdexcept>

#include "gltf/readers.hpp"
#include "model_limits.hpp"
#endif

namespace rastrum::models::gltf {

#ifdef RASTRUM_HAS_DRACO

namespace {

draco::DecoderBuffer draco_input(const std::string& bytes) {
    draco::DecoderBuffer input;
    input.Init(bytes.data(), bytes.size());
    return input;
}

struct DracoCounts {
    bool is_mesh = false;
    std::uint32_t faces = 0;
    std::uint32_t points = 0;
};

/// The library takes memory for the counts in a stream's header before it can know them to be true.
std::optional<DracoCounts> stated_counts(const std::string& bytes) {
    draco::DecoderBuffer input = draco_input(bytes);
    draco::DracoHeader header{};
    if (!bytes.starts_with("DRACO") || !input.Decode(&header.draco_string) ||
        !input.Decode(&header.version_major) || !input.Decode(&header.version_minor) ||
        !input.Decode(&header.encoder_type) || !input.Decode(&header.encoder_method) ||
        !input.Decode(&header.flags) || header.version_major != 2) {
        return std::nullopt;
    }
    draco::GeometryMetadata metadata;
    if ((header.flags & METADATA_FLAG_MASK) != 0 &&
        !draco::MetadataDecoder().DecodeGeometryMetadata(&input, &metadata)) {
        return std::nullopt;
    }

    DracoCounts counts{.is_mesh = header.encoder_type == draco::TRIANGULAR_MESH};
    const bool is_old = header.version_minor < 2;
    const auto varying = [&](std::uint32_t& count) { return draco::DecodeVarint(&count, &input); };
    bool whole = false;
    if (!counts.is_mesh) {
        whole = input.Decode(&counts.points);
    } else if (header.encoder_method == draco::MESH_SEQUENTIAL_ENCODING) {
        whole = is_old ? input.Decode(&counts.faces) && input.Decode(&counts.points)
                       : varying(counts.faces) && varying(counts.points);
    } else {
        std::uint8_t traversal = 0;
        std::uint32_t new_points = 0;
        whole = input.Decode(&traversal) && (!is_old || varying(new_points)) &&
                varying(counts.points) && varying(counts.faces);
    }
    return whole ? std::optional(counts) : std::nullopt;
}

Component component_of(const draco::PointAttribute& attribute, const JsonField& id) {
    switch (attribute.data_type()) {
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

/// Draco keeps each distinct value once; glTF has one for each vertex.
StoredArray attribute_of(Document& document, const draco::PointCloud& cloud, const JsonField& id) {
    const draco::PointAttribute* attribute = cloud.GetAttributeByUniqueId(id.integer());
    if (attribute == nullptr) id.fail("refers to no attribute of the compressed data");
    StoredArray array{.component = component_of(*attribute, id),
                      .width = static_cast<std::uint8_t>(attribute->num_components()),
                      .count = cloud.num_points(),
                      .normalized = attribute->normalized()};
    array.stride = array.width * draco::DataTypeLength(attribute->data_type());
    document.spend(array.count, array.stride);
    if (attribute->buffer() == nullptr ||
        (!attribute->is_mapping_identity() && attribute->indices_map_size() < array.count)) {
        id.fail("refers to compressed data that is damaged");
    }

    const std::string_view values{reinterpret_cast<const char*>(attribute->buffer()->data()),
                                  attribute->buffer()->data_size()};
    std::string bytes;
    bytes.reserve(array.count * array.stride);
    for (draco::PointIndex point{0}; point < cloud.num_points(); ++point) {
        const std::size_t offset = attribute->mapped_index(point).value() * array.stride;
        if (offset + array.stride > values.size()) {
            id.fail("refers to compressed data that is damaged");
        }
        bytes += values.substr(offset, array.stride);
    }
    array.bytes = ByteRange(std::move(bytes));
    return array;
}

StoredArray triangles_of(const draco::Mesh& mesh) {
    std::string bytes;
    bytes.reserve(sizeof(draco::Mesh::Face) * mesh.num_faces());
    for (draco::FaceIndex face{0}; face < mesh.num_faces(); ++face) {
        bytes.append(reinterpret_cast<const char*>(&mesh.face(face)), sizeof(draco::Mesh::Face));
    }
    return {.bytes = ByteRange(std::move(bytes)),
            .component = Component::uint32,
            .count = std::size_t{3} * mesh.num_faces(),
            .stride = sizeof(std::uint32_t)};
}

}  // namespace

DracoMesh decode_draco(Document& document, const JsonField& primitive) {
    const JsonField compressed = extension(primitive, "KHR_draco_mesh_compression");
    if (!compressed) return {};
    const std::string bytes = document.view(compressed.member("bufferView")).read();
    const std::optional<DracoCounts> counts = stated_counts(bytes);
    if (!counts) compressed.fail("refers to data that does not start as Draco 2 does");
    constexpr std::size_t bytes_while_decoding = 32;
    model_limits::primitives.check(counts->faces);
    model_limits::vertices.check(counts->points);
    // A regular mesh shrinks to almost nothing, so a face that the JSON states too earns a byte.
    document.earn(std::min<std::size_t>(counts->faces, stated_primitives(document, primitive)));
    document.spend(std::size_t{counts->faces} + counts->points, bytes_while_decoding);

    draco::DecoderBuffer input = draco_input(bytes);
    draco::Mesh mesh;
    draco::PointCloud& cloud = mesh;
    try {
        const draco::Status status = counts->is_mesh
                                         ? draco::Decoder().DecodeBufferToGeometry(&input, &mesh)
                                         : draco::Decoder().DecodeBufferToGeometry(&input, &cloud);
        if (!status.ok()) {
            compressed.fail("refers to data that cannot be decoded: " +
                            printable(status.error_msg()));
        }
    } catch (const std::logic_error&) {  // the length of a vector
        compressed.fail("refers to compressed data that is damaged");
    }

    DracoMesh result;
    if (counts->is_mesh) result.triangles = triangles_of(mesh);
    const JsonField ids = compressed.member("attributes");
    for (const std::string& name : ids.keys()) {
        result.attributes[name] = attribute_of(document, cloud, ids.member(name));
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
