#pragma once

#include <bit>
#include <tuple>

#include "lowering/arithmetic.hpp"
#include "rastrum/detail/integer_lanes.hpp"

// A fourth number type for the rules of the built-ins, whose operations append instructions.
namespace rastrum::compiler {
struct Term;
struct WordTerm;
}  // namespace rastrum::compiler

template <> inline constexpr bool rastrum::glsl::computes<rastrum::compiler::Term> = true;
template <> inline constexpr bool rastrum::detail::holds_words<rastrum::compiler::WordTerm> = true;
template <> struct rastrum::detail::WordsOf<rastrum::compiler::Term> {
    using Type = compiler::WordTerm;
};

namespace rastrum::compiler {

// A term may have a twin. Each operation is then written for both, one after the other.
template <class Result> Result named(Value value, Value twin) {
    Result result;
    result.value = value;
    result.twin = twin;
    return result;
}
template <class Result> Result named(Value value) { return named<Result>(value, value); }

template <class Result, class... Operands> Result emitted(Op op, const Operands&... operands) {
    const Value value = Writing::current->append({op, 0, operands.value...});
    if (((operands.twin == operands.value) && ...)) return named<Result>(value);
    return named<Result>(value, Writing::current->append({op, 0, operands.twin...}));
}
inline Value emitted_constant(Word word) { return Writing::current->append({Op::constant, word}); }

/// Stands for an int32.
struct WordTerm {
    Value value, twin;
    WordTerm() = default;
    WordTerm(std::int32_t word) : value(emitted_constant(static_cast<Word>(word))), twin(value) {}
};

/// Stands for a float.
struct Term {
    Value value, twin;
    Term() = default;
    Term(float number) : value(emitted_constant(std::bit_cast<Word>(number))), twin(value) {}
    Term(int number) : Term(static_cast<float>(number)) {}
};

struct Truth {
    Value value, twin;
};

inline Truth operator!(Truth a) { return emitted<Truth>(Op::bit_xor, a, WordTerm(-1)); }
template <class X> X choose(Truth condition, const X& yes, const X& no) {
    if constexpr (requires { yes.word; }) {
        return X::from_word(choose(condition, yes.word, no.word));
    } else {
        return emitted<X>(Op::select, condition, yes, no);
    }
}

inline WordTerm wrapping(WordTerm a) { return a; }
inline WordTerm operator+(WordTerm a, WordTerm b) { return emitted<WordTerm>(Op::add_int, a, b); }
inline WordTerm operator-(WordTerm a, WordTerm b) {
    return emitted<WordTerm>(Op::subtract_int, a, b);
}
inline WordTerm operator*(WordTerm a, WordTerm b) {
    return emitted<WordTerm>(Op::multiply_int, a, b);
}
inline WordTerm operator&(WordTerm a, WordTerm b) { return emitted<WordTerm>(Op::bit_and, a, b); }
inline WordTerm operator|(WordTerm a, WordTerm b) { return emitted<WordTerm>(Op::bit_or, a, b); }
inline WordTerm operator^(WordTerm a, WordTerm b) { return emitted<WordTerm>(Op::bit_xor, a, b); }
inline WordTerm operator~(WordTerm a) { return a ^ -1; }
inline WordTerm operator<<(WordTerm a, WordTerm b) {
    return emitted<WordTerm>(Op::shift_left, a, b);
}
inline WordTerm operator>>(WordTerm a, WordTerm b) {
    return emitted<WordTerm>(Op::shift_right, a, b);
}
inline Truth operator<(WordTerm a, WordTerm b) { return emitted<Truth>(Op::less_int, a, b); }

inline WordTerm truncated(Term x) { return emitted<WordTerm>(Op::truncate, x); }
inline WordTerm round_to_int(Term x) { return emitted<WordTerm>(Op::round_to_int, x); }
inline WordTerm to_bits(Term x) { return named<WordTerm>(x.value, x.twin); }
inline Term from_bits(WordTerm x) { return named<Term>(x.value, x.twin); }
inline Term to_float(WordTerm x) { return emitted<Term>(Op::to_float, x); }

inline Term operator+(Term a, Term b) { return emitted<Term>(Op::add, a, b); }
inline Term operator-(Term a, Term b) { return emitted<Term>(Op::subtract, a, b); }
inline Term operator*(Term a, Term b) { return emitted<Term>(Op::multiply, a, b); }
inline Term operator/(Term a, Term b) { return emitted<Term>(Op::divide, a, b); }
inline Term operator-(Term a) { return emitted<Term>(Op::bit_xor, a, Term(-0.f)); }
inline Term& operator+=(Term& a, Term b) { return a = a + b; }
inline Term& operator*=(Term& a, Term b) { return a = a * b; }
inline Truth operator<(Term a, Term b) { return emitted<Truth>(Op::less, a, b); }
inline Truth operator<=(Term a, Term b) { return emitted<Truth>(Op::less_equal, a, b); }
inline Truth operator==(Term a, Term b) { return emitted<Truth>(Op::equal, a, b); }
inline Truth operator>(Term a, Term b) { return b < a; }
inline Truth operator>=(Term a, Term b) { return b <= a; }

inline Term lesser(Term a, Term b) { return emitted<Term>(Op::lesser, a, b); }
inline Term greater(Term a, Term b) { return emitted<Term>(Op::greater, a, b); }
inline Term magnitude(Term x) { return emitted<Term>(Op::bit_and, x, WordTerm(0x7FFFFFFF)); }
inline Term square_root(Term x) { return emitted<Term>(Op::square_root, x); }
inline Term round_down(Term x) { return emitted<Term>(Op::round_down, x); }

}  // namespace rastrum::compiler
