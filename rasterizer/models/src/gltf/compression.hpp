#pragma once

#include "gltf/accessor.hpp"

/// The two ways in which glTF geometry is compressed. Each needs a library that a build may lack.
/// Then the file's uncompressed fallback is read, and without one the Error names the package.
namespace rastrum::models::gltf {

/// The bytes of a buffer view, from its meshopt extension.
[[nodiscard]] ByteRange decode_meshopt(Document& document, const JsonField& view,
                                       const JsonField& compressed);

/// Undoes the filter that a meshopt extension names, on elements of `stride` bytes.
void undo_meshopt_filter(const JsonField& filter, std::size_t stride, std::string& bytes);

struct DracoMesh {
    std::optional<StoredArray> triangles{};  ///< a point cloud has none
    std::map<std::string, StoredArray> attributes{};
};

/// What a primitive has in its Draco extension; nothing if its accessors are to be read instead.
[[nodiscard]] DracoMesh decode_draco(Document& document, const JsonField& primitive);

}  // namespace rastrum::models::gltf
