#include <functional>

#include "lowering/components.hpp"

namespace rastrum::compiler {
namespace {

Typed column_of(const Typed& matrix, int column) {
    const auto first = matrix.values.begin() + column * matrix.type.rows;
    return {{first, first + matrix.type.rows}, {.rows = matrix.type.rows}};
}

Typed transposed(const Typed& matrix) {
    Typed result{{}, {.rows = matrix.type.columns, .columns = matrix.type.rows}};
    for (int row = 0; row < matrix.type.rows; ++row) {
        for (int column = 0; column < matrix.type.columns; ++column) {
            result.values.push_back(matrix.values[column * matrix.type.rows + row]);
        }
    }
    return result;
}

std::vector<Value> dot_product(const Typed& a, const Typed& b) {
    return with_vector_type(a.type.rows, [&]<class V>(V* /*type*/) {
        return values_in(rules::Dot::apply(read_as<V>(a.values), read_as<V>(b.values)));
    });
}

/// Each row of `a` with each column of `b`. rules::Product sums from left to right too, but for
/// a mat4 and a vector.
std::vector<Value> matrix_product(const Typed& a, const Typed& b) {
    if (a.type.components() == 16 && b.type.columns == 1) {
        return values_in(rules::Product::apply(read_as<glsl::mat4<Term>>(a.values),
                                               read_as<glsl::vec4<Term>>(b.values)));
    }
    const Typed rows = transposed(a);
    std::vector<Value> product;
    for (int column = 0; column < b.type.columns; ++column) {
        for (int row = 0; row < a.type.rows; ++row) {
            product.push_back(dot_product(column_of(rows, row), column_of(b, column))[0]);
        }
    }
    return product;
}

std::vector<Value> negated(std::vector<Value> truths) {
    for (Value& truth : truths) truth = (!named<Truth>(truth)).value;
    return truths;
}

Value combined(Op op, const std::vector<Value>& truths) {
    auto all = named<Truth>(truths[0]);
    for (std::size_t i = 1; i < truths.size(); ++i) {
        all = emitted<Truth>(op, all, named<Truth>(truths[i]));
    }
    return all.value;
}

Value chosen_component(const Typed& vector, const Typed& index) {
    const auto clamped =
        named<WordTerm>(clamp_index(index, static_cast<Word>(vector.values.size())));
    auto chosen = read_as<WordTerm>(vector.values);
    for (int i = 1; i < vector.type.rows; ++i) {
        chosen = choose(clamped < WordTerm(i), chosen, read_as<WordTerm>(vector.values, i));
    }
    return chosen.value;
}

/// Op::nothing for an operator that is not a single instruction.
Op instruction_for(spv::Op op) {
    switch (op) {
        using enum spv::Op;
        case OpFAdd: return Op::add;
        case OpFSub: return Op::subtract;
        case OpFMul:
        case OpVectorTimesScalar:
        case OpMatrixTimesScalar: return Op::multiply;
        case OpFDiv: return Op::divide;
        case OpFOrdEqual: return Op::equal;
        case OpIAdd: return Op::add_int;
        case OpISub: return Op::subtract_int;
        case OpIMul: return Op::multiply_int;
        case OpSDiv: return Op::divide_int;
        case OpUDiv: return Op::divide_uint;
        case OpSMod: return Op::remainder_int;
        case OpUMod: return Op::remainder_uint;
        case OpIEqual:
        case OpLogicalEqual: return Op::equal_int;
        case OpBitwiseAnd:
        case OpLogicalAnd: return Op::bit_and;
        case OpBitwiseOr:
        case OpLogicalOr: return Op::bit_or;
        case OpBitwiseXor:
        case OpLogicalNotEqual: return Op::bit_xor;
        case OpSelect: return Op::select;
        default: return Op::nothing;
    }
}

}  // namespace

std::vector<Value> per_component(Op op, Operands operands) {
    const auto rule = [op](auto... parts) { return emitted<WordTerm>(op, parts...); };
    if (operands.size() == 1) return per_component<WordTerm, 1>(operands, rule);
    if (operands.size() == 2) return per_component<WordTerm, 2>(operands, rule);
    return per_component<WordTerm, 3>(operands, rule);
}

Fault unsupported(const char* what, Word number, Place place) {
    return {place, std::string("glslang gave ") + what + " " + std::to_string(number) +
                       ", which is no part of GLSL ES 1.00 or 3.00"};
}

Value clamp_index(const Typed& index, Word length) {
    if (index.type.kind == GlslType::Kind::unsigned_integer) {
        return rules::Min::apply(read_as<UIntTerm>(index.values), UIntTerm(length - 1)).word.value;
    }
    return rules::Clamp::apply(read_as<IntTerm>(index.values), IntTerm(0), IntTerm(length - 1))
        .word.value;
}

std::vector<Value> operate(spv::Op op, Operands x, Place place) {
    namespace words = detail::words;
    if (const Op single = instruction_for(op); single != Op::nothing) {
        return per_component(single, x);
    }

    switch (op) {
        using enum spv::Op;
        case OpFNegate: return per_component<Term, 1>(x, std::negate{});
        case OpFMod: return per_component<Term, 2>(x, rules::Mod::apply<Term>);
        case OpIsNan: return per_component<Term, 1>(x, rules::IsNan::apply<Term>);
        case OpIsInf: return per_component<Term, 1>(x, rules::IsInf::apply<Term>);
        case OpFOrdLessThan: return per_component<Term, 2>(x, std::less{});
        case OpFOrdLessThanEqual: return per_component<Term, 2>(x, std::less_equal{});
        case OpFOrdGreaterThan: return per_component<Term, 2>(x, std::greater{});
        case OpFOrdGreaterThanEqual: return per_component<Term, 2>(x, std::greater_equal{});
        case OpFOrdNotEqual:
        case OpFUnordNotEqual: return negated(per_component(Op::equal, x));

        case OpSNegate: return per_component<IntTerm, 1>(x, std::negate{});
        case OpNot:
        case OpLogicalNot: return negated(x[0].values);
        case OpShiftLeftLogical: return per_component<WordTerm, 2>(x, words::shift_left<WordTerm>);
        case OpShiftRightArithmetic:
            return per_component<WordTerm, 2>(x, words::shift_right<int, WordTerm>);
        case OpShiftRightLogical:
            return per_component<WordTerm, 2>(x, words::shift_right<unsigned, WordTerm>);
        case OpINotEqual: return negated(per_component(Op::equal_int, x));
        case OpSLessThan: return per_component<IntTerm, 2>(x, std::less{});
        case OpSLessThanEqual: return per_component<IntTerm, 2>(x, std::less_equal{});
        case OpSGreaterThan: return per_component<IntTerm, 2>(x, std::greater{});
        case OpSGreaterThanEqual: return per_component<IntTerm, 2>(x, std::greater_equal{});
        case OpULessThan: return per_component<UIntTerm, 2>(x, std::less{});
        case OpULessThanEqual: return per_component<UIntTerm, 2>(x, std::less_equal{});
        case OpUGreaterThan: return per_component<UIntTerm, 2>(x, std::greater{});
        case OpUGreaterThanEqual: return per_component<UIntTerm, 2>(x, std::greater_equal{});

        case OpBitcast: return x[0].values;
        case OpConvertFToS: return per_component<Term, 1>(x, words::from_float<int, Term>);
        case OpConvertFToU: return per_component<Term, 1>(x, words::from_float<unsigned, Term>);
        case OpConvertSToF: return per_component(Op::to_float, x);
        case OpConvertUToF:
            return per_component<WordTerm, 1>(x, words::as_float<unsigned, WordTerm>);

        case OpAny: return {combined(Op::bit_or, x[0].values)};
        case OpAll: return {combined(Op::bit_and, x[0].values)};
        case OpVectorExtractDynamic: return {chosen_component(x[0], x[1])};
        case OpDot: return dot_product(x[0], x[1]);
        case OpTranspose: return transposed(x[0]).values;
        case OpMatrixTimesVector:
        case OpMatrixTimesMatrix: return matrix_product(x[0], x[1]);
        case OpVectorTimesMatrix: return matrix_product(transposed(x[0]), x[1]);
        case OpOuterProduct: return matrix_product(x[0], transposed(x[1]));
        default: throw unsupported("SPIR-V instruction", static_cast<Word>(op), place);
    }
}

}  // namespace rastrum::compiler
