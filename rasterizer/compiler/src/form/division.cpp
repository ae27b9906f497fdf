#include <bit>

#include "form/builder.hpp"

// No processor divides integers in lanes, but a constant divisor has a reciprocal in fixed point.
namespace rastrum::compiler {
namespace {

class ConstantDivision {
public:
    ConstantDivision(Builder& builder, Word divisor) : builder_(builder), divisor_(divisor) {}

    /// That of the magnitude, with the sign put back.
    Value signed_quotient(Value a) {
        const Value sign = with(Op::shift_right, a, 31);
        const auto with_sign = [&](Value x) {
            return builder_.compute(Op::subtract_int, builder_.compute(Op::bit_xor, x, sign), sign);
        };
        return with_sign(quotient_of_small(with_sign(a)));
    }

    /// Twice that of the half, which may be one short.
    Value unsigned_quotient(Value a) {
        if (std::has_single_bit(divisor_)) return quotient_of_small(a);
        const Value about = with(Op::shift_left, quotient_of_small(shifted_down(a, 1)), 1);
        const Value is_short =
            builder_.compute(Op::less_int, builder_.constant(divisor_ - 1), rest(a, about));
        return builder_.compute(Op::subtract_int, about, is_short);
    }

    Value rest(Value a, Value quotient) {
        return builder_.compute(Op::subtract_int, a, with(Op::multiply_int, quotient, divisor_));
    }

private:
    /// For a <= 2^31, where the error of a 32-bit reciprocal that is rounded up stays below
    /// 1/divisor.
    Value quotient_of_small(Value a) {
        const auto bits = static_cast<Word>(std::bit_width(divisor_ - 1));
        if (std::has_single_bit(divisor_)) return shifted_down(a, bits);
        const auto reciprocal = static_cast<Word>((std::uint64_t{1} << (31 + bits)) / divisor_ + 1);
        return with(Op::shift_right, with(Op::multiply_high, a, reciprocal), bits - 1);
    }

    Value shifted_down(Value a, Word bits) {
        return with(Op::bit_and, with(Op::shift_right, a, bits), true_word >> bits);
    }
    Value with(Op op, Value a, Word b) { return builder_.compute(op, a, builder_.constant(b)); }

    Builder& builder_;
    Word divisor_;
};

}  // namespace

Value Builder::shortcut_for_division(Op op, Value a, Word b) {
    if (b == 0 || b > 1U << 30) return no_value;
    if (op == Op::remainder_uint && std::has_single_bit(b)) {
        return compute(Op::bit_and, a, constant(b - 1));
    }
    ConstantDivision division(*this, b);
    const bool is_signed = op == Op::divide_int || op == Op::remainder_int;
    const Value quotient = is_signed ? division.signed_quotient(a) : division.unsigned_quotient(a);
    return op == Op::divide_int || op == Op::divide_uint ? quotient : division.rest(a, quotient);
}

}  // namespace rastrum::compiler
