#include "tiled/fragment_inputs.hpp"

#include "stages/point_rasterization.hpp"
#include "tiled/group_sources.hpp"

// One short loop a step: the processor then has several groups in flight while a division runs, and
// each loop fits sixteen registers.
namespace rastrum::detail::tiled {
namespace {

/// The input arrays of one call.
struct Groups {
    Lanes* inputs;
    int count;
    int stride;
};

struct TwoWeights {
    Lanes second;
    Lanes third;
};
using GroupWeights = std::array<TwoWeights, groups_per_call>;

/// gl_FragCoord and its kind.
template <GroupSource Source>
RASTRUM_INLINE void add_builtins(const PendingDraw& draw, const Box& tile, const Source& source,
                                 const Groups groups) {
    const auto fill = [&](int input, const auto& two_numbers) RASTRUM_INLINE_LAMBDA {
        if (!draw.reads_input(input) && !draw.reads_input(input + 1)) return;
        for (int group = 0; group < groups.count; ++group) {
            vec2<Lanes> two = two_numbers(group);
            groups.inputs[group * groups.stride + input] = two.x;
            groups.inputs[group * groups.stride + input + 1] = two.y;
        }
    };
    const glm::vec2 first_center = position_of(tile.left, tile.bottom, pixel_center);
    fill(fragment_in::coord, [&](int group) { return source.positions(group) + first_center; });
    fill(fragment_in::coord + 2, [&](int group) {
        Planes<Lanes> planes = source.planes(group);
        vec2<Lanes> center = source.positions(group);
        vec4<Lanes> coord = fragment_coord(planes, center, weights_at(planes, center));
        return vec2<Lanes>{coord.z, coord.w};
    });
    const bool is_point = draw.kind == PrimitiveKind::point;
    fill(fragment_in::point_coord, [&](int group) {
        if (!is_point) return vec2<Lanes>{};
        return point_coord(source.positions(group) - source.planes(group).origin,
                           source.area_or_side(group));
    });
    for (int group = 0; draw.reads_input(fragment_in::front_facing) && group < groups.count;
         ++group) {
        groups.inputs[group * groups.stride + fragment_in::front_facing] =
            Lanes(is_front_facing(draw, source.area_or_side(group)));
    }
}

template <GroupSource Source>
RASTRUM_INLINE void find_weights(const Source& source, int count, GroupWeights& weights) {
    const auto find = [&](const auto& weights_of) RASTRUM_INLINE_LAMBDA {
        for (int group = 0; group < count; ++group) {
            Weights<Lanes> found = weights_of(source.planes(group), source.positions(group));
            weights[group].second = found.second;
            weights[group].third = found.third;
        }
    };
    if constexpr (std::same_as<Source, OnePrimitive>) {
        // Without perspective, one division serves all.
        if (source.own.inverse_w_slope == glm::vec2(0)) {
            return find([](const Planes<Lanes>& planes, const vec2<Lanes>& center) {
                return weights_at(planes, center, planes.inverse_w);
            });
        }
    }
    find([](const Planes<Lanes>& planes, const vec2<Lanes>& center) {
        return weights_at(planes, center);
    });
}

/// Calls `fill(Count)` with a constant for the at most four varyings from `first` up to `end`.
RASTRUM_INLINE void with_count(int first, int end, const auto& fill) {
    if (end - first >= 4) return fill(std::integral_constant<int, 4>{});
    if (end - first == 3) return fill(std::integral_constant<int, 3>{});
    if (end - first == 2) return fill(std::integral_constant<int, 2>{});
    fill(std::integral_constant<int, 1>{});
}

/// `value(group, index)` gives one of the kept varyings from `first` on.
RASTRUM_INLINE void fill_varyings(const PendingDraw& draw, const Groups groups, int first, int end,
                                  const auto& value) {
    with_count(first, end, [&](auto count) RASTRUM_INLINE_LAMBDA {
        const std::uint8_t* const kept = &draw.kept[first];
        const std::array<std::size_t, 4> places{kept[0], kept[1], kept[2], kept[3]};
        Lanes* inputs = groups.inputs + fragment_in::varyings;
        for (int group = 0; group < groups.count; ++group, inputs += groups.stride) {
            // All before any is stored, which for all the compiler knows could change the source.
            [&]<std::size_t... I>(std::index_sequence<I...>) RASTRUM_INLINE_LAMBDA {
                [&](const auto... values) RASTRUM_INLINE_LAMBDA {
                    ((inputs[places[I]] = values), ...);
                }(value(group, I)...);
            }
            (std::make_index_sequence<count>{});
        }
    });
}

template <GroupSource Source>
RASTRUM_INLINE void interpolate_groups(const PendingDraw& draw, const Box& tile, Source source,
                                       int count, Lanes* inputs) {
    const Groups groups{inputs, count, draw.program.fragment->info().inputs};
    if (draw.reads_builtins()) add_builtins(draw, tile, source, groups);

    GroupWeights weights;
    if (draw.interpolated_count > 0) find_weights(source, count, weights);
    for (int first = 0; first < draw.interpolated_count; first += 4) {
        source.select(first);
        fill_varyings(draw, groups, first, draw.interpolated_count,
                      [&](int group, int index) RASTRUM_INLINE_LAMBDA {
                          auto [value, toward_b, toward_c] = source.varying(group, index);
                          return add_changes(value, toward_b, toward_c,
                                             {weights[group].second, weights[group].third, {}});
                      });
    }
    for (int first = draw.interpolated_count; first < draw.kept_count; first += 4) {
        source.select_flat(first);
        fill_varyings(draw, groups, first, draw.kept_count,
                      [&](int group, int index)
                          RASTRUM_INLINE_LAMBDA { return source.flat(group, index); });
    }
}

}  // namespace

RASTRUM_FLATTEN void interpolate_blocks(const PendingDraw& draw, const Box& tile,
                                        const CoveredBlocks& covered,
                                        std::span<const CoveredBlock> blocks, Lanes* inputs) {
    const WholeBlocks source{blocks.data(), covered.primitives.data()};
    const auto count = static_cast<int>(blocks.size());
    if (blocks.front().primitive == blocks.back().primitive) {
        return interpolate_groups(draw, tile, OnePrimitive{source}, count, inputs);
    }
    interpolate_groups(draw, tile, source, count, inputs);
}

RASTRUM_FLATTEN void interpolate_packed(const PendingDraw& draw, const Box& tile,
                                        const PackedFragments& packed, Lanes* inputs) {
    PackedGroups::Memory memory;
    interpolate_groups(draw, tile, PackedGroups(packed, memory, draw.reads_builtins()),
                       packed.group_count(), inputs);
}

}  // namespace rastrum::detail::tiled
