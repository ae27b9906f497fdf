#include <algorithm>
#include <set>

#include "form/passes.hpp"
#include "form/turns.hpp"

// The place of each of a hundred sparks, or the weight of each tap of a blur, is the same for every
// fragment. Such work is written out for each turn before the loop, whence it will be hoisted.
namespace rastrum::compiler {
namespace {

constexpr Value tabulating_budget = 16'000;  // instructions to run once a draw
constexpr Value cheapest_tabulated = 4;

class Tabulator {
public:
    Tabulator(const Code& code, DrawWords& words)
        : old_(code),
          ends_(part_ends(code)),
          new_(code.without_instructions()),
          words_(words),
          renamed_(code.size(), no_value),
          uniform_(code.size()),
          reads_(code.size()) {
        for (Value at = 0; at < code.size(); ++at) {
            uniform_[at] =
                keeps_uniform(code[at], [&](Value each) -> bool { return uniform_[each]; });
        }
    }

    Code run() {
        for (Value at = 0; at < old_.size(); ++at) {
            if (old_[at].op == Op::begin_loop) {
                begin_loop(at);
            } else {
                const bool is_read = reads_[at].op == Op::uniform_at;
                renamed_[at] = new_.append(is_read ? reads_[at] : old_[at].with_operands(renamed_));
            }
        }
        return std::move(new_);
    }

private:
    /// The values in a loop that depend only on its turn, each with the cost of working it out.
    using Foreseen = std::map<Value, Value>;

    [[nodiscard]] Foreseen foresee(Value begin, const std::map<Word, Carried>& carried) const {
        constexpr Value dear_enough = 100;
        Foreseen foreseen;
        for (Value at = begin; at < ends_[begin]; ++at) {
            Value cost = cost_of(old_[at].op);
            const auto is_known = [&](Value operand) -> bool {
                const auto found = foreseen.find(operand);
                if (found != foreseen.end()) cost += found->second;
                return found != foreseen.end() || (operand < begin && uniform_[operand]);
            };
            if (old_[at].op == Op::load ? carried.contains(old_[at].number)
                                        : keeps_uniform(old_[at], is_known)) {
                foreseen[at] = std::min(cost, dear_enough);
            }
        }
        return foreseen;
    }

    /// Drops the slots that depend on anything else, until the rest depend only on each other.
    [[nodiscard]] Foreseen narrow(Value begin, std::map<Word, Carried>& carried) const {
        constexpr int patience = 4;
        std::erase_if(carried, [&](const auto& slot) { return !uniform_[slot.second.initial]; });
        for (int round = 0; round < patience && !carried.empty(); ++round) {
            Foreseen foreseen = foresee(begin, carried);
            const auto is_unforeseen = [&](const auto& slot) {
                return !foreseen.contains(old_[slot.second.step].a);
            };
            if (std::erase_if(carried, is_unforeseen) == 0) return foreseen;
        }
        return {};
    }

    /// Those that other work needs, and that cost more than reading them would.
    [[nodiscard]] std::set<Value> worth_tables(Value begin, const Foreseen& foreseen,
                                               const std::map<Word, Carried>& carried) const {
        std::set<Value> chosen;
        for (Value at = begin; at < ends_[begin] && !foreseen.empty(); ++at) {
            const Instruction& each = old_[at];
            if (foreseen.contains(at) || (each.op == Op::store && carried.contains(each.number))) {
                continue;
            }
            for (const Value operand : each.operands()) {
                const auto found = foreseen.find(operand);
                if (found != foreseen.end() && found->second >= cheapest_tabulated) {
                    chosen.insert(operand);
                }
            }
        }
        return chosen;
    }

    void begin_loop(Value begin) {
        const Word turns = old_[begin].extent;
        std::map<Word, Carried> carried;
        if (turns != 0) carried = carried_slots(old_, ends_, begin);
        const Foreseen foreseen = narrow(begin, carried);
        const std::set<Value> chosen = worth_tables(begin, foreseen, carried);
        if (chosen.empty() || foreseen.size() * turns > budget_) {
            new_.append(old_[begin]);
            return;
        }
        budget_ -= foreseen.size() * turns;

        // The table has a row for each turn.
        const auto first = static_cast<Word>(words_.initial.size());
        write_out_turns(turns, carried, foreseen, chosen);
        const auto width = static_cast<Word>(chosen.size());
        const Word row_slot = new_.slot_count++;
        new_.append({Op::store, row_slot, new_.append({Op::constant, 0})});
        const Value step = new_.append({Op::constant, width});
        new_.append(old_[begin]);
        const Value row = new_.append({Op::load, row_slot});
        new_.append({Op::store, row_slot, new_.append({Op::add_int, 0, row, step})});
        Word column = first;
        for (const Value value : chosen) {
            reads_[value] = {Op::uniform_at, column++, row,
                             no_value,       no_value, (turns - 1) * width + 1};
        }
    }

    void write_out_turns(Word turns, const std::map<Word, Carried>& carried,
                         const Foreseen& foreseen, const std::set<Value>& chosen) {
        std::map<Word, Value> held;
        for (const auto& [slot, each] : carried) held[slot] = renamed_[each.initial];
        for (Word turn = 0; turn < turns; ++turn) {
            for (const auto& [at, cost] : foreseen) {
                renamed_[at] = old_[at].op == Op::load
                                   ? held[old_[at].number]
                                   : new_.append(old_[at].with_operands(renamed_));
            }
            for (const Value at : chosen) {
                new_.append({Op::tabulate, words_.reserve(), renamed_[at]});
            }
            for (const auto& [slot, each] : carried) held[slot] = renamed_[old_[each.step].a];
        }
    }

    const Code& old_;
    std::vector<Value> ends_;
    Code new_;
    DrawWords& words_;
    std::vector<Value> renamed_;
    std::vector<bool> uniform_;
    std::vector<Instruction> reads_;  ///< that take the place of instructions
    std::size_t budget_ = tabulating_budget;
};

}  // namespace

Code tabulate_turns(const Code& code, DrawWords& words) { return Tabulator(code, words).run(); }

}  // namespace rastrum::compiler
