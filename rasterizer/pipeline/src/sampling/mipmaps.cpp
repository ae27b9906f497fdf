#include "sampling/mipmaps.hpp"

#include "sampling/filters.hpp"
#include "simd/float_mode.hpp"

namespace rastrum::detail {
namespace {

/// Sixteen texels of a row at a time.
template <TexelReader Reader>
void shrink(const Reader& reader, const SurfaceView& larger, const SurfaceView& smaller) {
    const auto offset = static_cast<std::int32_t>(larger.plane(0) - larger.storage->plane(0));
    const MipLevel<Lanes> source{larger.width(), larger.height(), offset};
    const int width = smaller.width();
    const glm::vec2 size(width, smaller.height());

    for (int y = 0; y < smaller.height(); ++y) {
        for (int x = 0; x < width; x += lane_count) {
            const IntLanes columns = lesser(lane_numbers() + x, IntLanes(width - 1));
            const vec2<Lanes> center = (vec2<Lanes>{to_float(columns), to_float(y)} + 0.5f) / size;
            const vec4<Lanes> color = Reader::color(
                filter_level(reader, SamplerState::linear_clamped, source, center, LaneMask(true)));
            const TexelWords<IntLanes> texel = encode(smaller.info().encoding, color);
            for (int word = 0; word < smaller.info().words(); ++word) {
                std::copy_n(to_array(texel[word]).begin(), std::min(lane_count, width - x),
                            smaller.plane(word) + y * width + x);
            }
        }
    }
}

}  // namespace

void build_mipmaps(const std::shared_ptr<TextureStorage>& texture) {
    const PipelineFloatMode mode;
    for (int face = 0; face < texture->faces; ++face) {
        for (int level = 1; level < texture->level_count; ++level) {
            const SurfaceView larger{texture, level - 1, face};
            const SurfaceView smaller{texture, level, face};
            if (texture->info.encoding == Encoding::unorm8) {
                shrink(ByteReader<Lanes>{texture->plane(0)}, larger, smaller);
            } else {
                shrink(FloatReader<Lanes>{texture.get()}, larger, smaller);
            }
        }
    }
}

}  // namespace rastrum::detail
