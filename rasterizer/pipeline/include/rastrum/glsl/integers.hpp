#pragma once

#include "rastrum/detail/integer_rules.hpp"
#include "rastrum/detail/record.hpp"

namespace rastrum::glsl {

/// Int<T> and UInt<T>: an integer for each vertex or fragment. Unlike C++'s own, it wraps around,
/// and may be divided by zero or shifted by any count. As in GLSL, conversions are written out:
/// `T(i)`, `Int<T>(x)`, `UInt<T>(i)`, `Bool<T>(i)`, and in a plain shader also `int(i)`.
template <class T, class Scalar> struct BasicInt {
    static constexpr bool is_recorded = std::same_as<T, Symbol>;
    using Word = std::conditional_t<is_recorded, Symbol, detail::Int<T>>;

    Word word;

    BasicInt() = default;
    template <std::integral Literal>
    requires(!std::same_as<Literal, bool>) RASTRUM_INLINE BasicInt(Literal value)
        : word(plain_word(static_cast<std::int32_t>(value))) {}

    /// From a float, a truth value, the other kind of integer, or a uniform of any of these.
    template <detail::Basic X>
    requires(!detail::has_rows<X> && (!std::integral<X> || std::same_as<X, bool>)) RASTRUM_INLINE
        explicit BasicInt(const X& x)
        : word(word_from(x)) {}

    [[nodiscard]] static RASTRUM_INLINE BasicInt from_word(const Word& bits) {
        BasicInt made;
        made.word = bits;
        return made;
    }

    RASTRUM_INLINE explicit operator T() const {
        if constexpr (is_recorded) {
            return detail::recorded<T>(detail::Operation::call, "float", *this);
        } else {
            return detail::words::as_float<Scalar>(word);
        }
    }
    RASTRUM_INLINE explicit operator Bool<T>() const { return *this != 0; }
    template <detail::PlainScalar Plain>
    requires(!std::same_as<T, float>) explicit operator Plain() const
        noexcept(detail::NotPlain<Plain>::value);
    template <std::integral Plain>
    requires std::same_as<T, float>
    explicit operator Plain() const { return static_cast<Plain>(static_cast<Scalar>(word)); }

// NOLINTBEGIN(bugprone-macro-parentheses): the arguments are operators and types
#define RASTRUM_BINARY(Result, op, operation, ...)                                    \
    friend RASTRUM_INLINE Result operator op(const BasicInt& a, const BasicInt& b) {  \
        if constexpr (is_recorded) {                                                  \
            return detail::recorded<Result>(detail::Operation::operation, #op, a, b); \
        } else {                                                                      \
            using namespace detail::words;                                            \
            return __VA_ARGS__;                                                       \
        }                                                                             \
    }                                                                                 \
    template <class X>                                                                \
    requires detail::FloatScalar<X>                                                   \
    friend Result operator op(const BasicInt&, const X&) {                            \
        return typename detail::AsFloats<BasicInt, X>::Type{}, Result{};              \
    }                                                                                 \
    template <class X>                                                                \
    requires detail::FloatScalar<X>                                                   \
    friend Result operator op(const X&, const BasicInt&) {                            \
        return typename detail::AsFloats<BasicInt, X>::Type{}, Result{};              \
    }
#define RASTRUM_ARITHMETIC(op, ...)                                  \
    RASTRUM_BINARY(BasicInt, op, arithmetic, from_word(__VA_ARGS__)) \
    RASTRUM_INLINE BasicInt& operator op##=(const BasicInt& other) { \
        return *this = *this op other;                               \
    }
    // NOLINTEND(bugprone-macro-parentheses)

    RASTRUM_ARITHMETIC(+, add(a.word, b.word))
    RASTRUM_ARITHMETIC(-, subtract(a.word, b.word))
    RASTRUM_ARITHMETIC(*, multiply(a.word, b.word))
    RASTRUM_ARITHMETIC(/, divide<Scalar>(a.word, b.word))
    RASTRUM_ARITHMETIC(%, remainder<Scalar>(a.word, b.word))
    RASTRUM_ARITHMETIC(&, a.word& b.word)
    RASTRUM_ARITHMETIC(|, a.word | b.word)
    RASTRUM_ARITHMETIC(^, a.word ^ b.word)
    RASTRUM_ARITHMETIC(<<, shift_left(a.word, b.word))
    RASTRUM_ARITHMETIC(>>, shift_right<Scalar>(a.word, b.word))
    RASTRUM_BINARY(Bool<T>, ==, comparison, a.word == b.word)
    RASTRUM_BINARY(Bool<T>, !=, comparison, a.word != b.word)
    RASTRUM_BINARY(Bool<T>, <, comparison, less<Scalar>(a.word, b.word))
    RASTRUM_BINARY(Bool<T>, >, comparison, less<Scalar>(b.word, a.word))
    RASTRUM_BINARY(Bool<T>, <=, comparison, !less<Scalar>(b.word, a.word))
    RASTRUM_BINARY(Bool<T>, >=, comparison, !less<Scalar>(a.word, b.word))
#undef RASTRUM_ARITHMETIC
#undef RASTRUM_BINARY

    /// A count may be of either kind.
    using Other = BasicInt<T, std::conditional_t<std::is_signed_v<Scalar>, unsigned, int>>;
    template <std::same_as<Other> Count>
    friend RASTRUM_INLINE BasicInt operator<<(const BasicInt& a, const Count& count) {
        return a << BasicInt(count);
    }
    template <std::same_as<Other> Count>
    friend RASTRUM_INLINE BasicInt operator>>(const BasicInt& a, const Count& count) {
        return a >> BasicInt(count);
    }

    RASTRUM_INLINE BasicInt operator+() const { return *this; }
    RASTRUM_INLINE BasicInt operator-() const { return 0 - *this; }
    RASTRUM_INLINE BasicInt operator~() const { return *this ^ -1; }
    RASTRUM_INLINE BasicInt& operator++() { return *this += 1; }
    RASTRUM_INLINE BasicInt& operator--() { return *this -= 1; }
    RASTRUM_INLINE BasicInt operator++(int) { return std::exchange(*this, *this + 1); }
    RASTRUM_INLINE BasicInt operator--(int) { return std::exchange(*this, *this - 1); }

private:
    static RASTRUM_INLINE Word plain_word(std::int32_t bits) {
        if constexpr (is_recorded) {
            return {Symbol::plain, static_cast<std::uint32_t>(bits)};
        } else {
            return bits;
        }
    }

    template <class X> static RASTRUM_INLINE Word word_from(const X& x) {
        using detail::NumberType;
        if constexpr (!std::same_as<detail::NumberOfBasic<X>, T>) {
            return plain_word(BasicInt<float, Scalar>(x).word);
        } else if constexpr (is_recorded) {
            const char* const name = std::is_signed_v<Scalar> ? "int" : "uint";
            return detail::recorded<BasicInt>(detail::Operation::call, name, x).word;
        } else if constexpr (detail::number_type<X> == NumberType::float32) {
            return detail::words::from_float<Scalar>(detail::promote<T>(x));
        } else if constexpr (detail::number_type<X> == NumberType::boolean) {
            return Word(x);
        } else {
            return x.word;
        }
    }
};

}  // namespace rastrum::glsl
