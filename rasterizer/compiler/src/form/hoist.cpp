#include <map>

#include "form/builder.hpp"
#include "form/passes.hpp"

namespace rastrum::compiler {

Code hoist_uniform_work(Code& code, DrawWords& words) {
    // Pure instructions are safe anywhere, so even those inside branches can move.
    Builder setup({});
    std::vector<Value> moved(code.size(), no_value);
    const auto is_uniform = [&](Value value) { return moved[value] != no_value; };
    const auto put = [&](Word place, Value value) {
        if (const std::optional<Word> word = setup.constant_in(value)) {
            words.initial[place] = *word;
        } else {
            setup.append({Op::output, place, value});
        }
    };
    for (Value at = 0; at < code.size(); ++at) {
        Instruction& each = code.instructions[at];
        if (keeps_uniform(each, is_uniform)) moved[at] = setup.compute(each.with_operands(moved));
        if (each.op != Op::tabulate) continue;
        put(each.number, moved[each.a]);
        each = {};
    }

    // Only the values that the remaining code reads need a word.
    std::map<Value, Word> places;
    for (Value at = 0; at < code.size(); ++at) {
        if (moved[at] != no_value) continue;
        for (const Value operand : code[at].operands()) {
            if (operand == no_value || !is_uniform(operand) || code[operand].a == no_value) {
                continue;
            }
            const auto [place, is_new] = places.try_emplace(moved[operand]);
            if (is_new) put(place->second = words.reserve(), moved[operand]);
            code.instructions[operand] = {Op::uniform, place->second};
        }
    }
    code = remove_dead_code(code);
    return remove_dead_code(setup.finish());
}

}  // namespace rastrum::compiler
