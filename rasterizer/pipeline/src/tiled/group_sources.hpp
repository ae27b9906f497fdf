#pragma once

#include <array>
#include <span>

#include "simd/spreading.hpp"
#include "simd/transpose.hpp"
#include "tiled/packed_fragments.hpp"

// Three ways for a group's lanes to get the numbers of their primitives. Varyings come four at a
// time: `select` says which, and `varying` gives one of them.
namespace rastrum::detail::tiled {

/// A varying at corner 0, and its changes toward the other two.
template <Computed T> struct VaryingChanges {
    T value;
    T toward_b;
    T toward_c;
};

template <class Source>
concept GroupSource = requires(Source source, int group, int index) {
    { source.planes(group) } -> std::same_as<Planes<Lanes>>;
    { source.area_or_side(group) } -> std::same_as<Lanes>;
    { source.positions(group) } -> std::same_as<vec2<Lanes>>;
    source.select(index);
    { source.varying(group, index) } -> std::same_as<VaryingChanges<Lanes>>;
    source.select_flat(index);
    { source.flat(group, index) } -> std::same_as<Lanes>;
};

RASTRUM_INLINE const float* varyings_at(const TilePrimitive& primitive, int corner) {
    return reinterpret_cast<const float*>(primitive.records[corner] + record_varyings);
}

/// Each group is a block, with its primitive's numbers in every lane.
struct WholeBlocks {
    const CoveredBlock* blocks;
    const TilePrimitive* primitives;
    std::size_t first = 0;

    [[nodiscard]] RASTRUM_INLINE const TilePrimitive& of(int group) const {
        return primitives[blocks[group].primitive];
    }
    [[nodiscard]] RASTRUM_INLINE Planes<Lanes> planes(int group) const {
        return in_every_lane(of(group).planes);
    }
    [[nodiscard]] RASTRUM_INLINE Lanes area_or_side(int group) const {
        return of(group).area_or_side;
    }
    [[nodiscard]] RASTRUM_INLINE vec2<Lanes> positions(int group) const {
        return block_positions(blocks[group].block);
    }

    void select(int varying) { first = varying; }
    [[nodiscard]] RASTRUM_INLINE VaryingChanges<Lanes> varying(int group, int index) const {
        const auto at = [&](int corner) {
            return Lanes(varyings_at(of(group), corner)[first + index]);
        };
        return {at(0), at(1) - at(0), at(2) - at(0)};
    }
    void select_flat(int varying) { first = varying; }
    [[nodiscard]] RASTRUM_INLINE Lanes flat(int group, int index) const {
        return varyings_at(of(group), provoking_corner)[first + index];
    }
};

/// The same for blocks that are all of one primitive, whose numbers can stay in registers.
struct OnePrimitive : WholeBlocks {
    Planes<float> own = of(0).planes;
    std::array<VaryingChanges<float>, 4> selected{};

    [[nodiscard]] RASTRUM_INLINE Planes<Lanes> planes(int /*group*/) const {
        return in_every_lane(own);
    }

    RASTRUM_INLINE void select(int varying) {
#pragma GCC unroll 4
        for (int i = 0; i < 4; ++i) {
            const auto at = [&](int corner) { return varyings_at(of(0), corner)[varying + i]; };
            selected[i] = {at(0), at(1) - at(0), at(2) - at(0)};
        }
    }
    [[nodiscard]] RASTRUM_INLINE VaryingChanges<Lanes> varying(int /*group*/, int index) const {
        return {selected[index].value, selected[index].toward_b, selected[index].toward_c};
    }
};

/// Each lane has its own primitive. Their numbers are transposed into rows, once for each primitive
/// and not for each fragment, and from a row a group gets its own with a shuffle.
class PackedGroups {
public:
    using Row = std::array<float, lanes_per_call + lane_count>;
    struct alignas(64) Memory {
        std::array<Row, 13> rows;
        std::array<RisingIndices, groups_per_call> indices;
    };

