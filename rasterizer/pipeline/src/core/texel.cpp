#include "core/texel.hpp"

#include "simd/float_mode.hpp"

namespace rastrum::detail {

const std::array<float, 256>& srgb_table() {
    static const std::array<float, 256> table = [] {
        const PipelineFloatMode mode;
        std::array<float, 256> linear{};
        for (int byte = 0; byte < 255; ++byte) linear[byte] = srgb_to_linear(from_byte(byte));
        linear[255] = 1;
        return linear;
    }();
    return table;
}

}  // namespace rastrum::detail
