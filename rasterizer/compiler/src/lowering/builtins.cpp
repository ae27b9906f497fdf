#include <algorithm>
#include <iterator>

#include "lowering/components.hpp"
#include "rastrum/glsl/transcendental.hpp"

namespace rastrum::compiler {
namespace {

template <class Rule, std::size_t Count, class X = Term> std::vector<Value> on_each(Operands x) {
    return per_component<X, Count>(x, [](const auto&... parts) { return Rule::apply(parts...); });
}

/// `Indices` are those of the operands.
template <class Rule, std::size_t... Indices> std::vector<Value> on_vectors(Operands x) {
    return with_vector_type(x[0].type.rows, [&]<class V>(V* /*type*/) {
        return values_in(Rule::apply(read_as<V>(x[Indices].values)...));
    });
}

template <class Rule> std::vector<Value> on_matrix(const Typed& m) {
    if (m.type.rows == 2) return values_in(Rule::apply(read_as<glsl::mat2<Term>>(m.values)));
    if (m.type.rows == 3) return values_in(Rule::apply(read_as<glsl::mat3<Term>>(m.values)));
    return values_in(Rule::apply(read_as<glsl::mat4<Term>>(m.values)));
}

/// GLSL leaves a negative base undefined, but drivers turn these exponents into products, and
/// shaders have come to rely on it. For a constant exponent the test folds away.
Term power(Term base, Term exponent) {
    const auto is = [&](float number) {
        return emitted<WordTerm>(Op::equal, exponent, Term(number));
    };
    WordTerm is_product = is(0);
    for (const float number : {1.f, 2.f, 4.f}) is_product = is_product | is(number);
    const WordTerm drops_sign = is_product & detail::words::sign_bit;
    const WordTerm sign = emitted<WordTerm>(Op::bit_and, base, drops_sign);
    const Term size = emitted<Term>(Op::pow, emitted<Term>(Op::bit_xor, base, sign), exponent);
    return emitted<Term>(Op::bit_xor, size, sign & is(1));
}

/// Drivers ignore a NaN in min and max, and shaders rely on that in max(0.0, sqrt(x)). The rule
/// already ignores one on its left.
template <class Rule> Term ignoring_nan(Term x, Term y) {
    return choose(emitted<Truth>(Op::equal, y, y), Rule::apply(x, y), x);
}

std::vector<Value> fractions(Operands x) {
    return per_component<Term, 1>(x, [](Term a) { return a - rules::Trunc::apply(a); });
}

/// Newer versions of glslang have modf return both, where older ones give it a pointer.
std::vector<Value> fractions_and_wholes(Operands x) {
    std::vector<Value> both = fractions(x);
    std::ranges::copy(on_each<rules::Trunc, 1>(x), std::back_inserter(both));
    return both;
}

std::vector<Value> refracted(Operands x) {
    return with_vector_type(x[0].type.rows, [&]<class V>(V* /*type*/) {
        return values_in(rules::Refract::apply(read_as<V>(x[0].values), read_as<V>(x[1].values),
                                               read_as<Term>(x[2].values)));
    });
}

std::vector<Value> packed(Op op, const Typed& pair) {
    return values_in(
        emitted<WordTerm>(op, read_as<Term>(pair.values), read_as<Term>(pair.values, 1)));
}

std::vector<Value> unpacked(Op op, const Typed& both) {
    const auto word = read_as<WordTerm>(both.values);
    return {emitted<Term>(op, word).value, emitted<Term>(op, word >> 16).value};
}

/// Op::nothing for a built-in that is made of shorter instructions.
Op instruction_for(GLSLstd450 builtin) {
    switch (builtin) {
        case GLSLstd450Sin: return Op::sin;
        case GLSLstd450Cos: return Op::cos;
        case GLSLstd450Tan: return Op::tan;
        case GLSLstd450Asin: return Op::asin;
        case GLSLstd450Acos: return Op::acos;
        case GLSLstd450Atan: return Op::atan;
        case GLSLstd450Atan2: return Op::atan2;
        case GLSLstd450Sinh: return Op::sinh;
        case GLSLstd450Cosh: return Op::cosh;
        case GLSLstd450Tanh: return Op::tanh;
        case GLSLstd450Asinh: return Op::asinh;
        case GLSLstd450Acosh: return Op::acosh;
        case GLSLstd450Atanh: return Op::atanh;
        case GLSLstd450Exp: return Op::exp;
        case GLSLstd450Log: return Op::log;
        case GLSLstd450Exp2: return Op::exp2;
        case GLSLstd450Log2: return Op::log2;
        default: return Op::nothing;
    }
}

}  // namespace

std::vector<Value> apply_builtin(GLSLstd450 builtin, Operands x, Place place) {
    using namespace rules;
    if (const Op op = instruction_for(builtin); op != Op::nothing) return per_component(op, x);

    switch (builtin) {
        case GLSLstd450Radians: return on_each<Radians, 1>(x);
        case GLSLstd450Degrees: return on_each<Degrees, 1>(x);
        case GLSLstd450Pow: return per_component<Term, 2>(x, power);
        case GLSLstd450Sqrt: return on_each<Sqrt, 1>(x);
        case GLSLstd450InverseSqrt: return on_each<InverseSqrt, 1>(x);
        case GLSLstd450FAbs: return on_each<Abs, 1>(x);
        case GLSLstd450FSign: return on_each<Sign, 1>(x);
        case GLSLstd450Floor: return on_each<Floor, 1>(x);
        case GLSLstd450Ceil: return on_each<Ceil, 1>(x);
        case GLSLstd450Trunc: return on_each<Trunc, 1>(x);
        case GLSLstd450Round:
        case GLSLstd450RoundEven: return on_each<RoundEven, 1>(x);
        case GLSLstd450Fract: return on_each<Fract, 1>(x);
        case GLSLstd450Modf: return fractions(x);
        case GLSLstd450ModfStruct: return fractions_and_wholes(x);
        case GLSLstd450FMin: return per_component<Term, 2>(x, ignoring_nan<Min>);
        case GLSLstd450FMax: return per_component<Term, 2>(x, ignoring_nan<Max>);
        case GLSLstd450FClamp: return on_each<Clamp, 3>(x);
        case GLSLstd450FMix: return on_each<Mix, 3>(x);
        case GLSLstd450Step: return on_each<Step, 2>(x);
        case GLSLstd450SmoothStep: return on_each<Smoothstep, 3>(x);

        case GLSLstd450SAbs: return on_each<Abs, 1, IntTerm>(x);
        case GLSLstd450SSign: return on_each<Sign, 1, IntTerm>(x);
        case GLSLstd450SMin: return on_each<Min, 2, IntTerm>(x);
        case GLSLstd450SMax: return on_each<Max, 2, IntTerm>(x);
        case GLSLstd450SClamp: return on_each<Clamp, 3, IntTerm>(x);
        case GLSLstd450UMin: return on_each<Min, 2, UIntTerm>(x);
        case GLSLstd450UMax: return on_each<Max, 2, UIntTerm>(x);
        case GLSLstd450UClamp: return on_each<Clamp, 3, UIntTerm>(x);

        case GLSLstd450Length: return on_vectors<Length, 0>(x);
        case GLSLstd450Distance: return on_vectors<Distance, 0, 1>(x);
        case GLSLstd450Normalize: return on_vectors<Normalize, 0>(x);
        case GLSLstd450FaceForward: return on_vectors<Faceforward, 0, 1, 2>(x);
        case GLSLstd450Reflect: return on_vectors<Reflect, 0, 1>(x);
        case GLSLstd450Refract: return refracted(x);
        case GLSLstd450Cross:
            return values_in(Cross::apply(read_as<glsl::vec3<Term>>(x[0].values),
                                          read_as<glsl::vec3<Term>>(x[1].values)));
        case GLSLstd450Determinant: return on_matrix<Determinant>(x[0]);
        case GLSLstd450MatrixInverse: return on_matrix<Inverse>(x[0]);

        case GLSLstd450PackSnorm2x16: return packed(Op::pack_snorm, x[0]);
        case GLSLstd450PackUnorm2x16: return packed(Op::pack_unorm, x[0]);
        case GLSLstd450PackHalf2x16: return packed(Op::pack_half, x[0]);
        case GLSLstd450UnpackSnorm2x16: return unpacked(Op::unpack_snorm, x[0]);
        case GLSLstd450UnpackUnorm2x16: return unpacked(Op::unpack_unorm, x[0]);
        case GLSLstd450UnpackHalf2x16: return unpacked(Op::unpack_half, x[0]);
        default: throw unsupported("built-in", builtin, place);
    }
}

}  // namespace rastrum::compiler