    RASTRUM_INLINE PackedGroups(const PackedFragments& packed, Memory& memory, bool wants_area)
        : packed_(packed), memory_(memory) {
        const auto primitive_of = [](const auto& fragments) {
            return fragments >> PackedFragments::primitive_shift & 0xFF;
        };
        for (int group = 0; group < packed.group_count(); ++group) {
            const std::int32_t* const fragments = &packed.fragments[group * lane_count];
            memory.indices[group] = {
                primitive_of(IntLanes::load(fragments)),
                [&](std::size_t lane) { return primitive_of(fragments[lane]); }};
        }
        for (int first = 0; first < packed.primitive_count; first += lane_count) {
            store(0, first,
                  four_of(first, [](const TilePrimitive& one) { return &one.planes.origin; }));
            store(4, first,
                  four_of(first, [](const TilePrimitive& one) { return &one.planes.depth_slope; }));
            store(8, first, four_of(first, [](const TilePrimitive& one) {
                      return &one.planes.weight_over_w;
                  }));
            for (int i = first; wants_area && i < first + lane_count; ++i) {
                memory.rows[12][i] = packed.primitives[i]->area_or_side;
            }
        }
    }

    /// These two are valid only until varyings are selected.
    [[nodiscard]] RASTRUM_INLINE Planes<Lanes> planes(int group) const {
        const auto pair = [&](int row) {
            return vec2<Lanes>{number(group, row), number(group, row + 1)};
        };
        return {pair(0), number(group, 2), number(group, 3), pair(4), pair(6), {pair(8), pair(10)}};
    }
    [[nodiscard]] RASTRUM_INLINE Lanes area_or_side(int group) const { return number(group, 12); }

    [[nodiscard]] RASTRUM_INLINE vec2<Lanes> positions(int group) const {
        const IntLanes fragments = IntLanes::load(&packed_.fragments[group * lane_count]);
        return {to_float(fragments & (tile_size - 1)), to_float(y_of(fragments))};
    }

    RASTRUM_INLINE void select(int varying) {
        for (int first = 0; first < packed_.primitive_count; first += lane_count) {
            vec4<Lanes> values = varyings_of(first, 0, varying);
            store(0, first, values);
            store(4, first, varyings_of(first, 1, varying) - values);
            store(8, first, varyings_of(first, 2, varying) - values);
        }
    }
    [[nodiscard]] RASTRUM_INLINE VaryingChanges<Lanes> varying(int group, int index) const {
        return {number(group, index), number(group, 4 + index), number(group, 8 + index)};
    }

    RASTRUM_INLINE void select_flat(int varying) {
        for (int first = 0; first < packed_.primitive_count; first += lane_count) {
            store(0, first, varyings_of(first, provoking_corner, varying));
        }
    }
    [[nodiscard]] RASTRUM_INLINE Lanes flat(int group, int index) const {
        return number(group, index);
    }

private:
    /// Four numbers of each of the sixteen primitives from `first` on.
    [[nodiscard]] RASTRUM_INLINE vec4<Lanes> four_of(int first, const auto& address_in) const {
        const TilePrimitive* const* const primitives = &packed_.primitives[first];
        return load_float_records([&](int lane) { return address_in(*primitives[lane]); });
    }
    [[nodiscard]] RASTRUM_INLINE vec4<Lanes> varyings_of(int first, int corner, int varying) const {
        return four_of(
            first, [&](const TilePrimitive& one) { return varyings_at(one, corner) + varying; });
    }

    RASTRUM_INLINE void store(int row, int first, const vec4<Lanes>& four) const {
        four.x.store(&memory_.rows[row][first]);
        four.y.store(&memory_.rows[row + 1][first]);
        four.z.store(&memory_.rows[row + 2][first]);
        four.w.store(&memory_.rows[row + 3][first]);
    }
    [[nodiscard]] RASTRUM_INLINE Lanes number(int group, int row) const {
        return memory_.indices[group].look_up(memory_.rows[row].data());
    }

    const PackedFragments& packed_;
    Memory& memory_;
};

}  // namespace rastrum::detail::tiled
