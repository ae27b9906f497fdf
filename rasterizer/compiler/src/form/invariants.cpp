#include <algorithm>
#include <map>

#include "form/passes.hpp"

namespace rastrum::compiler {

Code move_invariants(const Code& code) {
    // Each pure instruction goes before the outermost loop that holds none of its operands.
    const std::vector<Value> ends = part_ends(code);
    std::vector<Value> places(code.size());  // the instruction that each is to follow
    std::multimap<Value, Value> arrivals;    // by the beginnings of loops
    std::vector<Value> loops;
    for (Value at = 0; at < code.size(); ++at) {
        if (!loops.empty() && ends[loops.back()] == at) loops.pop_back();
        if (code[at].op == Op::begin_loop) loops.push_back(at);
        places[at] = at;
        if (!is_pure(code[at].op)) continue;

        Value latest = 0;
        for (const Value operand : code[at].operands()) {
            if (operand != no_value) latest = std::max(latest, places[operand]);
        }
        const auto loop = std::upper_bound(loops.begin(), loops.end(), latest);
        if (loop == loops.end()) continue;
        places[at] = *loop - 1;
        arrivals.emplace(*loop, at);
    }

    Code result = code.without_instructions();
    std::vector<Value> renamed(code.size(), no_value);
    const auto copy = [&](Value at) {
        renamed[at] = result.append(code[at].with_operands(renamed));
    };
    auto arrival = arrivals.begin();
    for (Value at = 0; at < code.size(); ++at) {
        for (; arrival != arrivals.end() && arrival->first == at; ++arrival) copy(arrival->second);
        if (places[at] == at) copy(at);
    }
    return result;
}

}  // namespace rastrum::compiler
