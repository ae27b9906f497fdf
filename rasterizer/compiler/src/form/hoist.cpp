#include <algorithm>
#include <map>

#include "form/builder.hpp"
#include "form/passes.hpp"

namespace rastrum::compiler {

Code hoist_uniform_work(Code& code, DrawWords& words) {
    // Pure instructions are safe anywhere, so even those inside branches can move.
    Builder setup({});
    std::vector<Value> moved(code.size(), no_value);
    const auto is_uniform = [&](Value operand) {
        return operand == no_value || moved[operand] != no_value;
    };
    for (Value at = 0; at < code.size(); ++at) {
        const Instruction& each = code[at];
        const std::array<Value, 3> operands = each.operands();
        if (is_pure(each.op) && each.op != Op::input &&
            std::all_of(operands.begin(), operands.end(), is_uniform)) {
            moved[at] = setup.compute(each.with_operands(moved));
        }
    }

    // Only the values that the remaining code reads need a word.
    std::map<Value, Word> places;
    for (Value at = 0; at < code.size(); ++at) {
        if (moved[at] != no_value) continue;
        for (const Value operand : code[at].operands()) {
            if (operand == no_value || !is_uniform(operand) || code[operand].a == no_value)
                continue;
            const auto [place, is_new] = places.try_emplace(moved[operand]);
            if (is_new) setup.append({Op::output, place->second = words.reserve(), moved[operand]});
            code.instructions[operand] = {Op::uniform, place->second};
        }
    }
    code = remove_dead_code(code);
    return remove_dead_code(setup.finish());
}

}  // namespace rastrum::compiler
