#pragma once

#include <array>
#include <cstring>
#include <utility>

#include "simd/integers.hpp"

// Between records in memory and one lane a record, two or four 32-bit words at a time. Loading
// them from each record at once and transposing is several times faster than gathering each.
namespace rastrum::detail {

/// Word k of every lane's record is in element k.
using FourWords = std::array<IntLanes, 4>;
using TwoWords = std::array<IntLanes, 2>;

#if RASTRUM_HAS_SIMD

using WordRegister = IntLanes::Register;
using FourRegisters = std::array<WordRegister, 4>;

/// Within each 128-bit block.
RASTRUM_INLINE FourRegisters transposed(const FourRegisters& rows) {
    const IntLanes::Tag words;
    const hn::Repartition<std::int64_t, IntLanes::Tag> pairs;
    const auto low01 = hn::BitCast(pairs, hn::InterleaveLower(words, rows[0], rows[1]));
    const auto low23 = hn::BitCast(pairs, hn::InterleaveLower(words, rows[2], rows[3]));
    const auto high01 = hn::BitCast(pairs, hn::InterleaveUpper(words, rows[0], rows[1]));
    const auto high23 = hn::BitCast(pairs, hn::InterleaveUpper(words, rows[2], rows[3]));
    return {hn::BitCast(words, hn::InterleaveLower(pairs, low01, low23)),
            hn::BitCast(words, hn::InterleaveUpper(pairs, low01, low23)),
            hn::BitCast(words, hn::InterleaveLower(pairs, high01, high23)),
            hn::BitCast(words, hn::InterleaveUpper(pairs, high01, high23))};
}

/// Block b of the result is the record of `lane + 4 b`.
template <class Tag, class AddressOf>
RASTRUM_INLINE hn::Vec<Tag> load_blocks(Tag tag, const AddressOf& address_of, int lane) {
    constexpr int lanes = hn::MaxLanes(Tag{});
    if constexpr (lanes == 4) {
        return hn::LoadU(tag, reinterpret_cast<const std::int32_t*>(address_of(lane)));
    } else {
        const hn::Half<Tag> half;
        return hn::Combine(tag, load_blocks(half, address_of, lane + lanes / 2),
                           load_blocks(half, address_of, lane));
    }
}

template <class Tag, class AddressOf>
RASTRUM_INLINE void store_blocks(Tag tag, hn::Vec<Tag> blocks, const AddressOf& address_of,
                                 int lane) {
    constexpr int lanes = hn::MaxLanes(Tag{});
    if constexpr (lanes == 4) {
        hn::StoreU(blocks, tag, reinterpret_cast<std::int32_t*>(address_of(lane)));
    } else {
        const hn::Half<Tag> half;
        store_blocks(half, hn::LowerHalf(half, blocks), address_of, lane);
        store_blocks(half, hn::UpperHalf(half, blocks), address_of, lane + lanes / 2);
    }
}

/// `address_of(lane)` points to the lane's four words.
template <class AddressOf> RASTRUM_INLINE FourWords load_records(const AddressOf& address_of) {
    const auto part = [&](int first) RASTRUM_INLINE_LAMBDA {
        const IntLanes::Tag tag;
        return transposed(
            {load_blocks(tag, address_of, first), load_blocks(tag, address_of, first + 1),
             load_blocks(tag, address_of, first + 2), load_blocks(tag, address_of, first + 3)});
    };
    return [&]<std::size_t... I>(std::index_sequence<I...>) RASTRUM_INLINE_LAMBDA {
        const std::array<FourRegisters, sizeof...(I)> parts{part(I * glsl::register_lanes)...};
        return FourWords{IntLanes{parts[I][0]...}, IntLanes{parts[I][1]...},
                         IntLanes{parts[I][2]...}, IntLanes{parts[I][3]...}};
    }
    (glsl::RegisterIndices{});
}

template <class AddressOf>
RASTRUM_INLINE void store_records(const FourWords& words, const AddressOf& address_of) {
#pragma GCC unroll 4
    for (std::size_t i = 0; i < register_count; ++i) {
        const FourRegisters rows = transposed({words[0].registers[i], words[1].registers[i],
                                               words[2].registers[i], words[3].registers[i]});
#pragma GCC unroll 4
        for (int row = 0; row < 4; ++row) {
            store_blocks(IntLanes::Tag{}, rows[row], address_of,
                         static_cast<int>(i * glsl::register_lanes) + row);
        }
    }
}

/// Word 0 or 1 of each pair. Of a block's four lanes, `low` has the pairs of two and `high` the
/// rest.
template <std::size_t Word, class Floats, std::size_t... Lane>
RASTRUM_INLINE WordRegister word_of_pairs(Floats low, Floats high,
                                          std::index_sequence<Lane...> /*lanes*/) {
    return std::bit_cast<WordRegister>(__builtin_shufflevector(
        low, high, (Lane / 2 % 2 * sizeof...(Lane) + Lane / 4 * 4 + Lane % 2 * 2 + Word)...));
}

/// The word at each lane's index, and the next.
RASTRUM_INLINE TwoWords gather_pairs(const std::int32_t* base,
                                     const InMemory<std::int32_t>& index) {
    const auto two_of_four = [&](int first) RASTRUM_INLINE_LAMBDA {
        return std::bit_cast<RegisterOf<float>::Type>(load_pieces<double>(
            [&](int k) RASTRUM_INLINE_LAMBDA { return base + index[first + k / 2 * 4 + k % 2]; }));
    };
    const auto part = [&](int first) RASTRUM_INLINE_LAMBDA {
        const std::make_index_sequence<glsl::register_lanes> lanes;
        const auto low = two_of_four(first);
        const auto high = two_of_four(first + 2);
        return std::array{word_of_pairs<0>(low, high, lanes), word_of_pairs<1>(low, high, lanes)};
    };
    return [&]<std::size_t... I>(std::index_sequence<I...>) RASTRUM_INLINE_LAMBDA {
        std::array<std::array<WordRegister, 2>, sizeof...(I)> parts{
            part(I * glsl::register_lanes)...};
        return TwoWords{IntLanes{parts[I][0]...}, IntLanes{parts[I][1]...}};
    }
    (glsl::RegisterIndices{});
}

#else

inline TwoWords gather_pairs(const std::int32_t* base, const InMemory<std::int32_t>& index) {
    const IntLanes first = IntLanes::load(&index[0]);
    return {gather(base, first), gather(base, first + 1)};
}

template <class AddressOf> FourWords load_records(const AddressOf& address_of) {
    FourWords words;
    for (int word = 0; word < 4; ++word) {
        LaneArray<std::int32_t> values;
        for (int lane = 0; lane < lane_count; ++lane) {
            std::memcpy(&values[lane], reinterpret_cast<const char*>(address_of(lane)) + 4 * word,
                        4);
        }
        words[word] = IntLanes::load(values.data());
    }
    return words;
}

template <class AddressOf> void store_records(const FourWords& words, const AddressOf& address_of) {
    for (int word = 0; word < 4; ++word) {
        const LaneArray<std::int32_t> values = to_array(words[word]);
        for (int lane = 0; lane < lane_count; ++lane) {
            std::memcpy(reinterpret_cast<char*>(address_of(lane)) + 4 * word, &values[lane], 4);
        }
    }
}

#endif

/// The same for records of floats.
template <class AddressOf>
RASTRUM_INLINE vec4<Lanes> load_float_records(const AddressOf& address_of) {
    const FourWords words = load_records(address_of);
    return {from_bits(words[0]), from_bits(words[1]), from_bits(words[2]), from_bits(words[3])};
}
template <class AddressOf>
RASTRUM_INLINE void store_float_records(const vec4<Lanes>& floats, const AddressOf& address_of) {
    store_records({to_bits(floats.x), to_bits(floats.y), to_bits(floats.z), to_bits(floats.w)},
                  address_of);
}

}  // namespace rastrum::detail
