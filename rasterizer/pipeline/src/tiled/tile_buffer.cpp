#include "tiled/tile_buffer.hpp"

#include "stages/clearing.hpp"
#include "stages/multisampling.hpp"
#include "stages/scissor.hpp"
#include "tiled/plane_region.hpp"

namespace rastrum::detail::tiled {
namespace {

int plane_count(const SurfaceView& surface) {
    return surface.storage->samples * surface.info().words();
}

/// Whether a clear leaves nothing of a word as it was. Depth words have unused bits, which stay 0.
bool overwrites(const SurfaceView& surface, const ClearValue& value, int word) {
    const bool only_depth =
        surface.info().is_depth() && surface.storage->format != Format::depth24_stencil8;
    return value.writable[word] == (only_depth ? depth_bits(surface.info().encoding) : -1);
}

/// Into the planes of sample 0.
void resolve_in_place(IntLanes* planes, const FormatInfo& format) {
    constexpr int stride = TileBuffer::plane_blocks;
    for (IntLanes* block = planes; block < planes + tile_blocks; ++block) {
        if (format.encoding == Encoding::unorm8) {
            *block = resolve_unorm8<IntLanes>(
                {block[0], block[stride], block[2 * stride], block[3 * stride]});
            continue;
        }
        const int words = format.words();
        std::array<TexelWords<IntLanes>, max_samples> samples{};
        for (int plane = 0; plane < max_samples * words; ++plane) {
            samples[plane / words][plane % words] = block[plane * stride];
        }
        const TexelWords<IntLanes> average = resolve<Lanes>(format.encoding, samples);
        for (int word = 0; word < words; ++word) block[word * stride] = average[word];
    }
}

}  // namespace

void TileBuffer::open(const RenderTarget& target, const Box& pixels, std::span<const Clear> clears,
                      Use use) {
    target_ = &target;
    pixels_ = pixels;

    // Room for all first, so that the pointers stay valid.
    int planes = target.depth ? plane_count(target.depth) : 0;
    for (const SurfaceView& color : target.colors) planes += plane_count(color);
    blocks_.reset(planes * plane_blocks);
    blocks_.clear();

    const bool must_resolve = target.samples > 1 && !clears.empty();
    for (std::size_t i = 0; i < target.colors.size(); ++i) {
        colors_[i] = open_surface(target.colors[i], clears, use.color || must_resolve);
    }
    depth_ = target.depth ? open_surface(target.depth, clears, use.depth) : nullptr;
}

IntLanes* TileBuffer::open_surface(const SurfaceView& surface, std::span<const Clear> clears,
                                   bool used) {
    const int count = plane_count(surface);
    IntLanes* const planes = used ? blocks_.extend(count * plane_blocks) : nullptr;
    for (int plane = 0; plane < count; ++plane) {
        const int word = plane % surface.info().words();
        if (used && !clears.empty() && !clears.back().scissor) {
            const ClearValue value = clear_value(clears.back(), surface.info());
            if (overwrites(surface, value, word)) {
                const IntLanes fill = value.texel[word];
                for (int block = 0; block < plane_blocks; ++block) {
                    planes[plane * plane_blocks + block] = fill;
                }
                continue;
            }
        }

        for (const Clear& clear : clears) {
            const ClearValue value = clear_value(clear, surface.info());
            const Box pixels = intersection(pixels_, pixels_of(*target_, clear.scissor));
            if (pixels.empty() || value.writable[word] == 0) continue;
            const PlaneRegion region(surface, plane, pixels);
            region.fill(value.texel[word],
                        overwrites(surface, value, word) ? -1 : value.writable[word]);
        }
        if (used) PlaneRegion(surface, plane, pixels_).load(planes + plane * plane_blocks);
    }
    return planes;
}

void TileBuffer::store_surface(const IntLanes* planes, const SurfaceView& surface) const {
    for (int plane = 0; plane < plane_count(surface); ++plane) {
        PlaneRegion(surface, plane, pixels_).store(planes + plane * plane_blocks);
    }
}

void TileBuffer::close() {
    if (depth_ != nullptr) store_surface(depth_, target_->depth);
    for (std::size_t i = 0; i < target_->colors.size(); ++i) {
        if (colors_[i] == nullptr) continue;
        store_surface(colors_[i], target_->colors[i]);
        if (target_->samples == 1) continue;
        resolve_in_place(colors_[i], target_->colors[i].info());
        store_surface(colors_[i], target_->resolved[i]);
    }
}

}  // namespace rastrum::detail::tiled
