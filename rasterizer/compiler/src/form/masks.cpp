#include <algorithm>
#include <set>

#include "form/divergence.hpp"
#include "form/passes.hpp"

// Each depth of nesting has a slot with the mask of the lanes that are still running there. A part
// starts from the mask around it. An exit takes its lanes out of its own part's mask and its
// target's, and the parts between catch up as control returns to them. Every part becomes a block
// or a loop, which is left once its mask is empty. Where the lanes agree, they jump instead.
namespace rastrum::compiler {
namespace {

class Masker {
public:
    explicit Masker(const Code& code)
        : old_(code),
          divergence_(code),
          new_(code.without_instructions()),
          renamed_(code.size(), no_value) {}

    Code run() {
        for (Value at = 0; at < old_.size(); ++at) {
            const Instruction each = old_[at].with_operands(renamed_);
            const bool diverges = divergence_.diverges[at];
            switch (each.op) {
                case Op::begin_if: open_branch(each, diverges); break;
                case Op::begin_else:
                    open_branch({Op::begin_if, 0, negation(close().a)}, diverges);
                    break;
                case Op::begin_block:
                case Op::begin_loop: open(each, running()); break;
                case Op::end: close(); break;
                case Op::exit: leave(each, diverges); break;
                default: renamed_[at] = new_.append(diverges ? masked(each) : each);
            }
        }
        return std::move(new_);
    }

private:
    struct Part {
        Instruction begin;
        std::set<Word> targets{};  ///< the depths that exits from inside it lead to
    };

    void open(const Instruction& begin, Value lanes) {
        open_.push_back({begin});
        new_.slot_count = std::max(new_.slot_count, mask_slot(depth()) + 1);
        new_.append({Op::store, mask_slot(depth()), lanes});
        const bool loops = begin.op == Op::begin_loop;
        new_.append({loops ? Op::begin_loop : Op::begin_block, depth()});
        running_ = loops ? no_value : lanes;
    }

    void open_branch(const Instruction& begin, bool diverges) {
        open(begin, diverges ? where(begin.a, running()) : running());
        new_.append({Op::exit_if_none, depth(), diverges ? running() : begin.a});
    }

    Instruction close() {
        Part part = std::move(open_.back());
        part.targets.erase(depth());
        open_.pop_back();
        new_.append({Op::end});
        running_ = no_value;
        if (part.targets.empty()) return part.begin;

        Value lanes = running();
        for (const Word target : part.targets) {
            if (target != depth()) lanes = new_.append({Op::bit_and, 0, lanes, mask_at(target)});
        }
        open_.back().targets.merge(part.targets);
        go_on_with(lanes);
        return part.begin;
    }

    void leave(const Instruction& exit, bool diverges) {
        const auto found = std::find_if(open_.rbegin(), open_.rend(), [&](const Part& part) {
            const Op op = part.begin.op;
            return (op == Op::begin_block || op == Op::begin_loop) &&
                   part.begin.number == exit.number;
        });
        const auto target = static_cast<Word>(open_.rend() - found);
        const Value stays = negation(exit.a);
        if (!diverges) {
            new_.append({Op::exit_if_none, target, stays});
            return;
        }
        const Value staying = where(stays, running());
        if (target != depth()) {
            const Value leaving = new_.append({Op::bit_xor, 0, running(), staying});
            const Value others = new_.append({Op::bit_xor, 0, mask_at(target), leaving});
            new_.append({Op::store, mask_slot(target), others});
        }
        open_.back().targets.insert(target);
        go_on_with(staying);
    }

    void go_on_with(Value lanes) {
        running_ = lanes;
        new_.append({Op::store, mask_slot(depth()), lanes});
        new_.append({Op::exit_if_none, depth(), lanes});
    }

    Instruction masked(Instruction each) {
        if (each.op == Op::call) {
            each.b = running();
        } else if (each.op == Op::store) {
            const Value before = new_.append({Op::load, each.number});
            each.a = new_.append({Op::select, 0, running(), each.a, before});
        } else if (each.op == Op::store_at) {
            const Value before =
                new_.append({Op::load_at, each.number, each.a, no_value, no_value, each.extent});
            each.b = new_.append({Op::select, 0, running(), each.b, before});
        }
        return each;
    }

    Value running() {
        if (running_ == no_value) {
            running_ = open_.empty() ? new_.append({Op::running}) : mask_at(depth());
        }
        return running_;
    }
    Value where(Value condition, Value lanes) {
        return new_.append({Op::select, 0, condition, lanes, new_.append({Op::constant, 0})});
    }
    Value negation(Value truth) {
        return new_.append({Op::bit_xor, 0, truth, new_.append({Op::constant, true_word})});
    }
    Value mask_at(Word level) { return new_.append({Op::load, mask_slot(level)}); }

    /// Also the label of the innermost part.
    [[nodiscard]] Word depth() const { return static_cast<Word>(open_.size()); }
    [[nodiscard]] Word mask_slot(Word level) const { return old_.slot_count + level - 1; }

    const Code& old_;
    Divergence divergence_;
    Code new_;
    std::vector<Value> renamed_;
    std::vector<Part> open_;
    Value running_ = no_value;  ///< the innermost mask, if it is at hand
};

}  // namespace

Code mask_divergence(const Code& code) { return Masker(code).run(); }

}  // namespace rastrum::compiler
