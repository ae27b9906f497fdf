#include "opengl/glsl_syntax.hpp"

#include <algorithm>
#include <string_view>

namespace rastrum::detail::opengl {
namespace {

void widen(Expression& value, int rows) {
    if (value.type.rows == rows) return;
    const ValueType wider{rows, 1, value.type.number};
    value = {call_text(type_name(wider), {value}), Precedence::primary, wider};
}

/// GLSL takes a scalar for a vector only in these signatures, where `s` marks it.
bool takes_scalars(const std::string& function, const std::vector<Expression>& arguments) {
    constexpr std::array<std::string_view, 8> signatures{"mod vs",         "min vs",     "max vs",
                                                         "clamp vss",      "mix vvs",    "step sv",
                                                         "smoothstep ssv", "refract vvs"};
    std::string signature = function + ' ';
    for (const Expression& argument : arguments) signature += argument.type.rows == 1 ? 's' : 'v';
    return std::find(signatures.begin(), signatures.end(), signature) != signatures.end();
}

const char* vector_comparison(const std::string& sign) {
    if (sign == "<") return "lessThan";
    if (sign == "<=") return "lessThanEqual";
    if (sign == ">") return "greaterThan";
    if (sign == ">=") return "greaterThanEqual";
    return sign == "==" ? "equal" : "notEqual";
}

/// The right side keeps its parentheses, since floating-point arithmetic is not associative.
Expression infix(const Expression& left, const std::string& sign, const Expression& right,
                 Precedence precedence) {
    const auto tighter = static_cast<Precedence>(static_cast<int>(precedence) + 1);
    const bool chains = precedence >= Precedence::sum;
    return {bound(left, chains ? precedence : tighter) + ' ' + sign + ' ' + bound(right, tighter),
            precedence};
}

Expression spelled(const Step& step, std::vector<Expression>& arguments) {
    const auto widen_from = [&](std::size_t first) {
        for (std::size_t k = first; k < arguments.size(); ++k) widen(arguments[k], step.type.rows);
    };
    switch (step.operation) {
        case Operation::prefix:
            widen_from(0);
            return {step.name + bound(arguments[0], Precedence::primary), Precedence::prefix};
        case Operation::arithmetic:
            if (step.name.find_first_of("&|^<>") == 0) {
                widen(arguments[0], step.type.rows);
                return {bound(arguments[0], Precedence::prefix) + ' ' + step.name + ' ' +
                            bound(arguments[1], Precedence::prefix),
                        Precedence::choice};
            }
            if (arguments[1].type.rows == 1) widen(arguments[0], step.type.rows);
            [[fallthrough]];
        case Operation::product: {
            const bool is_sum = step.name == "+" || step.name == "-";
            return infix(arguments[0], step.name, arguments[1],
                         is_sum ? Precedence::sum : Precedence::product);
        }
        case Operation::comparison:
            widen_from(0);
            if (step.type.rows > 1) return {call_text(vector_comparison(step.name), arguments)};
            return infix(arguments[0], step.name, arguments[1], Precedence::comparison);
        case Operation::logic: {
            const bool compares = step.name == "==" || step.name == "!=";
            return infix(arguments[0], step.name, arguments[1],
                         compares ? Precedence::comparison : Precedence::logic);
        }
        case Operation::select:
            widen_from(1);
            if (arguments[0].type.rows > 1) {
                return {call_text("mix", {arguments[2], arguments[1], arguments[0]})};
            }
            return {bound(arguments[0], Precedence::prefix) + " ? " +
                        bound(arguments[1], Precedence::logic) + " : " +
                        bound(arguments[2], Precedence::logic),
                    Precedence::choice};
        default:
            if (arguments.size() > 1 && step.type.rows > 1 && step.type.columns == 1 &&
                !takes_scalars(step.name, arguments)) {
                widen_from(0);
            }
            return {call_text(step.name, arguments)};
    }
}

}  // namespace

std::string type_name(const ValueType& type) {
    const auto [rows, columns, number] = type;
    const auto kind = static_cast<std::size_t>(number);
    if (rows == 1) return std::array{"float", "int", "uint", "bool"}[kind];
    if (columns == 1) return std::array{"vec", "ivec", "uvec", "bvec"}[kind] + std::to_string(rows);
    return "mat" + std::to_string(columns) + (rows == columns ? "" : 'x' + std::to_string(rows));
}

const char* type_name(SamplerKind kind) {
    if (kind == SamplerKind::plain) return "sampler2D";
    return kind == SamplerKind::cube ? "samplerCube" : "sampler2DShadow";
}

std::string bound(const Expression& expression, Precedence required) {
    return expression.precedence < required ? '(' + expression.text + ')' : expression.text;
}

std::string call_text(const std::string& function, const std::vector<Expression>& arguments) {
    std::string text = function + '(';
    for (const Expression& argument : arguments) {
        if (&argument != &arguments.front()) text += ", ";
        text += argument.text;
    }
    return text + ')';
}

Expression apply(const Step& step, std::vector<Expression> arguments) {
    Expression result = spelled(step, arguments);
    result.type = step.type;
    return result;
}

}  // namespace rastrum::detail::opengl
