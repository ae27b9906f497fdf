#include "form/divergence.hpp"

#include <algorithm>

#include "form/lifetimes.hpp"

// It starts from the hope that nothing varies, and walks the code until it learns nothing more.
namespace rastrum::compiler {
namespace {

constexpr int most_hopeful_walks = 16;

class DivergenceWalk {
public:
    DivergenceWalk(const Code& code, Divergence& found)
        : code_(code),
          found_(found),
          ends_(part_ends(code)),
          lifetimes_(code),
          meetings_after_turn_(code.size(), no_value) {
        for (Word slot = 0; slot < code.slot_count; ++slot) {
            found_.slot_varies[slot] = lifetimes_.of_slots[slot] == no_value;
        }
    }

    /// Returns whether it has learned something that earlier instructions may depend on.
    bool run(bool expects_the_worst) {
        learned_ = false;
        open_ = {{no_value, no_value}};
        for (Value at = 0; at < code_.size(); ++at) {
            const Instruction& each = code_[at];
            const bool varies =
                expects_the_worst || std::ranges::any_of(each.operands(), [&](Value operand) {
                    return operand != no_value && found_.value_varies[operand];
                });
            if (is_control(each.op)) {
                follow_control(at, varies);
            } else {
                follow_plain(at, varies);
            }
        }
        return learned_;
    }

private:
    struct Part {
        Value begin;
        Value meeting;  ///< the nearest place where lanes wait, or no_value
    };

    void follow_plain(Value at, bool varies) {
        const Instruction& each = code_[at];
        const Value meeting = open_.back().meeting;
        if (each.op == Op::load) {
            found_.value_varies[at] = found_.slot_varies[each.number];
        } else if (each.op == Op::store || each.op == Op::store_at) {
            found_.diverges[at] = meeting < lifetimes_.of_slots[each.number];
            if (found_.slot_varies[each.number] || !(varies || found_.diverges[at])) return;
            found_.slot_varies[each.number] = learned_ = true;
        } else if (each.op == Op::call) {
            found_.diverges[at] =
                meeting != no_value || code_.calls[each.number].kind == Call::Kind::report_runaway;
        } else {
            found_.value_varies[at] = varies || !keeps_uniform(each, [](Value) { return true; });
        }
    }

    void follow_control(Value at, bool varies) {
        const Op op = code_[at].op;
        if (op == Op::exit) return follow_exit(at, varies);
        if (op == Op::end || op == Op::begin_else) {
            const Part part = open_.back();
            open_.pop_back();
            varies = found_.diverges[part.begin];
            if (code_[part.begin].op == Op::begin_loop &&
                part.meeting < meetings_after_turn_[part.begin]) {
                meetings_after_turn_[part.begin] = part.meeting;
                learned_ = true;
            }
        }
        if (!begins_construct(op) && op != Op::begin_else) return;
        found_.diverges[at] = varies && (op == Op::begin_if || op == Op::begin_else);
        const Value own = found_.diverges[at] ? ends_[at] : meetings_after_turn_[at];
        open_.push_back({at, std::min(own, open_.back().meeting)});
    }

    /// Even lanes that agree cannot jump past others that wait.
    void follow_exit(Value at, bool varies) {
        const auto target = std::find_if(open_.rbegin(), open_.rend(), [&](const Part& part) {
            const Instruction& begin = code_[part.begin];
            return (begin.op == Op::begin_block || begin.op == Op::begin_loop) &&
                   begin.number == code_[at].number;
        });
        const Value end = ends_[target->begin];
        found_.diverges[at] = varies || open_.back().meeting < end;
        if (!found_.diverges[at]) return;
        std::for_each(open_.rbegin(), target + 1,
                      [&](Part& part) { part.meeting = std::min(part.meeting, end); });
    }

    const Code& code_;
    Divergence& found_;
    std::vector<Value> ends_;
    Lifetimes lifetimes_;
    std::vector<Value> meetings_after_turn_;  ///< by the beginnings of loops
    std::vector<Part> open_;
    bool learned_ = false;
};

}  // namespace

Divergence::Divergence(const Code& code)
    : value_varies(code.size()), slot_varies(code.slot_count), diverges(code.size()) {
    DivergenceWalk walk(code, *this);
    for (int walks = 0; walk.run(walks >= most_hopeful_walks);) ++walks;
}

}  // namespace rastrum::compiler
