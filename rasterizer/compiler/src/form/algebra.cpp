#include <bit>
#include <cmath>

#include "form/builder.hpp"

// Only identities that keep every bit of a result, short of denormals and the payloads of NaNs.
namespace rastrum::compiler {
namespace {

constexpr Word one_as_float = std::bit_cast<Word>(1.f);

/// Such a float has an exact reciprocal.
bool is_modest_power_of_two(Word word) {
    const Word exponent = word >> 23 & 0xFF;
    return (word & 0x7FFFFF) == 0 && exponent > 1 && exponent < 253;
}

}  // namespace

Value Builder::shortcut(const Instruction& instruction) {
    const auto [op, number, a, b, c, extent] = instruction;
    if (op == Op::uniform_at && constant_in(a)) {
        return compute({Op::uniform, number + *constant_in(a)});
    }
    if (!is_arithmetic(op)) return no_value;
    if (op == Op::select) return shortcut_for_select(a, b, c);

    const std::optional<Word> right = constant_in(b);
    if (constant_in(a) && (right || b == no_value)) {
        return constant(evaluate(op, *constant_in(a), right.value_or(0)));
    }
    if (a == b && (op == Op::bit_and || op == Op::bit_or)) return a;
    if (op == Op::bit_xor && code_[b].op == Op::bit_and && code_[b].a == a) {
        if (const auto bits = constant_in(code_[b].b)) {
            return compute(Op::bit_and, a, constant(~*bits));
        }
    }
    return right ? shortcut_with_constant(op, a, *right) : no_value;
}

Value Builder::shortcut_with_constant(Op op, Value a, Word b) {
    switch (op) {
        using enum Op;
        case multiply: return b == one_as_float ? a : no_value;
        case divide:
            if (!is_modest_power_of_two(b)) return no_value;
            return compute(multiply, a,
                           this->constant(std::bit_cast<Word>(1 / std::bit_cast<float>(b))));
        case subtract:
        case subtract_int:
        case shift_left:
        case shift_right: return b == 0 ? a : no_value;
        case add_int:
            if (code_[a].op != add_int || !constant_in(code_[a].b)) return b == 0 ? a : no_value;
            b += code_[code_[a].b].number;
            a = code_[a].a;
            return compute(add_int, a, this->constant(b));
        case multiply_int: return b == 1 ? a : no_value;
        case divide_int:
        case divide_uint:
        case remainder_int:
        case remainder_uint: return shortcut_for_division(op, a, b);
        case bit_and: return b == true_word ? a : b == 0 ? this->constant(0) : no_value;
        case bit_or: return b == 0 ? a : b == true_word ? this->constant(true_word) : no_value;
        case bit_xor:
            if (b == 0) return a;
            return code_[a].op == bit_xor && constant_in(code_[a].b) == b ? code_[a].a : no_value;
        default: return no_value;
    }
}

/// For a selection that is a minimum or a maximum.
Value Builder::shortcut_for_extreme(Instruction test, Value yes, Value no) {
    if (test.op == Op::less_int && test.a == yes && test.b == no) {
        return compute(Op::lesser_int, yes, no);
    }
    if (test.op == Op::less_int && test.a == no && test.b == yes) {
        return compute(Op::greater_int, yes, no);
    }

    // Of a constant and a float that is ignored if it is NaN. Only between zeros does the order
    // matter.
    const Instruction extreme = code_[yes];
    const std::optional<Word> bound = constant_in(no);
    if ((extreme.op != Op::lesser && extreme.op != Op::greater) || extreme.a != no || !bound ||
        test != Instruction{Op::equal, 0, extreme.b, extreme.b}) {
        return no_value;
    }
    if (std::isnormal(std::bit_cast<float>(*bound))) return compute(extreme.op, extreme.b, no);
    if (*bound != 0 || extreme.op != Op::greater) return no_value;
    return compute(Op::bit_and, compute(Op::less_equal, no, extreme.b), extreme.b);
}

Value Builder::shortcut_for_select(Value condition, Value yes, Value no) {
    if (const auto truth = constant_in(condition)) return *truth != 0 ? yes : no;
    if (yes == no) return yes;
    const Instruction test = code_[condition];
    if (test.op == Op::bit_xor && constant_in(test.b) == true_word) {
        return compute(Op::select, test.a, no, yes);
    }
    const auto repeats_test = [&](Value side) {
        return code_[side].op == Op::select && code_[side].a == condition;
    };
    if (repeats_test(yes)) return compute(Op::select, condition, code_[yes].b, no);
    if (repeats_test(no)) return compute(Op::select, condition, yes, code_[no].c);
    if (const Value extreme = shortcut_for_extreme(test, yes, no); extreme != no_value) {
        return extreme;
    }
    if (code_[yes].op == Op::bit_and && code_[yes].a == condition) {
        return compute(Op::select, condition, code_[yes].b, no);
    }
    if (constant_in(no) == Word{0}) return compute(Op::bit_and, condition, yes);
    return no_value;
}

}  // namespace rastrum::compiler
