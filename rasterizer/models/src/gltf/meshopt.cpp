#include "gltf/compression.hpp"

#ifdef RASTRUM_HAS_MESHOPT
#include <meshoptimizer.h>
#endif

namespace rastrum::models::gltf {
namespace {

/// A file may also hold a view uncompressed, for readers that cannot do what `need` says.
ByteRange meshopt_fallback(Document& document, const JsonField& view, const std::string& need) {
    const JsonField index = view.member("buffer");
    if (index.natural() > 0 && !document.item("buffers", index).member("uri")) view.fail(need);
    return document.range_of(view);
}

}  // namespace

#ifdef RASTRUM_HAS_MESHOPT

namespace {

using MeshoptDecoder = int (*)(void* output, std::size_t count, std::size_t stride,
                               const unsigned char* input, std::size_t input_size);

/// The library takes these rules on trust.
MeshoptDecoder meshopt_decoder(const JsonField& compressed) {
    const JsonField mode = compressed.member("mode");
    const JsonField stride = compressed.member("byteStride");
    const JsonField count = compressed.member("count");
    if (mode.text() == "ATTRIBUTES") {
        if (stride.natural() == 0 || stride.natural() > 256 || stride.natural() % 4 != 0) {
            stride.fail_type("a multiple of 4, up to 256");
        }
        return meshopt_decodeVertexBuffer;
    }
    if (mode.text() != "TRIANGLES" && mode.text() != "INDICES") {
        mode.fail_type("ATTRIBUTES, TRIANGLES or INDICES");
    }
    if (stride.natural() != 2 && stride.natural() != 4) stride.fail_type("2 or 4");
    if (mode.text() == "INDICES") return meshopt_decodeIndexSequence;
    if (count.natural() % 3 != 0) count.fail_type("a multiple of 3");
    return meshopt_decodeIndexBuffer;
}

}  // namespace

ByteRange decode_meshopt(Document& document, const JsonField& view, const JsonField& compressed) {
    const MeshoptDecoder decode = meshopt_decoder(compressed);
    const std::string input = document.range_of(compressed).read();
    const bool has_second_vertex_format = input.starts_with('\xA1');
    if (has_second_vertex_format && MESHOPTIMIZER_VERSION < 230) {
        return meshopt_fallback(
            document, view,
            "is in version 1 of meshopt's vertex format; to read it, build with "
            "libmeshoptimizer-dev 0.23 or later");
    }

    const std::size_t count = compressed.member("count").natural();
    const std::size_t stride = compressed.member("byteStride").natural();
    document.spend(count, stride);
    std::string bytes(count * stride, '\0');
    if (decode(bytes.data(), count, stride, reinterpret_cast<const unsigned char*>(input.data()),
               input.size()) != 0) {
        compressed.fail("refers to compressed data that is damaged");
    }
    undo_meshopt_filter(compressed.member("filter"), stride, bytes);
    return ByteRange(std::move(bytes));
}

#else

ByteRange decode_meshopt(Document& document, const JsonField& view,
                         const JsonField& /*compressed*/) {
    return meshopt_fallback(
        document, view,
        "is compressed with meshopt; to read it, install libmeshoptimizer-dev and build again");
}

#endif

}  // namespace rastrum::models::gltf
