#include <map>
#include <unordered_map>
#include <utility>

#include "form/passes.hpp"

namespace rastrum::compiler {
namespace {

/// For each block and loop, its exits.
std::multimap<Value, Value> find_exits(const Code& code) {
    std::multimap<Value, Value> exits;
    std::unordered_map<Word, Value> begins;  // a label may be used again, but not inside itself
    for (Value at = 0; at < code.size(); ++at) {
        const Op op = code[at].op;
        if (op == Op::begin_block || op == Op::begin_loop) begins[code[at].number] = at;
        if (op == Op::exit || op == Op::exit_if_none) exits.emplace(begins[code[at].number], at);
    }
    return exits;
}

/// An output is needed, and so is what a needed instruction reads, through slots too, and the
/// constructs around it with their exits. A loop that might not end is needed for its count.
std::vector<bool> find_needed(const Code& code, const std::vector<Value>& begins) {
    std::vector<std::vector<Value>> stores(code.slot_count);
    std::vector<Value> pending;
    for (Value at = 0; at < code.size(); ++at) {
        const Instruction& each = code[at];
        const bool reports =
            each.op == Op::call && code.calls[each.number].kind == Call::Kind::report_runaway;
        if (reports || each.op == Op::output || each.op == Op::tabulate) pending.push_back(at);
        if (each.op != Op::store && each.op != Op::store_at) continue;
        for (Word k = 0; k < each.slots_touched(); ++k) stores[each.number + k].push_back(at);
    }

    const std::multimap<Value, Value> exits = find_exits(code);
    std::vector<bool> needed(code.size());
    while (!pending.empty()) {
        const Value at = pending.back();
        pending.pop_back();
        if (at == no_value || needed[at]) continue;
        needed[at] = true;
        const Instruction& each = code[at];
        pending.insert(pending.end(), {each.a, each.b, each.c, begins[at]});
        if (begins_construct(each.op)) {
            const auto [first, last] = exits.equal_range(at);
            for (auto exit = first; exit != last; ++exit) pending.push_back(exit->second);
        }
        if (each.op != Op::load && each.op != Op::load_at) continue;
        for (Word k = 0; k < each.slots_touched(); ++k) {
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
        for (Word k = 0; k < each.slots_touched(); ++k) numbers[each.number + k] = 1;
    }
    code.slot_count = 0;
    for (Word& number : numbers) code.slot_count += std::exchange(number, code.slot_count);
    for (Instruction& each : code.instructions) {
        if (each.slots_touched() != 0) each.number = numbers[each.number];
    }
}

}  // namespace

Code remove_dead_code(const Code& code) {
    const std::vector<Value> begins = part_begins(code);
    const std::vector<bool> needed = find_needed(code, begins);
    Code result = code.without_instructions();
    std::vector<Value> renamed(code.size(), no_value);
    for (Value at = 0; at < code.size(); ++at) {
        Value decides = code[at].op == Op::end ? begins[at] : at;
        if (decides != at && code[decides].op == Op::begin_else) decides = begins[decides];
        if (needed[decides]) renamed[at] = result.append(code[at].with_operands(renamed));
    }
    renumber_slots(result);
    return result;
}

}  // namespace rastrum::compiler
