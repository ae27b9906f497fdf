#pragma once

#include "sampling/level_of_detail.hpp"
#include "sampling/texel_readers.hpp"
#include "sampling/wrap.hpp"
#include "simd/transpose.hpp"

// A shortcut on Lanes to what bilinear filtering gives anyway. Away from a level's edges nothing
// wraps, and a point's four texels are two pairs of neighbors in memory.
namespace rastrum::detail {

/// Each lane's lower left texel, before any wrapping, and the weights of those after it.
template <class Weight> struct Places {
    IntLanes x;
    IntLanes y;
    Weight across;
    Weight up;

    template <Computed L> RASTRUM_INLINE Places(const MipLevel<L>& level, const vec2<Lanes>& st) {
        locate(st.s, level.width, x, across);
        locate(st.t, level.height, y, up);
    }

    /// Negative unless all four texels are in the level.
    template <Computed L>
    [[nodiscard]] RASTRUM_INLINE IntLanes margin(const MipLevel<L>& level) const {
        return x | y | (level.width - 2 - x) | (level.height - 2 - y);
    }

private:
    static RASTRUM_INLINE void locate(const Lanes& s, const IntLanes& size, IntLanes& texel,
                                      Lanes& weight) {
        TexelPair<Lanes> pair = texels_around(s, size);
        texel = pair.first;
        weight = pair.weight;
    }

    /// In 256ths, one rounding gives both.
    static RASTRUM_INLINE void locate(const Lanes& s, const IntLanes& size, IntLanes& texel,
                                      IntLanes& steps) {
        const IntLanes bits = to_bits(s * to_float(size << 8) + (0x1.8p23f - 128));
        texel = (bits - to_bits(0x1.8p23f)) >> 8;
        steps = bits & 255;
    }
};

/// From the index of each lane's lower left texel, in a MipLevel<L>.
template <Computed L> class InteriorTexels {
public:
    RASTRUM_INLINE InteriorTexels(const IntLanes& first, const Int<L>& width)
        : first_(first), width_(width) {}

    [[nodiscard]] RASTRUM_INLINE FourTexels<IntLanes> words(const std::int32_t* plane) const {
        const InMemory first(first_);
        TwoWords lower = gather_pairs(plane, first);
        TwoWords upper;
        if constexpr (std::same_as<L, float>) {
            upper = gather_pairs(plane + width_, first);
        } else {
            upper = gather_pairs(plane, InMemory(first_ + width_));
        }
        return {lower[0], lower[1], upper[0], upper[1]};
    }

private:
    IntLanes first_;
    Int<L> width_;
};

}  // namespace rastrum::detail
