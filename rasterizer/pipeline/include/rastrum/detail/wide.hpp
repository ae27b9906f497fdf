#pragma once

#include <bit>
#include <concepts>
#include <cstddef>
#include <cstdint>
#include <type_traits>
#include <utility>

#include "rastrum/detail/highway.hpp"

namespace rastrum::detail {

/// A uniform or a literal. A double is taken as a float, since GLSL ES has none.
template <class X>
concept PlainScalar = std::same_as<X, float> || std::same_as<X, double> || std::same_as<X, int> ||
    std::same_as<X, unsigned>;

}  // namespace rastrum::detail

namespace rastrum::glsl {

/// Four 2x2 quads on every processor, in as many registers as that takes. Shaders are bound by
/// latency, so two or four independent registers cost little more than one.
inline constexpr int lane_count = 16;

// The namespace is part of every symbol that mentions these types, so code compiled for another
// SIMD target than the library's fails to link instead of crashing.
inline namespace HWY_NAMESPACE {

template <class Element> using RegisterTag = detail::hn::CappedTag<Element, lane_count>;
inline constexpr std::size_t register_lanes = detail::hn::MaxLanes(RegisterTag<float>{});
using RegisterIndices = std::make_index_sequence<lane_count / register_lanes>;

/// glm keeps a vector's components in unions, which need trivial default constructors. Highway's
/// 128-bit registers for NEON and for emulation have none, so those are kept as their bits.
template <class Register, std::size_t Count> struct RegisterBits {
    using Bits = std::uint32_t __attribute__((vector_size(16)));
    Bits bits[Count];

    RegisterBits() = default;
    template <std::same_as<Register>... Registers>
    RASTRUM_INLINE explicit RegisterBits(const Registers&... parts)
        : bits{std::bit_cast<Bits>(parts)...} {}
    /// A const copy, so that assigning to it is an error instead of a silent loss.
    RASTRUM_INLINE const Register operator[](std::size_t index) const {
        return std::bit_cast<Register>(bits[index]);
    }
};

template <class Register, std::size_t Count>
using RegisterArray = std::conditional_t<std::is_trivially_default_constructible_v<Register>,
                                         Register[Count], RegisterBits<Register, Count>>;

template <class Indices> struct WideMask;
template <class Element, class Indices> struct Wide;

/// One truth value a lane.
template <std::size_t... I> struct WideMask<std::index_sequence<I...>> {
    using Register = detail::hn::Mask<RegisterTag<float>>;
    RegisterArray<Register, sizeof...(I)> registers;

    WideMask() = default;
    template <std::same_as<bool> Truth>
    RASTRUM_INLINE WideMask(Truth value)
        : registers{(void(I), detail::hn::FirstN(RegisterTag<float>{}, value * lane_count))...} {}
    template <std::same_as<Register>... Registers>
    RASTRUM_INLINE explicit WideMask(const Registers&... parts) : registers{parts...} {}

    template <bool Allowed = false> explicit operator bool() const {
        static_assert(
            Allowed,
            "A generic shader cannot use if, ?:, for or while on a per-vertex or "
            "per-fragment value. Write select(condition, a, b), branch(condition, if_true, "
            "if_false), for_loop(first, end, state, body) or while_loop(state, condition, "
            "body); for break, return break_if(condition, state); to discard, return "
            "FragmentOut<T>{color, condition}.");
        return false;
    }

    friend RASTRUM_INLINE WideMask operator&&(const WideMask& a, const WideMask& b) {
        return WideMask{detail::hn::And(a.registers[I], b.registers[I])...};
    }
    friend RASTRUM_INLINE WideMask operator||(const WideMask& a, const WideMask& b) {
        return WideMask{detail::hn::Or(a.registers[I], b.registers[I])...};
    }
    friend RASTRUM_INLINE WideMask operator!=(const WideMask& a, const WideMask& b) {
        return WideMask{detail::hn::Xor(a.registers[I], b.registers[I])...};
    }
    friend RASTRUM_INLINE WideMask operator!(const WideMask& a) {
        return WideMask{detail::hn::Not(a.registers[I])...};
    }
    friend RASTRUM_INLINE WideMask operator==(const WideMask& a, const WideMask& b) {
        return !(a != b);
    }
};

/// One float or 32-bit integer a lane, with the operators of a single one.
template <class Element, std::size_t... I> struct Wide<Element, std::index_sequence<I...>> {
    using Tag = RegisterTag<Element>;
    using Register = detail::hn::Vec<Tag>;
    using Mask = WideMask<std::index_sequence<I...>>;
    RegisterArray<Register, sizeof...(I)> registers;

    Wide() = default;
    template <detail::PlainScalar Scalar>
    requires std::floating_point<Element> || std::integral<Scalar> RASTRUM_INLINE Wide(Scalar value)
        : registers{(void(I), detail::hn::Set(Tag{}, static_cast<Element>(value)))...} {}
    /// 1 or 0, and back.
    template <std::same_as<Mask> Truth>
    RASTRUM_INLINE explicit Wide(const Truth& truth) : Wide(choose(truth, 1, 0)) {}
    RASTRUM_INLINE explicit operator Mask() const { return *this != 0; }
    template <std::same_as<Register>... Registers>
    RASTRUM_INLINE explicit Wide(const Registers&... parts) : registers{parts...} {}

    [[nodiscard]] static RASTRUM_INLINE Wide load(const Element* values) {
        return Wide{detail::hn::LoadU(Tag{}, values + I * register_lanes)...};
    }
    RASTRUM_INLINE void store(Element* values) const {
        (detail::hn::StoreU(registers[I], Tag{}, values + I * register_lanes), ...);
    }

    /// Applies a Highway operation to the corresponding registers of its arguments.
    template <class Operation, class... Arguments>
    [[nodiscard]] static RASTRUM_INLINE Wide map(Operation operation, const Arguments&... all) {
        return Wide{apply<I>(operation, all...)...};
    }

#define RASTRUM_ARITHMETIC(op)                                             \
    friend RASTRUM_INLINE Wide operator op(const Wide& a, const Wide& b) { \
        return Wide{(a.registers[I] op b.registers[I])...};                \
    }                                                                      \
    RASTRUM_INLINE Wide& operator op##=(const Wide& other) { return *this = *this op other; }
    RASTRUM_ARITHMETIC(+)
    RASTRUM_ARITHMETIC(-)
    RASTRUM_ARITHMETIC(*)
    RASTRUM_ARITHMETIC(/)
    RASTRUM_ARITHMETIC(&)
    RASTRUM_ARITHMETIC(|)
    RASTRUM_ARITHMETIC(^)
#undef RASTRUM_ARITHMETIC

    friend RASTRUM_INLINE Wide operator-(const Wide& a) {
        return Wide{detail::hn::Neg(a.registers[I])...};
    }
    friend RASTRUM_INLINE Wide operator+(const Wide& a) { return a; }
    RASTRUM_INLINE Wide& operator++() { return *this += 1; }
    RASTRUM_INLINE Wide& operator--() { return *this -= 1; }
    RASTRUM_INLINE Wide operator++(int) { return std::exchange(*this, *this + 1); }
    RASTRUM_INLINE Wide operator--(int) { return std::exchange(*this, *this - 1); }
    friend RASTRUM_INLINE Wide operator~(const Wide& a) {
        return Wide{detail::hn::Not(a.registers[I])...};
    }
    friend RASTRUM_INLINE Wide operator<<(const Wide& a, int bits) {
        return Wide{detail::hn::ShiftLeftSame(a.registers[I], bits)...};
    }
    friend RASTRUM_INLINE Wide operator>>(const Wide& a, int bits) {
        return Wide{detail::hn::ShiftRightSame(a.registers[I], bits)...};
    }
    friend RASTRUM_INLINE Wide operator<<(const Wide& a, const Wide& bits) {
        return Wide{detail::hn::Shl(a.registers[I], bits.registers[I])...};
    }
    friend RASTRUM_INLINE Wide operator>>(const Wide& a, const Wide& bits) {
        return Wide{detail::hn::Shr(a.registers[I], bits.registers[I])...};
    }

    friend RASTRUM_INLINE Mask operator==(const Wide& a, const Wide& b) {
        return Mask{as_mask(a.registers[I] == b.registers[I])...};
    }
    friend RASTRUM_INLINE Mask operator<(const Wide& a, const Wide& b) {
        return Mask{as_mask(a.registers[I] < b.registers[I])...};
    }
    friend RASTRUM_INLINE Mask operator<=(const Wide& a, const Wide& b) {
        if constexpr (std::integral<Element>) {
            return !(b < a);
        } else {
            return Mask{(a.registers[I] <= b.registers[I])...};
        }
    }
    friend RASTRUM_INLINE Mask operator!=(const Wide& a, const Wide& b) { return !(a == b); }
    friend RASTRUM_INLINE Mask operator>(const Wide& a, const Wide& b) { return b < a; }
    friend RASTRUM_INLINE Mask operator>=(const Wide& a, const Wide& b) { return b <= a; }

    [[nodiscard]] static RASTRUM_INLINE Wide choose(const Mask& mask, const Wide& yes,
                                                    const Wide& no) {
        return Wide{detail::hn::IfThenElse(detail::hn::RebindMask(Tag{}, mask.registers[I]),
                                           yes.registers[I], no.registers[I])...};
    }

private:
    template <std::size_t Index, class Operation, class... Arguments>
    static RASTRUM_INLINE Register apply(Operation operation, const Arguments&... all) {
        return operation(all.registers[Index]...);
    }
    static RASTRUM_INLINE typename Mask::Register as_mask(detail::hn::Mask<Tag> mask) {
        return detail::hn::RebindMask(RegisterTag<float>{}, mask);
    }
};

}  // namespace HWY_NAMESPACE
}  // namespace rastrum::glsl
