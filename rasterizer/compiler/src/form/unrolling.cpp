#include "form/unrolling.hpp"

#include <algorithm>
#include <span>

// In an unrolled loop the counter is a constant, so indices become plain slots, and what depends
// only on it and on uniforms can be hoisted.
namespace rastrum::compiler {
namespace {

struct UnrollingLimits {
    int turns;
    Value instructions;
};
constexpr UnrollingLimits for_any_loop{16, 2'000};
constexpr UnrollingLimits for_indexing_loop{64, 6'000};

/// Works out the values in a loop that depend only on its counter and on constants.
struct CounterArithmetic {
    const Code& code;
    Value begin;
    const Builder& before;
    const std::vector<Value>& renamed;
    Word slot;

    [[nodiscard]] std::optional<Word> of(Value value, Word counter, int depth = 0) const {
        constexpr int deepest = 4;
        if (value == no_value) return 0;
        if (value < begin) return before.constant_in(renamed[value]);
        const Instruction& each = code[value];
        if (each.op == Op::constant) return each.number;
        if (each.op == Op::load && each.number == slot) return counter;
        if (!is_arithmetic(each.op) || each.op == Op::select || depth == deepest)
            return std::nullopt;
        const std::optional<Word> a = of(each.a, counter, depth + 1);
        const std::optional<Word> b = of(each.b, counter, depth + 1);
        return a && b ? std::optional(evaluate(each.op, *a, *b)) : std::nullopt;
    }
};

}  // namespace

std::optional<int> turns_to_unroll(const Code& code, Value begin, Value end, const Builder& before,
                                   const std::vector<Value>& renamed) {
    // As `for` is lowered: the counter is loaded and tested first, and stored last.
    const auto body = std::span(code.instructions).subspan(begin + 1, end - begin - 1);
    const auto test = std::ranges::find_if(body, [](const Instruction& each) {
        return is_control(each.op) && each.op != Op::begin_block;
    });
    const auto load = std::ranges::find(body, Op::load, &Instruction::op);
    if (test == body.end() || test->op != Op::exit || test->extent == at_loop_limit ||
        load > test) {
        return std::nullopt;
    }
    const auto step = std::find_if(body.rbegin(), body.rend(), [&](const Instruction& each) {
        return each.op == Op::store && each.number == load->number;
    });
    if (step == body.rend()) return std::nullopt;

    const bool indexes = std::ranges::any_of(body, [](const Instruction& each) {
        return each.op == Op::uniform_at || each.op == Op::load_at || each.op == Op::store_at;
    });
    const UnrollingLimits& most = indexes ? for_indexing_loop : for_any_loop;
    const CounterArithmetic arithmetic{code, begin, before, renamed, load->number};
    std::optional<Word> counter = before.constant_in(before.held_in(load->number));
    for (int turns = 0; counter && turns <= most.turns && turns * body.size() <= most.instructions;
         ++turns) {
        const std::optional<Word> leaves = arithmetic.of(test->a, *counter);
        if (!leaves) break;
        if (*leaves != 0) return turns;
        counter = arithmetic.of(step->a, *counter);
    }
    return std::nullopt;
}

}  // namespace rastrum::compiler
