// GLSL's built-ins and operators for a debugger's `print`, which cannot call a function object or a
// template that the program has not used. debugger/calculator.py fills in a request and calls this.

#include <algorithm>
#include <array>
#include <cstdint>
#include <optional>
#include <span>
#include <string>
#include <string_view>

#include "rastrum/glsl.hpp"
#include "simd/float_mode.hpp"

namespace rastrum::detail::calculator {

/// A float, a vector or a matrix, column by column.
struct Term {
    std::int32_t columns = 1;
    std::int32_t rows = 1;
    std::array<float, 16> numbers{};

    [[nodiscard]] int size() const { return columns * rows; }
    /// A float stands for a vector or a matrix of any size.
    [[nodiscard]] float at(int index) const { return numbers[size() == 1 ? 0 : index]; }
};

struct Request {
    std::array<char, 28> function;
    std::int32_t count;
    std::array<Term, 3> terms;
};

namespace {

using Terms = std::span<const Term>;

struct ComponentRule {
    std::string_view name;
    std::size_t arguments;
    float (*apply)(float, float, float);
};

// clang-format off
#define RASTRUM_OF_1(name) \
    ComponentRule{#name, 1, [](float x, float, float) { return glsl::name(x); }}
#define RASTRUM_OF_2(name) \
    ComponentRule{#name, 2, [](float x, float y, float) { return glsl::name(x, y); }}
#define RASTRUM_OF_3(name) \
    ComponentRule{#name, 3, [](float x, float y, float z) { return glsl::name(x, y, z); }}

constexpr std::array component_rules{
    ComponentRule{"+", 1, [](float x, float, float) { return x; }},
    ComponentRule{"-", 1, [](float x, float, float) { return -x; }},
    ComponentRule{"+", 2, [](float x, float y, float) { return x + y; }},
    ComponentRule{"-", 2, [](float x, float y, float) { return x - y; }},
    ComponentRule{"*", 2, [](float x, float y, float) { return x * y; }},
    ComponentRule{"/", 2, [](float x, float y, float) { return x / y; }},
    RASTRUM_OF_1(abs), RASTRUM_OF_1(sign), RASTRUM_OF_1(floor), RASTRUM_OF_1(ceil),
    RASTRUM_OF_1(fract), RASTRUM_OF_2(mod), RASTRUM_OF_2(min), RASTRUM_OF_2(max),
    RASTRUM_OF_3(clamp), RASTRUM_OF_3(mix), RASTRUM_OF_2(step), RASTRUM_OF_3(smoothstep),
    RASTRUM_OF_1(sqrt), RASTRUM_OF_1(inversesqrt), RASTRUM_OF_2(pow), RASTRUM_OF_1(exp),
    RASTRUM_OF_1(exp2), RASTRUM_OF_1(log), RASTRUM_OF_1(log2), RASTRUM_OF_1(radians),
    RASTRUM_OF_1(degrees), RASTRUM_OF_1(sin), RASTRUM_OF_1(cos), RASTRUM_OF_1(tan),
    RASTRUM_OF_1(asin), RASTRUM_OF_1(acos), RASTRUM_OF_1(atan), RASTRUM_OF_2(atan)};
// clang-format on

std::optional<Term> by_component(const ComponentRule& rule, Terms terms) {
    Term result = *std::ranges::max_element(terms, {}, &Term::size);
    for (const Term& term : terms) {
        if (term.size() > 1 && (term.rows != result.rows || term.columns != result.columns)) {
            return std::nullopt;
        }
    }
    for (int i = 0; i < result.size(); ++i) {
        result.numbers[i] =
            rule.apply(terms.front().at(i), terms[terms.size() / 2].at(i), terms.back().at(i));
    }
    return result;
}

template <class X> X value_of(const Term& term) {
    X value;
    std::copy_n(term.numbers.begin(), term.size(), reinterpret_cast<float*>(&value));
    return value;
}

template <class X> Term term_of(const X& value) {
    Term term{Shape<X>::columns, Shape<X>::rows};
    std::copy_n(reinterpret_cast<const float*>(&value), term.size(), term.numbers.begin());
    return term;
}

/// `shapes` has a letter for each term: a float, a vector of N, an N by N matrix, or `?`.
template <int N>
std::optional<Term> on_whole(std::string_view name, std::string_view shapes, Terms terms) {
    const auto is = [&](std::string_view function, std::string_view arguments) {
        return name == function && shapes == arguments;
    };
    const auto v = [&](int index) { return value_of<glm::vec<N, float>>(terms[index]); };
    const auto m = [&](int index) { return value_of<glm::mat<N, N, float>>(terms[index]); };
    if (is("*", "mv")) return term_of(m(0) * v(1));
    if (is("*", "vm")) return term_of(v(0) * m(1));
    if (is("*", "mm")) return term_of(m(0) * m(1));
    if (is("matrixCompMult", "mm")) return term_of(glsl::matrixCompMult(m(0), m(1)));
    if (is("transpose", "m")) return term_of(glsl::transpose(m(0)));
    if (is("dot", "vv")) return term_of(glsl::dot(v(0), v(1)));
    if (is("length", "v")) return term_of(glsl::length(v(0)));
    if (is("distance", "vv")) return term_of(glsl::distance(v(0), v(1)));
    if (is("normalize", "v")) return term_of(glsl::normalize(v(0)));
    if (is("reflect", "vv")) return term_of(glsl::reflect(v(0), v(1)));
    if (is("refract", "vvf")) return term_of(glsl::refract(v(0), v(1), terms[2].at(0)));
    if (is("faceforward", "vvv")) return term_of(glsl::faceforward(v(0), v(1), v(2)));
    if constexpr (N == 3) {
        if (is("cross", "vv")) return term_of(glsl::cross(v(0), v(1)));
    }
    return std::nullopt;
}

std::optional<Term> calculate(std::string_view name, Terms terms) {
    const int size = terms.front().rows;
    std::string shapes;
    for (const Term& term : terms) {
        const bool square = term.columns == size;
        if (term.size() == 1) {
            shapes += 'f';
        } else {
            shapes += term.rows != size ? '?' : term.columns == 1 ? 'v' : square ? 'm' : '?';
        }
    }
    const bool scales = terms.front().size() == 1 || terms.back().size() == 1;
    const bool has_matrix = terms.front().columns > 1 || terms.back().columns > 1;
    for (const ComponentRule& rule : component_rules) {
        if (name == "*" && has_matrix && !scales) break;
        if (rule.name == name && rule.arguments == terms.size()) return by_component(rule, terms);
    }
    if (size == 2) return on_whole<2>(name, shapes, terms);
    return size == 3 ? on_whole<3>(name, shapes, terms) : on_whole<4>(name, shapes, terms);
}

}  // namespace

extern "C" {

Request rastrum_calculator_request;

/// Null if no such function takes such arguments. Results outlive a few more calls, since a
/// debugger needs the address of each part of an expression.
const Term* rastrum_calculate() {
    static std::array<Term, 64> results;
    static std::size_t next = 0;

    const PipelineFloatMode mode;
    const Request& request = rastrum_calculator_request;
    const std::optional<Term> result =
        calculate(request.function.data(), Terms{request.terms}.first(request.count));
    return result ? &(results[next++ % results.size()] = *result) : nullptr;
}

}  // extern "C"

}  // namespace rastrum::detail::calculator
