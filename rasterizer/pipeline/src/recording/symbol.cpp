// The operations on Symbols. Those on plain numbers alone are done at once; the rest are recorded.
#include "rastrum/glsl/symbol.hpp"

#include <bit>
#include <functional>

#include "rastrum/detail/record.hpp"
#include "rastrum/error.hpp"

namespace rastrum::detail {
namespace {

using glsl::Symbol;
using glsl::SymbolCondition;

float plain_value(Symbol symbol) { return std::bit_cast<float>(symbol.word); }

template <class Compute> Symbol record_arithmetic(const char* sign, Symbol a, Symbol b) {
    if (is_plain(a) && is_plain(b)) return Compute{}(plain_value(a), plain_value(b));
    return recorded<Symbol>(Operation::arithmetic, sign, a, b);
}

template <class Compute> SymbolCondition record_comparison(const char* sign, Symbol a, Symbol b) {
    if (is_plain(a) && is_plain(b)) return Compute{}(plain_value(a), plain_value(b));
    return recorded<SymbolCondition>(Operation::comparison, sign, a, b);
}

/// A plain condition is a choice on a uniform, and like a C++ `if` it leaves no trace. `Compute`
/// is commutative.
template <class Compute>
SymbolCondition record_logic(const char* sign, SymbolCondition a, SymbolCondition b) {
    if (is_plain(b.truth)) std::swap(a, b);
    if (!is_plain(a.truth)) return recorded<SymbolCondition>(Operation::logic, sign, a, b);
    const bool if_true = Compute{}(a.truth.word != 0, true);
    const bool if_false = Compute{}(a.truth.word != 0, false);
    if (if_true == if_false) return if_true;
    return if_true ? b : !b;
}

}  // namespace
}  // namespace rastrum::detail

namespace rastrum::glsl {

Symbol::Symbol(const SymbolCondition& truth)
    : Symbol(detail::is_plain(truth.truth)
                 ? Symbol(truth.truth.word)
                 : detail::recorded<Symbol>(detail::Operation::call, "float", truth)) {}

Symbol::operator SymbolCondition() const { return *this != 0; }

bool SymbolCondition::plain_truth() const {
    if (detail::is_plain(truth)) return truth.word != 0;
    throw Error("a shader uses if on a per-vertex or per-fragment value: use branch() or select()");
}

Symbol operator+(Symbol a, Symbol b) { return detail::record_arithmetic<std::plus<>>("+", a, b); }
Symbol operator-(Symbol a, Symbol b) { return detail::record_arithmetic<std::minus<>>("-", a, b); }
Symbol operator*(Symbol a, Symbol b) {
    return detail::record_arithmetic<std::multiplies<>>("*", a, b);
}
Symbol operator/(Symbol a, Symbol b) {
    return detail::record_arithmetic<std::divides<>>("/", a, b);
}
Symbol operator-(Symbol a) {
    if (detail::is_plain(a)) return -detail::plain_value(a);
    return detail::recorded<Symbol>(detail::Operation::prefix, "-", a);
}

SymbolCondition operator<(Symbol a, Symbol b) {
    return detail::record_comparison<std::less<>>("<", a, b);
}
SymbolCondition operator<=(Symbol a, Symbol b) {
    return detail::record_comparison<std::less_equal<>>("<=", a, b);
}
SymbolCondition operator>(Symbol a, Symbol b) {
    return detail::record_comparison<std::greater<>>(">", a, b);
}
SymbolCondition operator>=(Symbol a, Symbol b) {
    return detail::record_comparison<std::greater_equal<>>(">=", a, b);
}
SymbolCondition operator==(Symbol a, Symbol b) {
    return detail::record_comparison<std::equal_to<>>("==", a, b);
}
SymbolCondition operator!=(Symbol a, Symbol b) {
    return detail::record_comparison<std::not_equal_to<>>("!=", a, b);
}

SymbolCondition operator&&(SymbolCondition a, SymbolCondition b) {
    return detail::record_logic<std::logical_and<>>("&&", a, b);
}
SymbolCondition operator||(SymbolCondition a, SymbolCondition b) {
    return detail::record_logic<std::logical_or<>>("||", a, b);
}
SymbolCondition operator==(SymbolCondition a, SymbolCondition b) {
    return detail::record_logic<std::equal_to<>>("==", a, b);
}
SymbolCondition operator!=(SymbolCondition a, SymbolCondition b) {
    return detail::record_logic<std::not_equal_to<>>("!=", a, b);
}
SymbolCondition operator!(SymbolCondition a) {
    if (detail::is_plain(a.truth)) return a.truth.word == 0;
    return detail::recorded<SymbolCondition>(detail::Operation::prefix, "!", a);
}

}  // namespace rastrum::glsl
