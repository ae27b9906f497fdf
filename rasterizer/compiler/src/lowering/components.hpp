#pragma once

#include <algorithm>

#include "lowering/terms.hpp"
#include "rastrum/glsl/matrices.hpp"

// Between lists of values and the scalars, vectors and matrices that the rules take.
namespace rastrum::compiler {

namespace rules = detail::rules;

using Operands = std::span<const Typed>;
using IntTerm = glsl::Int<Term>;
using UIntTerm = glsl::UInt<Term>;

/// Takes an X from the values, starting at `first`.
template <class X> X read_as(const std::vector<Value>& values, int first = 0) {
    if constexpr (detail::has_rows<X>) {
        X whole;
        for (int i = 0; i < X::length(); ++i) {
            using Part = std::remove_reference_t<decltype(whole[i])>;
            whole[i] = read_as<Part>(values, first + i * detail::Shape<Part>::rows);
        }
        return whole;
    } else if constexpr (requires { typename X::Word; }) {
        return X::from_word(named<WordTerm>(values[first]));
    } else {
        return named<X>(values[first]);
    }
}

template <class X> void append_values(std::vector<Value>& values, const X& x) {
    if constexpr (detail::has_rows<X>) {
        for (int i = 0; i < X::length(); ++i) append_values(values, x[i]);
    } else if constexpr (requires { x.word; }) {
        values.push_back(x.word.value);
    } else {
        values.push_back(x.value);
    }
}

template <class X> std::vector<Value> values_in(const X& x) {
    std::vector<Value> values;
    append_values(values, x);
    return values;
}

/// Calls `rule` with an X for each of its `Count` operands. A scalar stands for a vector.
template <class X, std::size_t Count, class Rule>
std::vector<Value> per_component(Operands operands, const Rule& rule) {
    std::size_t size = 0;
    for (const Typed& operand : operands) size = std::max(size, operand.values.size());
    std::vector<Value> results;
    for (std::size_t i = 0; i < size; ++i) {
        std::array<X, Count> parts{};
        for (std::size_t k = 0; k < Count; ++k) {
            const std::vector<Value>& values = operands[k].values;
            parts[k] = read_as<X>(values, values.size() == 1 ? 0 : static_cast<int>(i));
        }
        append_values(results, std::apply(rule, parts));
    }
    return results;
}

/// One instruction for each component.
std::vector<Value> per_component(Op op, Operands operands);

/// Calls `use` with a null pointer to the scalar or vector type of that size.
template <class Use> std::vector<Value> with_vector_type(int size, const Use& use) {
    if (size == 1) return use(static_cast<Term*>(nullptr));
    if (size == 2) return use(static_cast<glsl::vec2<Term>*>(nullptr));
    if (size == 3) return use(static_cast<glsl::vec3<Term>*>(nullptr));
    return use(static_cast<glsl::vec4<Term>*>(nullptr));
}

[[nodiscard]] Fault unsupported(const char* what, Word number, Place place);

}  // namespace rastrum::compiler
