#include "tiled/plane_region.hpp"

#include <cstring>

#include <hwy/cache_control.h>

namespace rastrum::detail::tiled {
namespace {

/// Depth and samples are seldom read again, and large ones would push everything else out of the
/// cache. Stores that bypass it need not fetch what they overwrite, either.
bool is_worth_streaming(const SurfaceView& surface) {
    constexpr int large = 1 << 20;
    return (surface.info().is_depth() || surface.storage->samples > 1) &&
           surface.width() * surface.height() >= large;
}

/// Where the quads of pixel row `y` start among a tile's words.
constexpr int quad_row_start(int y) {
    return y / block_size * blocks_across * lane_count + (y & 2) * 4;
}
/// From there to the quad of pixel column `x`.
constexpr int quad_offset(int x) { return x / block_size * lane_count + (x & 2) * 2; }

RASTRUM_INLINE void store_register(IntLanes::Register words, std::int32_t* destination,
                                   bool streamed) {
    if (streamed) return hn::Stream(words, IntLanes::Tag{}, destination);
    hn::StoreU(words, IntLanes::Tag{}, destination);
}

#if RASTRUM_HAS_SIMD
/// Quads that lie side by side, from pixel column `x` on.
template <class Tag>
RASTRUM_INLINE hn::Vec<Tag> load_quads(Tag tag, const std::int32_t* quad_row, int x) {
    if constexpr (hn::MaxLanes(Tag{}) == lane_count) {
        const hn::Half<Tag> half;
        return hn::Combine(tag, load_quads(half, quad_row, x + block_size),
                           load_quads(half, quad_row, x));
    } else {
        return hn::LoadU(tag, quad_row + quad_offset(x));
    }
}
#endif

}  // namespace

PlaneRegion::PlaneRegion(const SurfaceView& surface, int plane, const Box& pixels)
    : first_row_(surface.plane(plane) + pixels.bottom * surface.width() + pixels.left),
      stride_(surface.width()),
      width_(pixels.right - pixels.left + 1),
      height_(pixels.top - pixels.bottom + 1),
      streamed_(is_worth_streaming(surface) && stride_ % lane_count == 0 &&
                reinterpret_cast<std::uintptr_t>(first_row_) % sizeof(IntLanes) == 0) {}

void PlaneRegion::fill(std::int32_t word, std::int32_t writable) const {
    constexpr int step = glsl::register_lanes;
    const PlaneRegion region = *this;
    std::int32_t* row = first_row_;
    for (int y = 0; y < region.height_; ++y, row += region.stride_) {
        int x = 0;
        for (; writable == -1 && x + step <= region.width_; x += step) {
            store_register(hn::Set(IntLanes::Tag{}, word), row + x, region.streamed_);
        }
        for (; x < region.width_; ++x) row[x] = with_bits(row[x], writable, word);
    }
}

/// Calls `copy(in_tile, in_memory, bytes)` for each run of pixels that is in one piece in both: the
/// two of a quad's row.
template <class Copy> RASTRUM_INLINE void PlaneRegion::for_each_pair(const Copy& copy) const {
    constexpr std::size_t word = sizeof(std::int32_t);
    const PlaneRegion region = *this;
    std::int32_t* row = first_row_;
    for (int y = 0; y < region.height_; ++y, row += region.stride_) {
        const int start = quad_row_start(y) + (y & 1) * 2;
        int x = 0;
        for (; x + 1 < region.width_; x += 2) {
            copy((start + quad_offset(x)) * word, row + x, 2 * word);
        }
        if (x < region.width_) copy((start + quad_offset(x)) * word, row + x, word);
    }
}

void PlaneRegion::load(IntLanes* blocks) const {
#if RASTRUM_HAS_SIMD
    if (has_whole_rows()) return load_whole_rows(blocks);
#endif
    for_each_pair([blocks](std::size_t in_tile, const std::int32_t* in_memory, std::size_t bytes) {
        std::memcpy(reinterpret_cast<std::byte*>(blocks) + in_tile, in_memory, bytes);
    });
}

void PlaneRegion::store(const IntLanes* blocks) const {
#if RASTRUM_HAS_SIMD
    if (has_whole_rows()) return store_whole_rows(blocks);
#endif
    for_each_pair([blocks](std::size_t in_tile, std::int32_t* in_memory, std::size_t bytes) {
        std::memcpy(in_memory, reinterpret_cast<const std::byte*>(blocks) + in_tile, bytes);
    });
}

#if RASTRUM_HAS_SIMD
/// Each 128 bits of two rows hold two quads.
void PlaneRegion::load_whole_rows(IntLanes* blocks) const {
    const hn::Full128<std::int32_t> words;
    const hn::Repartition<std::int64_t, decltype(words)> pairs;
    const PlaneRegion region = *this;
    const std::int32_t* row = first_row_;
    for (int y = 0; y < region.height_; y += 2, row += 2 * region.stride_) {
        std::int32_t* const quad_row = reinterpret_cast<std::int32_t*>(blocks) + quad_row_start(y);
#pragma GCC unroll 16
        for (int x = 0; x < tile_size; x += block_size) {
            const auto lower = hn::BitCast(pairs, hn::LoadU(words, row + x));
            const auto upper = hn::BitCast(pairs, hn::LoadU(words, row + region.stride_ + x));
            hn::StoreU(hn::BitCast(words, hn::InterleaveLower(pairs, lower, upper)), words,
                       quad_row + quad_offset(x));
            hn::StoreU(hn::BitCast(words, hn::InterleaveUpper(pairs, lower, upper)), words,
                       quad_row + quad_offset(x + 2));
        }
    }
}

/// Two rows at a time: of the pairs in a run of quads, the even ones are the lower row.
void PlaneRegion::store_whole_rows(const IntLanes* blocks) const {
    const IntLanes::Tag words;
    const hn::Repartition<std::int64_t, IntLanes::Tag> pairs;
    constexpr int step = glsl::register_lanes;
    const PlaneRegion region = *this;
    std::int32_t* row = first_row_;
    for (int y = 0; y < region.height_; y += 2, row += 2 * region.stride_) {
        const std::int32_t* const quad_row =
            reinterpret_cast<const std::int32_t*>(blocks) + quad_row_start(y);
#pragma GCC unroll 8
        for (int x = 0; x < tile_size; x += step) {
            const auto left = hn::BitCast(pairs, load_quads(words, quad_row, x));
            const auto right = hn::BitCast(pairs, load_quads(words, quad_row, x + step / 2));
            store_register(hn::BitCast(words, hn::ConcatEven(pairs, right, left)), row + x,
                           region.streamed_);
            store_register(hn::BitCast(words, hn::ConcatOdd(pairs, right, left)),
                           row + region.stride_ + x, region.streamed_);
        }
    }
}
#endif

void finish_streaming() { hwy::FlushStream(); }

}  // namespace rastrum::detail::tiled
