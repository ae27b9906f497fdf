#include "tiled/tile_buffer.hpp"

#include <algorithm>
#include <cstring>

#include "stages/clearing.hpp"
#include "stages/multisampling.hpp"
#include "stages/scissor.hpp"

namespace rastrum::detail::tiled {
namespace {

int plane_count(const SurfaceView& surface) {
    return surface.storage->samples * surface.info().words();
}

/// Calls `copy(in_tile, in_memory, bytes)` for each run of a plane's pixels that is in one piece in
/// both: the two pixels of a quad's row.
template <class Copy>
RASTRUM_INLINE void for_each_pair(const SurfaceView& surface, int plane, const Box& pixels,
                                  const Copy& copy) {
    constexpr std::size_t word = sizeof(std::int32_t);
    const int width = pixels.right - pixels.left + 1;
    const int stride = surface.width();
    std::int32_t* row = surface.plane(plane) + pixels.bottom * stride + pixels.left;
    for (int y = 0; y <= pixels.top - pixels.bottom; ++y, row += stride) {
        const int first = y / block_size * blocks_across * lane_count + (y & 2) * 4 + (y & 1) * 2;
        const auto in_tile = [&](int x) {
            return (first + x / block_size * lane_count + (x & 2) * 2) * word;
        };
        for (int x = 0; x + 1 < width; x += 2) copy(in_tile(x), row + x, 2 * word);
        if (width % 2 != 0) copy(in_tile(width - 1), row + width - 1, word);
    }
}

#if RASTRUM_HAS_SIMD
/// Quads that lie side by side: the same half of successive blocks, from pixel `x` on.
template <class Tag>
RASTRUM_INLINE hn::Vec<Tag> load_quad_row(Tag tag, const std::int32_t* half_blocks, int x) {
    if constexpr (hn::MaxLanes(Tag{}) == lane_count) {
        const hn::Half<Tag> half;
        return hn::Combine(tag, load_quad_row(half, half_blocks, x + block_size),
                           load_quad_row(half, half_blocks, x));
    } else {
        return hn::LoadU(tag, half_blocks + x / block_size * lane_count + x % block_size * 2);
    }
}
#endif

/// Stores a plane two rows at a time in whole registers, if the tile's size allows it.
bool store_whole_rows([[maybe_unused]] const IntLanes* blocks,
                      [[maybe_unused]] const SurfaceView& surface, [[maybe_unused]] int plane,
                      [[maybe_unused]] const Box& pixels) {
#if RASTRUM_HAS_SIMD
    const int height = pixels.top - pixels.bottom + 1;
    if (pixels.right - pixels.left + 1 != tile_size || height % 2 != 0) return false;

    const IntLanes::Tag words;
    const hn::Repartition<std::int64_t, IntLanes::Tag> pairs;
    constexpr int step = glsl::register_lanes;
    const int stride = surface.width();
    std::int32_t* row = surface.plane(plane) + pixels.bottom * stride + pixels.left;
    for (int y = 0; y < height; y += 2, row += 2 * stride) {
        const auto* const half_blocks =
            reinterpret_cast<const std::int32_t*>(blocks + y / block_size * blocks_across) +
            (y & 2) * 4;
#pragma GCC unroll 4
        for (int x = 0; x < tile_size; x += step) {
            const auto left = hn::BitCast(pairs, load_quad_row(words, half_blocks, x));
            const auto right = hn::BitCast(pairs, load_quad_row(words, half_blocks, x + step / 2));
            hn::StoreU(hn::BitCast(words, hn::ConcatEven(pairs, right, left)), words, row + x);
            hn::StoreU(hn::BitCast(words, hn::ConcatOdd(pairs, right, left)), words,
                       row + stride + x);
        }
    }
    return true;
#else
    return false;
#endif
}

/// Whether a clear leaves nothing of a word as it was. Depth words have unused bits, which stay 0.
bool overwrites(const SurfaceView& surface, const ClearValue& value, int word) {
    const bool only_depth =
        surface.info().is_depth() && surface.storage->format != Format::depth24_stencil8;
    return value.writable[word] == (only_depth ? depth_bits(surface.info().encoding) : -1);
}

void clear_in_memory(const SurfaceView& surface, int plane, const Box& pixels,
                     const ClearValue& value) {
    const int word = plane % surface.info().words();
    const std::int32_t bits = value.texel[word];
    const std::int32_t writable = value.writable[word];
    if (pixels.empty() || writable == 0) return;

    const bool whole = overwrites(surface, value, word);
    const int width = pixels.right - pixels.left + 1;
    const int stride = surface.width();
    std::int32_t* row = surface.plane(plane) + pixels.bottom * stride + pixels.left;
    for (int y = pixels.bottom; y <= pixels.top; ++y, row += stride) {
        int x = 0;
        for (; whole && x + lane_count <= width; x += lane_count) IntLanes(bits).store(row + x);
        for (; x < width; ++x) row[x] = with_bits(row[x], writable, bits);
    }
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
        std::array<Texel<Lanes>, max_samples> samples{};
        for (int plane = 0; plane < max_samples * words; ++plane) {
            samples[plane / words][plane % words] = block[plane * stride];
        }
        const Texel<Lanes> average = resolve<Lanes>(format.encoding, samples);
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
                for (int block = 0; block < plane_blocks; ++block)
                    planes[plane * plane_blocks + block] = fill;
                continue;
            }
        }

        for (const Clear& clear : clears) {
            clear_in_memory(surface, plane,
                            intersection(pixels_, pixels_of(*target_, clear.scissor)),
                            clear_value(clear, surface.info()));
        }
        if (!used) continue;
        auto* const bytes = reinterpret_cast<std::byte*>(planes + plane * plane_blocks);
        for_each_pair(surface, plane, pixels_,
                      [&](std::size_t in_tile, const std::int32_t* in_memory, std::size_t size) {
                          std::memcpy(bytes + in_tile, in_memory, size);
                      });
    }
    return planes;
}

void TileBuffer::store_surface(const IntLanes* planes, const SurfaceView& surface) const {
    for (int plane = 0; plane < plane_count(surface); ++plane) {
        if (store_whole_rows(planes + plane * plane_blocks, surface, plane, pixels_)) continue;
        const auto* const bytes = reinterpret_cast<const std::byte*>(planes + plane * plane_blocks);
        for_each_pair(surface, plane, pixels_,
                      [&](std::size_t in_tile, std::int32_t* in_memory, std::size_t size) {
                          std::memcpy(in_memory, bytes + in_tile, size);
                      });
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
