#pragma once

#include <initializer_list>

#include "rastrum/detail/shape.hpp"

// How the operations on Symbols reach whoever is recording them.
namespace rastrum::detail {

enum class Operation : char {
    input,       ///< the variable `name`
    prefix,      ///< name a
    arithmetic,  ///< a name b, on scalars
    comparison,  ///< a name b
    logic,       ///< a name b, on conditions
    select,      ///< a ? b : c
    product,     ///< a * b, with a matrix
    call,        ///< name(a, ...)
    derivative,  ///< name(a)
    lookup,      ///< name(sampler, a, ...)
    element,     ///< array[a]
    variable,    ///< a new variable, which starts as a, if there is one
    load,        ///< what the variable a holds now

    // These have no result.
    assign,      ///< a = b
    begin_if,    ///< if (a) {
    begin_else,  ///< } else {
    begin_loop,  ///< while (true) {
    break_if,    ///< if (a) break
    end_block,   ///< }
    output,      ///< name = a
    discard      ///< if (a) discard
};

/// A scalar, a vector or a column-major matrix.
struct ValueType {
    int rows = 1;
    int columns = 1;
    NumberType number = NumberType::float32;

    [[nodiscard]] constexpr int size() const { return rows * columns; }
    friend bool operator==(const ValueType&, const ValueType&) = default;
};
template <Basic X>
inline constexpr ValueType type_of{Shape<X>::rows, Shape<X>::columns, number_type<X>};

/// A value of Symbols, or of plain floats.
struct Operand {
    const glsl::Symbol* symbols;
    const float* numbers;
    ValueType type;
};

template <Basic X> Operand operand(const X& x) {
    if constexpr (OfFloats<X>) {
        return {nullptr, reinterpret_cast<const float*>(&x), type_of<X>};
    } else {
        static_assert(std::same_as<NumberOfBasic<X>, glsl::Symbol>);
        return {reinterpret_cast<const glsl::Symbol*>(&x), nullptr, type_of<X>};
    }
}

/// Fills `result`, if the operation has one, with a Symbol for each component.
void record(Operation operation, const char* name, std::initializer_list<Operand> operands = {},
            ValueType type = {}, glsl::Symbol* result = nullptr);

template <Basic Result, Basic... Xs>
Result recorded(Operation operation, const char* name, const Xs&... xs) {
    Result result;
    record(operation, name, {operand(xs)...}, type_of<Result>,
           reinterpret_cast<glsl::Symbol*>(&result));
    return result;
}

/// Records `array[index]`. `first` is the first of `count` elements of plain floats.
void record_element(const Operand& first, int count, const Operand& index, glsl::Symbol* result);

/// Throws if the Symbol was made in a block that has ended.
void check_block(glsl::Symbol symbol);

[[nodiscard]] inline bool is_plain(const glsl::Symbol& symbol) {
    if (symbol.block != 0) check_block(symbol);
    return symbol.kind == glsl::Symbol::plain;
}

/// A plain condition is a choice on a uniform, and like a C++ `if` it leaves no trace.
template <Basic X>
requires std::same_as<NumberOfBasic<X>, glsl::Symbol> X
choose(const glsl::SymbolCondition& condition, const X& yes, const X& no) {
    if (is_plain(condition.truth)) return condition.truth.word != 0 ? yes : no;
    return recorded<X>(Operation::select, "", condition, yes, no);
}

}  // namespace rastrum::detail
