#pragma once

#include <optional>
#include <unordered_map>

#include "form/form.hpp"

namespace rastrum::compiler {

/// Appends instructions, unless a value that is in sight already has their result.
class Builder {
public:
    explicit Builder(Code empty);

    [[nodiscard]] const Code& code() const { return code_; }
    [[nodiscard]] Code finish() { return std::move(code_); }

    /// For pure instructions.
    Value compute(Instruction instruction);
    Value compute(Op op, Value a, Value b = no_value, Value c = no_value) {
        return compute({op, 0, a, b, c});
    }
    Value constant(Word word) { return compute({Op::constant, word}); }
    Value negation(Value truth) { return compute(Op::bit_xor, truth, constant(true_word)); }
    [[nodiscard]] std::optional<Word> constant_in(Value value) const;

    /// Whether it depends on nothing but constants and uniforms.
    [[nodiscard]] bool is_uniform(Value value) const {
        return value < uniform_.size() && uniform_[value];
    }

    Value load(Word slot);
    void store(Word slot, Value value);
    /// What the slot is known to hold, or no_value.
    [[nodiscard]] Value held_in(Word slot) const { return slots_[slot].held; }
    void forget(Word slot);

    /// Any other instruction, as it is.
    Value append(const Instruction& instruction);

    /// How much was known at some moment.
    struct Mark {
        std::size_t computed;
        std::size_t notes;
    };
    [[nodiscard]] Mark mark() const { return {computed_.size(), notes_.size()}; }
    /// Puts what was learned since out of sight. Returns the slots that were written meanwhile.
    std::vector<Word> leave_scope(const Mark& start);
    void erase(Value value) { code_.instructions[value] = {}; }

private:
    struct Slot {
        Value held = no_value;
        Value last_store = no_value;
    };
    struct Note {
        Word slot;
        Value held_before;
        bool written;
    };
    struct Hash {
        std::size_t operator()(const Instruction& instruction) const;
    };

    void note(Word slot, Value value, bool written);
    /// A simpler way to the same bits, or no_value. These are in algebra.cpp and division.cpp.
    Value shortcut(const Instruction& instruction);
    Value shortcut_with_constant(Op op, Value a, Word b);
    Value shortcut_for_division(Op op, Value a, Word b);
    Value shortcut_for_extreme(Instruction test, Value yes, Value no);
    Value shortcut_for_select(Value condition, Value yes, Value no);

    Code code_;
    std::unordered_map<Instruction, Value, Hash> in_sight_;
    std::vector<Value> computed_;  ///< the values of in_sight_, oldest first
    std::vector<bool> uniform_;
    std::vector<Slot> slots_;
    std::vector<Note> notes_;
    Value unread_from_ = 0;  ///< no store from here on can have been read yet
};

}  // namespace rastrum::compiler
