#include "x86/registers.hpp"

#include <algorithm>

#include "form/divergence.hpp"

namespace rastrum::compiler {

Registers::Registers(x86::Assembler& assembler, const Schedule& schedule, Memory& memory)
    : as_(assembler),
      schedule_(schedule),
      memory_(memory),
      count_(memory.is_wide() ? 32 : 16),
      holders_(schedule.variables.holders),
      last_uses_(schedule.variables.last_uses),
      reads_(last_uses_.size()),
      writes_(schedule.code.slot_count) {
    Divergence divergence(schedule.code);
    varies_ = std::move(divergence.value_varies);
    varies_.insert(varies_.end(), divergence.slot_varies.begin(), divergence.slot_varies.end());
    note_uses();
}

void Registers::note_uses() {
    const Code& code = schedule_.code;
    const Value first_slot = schedule_.variables.of_slot(0);
    std::map<std::pair<Op, Word>, Value> given;
    Value loop_end = 0;  // of the outermost
    for (Value at = 0; at < code.size(); ++at) {
        const Instruction& each = code[at];
        if (each.op == Op::begin_loop) loop_end = std::max(loop_end, schedule_.steps[at].end);
        if (is_given(at)) {
            holders_[at] = given.try_emplace({each.op, each.number}, at).first->second;
            varies_[at] = each.op == Op::input;
        }
        if (schedule_.steps[at].op == Op::nothing) continue;
        if (each.op == Op::load) reads_[first_slot + each.number].push_back(at);
        if (each.op == Op::store) writes_[each.number].push_back(at);
        if (holders_[at] >= first_slot) writes_[holders_[at] - first_slot].push_back(at);
        for (const Value operand : each.operands()) {
            if (operand == no_value) continue;
            reads_[holders_[operand]].push_back(at);
            if (is_given(operand)) last_uses_[holders_[operand]] = std::max(at, loop_end);
        }
    }
}

void Registers::advance(Value at) {
    at_ = at;
    for (int number = 0; number < count_; ++number) {
        if (!is_needed_from(now_[number], at)) now_[number] = {};
    }
}

void Registers::begin_part(int part) {
    part_ = part;
    pinned_ = 0;
}

int Registers::find_in(const State& state, const Content& content) const {
    for (int number = 0; number < count_; ++number) {
        if (state[number].is(content)) return number;
    }
    return -1;
}

Value Registers::steps_until_read(Value variable) const {
    constexpr Value after_the_loop = 1U << 24;
    const std::vector<Value>& reads = reads_[variable];
    const auto first_from = [&](Value position) {
        const auto next = std::lower_bound(reads.begin(), reads.end(), position);
        return next == reads.end() ? after_the_loop : *next;
    };
    const Value next = first_from(at_);
    if (loops_.empty()) return next - at_;
    const Value end = schedule_.steps[loops_.back()].end;
    if (next <= end) return next - at_;
    const Value again = first_from(loops_.back());
    return again < at_ ? (end - at_) + (again - loops_.back()) : after_the_loop + next - at_;
}

x86::Vec Registers::load(Value variable) {
    const Content content = content_of(variable);
    int number = find(content);
    if (number < 0) fill(number = static_cast<int>(scratch().id()), content);
    pinned_ |= 1U << number;
    return memory_.vector(number);
}

asmjit::Operand Registers::source(Value variable) {
    if (is_loaded(variable) || !memory_.can_be_operand(variable)) return load(variable);
    return memory_.operand(variable, content_of(variable).part);
}

x86::Vec Registers::result(Value variable) {
    int number = find(content_of(variable));
    const bool is_last_part = part_ == parts_of(variable) - 1;
    for (std::uint32_t operands = pinned_; number < 0 && operands != 0; operands &= operands - 1) {
        const Content& content = now_[std::countr_zero(operands)];
        if (content.variable != no_value && !is_needed_from(content, at_ + 1) &&
            (is_last_part || varies_[content.variable])) {
            number = std::countr_zero(operands);
        }
    }
    const x86::Vec target = number < 0 ? scratch() : memory_.vector(number);
    assign(target, variable);
    return target;
}

void Registers::assign(const x86::Vec& target, Value variable) {
    Content content = content_of(variable);
    if (const int before = find(content); before >= 0) now_[before] = {};
    content.unsaved = true;
    now_[target.id()] = content;
    pinned_ |= 1U << target.id();
}

x86::Vec Registers::scratch() {
    int best = -1;
    for (int number = 0; number < count_ && best < 0; ++number) {
        const Content& content = now_[number];
        const bool is_done = !is_needed_from(content, at_ + 1) && content.part < part_ &&
                             (content.variable == no_value || varies_[content.variable]);
        if ((pinned_ >> number & 1U) == 0 && (content.variable == no_value || is_done)) {
            best = number;
        }
    }
    if (best < 0) {
        std::uint64_t furthest = 0;
        for (int number = 0; number < count_; ++number) {
            if ((pinned_ >> number & 1U) != 0) continue;
            // A word that is in memory anyway is cheaper to give up.
            const std::uint64_t distance = steps_until_read(now_[number].variable) + 1;
            const std::uint64_t worth = distance * (now_[number].unsaved ? 1 : 2);
            if (worth > furthest) std::tie(furthest, best) = std::pair(worth, number);
        }
        save(best);
    }
    now_[best] = {};
    pinned_ |= 1U << best;
    return memory_.vector(best);
}

void Registers::fill(int number, const Content& content) {
    if (const int other = find(content); other >= 0) {
        as_.vmovaps(memory_.vector(number), memory_.vector(other));
    } else {
        memory_.load(memory_.vector(number), content.variable, content.part);
    }
    now_[number] = content;
}

void Registers::save(int number) {
    Content& content = now_[number];
    if (!std::exchange(content.unsaved, false)) return;
    as_.vmovups(memory_.operand(content.variable, content.part), memory_.vector(number));
}

void Registers::save_needed_from(Value position) {
    for (int number = 0; number < count_; ++number) {
        if (is_needed_from(now_[number], position)) save(number);
    }
}

}  // namespace rastrum::compiler
