#include "engines/variables.hpp"

#include <algorithm>
#include <numeric>

#include "form/lifetimes.hpp"

namespace rastrum::compiler {
namespace {

/// For each load and store, the next store to its slot.
std::vector<Value> find_next_stores(const Code& code) {
    std::vector<Value> next(code.size());
    std::vector<Value> of_slots(code.slot_count, no_value);
    for (Value at = code.size(); at-- > 0;) {
        const Instruction& each = code[at];
        if (each.op == Op::load || each.op == Op::store) next[at] = of_slots[each.number];
        if (each.op == Op::store) of_slots[each.number] = at;
    }
    return next;
}

void share_with_slots(const Code& code, Variables& variables) {
    std::vector<Value>& last_uses = variables.last_uses;
    const std::vector<Value> next_stores = find_next_stores(code);
    std::vector<Value> busy_until(code.slot_count);  // with what it holds now
    Value straight_from = 0;
    for (Value at = 0; at < code.size(); ++at) {
        const Instruction& each = code[at];
        if (is_control(each.op)) straight_from = at;
        if (each.op != Op::load && each.op != Op::store) continue;

        const Value slot = variables.of_slot(each.number);
        const Value value = each.op == Op::load ? at : each.a;
        const bool may_be_stored_early =
            value >= std::max(straight_from, busy_until[each.number]) &&
            is_arithmetic(code[value].op) && variables.holders[value] == value;
        busy_until[each.number] = std::max(busy_until[each.number], at);
        if (last_uses[slot] == no_value || next_stores[at] <= last_uses[value]) continue;
        if (each.op == Op::store && !may_be_stored_early) continue;

        variables.holders[value] = slot;
        busy_until[each.number] = std::max(busy_until[each.number], last_uses[value]);
        last_uses[slot] = std::max(last_uses[slot], last_uses[value]);
    }
}

}  // namespace

Variables::Variables(const Code& code, bool shares) : holders(code.size()) {
    Lifetimes lifetimes(code);
    std::iota(holders.begin(), holders.end(), 0);
    last_uses = std::move(lifetimes.of_values);
    last_uses.insert(last_uses.end(), lifetimes.of_slots.begin(), lifetimes.of_slots.end());
    if (shares) share_with_slots(code, *this);
}

}  // namespace rastrum::compiler
