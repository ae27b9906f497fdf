#include <algorithm>

#include "form/passes.hpp"

namespace rastrum::compiler {

Code end_discarded_fragments(Code code) {
    const std::vector<Value> ends = part_ends(code);
    std::vector<Value> derivatives;
    for (Value at = 0; at < code.size(); ++at) {
        if (code[at].op == Op::call && code.calls[code[at].number].may_need_neighbors()) {
            derivatives.push_back(at);
        }
    }
    const auto has_derivative = [&](Value first, Value last) {
        const auto next = std::lower_bound(derivatives.begin(), derivatives.end(), first);
        return next != derivatives.end() && *next < last;
    };

    std::vector<Value> open;  // blocks and loops; the first is the whole of main
    for (Value at = 0; at < code.size(); ++at) {
        while (!open.empty() && ends[open.back()] < at) open.pop_back();
        Instruction& instruction = code.instructions[at];
        if (instruction.op == Op::begin_block || instruction.op == Op::begin_loop) {
            open.push_back(at);
        }
        if (instruction.op != Op::discard) continue;

        // It leaves main, or failing that the outermost loop in which nobody needs it.
        const auto is_loop = [&](Value begin) { return code[begin].op == Op::begin_loop; };
        const auto outermost = std::find_if(open.begin(), open.end(), is_loop);
        auto left = open.begin();
        if (has_derivative(outermost == open.end() ? at : *outermost, code.size())) {
            left = std::find_if(open.begin(), open.end(), [&](Value begin) {
                return is_loop(begin) && !has_derivative(begin, ends[begin]);
            });
        }
        instruction = left == open.end() ? Instruction{}
                                         : Instruction{Op::exit, code[*left].number, instruction.a};
    }
    return code;
}

}  // namespace rastrum::compiler
