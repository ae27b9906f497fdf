#include <algorithm>
#include <map>
#include <set>
#include <span>
#include <utility>

#include "form/builder.hpp"
#include "form/passes.hpp"
#include "form/reshaping.hpp"
#include "text/limits.hpp"

namespace rastrum::compiler {
namespace {

constexpr Value unrolling_budget = 50'000;  // instructions that one pass may add
constexpr Limit effort_limit{30'000'000, "steps of simplification"};

/// Copies code through a Builder, one construct at a time.
class Simplifier {
public:
    Simplifier(const Code& code, DrawWords& words, Reshape reshape)
        : old_(code),
          ends_(part_ends(code)),
          renamed_(code.size(), no_value),
          new_(code.without_instructions()),
          words_(words),
          reshape_(reshape) {}

    Code run() {
        copy(0, old_.size());
        return new_.finish();
    }

private:
    struct FlatBlock {
        Word label;
        Value left = no_value;  ///< whether an exit has been taken
    };

    /// Returns whether control can reach `end`.
    bool copy(Value first, Value end) {
        for (Value at = first; at < end; ++at) {
            spend(1);
            const Op op = old_[at].op;
            if (op == Op::begin_if) {
                if (!copy_if(at)) return false;
            } else if (op == Op::begin_block) {
                if (!copy_block(at)) return false;
            } else if (op == Op::begin_loop) {
                if (!copy_loop(at)) return false;
            } else if (op == Op::exit || op == Op::exit_if_none) {
                if (!copy_exit(old_[at])) return false;
            } else if (op < Op::begin_if) {
                renamed_[at] = copy_plain(old_[at].with_operands(renamed_));
            }
            if (begins_construct(op)) at = end_of(at);
        }
        return true;
    }

    Value copy_plain(const Instruction& instruction) {
        const auto [op, number, a, b, c, extent] = instruction;
        if (is_pure(op)) return new_.compute(instruction);
        if (op == Op::load) return new_.load(number);
        if (op == Op::store) return store(number, a);

        const std::optional<Word> index = new_.constant_in(a);
        if (op == Op::load_at) return index ? new_.load(number + *index) : load_at(instruction);
        if (op == Op::store_at && index) return store(number + *index, b);
        if (op == Op::store_at) forget_written_by(instruction);
        return new_.append(instruction);
    }

    Value store(Word slot, Value value) {
        if (guard_ != no_value) value = new_.compute(Op::select, guard_, value, new_.load(slot));
        new_.store(slot, value);
        return no_value;
    }

    /// An array that is known to hold constants becomes a table beside the uniforms.
    Value load_at(const Instruction& load) {
        if (reshape_ == Reshape::nothing) return new_.append(load);
        std::vector<Word> table;
        for (Word k = 0; k < load.extent; ++k) {
            const std::optional<Word> word = new_.constant_in(new_.held_in(load.number + k));
            if (!word) break;
            table.push_back(*word);
        }
        spend(load.extent);
        if (table.size() < load.extent) return new_.append(load);

        std::vector<Word>& all = words_.initial;
        const auto [entry, is_new] = tables_.try_emplace(table, static_cast<Word>(all.size()));
        if (is_new) all.insert(all.end(), table.begin(), table.end());
        operation_limit.check(all.size());
        return new_.compute(
            {Op::uniform_at, entry->second, load.a, no_value, no_value, load.extent});
    }

    bool copy_exit(const Instruction& exit) {
        // Unrolled turns still count, but they end by themselves.
        if (exit.extent == at_loop_limit && exit.number == unrolled_label_) return true;
        const Value condition = guarded(renamed_[exit.a]);
        const auto flat = std::ranges::find(flat_blocks_, exit.number, &FlatBlock::label);
        if (flat != flat_blocks_.end()) {
            flat->left = flat->left == no_value ? condition
                                                : new_.compute(Op::bit_or, flat->left, condition);
            guard_ = guarded(new_.negation(renamed_[exit.a]));
            return true;
        }
        const std::optional<Word> known = new_.constant_in(condition);
        if (known && (*known != 0) != (exit.op == Op::exit)) return true;
        exits_.push_back(new_.append(
            {.op = exit.op, .number = exit.number, .a = condition, .extent = exit.extent}));
        return !known;
    }

    bool copy_if(Value at) {
        const Value middle = ends_[at];
        const Value end = end_of(at);
        const Value condition = renamed_[old_[at].a];
        if (const std::optional<Word> known = new_.constant_in(condition)) {
            return *known != 0 ? copy(at + 1, middle) : copy(middle + 1, end);
        }
        if (flattens(at, end)) {
            const Value outer = guard_;
            guard_ = guarded(condition);
            copy(at + 1, middle);
            resume(outer);
            guard_ = guarded(new_.negation(condition));
            copy(middle + 1, end);
            resume(outer);
            return true;
        }

        new_.append({Op::begin_if, 0, condition});
        const Builder::Mark start = new_.mark();
        const bool passes_first = copy(at + 1, middle);
        const std::vector<Word> written = new_.leave_scope(start);
        if (middle + 1 < end) new_.append({Op::begin_else});
        const bool passes_second = copy(middle + 1, end);
        close(start);
        for (const Word slot : written) new_.forget(slot);
        return passes_first || passes_second;
    }

