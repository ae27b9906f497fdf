#pragma once

#include <span>

#include "core/render_target.hpp"
#include "tiled/pending_clear.hpp"
#include "tiled/scratch.hpp"
#include "tiled/tile_grid.hpp"

namespace rastrum::detail::tiled {

/// A working copy of one tile, with each block of each plane as one IntLanes. A tile is cleared,
/// drawn and resolved here, in cache, and reaches memory once.
class TileBuffer {
public:
    struct Use {
        bool color = false;
        bool depth = false;
    };

    /// Makes room for the surfaces that will be used, and brings in depth. A plane that one of the
    /// first clears replaces is not read.
    void open(const RenderTarget& target, const Box& pixels, Use use,
              std::span<const PendingClear> first_clears);
    /// Before colors are first written. With `are_replaced`, opaque draws will cover them all.
    void bring_in_colors(bool are_replaced);
    /// A surface that is not used is cleared where it lies.
    void clear(const PendingClear& clear);
    /// Writes the surfaces back, and resolves.
    void close();

    [[nodiscard]] const Box& pixels() const { return pixels_; }

    /// A surface's planes follow each other, in the order that its storage has them.
    [[nodiscard]] IntLanes* color(int attachment) const { return planes_[attachment]; }
    [[nodiscard]] IntLanes* depth() const { return planes_[depth_surface]; }

private:
    void bring_in(int surface, bool is_replaced);
    void store_surface(const IntLanes* planes, const SurfaceView& surface) const;

    const RenderTarget* target_ = nullptr;
    Box pixels_{};
    std::span<const PendingClear> first_clears_;
    bool has_colors_ = false;
    Scratch<IntLanes> blocks_;
    std::array<IntLanes*, surface_count> planes_{};  ///< null for a surface that is not used
};

}  // namespace rastrum::detail::tiled
