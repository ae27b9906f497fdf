#include "engines/schedule.hpp"

#include <queue>

namespace rastrum::compiler {
namespace {

Instruction on_cells(Instruction each) {
    if (each.op >= Op::load && each.op <= Op::store_at) each.number += frame::slots;
    if (each.op == Op::running) return {Op::load, frame::running};
    if (each.op == Op::argument) return {Op::store, each.number, each.a};
    if (each.op == Op::result) return {Op::load, each.number};
    if (each.op == Op::call) each.a = no_value;
    return each;
}

}  // namespace

Schedule::Schedule(Code scheduled, bool shares)
    : code(std::move(scheduled)), variables(code, shares) {
    const std::vector<Value> ends = part_ends(code);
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
        if (variables.holders[at] != at) {
            homes[at] = frame::slots + variables.holders[at] - variables.of_slot(0);
        } else if (gives_word(code[at].op)) {
            if (vacant.empty()) vacant.push_back(cell_count++);
            homes[at] = vacant.back();
            vacant.pop_back();
            leases.emplace(variables.last_uses[at], homes[at]);
        }
        Step& step =
            steps.emplace_back(Step{on_cells(code[at]).with_operands(homes), homes[at], ends[at]});
        if (step.op == Op::load && step.number == step.home) step.op = Op::nothing;
        if (step.op == Op::store && step.number == step.a) step.op = Op::nothing;
    }
}

}  // namespace rastrum::compiler
