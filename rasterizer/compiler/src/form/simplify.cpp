#include <algorithm>
#include <map>
#include <utility>

#include "form/builder.hpp"
#include "form/passes.hpp"
#include "form/unrolling.hpp"
#include "text/limits.hpp"

namespace rastrum::compiler {
namespace {

constexpr Value unrolling_budget = 50'000;  // instructions that one pass may add
constexpr Value longest_flattened_branch = 48;
constexpr Limit effort_limit{30'000'000, "steps of simplification"};

/// Copies code through a Builder, one construct at a time.
class Simplifier {
public:
    Simplifier(const Code& code, DrawWords& words, bool reshape)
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
            } else if (op == Op::exit) {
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
        const std::optional<Word> known = new_.constant_in(condition);
        if (known == Word{0}) return true;
        exits_.push_back(new_.append(
            {.op = Op::exit, .number = exit.number, .a = condition, .extent = exit.extent}));
        return !known;
    }

    bool copy_if(Value at) {
        const Value middle = ends_[at];
        const Value end = end_of(at);
        const Value condition = renamed_[old_[at].a];
        if (const std::optional<Word> known = new_.constant_in(condition)) {
            return *known != 0 ? copy(at + 1, middle) : copy(middle + 1, end);
        }
        if (reshape_ && is_short(at, end)) {
            const Value outer = guard_;
            const Value otherwise = guarded(new_.negation(condition));
            guard_ = guarded(condition);
            copy(at + 1, middle);
            guard_ = otherwise;
            copy(middle + 1, end);
            guard_ = outer;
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

    /// Whether doing both sides costs less than choosing.
    [[nodiscard]] bool is_short(Value first, Value end) const {
        const auto is_cheap = [](const Instruction& each) {
            return !(each.op >= Op::divide_int && is_arithmetic(each.op)) &&
                   each.op != Op::store_at && each.op != Op::load_at && each.op != Op::call &&
                   each.op != Op::begin_block && each.op != Op::begin_loop;
        };
        const auto all = old_.instructions.begin();
        return end - first <= longest_flattened_branch &&
               std::all_of(all + first, all + end, is_cheap);
    }

    bool copy_block(Value at) {
        const Value begin = new_.append(old_[at]);
        const Builder::Mark start = new_.mark();
        return finish_block(begin, start, copy(at + 1, ends_[at]));
    }

    /// A block that is left only at its end is no block, and its values stay in sight.
    bool finish_block(Value begin, const Builder::Mark& start, bool reaches_end) {
        const Code& code = new_.code();
        const Word label = code[begin].number;
        if (const Instruction& last = code.instructions.back();
            last.op == Op::exit && last.number == label) {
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
        const bool may_grow = reshape_ && new_.code().size() < at + unrolling_budget;
        const std::optional<int> turns =
            may_grow ? turns_to_unroll(old_, at, ends_[at], new_, renamed_) : std::nullopt;
        if (!turns) {
            repeat(at);
            return true;
        }

        const Value begin = new_.append({Op::begin_block, old_[at].number});
        const Builder::Mark start = new_.mark();
        const Word outer = std::exchange(unrolled_label_, old_[at].number);
        bool goes_on = true;
        for (int turn = 0; turn <= *turns && goes_on; ++turn) goes_on = copy(at + 1, ends_[at]);
        unrolled_label_ = outer;
        if (goes_on) repeat(at);  // the count was only a guess
        return finish_block(begin, start, goes_on);
    }

    void repeat(Value at) {
        for (Value inside = at; inside < ends_[at]; ++inside) forget_written_by(old_[inside]);
        new_.append(old_[at]);
        const Builder::Mark start = new_.mark();
        copy(at + 1, ends_[at]);
        close(start);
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

    void spend(std::size_t steps) { effort_limit.check(effort_ += steps); }

    const Code& old_;
    std::vector<Value> ends_;
    std::vector<Value> renamed_;
    Builder new_;
    DrawWords& words_;
    bool reshape_;
    Value guard_ = no_value;    ///< in a flattened branch, whether it is taken
    std::vector<Value> exits_;  ///< in the new code, in order
    std::map<std::vector<Word>, Word> tables_;
    Word unrolled_label_ = 0;
    std::size_t effort_ = 0;
};

}  // namespace

Code simplify(const Code& code, DrawWords& words, bool reshape) {
    return Simplifier(code, words, reshape).run();
}

}  // namespace rastrum::compiler
