#pragma once

#include <bit>
#include <concepts>
#include <cstdint>
#include <utility>

#include "rastrum/detail/wide.hpp"

namespace rastrum::detail {

/// The side of a branch, or the loop, that is being recorded on this thread; 0 outside of them.
inline thread_local constinit std::uint32_t open_block = 0;

void record_use_of_double();

template <class Scalar> struct NotPlain : std::true_type {
    static_assert(!PlainScalar<Scalar>,
                  "A per-vertex or per-fragment value cannot become a plain number. Write T for "
                  "float, Int<T> for int and vec3<T> for glm::vec3.");
};

}  // namespace rastrum::detail

namespace rastrum::glsl {

struct SymbolCondition;

// The compiler shows this name when a shader puts a T into a float, which nothing else can catch.
inline namespace write_T_for_float {

/// The number type that computes nothing: each operation is recorded. The record tells the back
/// ends what a shader uses, and becomes the GLSL of the OpenGL back end.
struct Symbol {
    enum Kind : std::uint32_t { plain, input, result };

    std::uint32_t word;  ///< a plain number's bits, or else the recorder's name for the value
    Kind kind : 2;
    std::uint32_t block : 30;  ///< in which it was made, and outside of which it means nothing

    Symbol() = default;
    Symbol(Kind origin, std::uint32_t name)
        : word(name), kind(origin), block(detail::open_block & ~0U >> 2) {}
    template <detail::PlainScalar Scalar>
    Symbol(Scalar number)
        : Symbol(plain, std::bit_cast<std::uint32_t>(static_cast<float>(number))) {
        if constexpr (std::same_as<Scalar, double>) detail::record_use_of_double();
    }

    /// 1 or 0, and back.
    explicit Symbol(const SymbolCondition& truth);
    explicit operator SymbolCondition() const;

    template <detail::PlainScalar Scalar>
    explicit operator Scalar() const noexcept(detail::NotPlain<Scalar>::value);
};

}  // namespace write_T_for_float

/// What comparing Symbols gives.
struct SymbolCondition {
    Symbol truth;  ///< the word of a plain one is 0 or 1

    SymbolCondition() = default;
    template <std::same_as<bool> Truth>
    SymbolCondition(Truth value) : truth(Symbol::plain, value) {}

    /// Only so that a shader's `if` is reported once, by LaneMask, which says what to write.
    template <class = void> explicit operator bool() const { return plain_truth(); }

private:
    [[nodiscard]] bool plain_truth() const;
};

Symbol operator+(Symbol a, Symbol b);
Symbol operator-(Symbol a, Symbol b);
Symbol operator*(Symbol a, Symbol b);
Symbol operator/(Symbol a, Symbol b);
Symbol operator-(Symbol a);
inline Symbol operator+(Symbol a) { return a; }
inline Symbol& operator+=(Symbol& a, Symbol b) { return a = a + b; }
inline Symbol& operator-=(Symbol& a, Symbol b) { return a = a - b; }
inline Symbol& operator*=(Symbol& a, Symbol b) { return a = a * b; }
inline Symbol& operator/=(Symbol& a, Symbol b) { return a = a / b; }
inline Symbol& operator++(Symbol& a) { return a += 1; }
inline Symbol& operator--(Symbol& a) { return a -= 1; }
inline Symbol operator++(Symbol& a, int) { return std::exchange(a, a + 1); }
inline Symbol operator--(Symbol& a, int) { return std::exchange(a, a - 1); }

SymbolCondition operator<(Symbol a, Symbol b);
SymbolCondition operator<=(Symbol a, Symbol b);
SymbolCondition operator>(Symbol a, Symbol b);
SymbolCondition operator>=(Symbol a, Symbol b);
SymbolCondition operator==(Symbol a, Symbol b);
SymbolCondition operator!=(Symbol a, Symbol b);

SymbolCondition operator&&(SymbolCondition a, SymbolCondition b);
SymbolCondition operator||(SymbolCondition a, SymbolCondition b);
SymbolCondition operator==(SymbolCondition a, SymbolCondition b);
SymbolCondition operator!=(SymbolCondition a, SymbolCondition b);
SymbolCondition operator!(SymbolCondition a);

}  // namespace rastrum::glsl
