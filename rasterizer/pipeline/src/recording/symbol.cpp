// The operations on Symbols. Those on plain numbers alone are done at once; the rest are recorded.
#include "rastrum/glsl/symbol.hpp"

#include <algorithm>
#include <functional>
#include <string_view>

#include "core/access.hpp"
#include "rastrum/error.hpp"
#include "rastrum/glsl/lookups.hpp"
#include "recording/recording.hpp"

namespace rastrum::detail {
namespace {

using glsl::Symbol;
using glsl::SymbolCondition;

Symbol record_scalar(Step step, std::initializer_list<Symbol> scalars) {
    Recording& recording = RecordingScope::current();
    for (const Symbol& scalar : scalars) step.arguments.push_back(recording.argument(scalar));
    Symbol result;
    recording.add(std::move(step), &result);
    return result;
}

template <class Compute> Symbol record_arithmetic(const char* sign, Symbol a, Symbol b) {
    if (is_plain(a) && is_plain(b)) return Compute{}(a.value, b.value);
    return record_scalar({Operation::arithmetic, sign}, {a, b});
}

SymbolCondition record_condition(Operation operation, const char* sign,
                                 std::initializer_list<Symbol> scalars) {
    return SymbolCondition(
        record_scalar({.operation = operation, .name = sign, .is_condition = true}, scalars));
}

template <class Compute> SymbolCondition record_comparison(const char* sign, Symbol a, Symbol b) {
    if (is_plain(a) && is_plain(b)) return Compute{}(a.value, b.value);
    return record_condition(Operation::comparison, sign, {a, b});
}

/// A plain condition is a choice on a uniform, and like a C++ `if` it leaves no trace. `Compute`
/// is commutative.
template <class Compute>
SymbolCondition record_logic(const char* sign, SymbolCondition a, SymbolCondition b) {
    if (is_plain(b.truth)) std::swap(a, b);
    if (!is_plain(a.truth)) return record_condition(Operation::logic, sign, {a.truth, b.truth});
    const bool if_true = Compute{}(a.truth.value != 0, true);
    const bool if_false = Compute{}(a.truth.value != 0, false);
    if (if_true == if_false) return if_true;
    return if_true ? b : !b;
}

/// Texture units are few, so equal samplers share one.
int sampler_number(Recording& recording, const RecordedSampler& wanted) {
    const auto known =
        std::find_if(recording.samplers.begin(), recording.samplers.end(), [&](const auto& each) {
            return Access::storage(each.sampler) == Access::storage(wanted.sampler) &&
                   each.sampler.state() == wanted.sampler.state() && each.kind == wanted.kind &&
                   each.compare == wanted.compare;
        });
    const auto number = static_cast<int>(known - recording.samplers.begin());
    if (known == recording.samplers.end()) recording.samplers.push_back(wanted);
    return number;
}

template <class Result>
Result record_lookup(const RecordedSampler& sampler, const Operand& coordinates, Level kind,
                     const Symbol& level) {
    Recording& recording = RecordingScope::current();
    // A vertex shader's own level is 0, so there a bias is the level.
    const bool exact =
        kind == Level::exact || (kind == Level::biased && recording.stage == ShaderStage::vertex);
    Step step{.operation = Operation::lookup,
              .name = exact ? "textureLod" : "texture",
              .arguments = {recording.argument(coordinates)},
              .rows = Shape<Result>::rows,
              .resource = sampler_number(recording, sampler)};
    if (kind != Level::automatic) step.arguments.push_back(recording.argument(level));
    Result result;
    recording.add(std::move(step), reinterpret_cast<Symbol*>(&result));
    return result;
}

/// An array that is indexed several times, as bones are, is uploaded once.
int array_number(Recording& recording, const Operand& first, int count) {
    const std::span values(first.numbers, count * first.rows * first.columns);
    const auto known =
        std::find_if(recording.arrays.begin(), recording.arrays.end(), [&](const auto& array) {
            return array.origin == values.data() && array.count == count &&
                   array.rows == first.rows && array.columns == first.columns &&
                   std::equal(values.begin(), values.end(), &recording.numbers[array.first_number]);
        });
    const auto number = static_cast<int>(known - recording.arrays.begin());
    if (known == recording.arrays.end()) {
        recording.arrays.push_back({values.data(), static_cast<int>(recording.numbers.size()),
                                    count, first.rows, first.columns});
        recording.numbers.insert(recording.numbers.end(), values.begin(), values.end());
    }
    return number;
}

}  // namespace
}  // namespace rastrum::detail

namespace rastrum::glsl {

SymbolCondition::operator bool() const {
    if (detail::is_plain(truth)) return truth.value != 0;
    throw Error("a shader branches on a per-vertex or per-fragment value: use select()");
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
    if (detail::is_plain(a)) return -a.value;
    return detail::record_scalar({detail::Operation::prefix, "-"}, {a});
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
    if (detail::is_plain(a.truth)) return a.truth.value == 0;
    return detail::record_condition(detail::Operation::prefix, "!", {a.truth});
}

}  // namespace rastrum::glsl

namespace rastrum::detail {

void record_call(const char* function, std::initializer_list<Operand> operands,
                 glsl::Symbol* result, int result_rows, int result_columns) {
    Recording& recording = RecordingScope::current();
    if (is_derivative(function)) check_may_take_derivatives(recording.stage);
    const bool is_product = function == std::string_view("*");
    Step step{.operation = is_product ? Operation::product : Operation::call,
              .name = function,
              .rows = result_rows,
              .columns = result_columns};
    for (const Operand& each : operands) step.arguments.push_back(recording.argument(each));
    recording.add(std::move(step), result);
}

glsl::Symbol record_select(glsl::SymbolCondition condition, glsl::Symbol yes, glsl::Symbol no) {
    if (is_plain(condition.truth)) return condition.truth.value != 0 ? yes : no;
    return record_scalar({Operation::select}, {condition.truth, yes, no});
}

void record_element(Operand array, int count, glsl::Symbol index, glsl::Symbol* result) {
    Recording& recording = RecordingScope::current();
    recording.add({.operation = Operation::element,
                   .arguments = {recording.argument(index)},
                   .rows = array.rows,
                   .columns = array.columns,
                   .resource = array_number(recording, array, count)},
                  result);
}

template <>
glsl::vec4<glsl::Symbol> look_up(const Sampler2D& sampler, const glsl::vec2<glsl::Symbol>& uv,
                                 Level kind, const glsl::Symbol& level) {
    return record_lookup<glsl::vec4<glsl::Symbol>>({sampler, SamplerKind::plain, {}}, operand(uv),
                                                   kind, level);
}

template <>
glsl::vec4<glsl::Symbol> look_up(const SamplerCube& sampler,
                                 const glsl::vec3<glsl::Symbol>& direction, Level kind,
                                 const glsl::Symbol& level) {
    return record_lookup<glsl::vec4<glsl::Symbol>>({sampler, SamplerKind::cube, {}},
                                                   operand(direction), kind, level);
}

template <>
glsl::Symbol look_up(const Sampler2DShadow& sampler, const glsl::vec3<glsl::Symbol>& uv_reference) {
    return record_lookup<glsl::Symbol>({sampler, SamplerKind::shadow, sampler.compare()},
                                       operand(uv_reference), Level::automatic, 0);
}

}  // namespace rastrum::detail
