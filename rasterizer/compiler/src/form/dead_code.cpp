#include <utility>

#include "form/passes.hpp"

namespace rastrum::compiler {
namespace {

/// How many slots an instruction may touch, from slot `number` on.
Word slots_touched(const Instruction& each) {
    if (each.op == Op::load || each.op == Op::store) return 1;
    return each.op == Op::load_at || each.op == Op::store_at ? each.extent : 0;
}

/// An output or a jump is needed, and so is what a needed instruction reads, through slots too.
std::vector<bool> find_needed(const Code& code) {
    std::vector<std::vector<Value>> stores(code.slot_count);
    std::vector<Value> pending;
    for (Value at = 0; at < code.size(); ++at) {
        const Instruction& each = code[at];
        const bool reports =
            each.op == Op::call && code.calls[each.number].kind == Call::Kind::report_runaway;
        if (reports || each.op == Op::output || is_control(each.op)) pending.push_back(at);
        if (each.op != Op::store && each.op != Op::store_at) continue;
        for (Word k = 0; k < slots_touched(each); ++k) stores[each.number + k].push_back(at);
    }

    std::vector<bool> needed(code.size());
    while (!pending.empty()) {
        const Value at = pending.back();
        pending.pop_back();
        if (at == no_value || needed[at]) continue;
        needed[at] = true;
        const Instruction& each = code[at];
        for (const Value operand : each.operands()) pending.push_back(operand);
        if (each.op != Op::load && each.op != Op::load_at) continue;
        for (Word k = 0; k < slots_touched(each); ++k) {
            std::vector<Value>& writers = stores[each.number + k];
            pending.insert(pending.end(), writers.begin(), writers.end());
            writers.clear();
        }
    }
    return needed;
}

/// Closes the gaps between the slots that are still used. An array stays in one piece.
void renumber_slots(Code& code) {
    std::vector<Word> numbers(code.slot_count);
    for (const Instruction& each : code.instructions) {
        for (Word k = 0; k < slots_touched(each); ++k) numbers[each.number + k] = 1;
    }
    code.slot_count = 0;
    for (Word& number : numbers) code.slot_count += std::exchange(number, code.slot_count);
    for (Instruction& each : code.instructions) {
        if (slots_touched(each) != 0) each.number = numbers[each.number];
    }
}

}  // namespace

Code remove_dead_code(const Code& code) {
    const std::vector<bool> needed = find_needed(code);
    Code result = code.without_instructions();
    std::vector<Instruction>& kept = result.instructions;
    std::vector<Value> renamed(code.size(), no_value);
    for (Value at = 0; at < code.size(); ++at) {
        if (!needed[at]) continue;
        const bool ends = code[at].op == Op::end;
        if (ends && kept.back().op == Op::begin_else) kept.pop_back();
        if (ends && kept.back().op == Op::begin_if) {
            kept.pop_back();
        } else {
            renamed[at] = result.append(code[at].with_operands(renamed));
        }
    }
    renumber_slots(result);
    return result;
}

}  // namespace rastrum::compiler
