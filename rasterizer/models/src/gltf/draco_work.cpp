#ifdef RASTRUM_HAS_DRACO

#include "gltf/draco_work.hpp"

#include <draco/compression/decode.h>
#include <draco/core/varint_decoding.h>
#include <draco/metadata/metadata_decoder.h>

#include <stdexcept>
#include <vector>

namespace rastrum::models::gltf {
namespace {

using containment::append_plain;
using containment::take_plain;

DracoCounts stated_counts(std::string_view bytes) {
    draco::DecoderBuffer input;
    input.Init(bytes.data(), bytes.size());
    draco::DracoHeader header{};
    if (!bytes.starts_with("DRACO") || !input.Decode(&header.draco_string) ||
        !input.Decode(&header.version_major) || !input.Decode(&header.version_minor) ||
        !input.Decode(&header.encoder_type) || !input.Decode(&header.encoder_method) ||
        !input.Decode(&header.flags) || header.version_major != 2) {
        return {};
    }
    draco::GeometryMetadata metadata;
    if ((header.flags & METADATA_FLAG_MASK) != 0 &&
        !draco::MetadataDecoder().DecodeGeometryMetadata(&input, &metadata)) {
        return {};
    }

    DracoCounts counts{.is_mesh = header.encoder_type == draco::TRIANGULAR_MESH};
    const bool is_old = header.version_minor < 2;
    const auto varying = [&](std::uint32_t& count) { return draco::DecodeVarint(&count, &input); };
    if (!counts.is_mesh) {
        counts.are_known = input.Decode(&counts.points);
    } else if (header.encoder_method == draco::MESH_SEQUENTIAL_ENCODING) {
        counts.are_known = is_old ? input.Decode(&counts.faces) && input.Decode(&counts.points)
                                  : varying(counts.faces) && varying(counts.points);
    } else {
        std::uint8_t traversal = 0;
        std::uint32_t new_points = 0;
        counts.are_known = input.Decode(&traversal) && (!is_old || varying(new_points)) &&
                           varying(counts.points) && varying(counts.faces);
    }
    return counts;
}

/// Gives the reason if it cannot.
std::string decode_into(draco::Mesh& mesh, bool is_mesh, std::string_view stream) try {
    draco::DecoderBuffer input;
    input.Init(stream.data(), stream.size());
    draco::PointCloud& cloud = mesh;
    const draco::Status status = is_mesh ? draco::Decoder().DecodeBufferToGeometry(&input, &mesh)
                                         : draco::Decoder().DecodeBufferToGeometry(&input, &cloud);
    if (status.ok()) return "";
    return status.error_msg_string().empty() ? "it is damaged" : status.error_msg_string();
} catch (const std::logic_error&) {  // the length of a vector
    return "it is damaged";
}

bool is_whole(const draco::PointAttribute& attribute, std::uint32_t points, std::size_t stride) {
    if (attribute.buffer() == nullptr) return false;
    if (!attribute.is_mapping_identity() && attribute.indices_map_size() < points) return false;
    for (draco::PointIndex point{0}; point < points; ++point) {
        const std::size_t offset = attribute.mapped_index(point).value() * stride;
        if (offset + stride > attribute.buffer()->data_size()) return false;
    }
    return true;
}

/// Draco keeps each distinct value once; glTF has one for each vertex.
void append_attribute(std::string& answer, const draco::PointCloud& cloud, std::uint32_t id) {
    using enum DracoAttribute::State;
    const draco::PointAttribute* const attribute = cloud.GetAttributeByUniqueId(id);
    if (attribute == nullptr) return append_plain(answer, DracoAttribute{missing});
    const std::uint32_t width = static_cast<std::uint8_t>(attribute->num_components());
    const std::uint32_t stride = width * std::max(draco::DataTypeLength(attribute->data_type()), 0);
    if (!is_whole(*attribute, cloud.num_points(), stride)) {
        return append_plain(answer, DracoAttribute{damaged});
    }
    append_plain(answer, DracoAttribute{whole, attribute->data_type(), width, stride,
                                        attribute->normalized()});
    const auto* const values = reinterpret_cast<const char*>(attribute->buffer()->data());
    for (draco::PointIndex point{0}; point < cloud.num_points(); ++point) {
        answer.append(values + attribute->mapped_index(point).value() * std::size_t{stride},
                      stride);
    }
}

}  // namespace

std::string answer_with_draco(std::string_view request) {
    const auto asked = take_plain<DracoRequest>(request);
    std::vector<std::uint32_t> ids(asked.attributes);
    for (std::uint32_t& id : ids) id = take_plain<std::uint32_t>(request);

    std::string answer;
    const DracoCounts stated = stated_counts(request);
    if (!asked.decodes) {
        append_plain(answer, stated);
        return answer;
    }

    draco::Mesh mesh;
    const std::string failure = decode_into(mesh, stated.is_mesh, request);
    append_plain(answer,
                 DracoCounts{failure.empty(), stated.is_mesh, mesh.num_faces(), mesh.num_points()});
    if (!failure.empty()) return answer + failure;

    for (draco::FaceIndex face{0}; face < mesh.num_faces(); ++face) {
        for (const draco::PointIndex& corner : mesh.face(face)) {
            append_plain(answer, corner.value());
        }
    }
    for (const std::uint32_t id : ids) append_attribute(answer, mesh, id);
    return answer;
}

}  // namespace rastrum::models::gltf

#endif
