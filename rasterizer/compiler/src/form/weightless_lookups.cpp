#include "form/passes.hpp"

namespace rastrum::compiler {

Code mark_weightless_lookups(Code code) {
    const auto is_zero = [&](Value value) {
        return code[value].op == Op::constant && code[value].number == 0;
    };
    std::vector<bool> has_weight(code.size());
    for (const Instruction& each : code.instructions) {
        if (each.op == Op::multiply && (is_zero(each.a) || is_zero(each.b))) continue;
        for (const Value operand : each.operands()) {
            if (operand != no_value && code[operand].op == Op::result) {
                has_weight[code[operand].a] = true;
            }
        }
    }
    for (Value at = 0; at < code.size(); ++at) {
        if (code[at].op != Op::call || has_weight[at]) continue;
        // A copy, since the turns of an unrolled loop share their calls.
        Call call = code.calls[code[at].number];
        call.is_weightless = true;
        code.instructions[at].number = static_cast<Word>(code.calls.size());
        code.calls.push_back(call);
    }
    return code;
}

}  // namespace rastrum::compiler
