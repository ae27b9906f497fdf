#include "core/texel_groups.hpp"

#include "simd/transpose.hpp"

namespace rastrum::detail {
namespace {

/// The four bytes at the start of each of sixteen texels.
RASTRUM_INLINE IntLanes words_of_texels(const std::byte* first, std::size_t step) {
    return load_lanes<std::int32_t>([&](int lane)
                                        RASTRUM_INLINE_LAMBDA { return first + lane * step; });
}

RASTRUM_INLINE IntLanes swizzled_bytes(const IntLanes& words, const Swizzle& sources) {
    const auto channel = [&](int source) RASTRUM_INLINE_LAMBDA {
        if (source < constant_zero) return byte_of(words, source);
        return IntLanes(source == constant_one ? 0xFF : 0);
    };
    return pack_bytes(channel(sources[0]), channel(sources[1]), channel(sources[2]),
                      channel(sources[3]));
}

vec4<Lanes> swizzled_floats(const std::byte* first, std::size_t step, bool are_halves,
                            const Swizzle& sources) {
    vec4<Lanes> color;
    for (int channel = 0; channel < 4; ++channel) {
        const int source = sources[channel];
        if (source >= constant_zero) {
            color[channel] = source == constant_one ? 1.f : 0.f;
            continue;
        }
        const IntLanes words = words_of_texels(first + source * (are_halves ? 2 : 4), step);
        color[channel] = are_halves ? from_half(words) : from_bits(words);
    }
    return color;
}

/// Where the last group may start. Whole words are moved, which may reach three bytes past a texel.
int last_group(const Rect& row, bool reaches_past) {
    return row.width - lane_count - (reaches_past ? 3 : 0);
}

/// The row's first word in each plane.
std::array<std::int32_t*, 4> row_in_planes(const SurfaceView& surface, const Rect& row) {
    std::array<std::int32_t*, 4> starts{};
    for (int word = 0; word < surface.info().words(); ++word) {
        starts[word] = surface.plane(word) + row.y * surface.width() + row.x;
    }
    return starts;
}

}  // namespace

int write_texel_groups(const SurfaceView& surface, const Rect& row, const TexelLayout& layout,
                       const Swizzle& sources, const std::byte* texels) {
    const FormatInfo& format = surface.info();
    const bool are_bytes = layout.packing == Packing::unorm8 && format.is_8_bit();
    const bool are_halves = layout.packing == Packing::float16;
    if (!are_bytes && !are_halves && layout.packing != Packing::float32) return 0;

    // Halves need no rounding to halves.
    const Encoding encoding = are_halves && format.encoding == Encoding::float16
                                  ? Encoding::float32
                                  : encoding_as_stored(format);
    const std::size_t step = texel_size(layout);
    const int last = last_group(row, are_halves || step < 4);
    const std::array<std::int32_t*, 4> planes = row_in_planes(surface, row);
    int x = 0;
    for (; x <= last; x += lane_count, texels += lane_count * step) {
        if (are_bytes) {
            swizzled_bytes(words_of_texels(texels, step), sources).store(planes[0] + x);
            continue;
        }
        const TexelWords<IntLanes> words =
            encode(encoding, swizzled_floats(texels, step, are_halves, sources));
        for (int word = 0; word < format.words(); ++word) words[word].store(planes[word] + x);
    }
    return x;
}

int read_texel_groups(const SurfaceView& surface, const Rect& row, const TexelLayout& layout,
                      std::byte* texels) {
    const FormatInfo& format = surface.info();
    const bool are_bytes = layout.packing == Packing::unorm8 && format.is_8_bit();
    const bool are_floats = layout.packing == Packing::float32 && format.words() == 4 &&
                            layout.channels == Channels::rgba;
    if (!are_bytes && !are_floats) return 0;

    const std::size_t step = texel_size(layout);
    const int last = last_group(row, step < 4);
    const Swizzle held = info_of(layout.channels).held;
    const std::array<std::int32_t*, 4> planes = row_in_planes(surface, row);
    int x = 0;
    for (; x <= last; x += lane_count, texels += lane_count * step) {
        const auto words = [&](int plane) { return IntLanes::load(planes[plane] + x); };
        const auto texel = [&](int lane) { return texels + lane * step; };
        if (are_floats) {
            store_records({words(0), words(1), words(2), words(3)}, texel);
            continue;
        }
        const InMemory swizzled(swizzled_bytes(words(0), held));
#pragma GCC unroll 16
        for (int lane = 0; lane < lane_count; ++lane) std::memcpy(texel(lane), &swizzled[lane], 4);
    }
    return x;
}

}  // namespace rastrum::detail
