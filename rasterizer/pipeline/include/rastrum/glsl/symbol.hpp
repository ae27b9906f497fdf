#pragma once

#include <concepts>
#include <cstdint>
#include <initializer_list>

namespace rastrum::glsl {

/// The number type of the OpenGL back end. It computes nothing: each operation is recorded, and
/// the record becomes GLSL.
struct Symbol {
    std::uint32_t node;  ///< in the current recording; 0 for a plain number
    float value;         ///< of a plain number

    Symbol() = default;
    template <class Scalar>
    requires std::same_as<Scalar, float> || std::same_as<Scalar, int> Symbol(Scalar number)
        : node(0), value(static_cast<float>(number)) {}
};

/// What comparing Symbols gives.
struct SymbolCondition {
    Symbol truth;  ///< a plain one is 0 or 1

    SymbolCondition() = default;
    template <std::same_as<bool> Truth> SymbolCondition(Truth value) : truth(value ? 1 : 0) {}
    explicit SymbolCondition(Symbol recorded) : truth(recorded) {}

    /// Only so that a shader's `if` is reported once, by LaneMask, which says what to write.
    explicit operator bool() const;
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

namespace rastrum::detail {

/// A scalar, vector or column-major matrix of a recorded call, of Symbols or of plain floats.
struct Operand {
    const glsl::Symbol* symbols;
    const float* numbers;
    int rows;
    int columns;
};

/// Records GLSL's `function` (or "*", for a product with a matrix).
void record_call(const char* function, std::initializer_list<Operand> operands,
                 glsl::Symbol* result, int result_rows, int result_columns);

/// A shader's true-or-false input. The recorder supplies a condition where the others have 0 or 1.
template <class T> auto input_truth(const T& number) { return number > 0.f; }
inline glsl::SymbolCondition input_truth(glsl::Symbol truth) {
    return glsl::SymbolCondition(truth);
}

glsl::Symbol record_select(glsl::SymbolCondition condition, glsl::Symbol yes, glsl::Symbol no);

/// Records `array[index]`. `array` describes the first of `count` elements of plain floats.
void record_element(Operand array, int count, glsl::Symbol index, glsl::Symbol* result);

}  // namespace rastrum::detail
