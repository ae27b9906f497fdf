#include "form/turns.hpp"

#include <algorithm>
#include <optional>

#include "form/passes.hpp"
#include "rastrum/limits.hpp"

namespace rastrum::compiler {
namespace {

constexpr Word most_counted_turns = 4'096;
constexpr Word counting_budget = 200'000;  // turns of all loops

/// Works out the values in a loop that depend only on its counter and on constants.
struct CounterArithmetic {
    const Code& code;
    Value begin;
    Word slot;

    [[nodiscard]] std::optional<Word> of(Value value, Word counter, int depth = 0) const {
        constexpr int deepest = 4;
        if (value == no_value) return 0;
        const Instruction& each = code[value];
        if (each.op == Op::constant) return each.number;
        if (each.op == Op::load && each.number == slot && value > begin) return counter;
        if (!is_arithmetic(each.op) || each.op == Op::select || depth == deepest) {
            return std::nullopt;
        }
        const std::optional<Word> a = of(each.a, counter, depth + 1);
        const std::optional<Word> b = of(each.b, counter, depth + 1);
        return a && b ? std::optional(evaluate(each.op, *a, *b)) : std::nullopt;
    }

    /// The part of a loop's test `a && b && c` that the counter decides, or no_value.
    [[nodiscard]] Value deciding_part(Value test, int depth = 0) const {
        constexpr int deepest = 3;
        if (of(test, 0)) return test;
        if (code[test].op != Op::bit_and || depth == deepest) return no_value;
        const Value first = deciding_part(code[test].a, depth + 1);
        return first != no_value ? first : deciding_part(code[test].b, depth + 1);
    }
};

/// 0 if it is not known.
Word count_starts(const Code& code, const std::vector<Value>& ends, Value begin, Word& budget) {
    // As `for` and `while` are lowered, the test comes first.
    Value at = begin + 1;
    while (!is_control(code[at].op) || code[at].op == Op::begin_block) ++at;
    if (code[at].op != Op::exit || code[at].number != code[begin].number ||
        code[at].extent == at_loop_limit) {
        return 0;
    }
    const Instruction& leaves = code[code[at].a];
    const bool is_negated = leaves.op == Op::bit_xor && code[leaves.b].op == Op::constant &&
                            code[leaves.b].number == true_word;

    for (const auto& [slot, carried] : carried_slots(code, ends, begin)) {
        const CounterArithmetic arithmetic{code, begin, slot};
        const Value test = is_negated ? arithmetic.deciding_part(leaves.a) : code[at].a;
        if (test == no_value || code[carried.initial].op != Op::constant) continue;
        std::optional<Word> counter = code[carried.initial].number;
        for (Word starts = 1; counter && starts <= most_counted_turns && budget > 0; ++starts) {
            --budget;
            const std::optional<Word> truth = arithmetic.of(test, *counter);
            if (!truth || code[test].op == Op::constant) break;
            if ((*truth == 0) == is_negated) return starts;
            counter = arithmetic.of(code[carried.step].a, *counter);
        }
    }
    return 0;
}

}  // namespace

std::map<Word, Carried> carried_slots(const Code& code, const std::vector<Value>& ends,
                                      Value begin) {
    std::map<Word, Carried> carried;
    for (Value at = begin; at-- > 0 && !is_control(code[at].op) && code[at].op != Op::store_at;) {
        if (code[at].op == Op::store) {
            carried.try_emplace(code[at].number, Carried{code[at].a, no_value});
        }
    }
    Value nested_until = begin;
    for (Value at = begin + 1; at < ends[begin] && !carried.empty(); ++at) {
        const Instruction& each = code[at];
        if (ends[at] != no_value) nested_until = std::max(nested_until, ends[at]);
        if (each.op == Op::store_at) {
            carried.erase(carried.lower_bound(each.number),
                          carried.lower_bound(each.number + each.extent));
        }
        if (each.op != Op::load && each.op != Op::store) continue;
        const auto found = carried.find(each.number);
        if (found == carried.end()) continue;
        if (found->second.step != no_value || (each.op == Op::store && at < nested_until)) {
            carried.erase(found);
        } else if (each.op == Op::store) {
            found->second.step = at;
        }
    }
    std::erase_if(carried, [](const auto& entry) { return entry.second.step == no_value; });
    return carried;
}

Code count_turns(Code code) {
    const std::vector<Value> ends = part_ends(code);
    Word budget = counting_budget;
    for (Value at = 0; at < code.size(); ++at) {
        if (code[at].op == Op::begin_loop && code[at].extent == 0) {
            code.instructions[at].extent = count_starts(code, ends, at, budget);
        }
    }
    return code;
}

Code drop_loop_limit(Code code) {
    std::vector<std::int64_t> passes{1};  // how often each open part may run
    std::int64_t total = 0;
    for (const Instruction& each : code.instructions) {
        if (each.op == Op::end) passes.pop_back();
        if (begins_construct(each.op)) passes.push_back(passes.back());
        if (each.op != Op::begin_loop) continue;
        total += passes.back() *= each.extent;
        if (each.extent == 0 || total > limits::loop_iterations) return code;
    }
    for (Instruction& each : code.instructions) {
        const bool reports =
            each.op == Op::call && code.calls[each.number].kind == Call::Kind::report_runaway;
        if (reports || (each.op == Op::exit && each.extent == at_loop_limit)) each = {};
    }
    return code;
}

}  // namespace rastrum::compiler
