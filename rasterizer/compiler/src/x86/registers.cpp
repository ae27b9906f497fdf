#include "x86/registers.hpp"

#include <algorithm>

namespace rastrum::compiler {
namespace {

constexpr int cell_bytes = 64;
constexpr int part_bytes = 32;

}  // namespace

Registers::Registers(x86::Assembler& assembler, const Schedule& schedule, Engine engine)
    : assembler_(assembler),
      schedule_(schedule),
      wide_(engine == Engine::avx512),
      registers_(wide_ ? 32 : 8),
      uses_(schedule.code.size()),
      constants_label_(assembler.newLabel()) {
    for (Value at = 0; at < schedule.code.size(); ++at) {
        for (const Value operand : schedule.code[at].operands()) {
            if (operand != no_value) uses_[operand].push_back(at);
        }
    }
}

x86::Vec Registers::part(int number, int which) const {
    if (wide_) return x86::zmm(number);
    return x86::ymm(2 * number + which);
}

x86::Mem Registers::cell(const x86::Gpq& array, Word index, int which) const {
    return x86::ptr(array, static_cast<int>(index) * cell_bytes + which * part_bytes);
}

void Registers::advance(Value at) {
    at_ = at;
    for (Register& each : registers_) {
        if (each.value != no_value && schedule_.last_uses[each.value] < at) each = {};
        each.pinned = false;
    }
    for (const Value operand : schedule_.code[at].operands()) {
        if (operand != no_value && holder_of(operand) >= 0)
            registers_[holder_of(operand)].pinned = true;
    }
}

int Registers::holder_of(Value value) const {
    const auto found = std::find_if(registers_.begin(), registers_.end(),
                                    [&](const Register& each) { return each.value == value; });
    return found == registers_.end() ? -1 : static_cast<int>(found - registers_.begin());
}

Value Registers::next_use(Value value) const {
    if (value == no_value) return no_value;
    const auto next = std::lower_bound(uses_[value].begin(), uses_[value].end(), at_);
    return next == uses_[value].end() ? no_value - 1 : *next;
}

/// A uniform, and with AVX-512 a constant, is one word there, to be broadcast.
x86::Mem Registers::memory_of(Value value, int which) {
    const Step& step = schedule_.steps[value];
    if (step.op == Op::input) return cell(base::in, step.number, which);
    if (step.op == Op::uniform)
        return x86::dword_ptr(base::uniforms, static_cast<int>(step.number * sizeof(Word)));
    if (step.op != Op::constant) return cell(base::cells, step.home, which);

    const int count = static_cast<int>(constant_places_.size());
    const int place = constant_places_.try_emplace(step.number, count).first->second;
    return wide_ ? x86::dword_ptr(constants_label_, place * static_cast<int>(sizeof(Word)))
                 : x86::ptr(constants_label_, place * part_bytes);
}

int Registers::load(Value value) {
    if (const int holder = holder_of(value); holder >= 0) return holder;
    const int number = scratch();
    registers_[number].value = value;
    for (int which = 0; which < parts(); ++which) {
        const x86::Mem memory = memory_of(value, which);
        assembler_.emit(
            memory.size() == sizeof(Word) ? x86::Inst::kIdVbroadcastss : x86::Inst::kIdVmovups,
            part(number, which), memory);
    }
    return number;
}

Registers::Source Registers::source(Value value) {
    const bool needs_broadcast = !wide_ && schedule_.steps[value].op == Op::uniform;
    return {needs_broadcast ? load(value) : holder_of(value), value};
}

asmjit::Operand Registers::operand(const Source& source, int which) {
    if (source.number >= 0) return part(source.number, which);
    const x86::Mem memory = memory_of(source.value, which);
    return memory.size() == sizeof(Word) ? memory._1to16() : memory;
}

int Registers::result() {
    for (const Value operand : schedule_.code[at_].operands()) {
        const int holder = operand == no_value ? -1 : holder_of(operand);
        if (holder < 0 || !dies_here(operand)) continue;
        claim_for_result(holder);
        return holder;
    }
    return distinct_result();
}

int Registers::distinct_result() {
    const int number = scratch();
    claim_for_result(number);
    return number;
}

void Registers::claim_for_result(int number) { registers_[number] = {at_, true, true}; }

int Registers::scratch() {
    int best = -1;
    Value furthest = 0;
    for (int number = 0; number < std::ssize(registers_) && furthest != no_value; ++number) {
        if (registers_[number].pinned) continue;
        const Value use = next_use(registers_[number].value);
        if (best >= 0 && use <= furthest) continue;
        best = number;
        furthest = use;
    }
    save(best);
    registers_[best] = {.pinned = true};
    return best;
}

void Registers::save(int number) {
    Register& each = registers_[number];
    for (int which = 0; each.unsaved && which < parts(); ++which) {
        assembler_.vmovups(cell(base::cells, schedule_.steps[each.value].home, which),
                           part(number, which));
    }
    each.unsaved = false;
}

void Registers::put_in_home(Value value) {
    const Op op = schedule_.steps[value].op;
    if (op == Op::constant || op == Op::uniform || op == Op::input)
        registers_[load(value)].unsaved = true;
    if (const int holder = holder_of(value); holder >= 0) save(holder);
}

void Registers::save_needed_after(Value position) {
    for (int number = 0; number < std::ssize(registers_); ++number) {
        const Value value = registers_[number].value;
        if (value != no_value && schedule_.last_uses[value] > position) save(number);
    }
}

void Registers::forget_all() { std::fill(registers_.begin(), registers_.end(), Register{}); }

void Registers::emit_constants() {
    const std::size_t copies = wide_ ? 1 : part_bytes / sizeof(Word);
    std::vector<Word> words(constant_places_.size() * copies);
    for (const auto& [word, place] : constant_places_)
        std::fill_n(&words[place * copies], copies, word);
    assembler_.align(asmjit::AlignMode::kData, part_bytes);
    assembler_.bind(constants_label_);
    assembler_.embed(words.data(), words.size() * sizeof(Word));
}

}  // namespace rastrum::compiler
