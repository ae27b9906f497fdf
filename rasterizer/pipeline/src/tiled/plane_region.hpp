#pragma once

#include <cstdint>

#include "core/texture_storage.hpp"
#include "tiled/tile_grid.hpp"

namespace rastrum::detail::tiled {

/// A box of pixels in one plane of a surface, where they lie in rows, and its copying to and from a
/// tile's blocks.
class PlaneRegion {
public:
    PlaneRegion(const SurfaceView& surface, int plane, const Box& pixels);

    /// Sets the bits that are set in `writable`.
    void fill(std::int32_t word, std::int32_t writable) const;

    /// For a region that starts at a tile's first pixel.
    void load(IntLanes* blocks) const;
    void store(const IntLanes* blocks) const;

private:
    template <class Copy> void for_each_pair(const Copy& copy) const;
    [[nodiscard]] bool has_whole_rows() const { return width_ == tile_size && height_ % 2 == 0; }
    void load_whole_rows(IntLanes* blocks) const;
    void store_whole_rows(const IntLanes* blocks) const;

    std::int32_t* first_row_;
    int stride_;
    int width_;
    int height_;
    bool streamed_;
};

/// Makes streamed stores visible to other threads.
void finish_streaming();

}  // namespace rastrum::detail::tiled
