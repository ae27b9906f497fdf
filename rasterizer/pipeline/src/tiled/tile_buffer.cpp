#include "tiled/tile_buffer.hpp"

#include <algorithm>
#include <utility>

#include "stages/multisampling.hpp"
#include "tiled/plane_region.hpp"

namespace rastrum::detail::tiled {
namespace {

int plane_count(const SurfaceView& surface) {
    return surface.storage->samples * surface.info().words();
}

bool contains(const Box& outer, const Box& inner) {
    return outer.contains(inner.left, inner.bottom) && outer.contains(inner.right, inner.top);
}

void clear_blocks(IntLanes* plane, std::int32_t word, std::int32_t writable) {
    const IntLanes fill = word;
    if (writable == -1) {
#pragma GCC unroll 4
        for (int block = 0; block < tile_blocks; ++block) plane[block] = fill;
        return;
    }
    for (int block = 0; block < tile_blocks; ++block) {
        plane[block] = with_bits(plane[block], writable, fill);
    }
}

/// `box` is in pixels of the tile.
void clear_box(IntLanes* plane, const Box& box, std::int32_t word, std::int32_t writable) {
    for (int row = box.bottom / block_size; row <= box.top / block_size; ++row) {
        for (int column = box.left / block_size; column <= box.right / block_size; ++column) {
            const int block = row * blocks_across + column;
            const IntLanes signs = signs_for_box(block_pixels(block), pair_of(box.left, box.bottom),
                                                 pair_of(box.right, box.top));
            plane[block] =
                choose(signs < 0, plane[block], with_bits(plane[block], writable, IntLanes(word)));
        }
    }
}

/// Into the planes of sample 0.
void resolve_in_place(IntLanes* planes, const FormatInfo& format) {
    constexpr int stride = tile_blocks;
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
        TexelWords<IntLanes> average = resolve<Lanes>(format.encoding, samples);
        for (int word = 0; word < words; ++word) block[word * stride] = average[word];
    }
}

}  // namespace

void TileBuffer::open(const RenderTarget& target, const Box& pixels, Use use,
                      std::span<const PendingClear> first_clears) {
    target_ = &target;
    pixels_ = pixels;

    // Room for all first, so that the pointers stay valid.
    int planes = target.depth ? plane_count(target.depth) : 0;
    for (const SurfaceView& color : target.colors) planes += plane_count(color);
    blocks_.reset(planes * tile_blocks);
    blocks_.clear();

    for (int surface = 0; surface < surface_count; ++surface) {
        const SurfaceView* const view = surface_of(target, surface);
        const bool used = view != nullptr && (surface == depth_surface ? use.depth : use.color);
        planes_[surface] = used ? blocks_.extend(plane_count(*view) * tile_blocks) : nullptr;
    }
    first_clears_ = first_clears;
    has_colors_ = false;
    bring_in(depth_surface, false);
}

void TileBuffer::bring_in_colors(bool are_replaced) {
    if (std::exchange(has_colors_, true)) return;
    for (int surface = 0; surface < depth_surface; ++surface) bring_in(surface, are_replaced);
}

void TileBuffer::bring_in(int surface, bool is_replaced) {
    if (planes_[surface] == nullptr) return;
    const SurfaceView& view = *surface_of(*target_, surface);
    // No draw writes the channels that a format lacks.
    if (is_replaced && view.info().drawn == ColorMask{}) return;
    for (int plane = 0; plane < plane_count(view); ++plane) {
        const auto replaces_plane = [&](const PendingClear& clear) {
            return clear.values[surface].writable[plane % view.info().words()] == -1 &&
                   contains(clear.pixels, pixels_);
        };
        if (std::ranges::any_of(first_clears_, replaces_plane)) continue;
        PlaneRegion(view, plane, pixels_).load(planes_[surface] + plane * tile_blocks);
    }
}

void TileBuffer::clear(const PendingClear& clear) {
    if (clear.writes_color()) bring_in_colors(false);
    const Box box = intersection(pixels_, clear.pixels);
    const Box in_tile{box.left - pixels_.left, box.bottom - pixels_.bottom,
                      box.right - pixels_.left, box.top - pixels_.bottom};
    for (int surface = 0; surface < surface_count; ++surface) {
        const SurfaceView* const view = surface_of(*target_, surface);
        for (int plane = 0; view != nullptr && plane < plane_count(*view); ++plane) {
            const int index = plane % view->info().words();
            const std::int32_t word = clear.values[surface].texel[index];
            const std::int32_t writable = clear.values[surface].writable[index];
            if (writable == 0) continue;
            if (planes_[surface] == nullptr) {
                PlaneRegion(*view, plane, box).fill(word, writable);
            } else if (contains(box, pixels_)) {
                clear_blocks(planes_[surface] + plane * tile_blocks, word, writable);
            } else {
                clear_box(planes_[surface] + plane * tile_blocks, in_tile, word, writable);
            }
        }
    }
}

void TileBuffer::store_surface(const IntLanes* planes, const SurfaceView& surface) const {
    for (int plane = 0; plane < plane_count(surface); ++plane) {
        PlaneRegion(surface, plane, pixels_).store(planes + plane * tile_blocks);
    }
}

void TileBuffer::close() {
    bring_in_colors(false);
    for (int surface = 0; surface < surface_count; ++surface) {
        if (planes_[surface] == nullptr) continue;
        store_surface(planes_[surface], *surface_of(*target_, surface));
        if (target_->samples == 1 || surface == depth_surface) continue;
        resolve_in_place(planes_[surface], target_->colors[surface].info());
        store_surface(planes_[surface], target_->resolved[surface]);
    }
}

}  // namespace rastrum::detail::tiled
