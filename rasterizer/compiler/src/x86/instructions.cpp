#include "x86/instructions.hpp"

#include <algorithm>

namespace rastrum::compiler {
namespace {

using asmjit::Imm;
using asmjit::InstId;
namespace Inst = x86::Inst;

/// Inst::kIdNone for an instruction that is not "result = a op b" on both processors.
InstId binary_instruction(Op op) {
    switch (op) {
        case Op::add: return Inst::kIdVaddps;
        case Op::subtract: return Inst::kIdVsubps;
        case Op::multiply: return Inst::kIdVmulps;
        case Op::divide: return Inst::kIdVdivps;
        case Op::lesser: return Inst::kIdVminps;
        case Op::greater: return Inst::kIdVmaxps;
        case Op::add_int: return Inst::kIdVpaddd;
        case Op::subtract_int: return Inst::kIdVpsubd;
        case Op::multiply_int: return Inst::kIdVpmulld;
        case Op::lesser_int: return Inst::kIdVpminsd;
        case Op::greater_int: return Inst::kIdVpmaxsd;
        case Op::bit_and: return Inst::kIdVandps;
        case Op::bit_or: return Inst::kIdVorps;
        case Op::bit_xor: return Inst::kIdVxorps;
        case Op::permute: return Inst::kIdVpermilps;
        default: return Inst::kIdNone;
    }
}

bool compares(Op op) {
    return op == Op::less || op == Op::less_equal || op == Op::equal || op == Op::less_int ||
           op == Op::equal_int;
}

}  // namespace

bool InstructionWriter::is_call(Value at) const {
    const Instruction& each = schedule_.code[at];
    if (each.op == Op::load_at || each.op == Op::store_at) return parts_of(each.a) > 1;
    return is_long(each.op) || each.op == Op::call;
}

/// The variable that the instruction writes, or no_value for memory.
Value InstructionWriter::target() const {
    const Instruction& each = schedule_.code[at_];
    if (each.op != Op::store) return gives_word(each.op) ? registers_.holder(at_) : no_value;
    const Value slot = schedule_.variables.of_slot(each.number);
    return schedule_.variables.last_uses[slot] == no_value ? no_value : slot;
}

void InstructionWriter::write(Value at) {
    at_ = at;
    const Instruction& each = schedule_.code[at];
    if (is_given(each.op) || schedule_.steps[at].op == Op::nothing) return;
    if (wide_ && compares(each.op)) masks_[comparisons_++ % masks_.size()] = at;
    const int parts = target() == no_value ? part_count : registers_.parts_of(target());
    for (part_ = 0; part_ < parts; ++part_) {
        registers_.begin_part(part_);
        write_part(each);
    }
}

void InstructionWriter::write_part(const Instruction& each) {
    constexpr int equal = 0, less = 1, less_equal = 2;  // the predicates of vcmpps
    constexpr int toward_minus_infinity = 9;
    if (const auto mask = mask_of(condition_of(each), part_); mask && each.op == Op::bit_and) {
        const x86::Vec other = load(each.a == condition_of(each) ? each.b : each.a);
        const x86::Vec kept = result();
        as_.k(*mask).z().vmovaps(kept, other);
        return;
    }
    if (const InstId id = binary_instruction(each.op); id != Inst::kIdNone) {
        const bool swaps = commutes(each.op) && !registers_.is_loaded(registers_.holder(each.a)) &&
                           registers_.is_loaded(registers_.holder(each.b));
        return swaps ? binary(id, each.b, each.a) : binary(id, each.a, each.b);
    }
    switch (each.op) {
        case Op::square_root: return unary(Inst::kIdVsqrtps, each.a);
        case Op::truncate: return unary(Inst::kIdVcvttps2dq, each.a);
        case Op::round_to_int: return unary(Inst::kIdVcvtps2dq, each.a);
        case Op::to_float: return unary(Inst::kIdVcvtdq2ps, each.a);
        case Op::round_down:
            return unary(wide_ ? Inst::kIdVrndscaleps : Inst::kIdVroundps, each.a,
                         Imm(toward_minus_infinity));
        case Op::shift_left: return shift(Inst::kIdVpslld, Inst::kIdVpsllvd, each);
        case Op::shift_right: return shift(Inst::kIdVpsrad, Inst::kIdVpsravd, each);
        case Op::equal: return compare(Inst::kIdVcmpps, each.a, each.b, Imm(equal));
        case Op::less: return compare(Inst::kIdVcmpps, each.a, each.b, Imm(less));
        case Op::less_equal: return compare(Inst::kIdVcmpps, each.a, each.b, Imm(less_equal));
        case Op::equal_int: return compare(Inst::kIdVpcmpeqd, each.a, each.b);
        case Op::less_int: return compare(Inst::kIdVpcmpgtd, each.b, each.a);
        case Op::multiply_high: return multiply_high(each);
        case Op::select: return select(each);
        default: return is_indexed(each.op) ? move_indexed(each) : move(each);
    }
}

void InstructionWriter::unary(InstId id, Value a, const asmjit::Operand& mode) {
    const asmjit::Operand operand = source(a);
    const x86::Vec written = result();
    as_.emit(id, written, operand, mode);
}

void InstructionWriter::binary(InstId id, Value a, Value b, const asmjit::Operand& mode) {
    const x86::Vec left = load(a);
    const asmjit::Operand right = source(b);
    const x86::Vec written = result();
    as_.emit(id, written, left, right, mode);
}

void InstructionWriter::shift(InstId by_constant, InstId by_lanes, const Instruction& each) {
    const Instruction& count = schedule_.code[each.b];
    if (count.op != Op::constant) return binary(by_lanes, each.a, each.b);
    const x86::Vec shifted = load(each.a);
    const x86::Vec written = result();
    as_.emit(by_constant, written, shifted, Imm(count.number));
}

void InstructionWriter::compare(InstId id, Value a, Value b, const asmjit::Operand& predicate) {
    const std::optional<x86::KReg> mask = mask_of(at_, part_);
    if (!mask) return binary(id, a, b, predicate);
    const x86::Vec left = load(a);
    const asmjit::Operand right = source(b);
    as_.emit(id, *mask, left, right, predicate);
    if (is_needed_as_word(at_)) as_.vpmovm2d(result(), *mask);
}

/// By a constant. vpmuludq takes only every other lane, and gives it a product of two words.
void InstructionWriter::multiply_high(const Instruction& each) {
    constexpr int odd_of_both = 0xDD, into_order = 0xD8;
    const x86::Vec left = load(each.a);
    const x86::Vec right = load(each.b);
    const x86::Vec odd = registers_.scratch();
    const x86::Vec even = result();
    as_.vpsrlq(odd, left, 32);
    as_.vpmuludq(odd, odd, right);
    as_.vpmuludq(even, left, right);
    as_.vshufps(even, even, odd, odd_of_both);
    as_.vpshufd(even, even, into_order);
}

void InstructionWriter::select(const Instruction& each) {
    const std::optional<x86::KReg> mask = mask_of(each.a, part_);
    const Instruction& chosen = schedule_.code[each.b];
    if (!mask && chosen.op == Op::constant && chosen.number == 0) {
        return binary(Inst::kIdVandnps, each.a, each.c);
    }
    if (!mask && wide_) return select_by_bits(each);

    const asmjit::Operand condition = mask ? asmjit::Operand() : load(each.a);
    const x86::Vec no = load(each.c);
    const asmjit::Operand yes = source(each.b);
    const x86::Vec written = result();
    if (mask) as_.k(*mask);
    as_.emit(mask ? Inst::kIdVblendmps : Inst::kIdVblendvps, written, no, yes, condition);
}

/// vpternlogd overwrites its first operand, and takes a truth table for the order that they are in.
void InstructionWriter::select_by_bits(const Instruction& each) {
    constexpr int no_condition_yes = 0xB8, condition_no_yes = 0xAC, yes_condition_no = 0xE2;
    const x86::Vec condition = load(each.a);
    const x86::Vec no = load(each.c);
    const asmjit::Operand yes = source(each.b);
    const x86::Vec written = result();
    if (written == condition) {
        as_.emit(Inst::kIdVpternlogd, written, no, yes, Imm(condition_no_yes));
    } else if (written == yes) {
        as_.emit(Inst::kIdVpternlogd, written, condition, no, Imm(yes_condition_no));
    } else {
        if (written != no) as_.vmovaps(written, no);
        as_.emit(Inst::kIdVpternlogd, written, condition, yes, Imm(no_condition_yes));
    }
}

void InstructionWriter::move(const Instruction& each) {
    const Step& step = schedule_.steps[at_];
    if (target() == no_value) {
        const x86::Vec stored = load(each.a);
        const bool is_output = each.op == Op::output;
        as_.vmovups(
            is_output ? memory_.output(step.number, part_) : memory_.cell(step.number, part_),
            stored);
        return;
    }
    const Value slot = schedule_.variables.of_slot(each.number);
    if (each.op != Op::store &&
        (each.op != Op::load || schedule_.variables.last_uses[slot] == no_value)) {
        as_.vmovups(result(), memory_.cell(step.number, part_));
        return;
    }
    const Value from = each.op == Op::load ? slot : registers_.holder(each.a);
    if (!registers_.is_loaded(from)) {
        return memory_.load(result(), from, registers_.parts_of(from) > 1 ? part_ : 0);
    }
    const x86::Vec copied = registers_.load(from);
    if (const x86::Vec written = result(); written != copied) as_.vmovaps(written, copied);
}

void InstructionWriter::move_indexed(const Instruction& each) {
    if (parts_of(each.a) > 1) return gather(each);
    as_.vmovd(x86::eax, load(each.a).xmm());  // all lanes have this index
    if (each.op == Op::uniform_at) {
        as_.vbroadcastss(result(), x86::dword_ptr(base::uniforms, x86::rax, 2,
                                                  static_cast<int>(each.number * sizeof(Word))));
        return;
    }
    x86::Mem element = memory_.cell(schedule_.steps[at_].number, part_);
    element.set_index(x86::rax);
    as_.shl(x86::eax, 6);
    if (each.op == Op::load_at) {
        as_.vmovups(result(), element);
    } else {
        as_.vmovups(element, load(each.b));
    }
}

void InstructionWriter::gather(const Instruction& each) {
    const x86::Mem words =
        x86::ptr(base::uniforms, load(each.a), 2, static_cast<int>(each.number * sizeof(Word)));
    const x86::Vec gathered = registers_.scratch();
    as_.vxorps(gathered, gathered, gathered);
    if (wide_) {
        as_.kxnorw(x86::k7, x86::k0, x86::k0);
        as_.k(x86::k7).vgatherdps(gathered, words);
    } else {
        const x86::Vec all = registers_.scratch();
        as_.vpcmpeqd(all, all, all);
        as_.vgatherdps(gathered, words, all);
    }
    registers_.assign(gathered, target());
}

void InstructionWriter::test(Value truth) {
    std::array<x86::KReg, part_count> masks{x86::k0, x86::k7};
    std::array<x86::Vec, part_count> words;
    const int last = parts_of(truth) - 1;
    registers_.begin_part(0);
    for (int part = 0; part <= last; ++part) {
        registers_.go_on_to_part(part);
        if (const auto mask = mask_of(truth, part)) {
            masks[part] = *mask;
        } else {
            words[part] = load(truth);
            if (wide_) as_.vpmovd2m(masks[part], words[part]);
        }
    }
    if (wide_) {
        as_.kortestw(masks[0], masks[last]);
        return;
    }
    const x86::Vec either = last == 0 ? words[0] : registers_.scratch();
    if (last != 0) as_.vorps(either, words[0], words[last]);
    as_.vtestps(either, either);
}

Value InstructionWriter::condition_of(const Instruction& each) const {
    if (each.op == Op::select || each.op == Op::exit_if_none) return each.a;
    if (each.op != Op::bit_and) return no_value;
    const auto [earlier, later] = std::minmax(each.a, each.b);
    return compares(schedule_.code[later].op) ? later : earlier;
}

bool InstructionWriter::is_needed_as_word(Value comparison) const {
    constexpr Value steps_ahead = 100;
    const Value last = schedule_.variables.last_uses[comparison];
    if (last - comparison > steps_ahead) return true;
    std::size_t later_comparisons = 0;
    for (Value at = comparison + 1; at <= last; ++at) {
        const Instruction& each = schedule_.code[at];
        if (compares(each.op) && ++later_comparisons == masks_.size()) return true;
        if (is_call(at) || each.op == Op::begin_loop) return true;
        const auto reads = std::ranges::count(each.operands(), comparison);
        if (reads > (condition_of(each) == comparison ? 1 : 0)) return true;
    }
    return false;
}

std::optional<x86::KReg> InstructionWriter::mask_of(Value value, int part) const {
    const auto pair = std::ranges::find(masks_, value) - masks_.begin();
    if (value == no_value || pair == std::ssize(masks_)) return std::nullopt;
    return x86::k(static_cast<Word>(1 + pair * part_count + (parts_of(value) > 1 ? part : 0)));
}

}  // namespace rastrum::compiler
