#pragma once

#include <span>

#include "core/render_target.hpp"
#include "rastrum/limits.hpp"
#include "rastrum/state.hpp"
#include "tiled/scratch.hpp"
#include "tiled/tile_grid.hpp"

namespace rastrum::detail::tiled {

/// A working copy of one tile, with each block of each plane as one IntLanes. A tile is cleared,
/// drawn and resolved here, in cache, and reaches memory once.
class TileBuffer {
public:
    /// After a plane's blocks comes a spare one, where lanes that must write nothing can write.
    static constexpr int plane_blocks = tile_blocks + 1;
    static constexpr int spare_pixel = tile_blocks * lane_count;

    struct Use {
        bool color = false;
        bool depth = false;
    };

    /// Applies the clears, and brings in the surfaces that will be used.
    void open(const RenderTarget& target, const Box& pixels, std::span<const Clear> clears,
              Use use);
    /// Writes them back, and resolves.
    void close();

    [[nodiscard]] const Box& pixels() const { return pixels_; }

    /// A surface's planes follow each other, in the order that its storage has them.
    [[nodiscard]] IntLanes* color(int attachment) const { return colors_[attachment]; }
    [[nodiscard]] IntLanes* depth() const { return depth_; }

private:
    IntLanes* open_surface(const SurfaceView& surface, std::span<const Clear> clears, bool used);
    void store_surface(const IntLanes* planes, const SurfaceView& surface) const;

    const RenderTarget* target_ = nullptr;
    Box pixels_{};
    Scratch<IntLanes> blocks_;
    std::array<IntLanes*, limits::color_attachments> colors_{};
    IntLanes* depth_ = nullptr;
};

}  // namespace rastrum::detail::tiled
