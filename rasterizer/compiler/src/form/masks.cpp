#include <algorithm>

#include "form/passes.hpp"

// Each depth of nesting has a slot with the mask of the lanes that are still running there. A
// construct starts from the mask around it; an exit takes its lanes out of every mask that it
// crosses; and a part in which no lane is left is skipped.
namespace rastrum::compiler {
namespace {

class Masker {
public:
    explicit Masker(const Code& code)
        : old_(code), new_(code.without_instructions()), renamed_(code.size(), no_value) {}

    Code run() {
        for (Value at = 0; at < old_.size(); ++at) {
            const Instruction each = old_[at].with_operands(renamed_);
            switch (each.op) {
                case Op::begin_if: open(each, among_running(each.a)); break;
                case Op::begin_else: open(each, among_running(negation(close().a))); break;
                case Op::begin_block:
                case Op::begin_loop: open(each, running()); break;
                case Op::end: close(); break;
                case Op::exit: leave(each); break;
                default: renamed_[at] = new_.append(masked(each));
            }
        }
        return std::move(new_);
    }

private:
    /// Every part becomes a block or a loop, which is left once its mask is empty.
    void open(const Instruction& begin, Value lanes) {
        const bool is_branch = begin.op == Op::begin_if || begin.op == Op::begin_else;
        open_.push_back(begin);
        new_.slot_count = std::max(new_.slot_count, mask_slot(open_.size()) + 1);
        new_.append({Op::store, mask_slot(open_.size()), lanes});
        const bool loops = begin.op == Op::begin_loop;
        new_.append({loops ? Op::begin_loop : Op::begin_block, label_at(open_.size())});
        running_ = loops ? no_value : lanes;
        if (is_branch) skip_if_none_run(open_.size(), lanes);
    }

    Instruction close() {
        const Instruction begin = open_.back();
        open_.pop_back();
        new_.append({Op::end});
        running_ = no_value;
        // An exit from inside may have emptied this part as well, and a loop must notice that.
        if (!open_.empty() && lowest_exit_ <= open_.size())
            skip_if_none_run(open_.size(), running());
        if (lowest_exit_ > open_.size()) lowest_exit_ = no_depth;
        return begin;
    }

    void leave(const Instruction& exit) {
        const Value staying = negation(among_running(exit.a));
        for (std::size_t depth = open_.size();; --depth) {
            const bool innermost = depth == open_.size();
            const Value before = innermost ? running() : new_.append({Op::load, mask_slot(depth)});
            const Value after = new_.append({Op::bit_and, 0, before, staying});
            new_.append({Op::store, mask_slot(depth), after});
            if (innermost) running_ = after;

            const Instruction& begin = open_[depth - 1];
            const bool has_label = begin.op == Op::begin_block || begin.op == Op::begin_loop;
            if (!has_label || begin.number != exit.number) continue;
            lowest_exit_ = std::min(lowest_exit_, depth);
            return skip_if_none_run(open_.size(), running_);
        }
    }

    Instruction masked(Instruction each) {
        if (each.op == Op::call) each.b = running();
        if (open_.empty()) return each;
        if (each.op == Op::store) {
            const Value before = new_.append({Op::load, each.number});
            each.a = new_.append({Op::select, 0, running(), each.a, before});
        } else if (each.op == Op::store_at) {
            const Value before =
                new_.append({Op::load_at, each.number, each.a, no_value, no_value, each.extent});
            each.b = new_.append({Op::select, 0, running(), each.b, before});
        }
        return each;
    }

    void skip_if_none_run(std::size_t depth, Value lanes) {
        new_.append({Op::exit_if_none, label_at(depth), lanes});
    }

    Value running() {
        if (running_ == no_value) {
            running_ = new_.append(open_.empty() ? Instruction{Op::running}
                                                 : Instruction{Op::load, mask_slot(open_.size())});
        }
        return running_;
    }

    Value among_running(Value condition) {
        return new_.append({Op::bit_and, 0, running(), condition});
    }
    Value negation(Value truth) {
        return new_.append({Op::bit_xor, 0, truth, new_.append({Op::constant, true_word})});
    }

    [[nodiscard]] Word mask_slot(std::size_t depth) const {
        return old_.slot_count + static_cast<Word>(depth) - 1;
    }
    static Word label_at(std::size_t depth) { return static_cast<Word>(depth); }

    static constexpr std::size_t no_depth = ~std::size_t{0};

    const Code& old_;
    Code new_;
    std::vector<Value> renamed_;
    std::vector<Instruction> open_;
    Value running_ = no_value;            ///< the innermost mask, if it is at hand
    std::size_t lowest_exit_ = no_depth;  ///< the outermost open depth that has been exited
};

}  // namespace

Code mask_divergence(const Code& code) { return Masker(code).run(); }

}  // namespace rastrum::compiler
