#include "core/texel.hpp"

#include "simd/float_mode.hpp"

namespace rastrum::detail {

const ByteTable& srgb_table() {
    alignas(64) static const ByteTable table = [] {
        const PipelineFloatMode mode;
        ByteTable linear{};
        for (int byte = 0; byte < 255; ++byte) linear[byte] = srgb_to_linear(from_byte(byte));
        linear[255] = 1;
        return linear;
    }();
    return table;
}

}  // namespace rastrum::detail
