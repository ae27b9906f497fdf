#include "sampling/mipmaps.hpp"

#include "sampling/filters.hpp"
#include "simd/float_mode.hpp"

namespace rastrum::detail {
namespace {

RASTRUM_INLINE TexelWords<IntLanes> words_of(const FormatInfo& /*format*/,
                                             const SplitColor<IntLanes>& bytes) {
    return {joined(bytes)};
}
TexelWords<IntLanes> words_of(const FormatInfo& format, const vec4<Lanes>& color) {
    return encode(format.encoding, color);
}

/// Sixteen texels of a row at a time.
template <TexelReader Reader>
void shrink(const Reader& reader, const SurfaceView& larger, const SurfaceView& smaller) {
    const auto offset = static_cast<std::int32_t>(larger.plane(0) - larger.storage->plane(0));
    const MipLevel<float> source{larger.width(), larger.height(), offset};
    const int width = smaller.width();
    const glm::vec2 size(width, smaller.height());
    const FormatInfo& format = smaller.info();

    for (int y = 0; y < smaller.height(); ++y) {
        for (int x = 0; x < width; x += lane_count) {
            const IntLanes columns = lesser(lane_numbers() + x, IntLanes(width - 1));
            const vec2<Lanes> center = (vec2<Lanes>{to_float(columns), to_float(y)} + 0.5f) / size;
            const TexelWords<IntLanes> texel = words_of(
                format,
                filter_level(reader, SamplerState::linear_clamped, source, center, LaneMask(true)));
            for (int word = 0; word < format.words(); ++word) {
                std::int32_t* const first = smaller.plane(word) + y * width + x;
                if (width - x >= lane_count) {
                    texel[word].store(first);
                } else {
                    std::copy_n(to_array(texel[word]).begin(), width - x, first);
                }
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
