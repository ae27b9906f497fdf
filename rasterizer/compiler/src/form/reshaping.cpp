#include "form/reshaping.hpp"

#include <algorithm>
#include <map>
#include <span>

namespace rastrum::compiler {
namespace {

constexpr Value longest_flattened = 400;  // instructions, most of which will be hoisted
constexpr Value cost_of_masking = 32;
constexpr Value cost_of_jumping = 6;

struct UnrollingLimits {
    Word turns;
    Value cost;
};
/// Beyond these the code would no longer fit the processor's cache of instructions.
constexpr UnrollingLimits for_any_loop{16, 1'000};
/// With a constant for a counter, the elements of an array become plain slots.
constexpr UnrollingLimits for_indexing_loop{64, 6'000};

/// What a loop costs unrolled, or nothing if it stays a loop; and what one turn costs.
struct LoopCost {
    std::optional<Value> unrolled;
    Value turn = 0;
};

LoopCost cost_of_loop(const Code& code, const std::vector<Value>& ends, Value begin) {
    LoopCost cost;
    for (Value at = begin + 1; at < ends[begin]; ++at) {
        cost.turn += cost_of(code[at].op);
        if (code[at].op != Op::begin_loop) continue;
        const LoopCost inner = cost_of_loop(code, ends, at);
        cost.turn += inner.unrolled.value_or(inner.turn);
        at = ends[at];
    }
    const auto body = std::span(code.instructions).subspan(begin, ends[begin] - begin);
    const bool indexes = std::ranges::any_of(body, [](const Instruction& each) {
        return each.op == Op::load_at || each.op == Op::store_at;
    });
    const UnrollingLimits& most = indexes ? for_indexing_loop : for_any_loop;
    const Word turns = code[begin].extent - 1;  // the last start only makes the test
    if (turns <= most.turns && (turns <= 1 || turns * cost.turn <= most.cost)) {
        cost.unrolled = turns * cost.turn;
    }
    return cost;
}

}  // namespace

bool is_worth_flattening(const Code& code, Value begin, Value end, const Builder& before,
                         const std::vector<Value>& renamed) {
    if (end - begin > longest_flattened) return false;

    // Work on uniforms is free, and once it is flat, so is what follows from its results.
    std::vector<bool> uniform(end - begin);
    std::map<Word, bool> uniform_slots;
    const auto is_uniform = [&](Value value) -> bool {
        return value < begin ? before.is_uniform(renamed[value]) : uniform[value - begin];
    };
    bool diverges = false;
    Value cost = 0;
    for (Value at = begin; at < end && cost <= cost_of_masking; ++at) {
        const Instruction& each = code[at];
        if (each.op == Op::begin_loop || each.op == Op::load_at || each.op == Op::store_at ||
            each.op == Op::call) {
            return false;
        }
        if (is_control(each.op)) {
            diverges |= each.a != no_value && !is_uniform(each.a);
        } else if (each.op == Op::load) {
            const bool held = before.is_uniform(before.held_in(each.number));
            uniform[at - begin] = uniform_slots.try_emplace(each.number, held).first->second;
        } else if (each.op == Op::store) {
            cost += (uniform_slots[each.number] = !diverges && is_uniform(each.a)) ? 0 : 1;
        } else {
            uniform[at - begin] = keeps_uniform(each, is_uniform);
            cost += uniform[at - begin] ? 0 : cost_of(each.op);
        }
    }
    return cost <= (diverges ? cost_of_masking : cost_of_jumping);
}

bool is_worth_unrolling(const Code& code, const std::vector<Value>& ends, Value begin) {
    return code[begin].extent != 0 && ends[begin] - begin <= for_indexing_loop.cost &&
           cost_of_loop(code, ends, begin).unrolled;
}

}  // namespace rastrum::compiler
