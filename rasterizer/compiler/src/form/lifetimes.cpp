#include "form/lifetimes.hpp"

#include <algorithm>
#include <utility>

#include "form/passes.hpp"

namespace rastrum::compiler {
namespace {

std::vector<bool> find_array_slots(const Code& code) {
    std::vector<bool> in_array(code.slot_count);
    for (const Instruction& each : code.instructions) {
        if (each.op != Op::load_at && each.op != Op::store_at) continue;
        std::fill_n(in_array.begin() + each.number, each.extent, true);
    }
    return in_array;
}

class Nesting {
public:
    explicit Nesting(const Code& code)
        : code_(code), begins_(part_begins(code)), ends_(part_ends(code)) {}

    [[nodiscard]] Value end_of_part_around(Value at) const {
        return begins_[at] == no_value ? code_.size() : ends_[begins_[at]];
    }

    [[nodiscard]] Value needed_until(Value made, Value read) const {
        Value last = read;
        for (Value part = begins_[read]; part != no_value && part >= made; part = begins_[part]) {
            if (code_[part].op == Op::begin_loop) last = ends_[part];
        }
        return last;
    }

private:
    const Code& code_;
    std::vector<Value> begins_;
    std::vector<Value> ends_;
};

/// One use of a slot: from a store that every way to its loads passes, to the last of them.
struct Stretch {
    Value first = 0;
    Value last = 0;
    bool is_read = false;
};

/// For each slot outside arrays, latest first.
std::vector<std::vector<Stretch>> find_stretches(const Code& code, const Nesting& nesting,
                                                 const std::vector<bool>& in_array) {
    std::vector<std::vector<Stretch>> stretches(code.slot_count);
    std::vector<Value> last_loads(code.slot_count, no_value);  // of those that lack such a store
    const auto begin_stretch = [&](Word slot, Value at) {
        const Value load = std::exchange(last_loads[slot], no_value);
        const Stretch stretch = load == no_value
                                    ? Stretch{at, at, false}
                                    : Stretch{at, nesting.needed_until(at, load), true};
        // What a loop stores after its last load may be read in the next turn.
        std::vector<Stretch>& later = stretches[slot];
        while (!later.empty() && later.back().first < stretch.last) later.pop_back();
        later.push_back(stretch);
    };
    for (Value at = code.size(); at-- > 0;) {
        const Instruction& each = code[at];
        if ((each.op != Op::load && each.op != Op::store) || in_array[each.number]) continue;
        Value& load = last_loads[each.number];
        if (each.op == Op::load) {
            if (load == no_value) load = at;
        } else if (load == no_value || load < nesting.end_of_part_around(at)) {
            begin_stretch(each.number, at);
        }
    }
    for (Word slot = 0; slot < code.slot_count; ++slot) {
        if (last_loads[slot] != no_value) begin_stretch(slot, 0);
    }
    return stretches;
}

}  // namespace

Lifetimes::Lifetimes(const Code& code) : of_values(code.size()), of_slots(code.slot_count) {
    const Nesting nesting(code);
    for (Value at = 0; at < code.size(); ++at) {
        of_values[at] = at;
        for (const Value operand : code[at].operands()) {
            if (operand != no_value) of_values[operand] = at;
        }
    }
    for (Value at = 0; at < code.size(); ++at) {
        if (gives_word(code[at].op)) of_values[at] = nesting.needed_until(at, of_values[at]);
    }

    const std::vector<bool> in_array = find_array_slots(code);
    const auto stretches = find_stretches(code, nesting, in_array);
    for (Word slot = 0; slot < code.slot_count; ++slot) {
        of_slots[slot] = stretches[slot].empty() ? no_value : stretches[slot].front().last;
    }
}

Code split_slots(Code code) {
    const std::vector<bool> in_array = find_array_slots(code);
    auto stretches = find_stretches(code, Nesting(code), in_array);
    std::vector<Word> renamed(code.slot_count, no_value);
    for (Value at = 0; at < code.size(); ++at) {
        Instruction& each = code.instructions[at];
        if ((each.op != Op::load && each.op != Op::store) || in_array[each.number]) continue;
        std::vector<Stretch>& coming = stretches[each.number];
        Word& slot = renamed[each.number];
        if (at > coming.back().last) {
            coming.pop_back();
            slot = no_value;
        }
        if (!coming.back().is_read) {
            each = {};
            continue;
        }
        if (slot == no_value) slot = code.slot_count++;
        each.number = slot;
    }
    return code;
}

}  // namespace rastrum::compiler
