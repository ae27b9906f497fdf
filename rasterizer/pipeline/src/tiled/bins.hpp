#pragma once

#include <array>
#include <cstdint>
#include <cstring>

#include "stages/viewport.hpp"
#include "tiled/pending_draw.hpp"
#include "tiled/scratch.hpp"

// What the geometry step leaves for the tiles.
namespace rastrum::detail::tiled {

RASTRUM_INLINE WindowVertex<float> window_vertex(const std::int32_t* record) {
    return {record[0], record[1], from_bits(record[2]), from_bits(record[3])};
}

/// Set-up is done again in each tile: that costs less than storing and loading its results.
struct BinnedPrimitive {
    std::array<std::uint32_t, 3> records;  ///< where its corners start in Bins::vertices
    float area_or_side;                    ///< as in WindowPrimitive
};

/// The primitives of one batch that touch one tile, in order.
struct Bin {
    const PendingDraw* draw;
    std::uint32_t tile;
    std::uint32_t first_primitive;  ///< the batch's first, in Bins::primitives
    std::uint32_t first_member;     ///< in Bins::members
    std::uint32_t count;
};

/// Everything that one thread has binned, so that binning needs no locks.
struct Bins {
    Scratch<std::int32_t> vertices;
    Scratch<BinnedPrimitive> primitives;
    Scratch<std::uint16_t> members;  ///< counted from a Bin's first_primitive
    Scratch<Bin> bins;
    float boxed_pixels = 0;  ///< in all the primitives' boxes, as a measure of the work

    [[nodiscard]] std::size_t bytes() const {
        return vertices.bytes() + primitives.bytes() + members.bytes() + 2 * bins.bytes();
    }
    void clear() {
        vertices.clear();
        primitives.clear();
        members.clear();
        bins.clear();
        boxed_pixels = 0;
    }
};

/// An entry in a tile's list of work.
struct BinReference {
    const Bins* owner;
    const Bin* bin;
};

}  // namespace rastrum::detail::tiled
