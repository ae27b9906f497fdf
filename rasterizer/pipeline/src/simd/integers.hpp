#pragma once

#include <array>
#include <bit>
#include <cmath>
#include <cstdint>
#include <cstring>
#include <utility>

#include "rastrum/detail/masks.hpp"
#include "rastrum/glsl.hpp"

// g++ does not flatten the lambdas of a function that it has inlined by force.
#define RASTRUM_INLINE_LAMBDA __attribute__((always_inline))

// What the rules need of integers besides their operators: rounding, gathering, lane by lane work.
namespace rastrum::detail {

using glsl::vec2;
using glsl::vec3;
using glsl::vec4;

inline constexpr std::size_t register_count = glsl::RegisterIndices::size();

/// Lanes that will be read one by one. Left alone, compilers pick them out of the register, which
/// takes several times as long as storing it and loading them.
template <class Element> class InMemory {
public:
    RASTRUM_INLINE explicit InMemory(const glsl::Wide<Element, glsl::RegisterIndices>& x) {
        x.store(values_.data());
        asm("" : "+m"(values_));
    }
    RASTRUM_INLINE const Element& operator[](int lane) const { return values_[lane]; }

private:
    alignas(IntLanes) LaneArray<Element> values_;
};

/// One lane of values in memory, counting on through the following ones.
RASTRUM_INLINE float lane_of(const Lanes* lanes, std::ptrdiff_t lane) {
    float value = 0;
    std::memcpy(&value, reinterpret_cast<const char*>(lanes) + lane * sizeof(float), sizeof(float));
    return value;
}

RASTRUM_INLINE std::int32_t lane_zero(const IntLanes& x) { return hn::GetLane(x.registers[0]); }

RASTRUM_INLINE IntLanes::Register merged_registers(const IntLanes& x) {
    return [&]<std::size_t... I>(std::index_sequence<I...>) RASTRUM_INLINE_LAMBDA {
        return (... | x.registers[I]);
    }
    (glsl::RegisterIndices{});
}

/// The same as `anywhere(x < 0)` and `anywhere(x != 0)`, with one comparison for all the registers.
RASTRUM_INLINE bool any_negative(const IntLanes& x) {
    const IntLanes::Tag tag;
    return !hn::AllFalse(tag, merged_registers(x) < hn::Zero(tag));
}
RASTRUM_INLINE bool any_nonzero(const IntLanes& x) {
    const IntLanes::Tag tag;
    return !hn::AllTrue(tag, merged_registers(x) == hn::Zero(tag));
}

/// Applies a function of scalars to each lane in turn.
template <class Function, class... Wides>
auto lane_by_lane(Function function, const Wides&... all) {
    LaneArray<decltype(function(to_array(all)[0]...))> results;
    [&](const auto&... arrays) {
        for (int lane = 0; lane < lane_count; ++lane) results[lane] = function(arrays[lane]...);
    }(to_array(all)...);
    return glsl::Wide<typename decltype(results)::value_type, glsl::RegisterIndices>::load(
        results.data());
}

/// NaN gives `low`.
template <class X>
RASTRUM_INLINE X clamped(const X& x, const std::type_identity_t<X>& low,
                         const std::type_identity_t<X>& high) {
    return lesser(greater(x, low), high);
}

/// To the nearest, ties to even. Processors disagree on NaN and overflow, so clamp first.
RASTRUM_INLINE std::int32_t round_to_int(float x) {
    return static_cast<std::int32_t>(std::rint(x));
}
RASTRUM_INLINE IntLanes round_to_int(const Lanes& x) {
#if RASTRUM_HAS_SIMD && HWY_ARCH_X86
    // Highway's NearestInt spends four more instructions on overflow.
    return IntLanes::map(
        []<class Words = IntLanes::Register>(auto a) {
            if constexpr (sizeof(a) == 64) return Words{_mm512_cvtps_epi32(a.raw)};
            if constexpr (sizeof(a) == 32) return Words{_mm256_cvtps_epi32(a.raw)};
            if constexpr (sizeof(a) == 16) return Words{_mm_cvtps_epi32(a.raw)};
        },
        x);
#elif RASTRUM_HAS_SIMD
    return IntLanes::map([](auto a) { return hn::NearestInt(a); }, x);
#else
    return lane_by_lane([](float a) { return round_to_int(a); }, x);
#endif
}

/// The same for |x| < 2^22, and cheaper: adding 1.5 * 2^23 leaves the integer in the low bits.
template <Computed T> RASTRUM_INLINE Int<T> round_small(const T& x) {
    constexpr float shift = 0x1.8p23f;
    return to_bits(x + shift) - std::bit_cast<std::int32_t>(shift);
}

RASTRUM_INLINE IntLanes lane_numbers() {
    static constexpr LaneArray<std::int32_t> numbers{0, 1, 2,  3,  4,  5,  6,  7,
                                                     8, 9, 10, 11, 12, 13, 14, 15};
    return IntLanes::load(numbers.data());
}

#if RASTRUM_HAS_SIMD
/// A register, as the compiler's own vector of `Piece`s.
template <class Piece> struct RegisterOf {
    static constexpr std::size_t size = sizeof(IntLanes::Register) / sizeof(Piece);
    // NOLINTNEXTLINE(modernize-use-using): in an alias, g++ ignores the attribute
    typedef Piece Type __attribute__((vector_size(sizeof(IntLanes::Register))));
};

/// One register from `address_of(0)`, `address_of(1)` and so on. Plain loads and inserts beat the
/// gather instructions on AMD's processors, and on Intel's since their microcode was patched.
template <class Piece, class AddressOf>
RASTRUM_INLINE auto load_pieces(const AddressOf& address_of) {
    const auto piece = [&](int index) RASTRUM_INLINE_LAMBDA {
        Piece value{};
        std::memcpy(&value, address_of(index), sizeof(value));
        return value;
    };
    return [&]<int... I>(std::integer_sequence<int, I...>) RASTRUM_INLINE_LAMBDA {
        return typename RegisterOf<Piece>::Type{piece(I)...};
    }
    (std::make_integer_sequence<int, RegisterOf<Piece>::size>{});
}
#endif

/// The four bytes at `address_of(lane)` in each lane.
template <class Element, class AddressOf>
RASTRUM_INLINE auto load_lanes(const AddressOf& address_of) {
#if RASTRUM_HAS_SIMD
    using Result = glsl::Wide<Element, glsl::RegisterIndices>;
    const auto part = [&](int first) RASTRUM_INLINE_LAMBDA {
        return std::bit_cast<typename Result::Register>(load_pieces<float>(
            [&](int lane) RASTRUM_INLINE_LAMBDA { return address_of(first + lane); }));
    };
    return [&]<std::size_t... I>(std::index_sequence<I...>) RASTRUM_INLINE_LAMBDA {
        return Result{part(I * glsl::register_lanes)...};
    }
    (glsl::RegisterIndices{});
#else
    LaneArray<Element> values;
    for (int lane = 0; lane < lane_count; ++lane) {
        std::memcpy(&values[lane], address_of(lane), sizeof(Element));
    }
    return glsl::Wide<Element, glsl::RegisterIndices>::load(values.data());
#endif
}

template <class Element> RASTRUM_INLINE Element gather(const Element* base, std::int32_t index) {
    return base[index];
}
template <class Element> RASTRUM_INLINE auto gather(const Element* base, const IntLanes& index) {
    const InMemory indices(index);
    return load_lanes<Element>([&](int lane)
                                   RASTRUM_INLINE_LAMBDA { return base + indices[lane]; });
}

}  // namespace rastrum::detail