    [[nodiscard]] bool flattens(Value begin, Value end) const {
        if (guard_ != no_value || !flat_blocks_.empty()) return true;  // as part of one that does
        return reshape_ != Reshape::nothing &&
               is_worth_flattening(old_, begin, end, new_, renamed_);
    }

    /// Goes back to an earlier guard, but for the exits that were taken since.
    void resume(Value guard) {
        guard_ = guard;
        for (const FlatBlock& block : flat_blocks_) {
            if (block.left != no_value) guard_ = guarded(new_.negation(block.left));
        }
    }

    bool copy_block(Value at) {
        if (flattens(at, ends_[at])) {
            const Value outer = guard_;
            flat_blocks_.push_back({old_[at].number});
            const bool reaches_end = copy(at + 1, ends_[at]);
            flat_blocks_.pop_back();
            resume(outer);
            return reaches_end;
        }
        const Value begin = new_.append(old_[at]);
        const Builder::Mark start = new_.mark();
        return finish_block(begin, start, copy(at + 1, ends_[at]));
    }

    /// A block that is left only at its end is no block, and its values stay in sight.
    bool finish_block(Value begin, const Builder::Mark& start, bool reaches_end) {
        const Code& code = new_.code();
        const Word label = code[begin].number;
        if (const Instruction& last = code.instructions.back();
            (last.op == Op::exit || last.op == Op::exit_if_none) && last.number == label) {
            new_.erase(exits_.back());
            exits_.pop_back();
            reaches_end = true;
        }
        const auto inside = std::lower_bound(exits_.begin(), exits_.end(), begin);
        const auto left = std::remove_if(inside, exits_.end(),
                                         [&](Value exit) { return code[exit].number == label; });
        if (left == exits_.end()) {
            new_.erase(begin);
            return reaches_end;
        }
        exits_.erase(left, exits_.end());
        close(start);
        return true;
    }

    bool copy_loop(Value at) {
        const bool may_grow =
            reshape_ == Reshape::loops && new_.code().size() < at + unrolling_budget;
        if (!may_grow || !is_worth_unrolling(old_, ends_, at)) {
            repeat(at);
            return true;
        }

        const Value begin = new_.append({Op::begin_block, old_[at].number});
        const Builder::Mark start = new_.mark();
        const Word outer = std::exchange(unrolled_label_, old_[at].number);
        bool goes_on = true;
        for (Word turn = 0; turn < old_[at].extent && goes_on; ++turn) {
            goes_on = copy(at + 1, ends_[at]);
        }
        unrolled_label_ = outer;
        return finish_block(begin, start, goes_on);
    }

    void repeat(Value at) {
        const auto body = std::span(old_.instructions).subspan(at, ends_[at] - at);
        std::set<Word> written;
        for (const Instruction& each : body) {
            if (each.op == Op::store && written.insert(each.number).second) restate(each.number);
            if (each.op == Op::store_at) {
                for (Word k = 0; k < each.extent; ++k) written.insert(each.number + k);
            }
            forget_written_by(each);
        }
        for (const Instruction& each : body) {
            if (each.op == Op::load && !written.contains(each.number)) new_.load(each.number);
        }
        new_.append(old_[at]);
        const Builder::Mark start = new_.mark();
        copy(at + 1, ends_[at]);
        close(start);
    }

    /// So that carried_slots finds what a counter starts from.
    void restate(Word slot) {
        const Value held = new_.held_in(slot);
        if (!new_.is_uniform(held)) return;
        new_.forget(slot);
        new_.store(slot, held);
    }

    void close(const Builder::Mark& start) {
        const std::vector<Word> written = new_.leave_scope(start);
        spend(written.size());
        for (const Word slot : written) new_.forget(slot);
        new_.append({Op::end});
    }

    void forget_written_by(const Instruction& each) {
        const Word count = each.op == Op::store ? 1 : each.op == Op::store_at ? each.extent : 0;
        spend(count + 1);
        for (Word k = 0; k < count; ++k) new_.forget(each.number + k);
    }

    Value guarded(Value condition) {
        return guard_ == no_value ? condition : new_.compute(Op::bit_and, guard_, condition);
    }

    [[nodiscard]] Value end_of(Value begin) const {
        return old_[ends_[begin]].op == Op::begin_else ? ends_[ends_[begin]] : ends_[begin];
    }

    /// The round without reshaping comes after linking, too late to refuse a shader.
    void spend(std::size_t steps) {
        if (reshape_ != Reshape::nothing) effort_limit.check(effort_ += steps);
    }

    const Code& old_;
    std::vector<Value> ends_;
    std::vector<Value> renamed_;
    Builder new_;
    DrawWords& words_;
    Reshape reshape_;
    Value guard_ = no_value;  ///< in a flattened branch, whether it is taken
    std::vector<FlatBlock> flat_blocks_;
    std::vector<Value> exits_;  ///< in the new code, in order
    std::map<std::vector<Word>, Word> tables_;
    Word unrolled_label_ = 0;
    std::size_t effort_ = 0;
};

}  // namespace

Code simplify(const Code& code, DrawWords& words, Reshape reshape) {
    return Simplifier(code, words, reshape).run();
}

}  // namespace rastrum::compiler
