#include "engines/schedule.hpp"

#include <algorithm>
#include <queue>

namespace rastrum::compiler {
namespace {

/// A value that a loop reads, and that was made before it, is needed until the loop ends.
std::vector<Value> find_last_uses(const Code& code, const std::vector<Value>& ends) {
    std::vector<Value> last(code.size());
    std::vector<Value> loops;
    for (Value at = 0; at < code.size(); ++at) {
        if (!loops.empty() && ends[loops.back()] == at) loops.pop_back();
        if (code[at].op == Op::begin_loop) loops.push_back(at);
        last[at] = at;
        for (const Value operand : code[at].operands()) {
            if (operand == no_value) continue;
            const auto loop = std::upper_bound(loops.begin(), loops.end(), operand);
            last[operand] = std::max(last[operand], loop == loops.end() ? at : ends[*loop]);
        }
    }
    return last;
}

Instruction on_cells(Instruction each) {
    if (each.op >= Op::load && each.op <= Op::store_at) each.number += frame::slots;
    if (each.op == Op::running) return {Op::load, frame::running};
    if (each.op == Op::argument) return {Op::store, each.number, each.a};
    if (each.op == Op::result) return {Op::load, each.number};
    if (each.op == Op::call) each.a = no_value;
    return each;
}

}  // namespace

Schedule::Schedule(Code scheduled) : code(std::move(scheduled)) {
    for (Instruction& each : code.instructions) each = on_cells(each);
    const std::vector<Value> ends = part_ends(code);
    last_uses = find_last_uses(code, ends);
    cell_count = frame::slots + code.slot_count;

    using Lease = std::pair<Value, Word>;  // until when, and of which cell
    std::priority_queue<Lease, std::vector<Lease>, std::greater<>> leases;
    std::vector<Word> vacant;
    std::vector<Word> homes(code.size());
    steps.reserve(code.size());
    for (Value at = 0; at < code.size(); ++at) {
        for (; !leases.empty() && leases.top().first < at; leases.pop()) {
            vacant.push_back(leases.top().second);
        }
        if (gives_word(code[at].op)) {
            if (vacant.empty()) vacant.push_back(cell_count++);
            homes[at] = vacant.back();
            vacant.pop_back();
            leases.emplace(last_uses[at], homes[at]);
        }
        steps.push_back({code[at].with_operands(homes), homes[at], ends[at]});
    }
}

}  // namespace rastrum::compiler
