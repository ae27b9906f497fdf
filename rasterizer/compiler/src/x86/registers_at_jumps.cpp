#include <algorithm>

#include "x86/registers.hpp"

namespace rastrum::compiler {

Registers::State Registers::state_for(Value position) const {
    State state{};
    for (int number = 0; number < count_; ++number) {
        if (is_needed_from(now_[number], position)) state[number] = now_[number];
    }
    return state;
}

bool Registers::conforms_to(const State& wanted, Value position) const {
    return std::ranges::equal(
        state_for(position), wanted, [](const Content& has, const Content& wants) {
            return (wants.variable == no_value || has.is(wants)) && (!has.unsaved || wants.unsaved);
        });
}

void Registers::conform_to(const State& wanted, Value position) {
    now_ = state_for(position);
    std::vector<int> wrong;
    for (int number = 0; number < count_; ++number) {
        const int place = find_in(wanted, now_[number]);
        if (place < 0 || !wanted[place].unsaved) save(number);
        if (wanted[number].variable != no_value && !now_[number].is(wanted[number])) {
            wrong.push_back(number);
        }
    }
    const auto is_source = [&](int number) {
        return std::ranges::any_of(wrong,
                                   [&](int other) { return wanted[other].is(now_[number]); });
    };
    while (!wrong.empty()) {
        auto next = std::ranges::find_if_not(wrong, is_source);
        if (next == wrong.end()) save(*--next);  // they form a ring, so one goes by way of memory
        fill(*next, wanted[*next]);
        wrong.erase(next);
    }
    now_ = wanted;
}

/// Of those that the loop carries or reads from outside. Given words get the room that is left.
std::vector<Registers::Content> Registers::first_needed_in_loop(Value begin) const {
    constexpr Value steps_ahead = 150;
    const Value end = schedule_.steps[begin].end;
    std::vector<Value> variables;
    for (Value at = begin; at < std::min(end, begin + steps_ahead); ++at) {
        const Instruction& each = schedule_.code[at];
        const auto consider = [&](Value variable) {
            const bool lasts = last_uses_[variable] >= end && last_uses_[variable] != no_value;
            if (lasts && std::ranges::count(variables, variable) == 0) {
                variables.push_back(variable);
            }
        };
        if (each.op == Op::load) consider(schedule_.variables.of_slot(each.number));
        for (const Value operand : each.operands()) {
            if (operand != no_value) consider(holders_[operand]);
        }
    }
    std::stable_partition(variables.begin(), variables.end(),
                          [&](Value variable) { return !is_given(variable); });

    std::vector<Content> contents;
    for (const Value variable : variables) {
        if (std::ssize(contents) + parts_of(variable) > count_ * 5 / 8) break;
        bool changes = false;
        if (variable >= schedule_.variables.of_slot(0)) {
            const std::vector<Value>& writes = writes_[variable - schedule_.variables.of_slot(0)];
            changes =
                std::ranges::lower_bound(writes, begin) != std::ranges::lower_bound(writes, end);
        }
        for (int part = 0; part < parts_of(variable); ++part) {
            contents.push_back({variable, part, changes});
        }
    }
    return contents;
}

void Registers::enter_loop(Value begin, bool makes_calls) {
    loops_.push_back(begin);
    State wanted{};
    if (!makes_calls) {
        const std::vector<Content> contents = first_needed_in_loop(begin);
        for (const Content& content : contents) {
            if (find(content) >= 0) wanted[find(content)] = content;
        }
        for (const Content& content : contents) {
            if (find(content) < 0) {
                *std::ranges::find(wanted, no_value, &Content::variable) = content;
            }
        }
    }
    conform_to(wanted, begin);
}

}  // namespace rastrum::compiler
