#pragma once

#include <array>

#include "x86/memory.hpp"

namespace rastrum::compiler {

/// The vector registers, as a cache of the variables' homes. When none is free, the word whose next
/// use is furthest away goes. A variable that is the same in all lanes takes one for both parts.
class Registers {
public:
    struct Content {
        Value variable = no_value;
        int part = 0;
        bool unsaved = false;

        [[nodiscard]] bool is(const Content& other) const {
            return variable == other.variable && part == other.part;
        }
    };
    using State = std::array<Content, 32>;

    Registers(x86::Assembler& assembler, const Schedule& schedule, Memory& memory);

    /// The variable that holds a value, and how many parts a variable has.
    [[nodiscard]] Value holder(Value value) const { return holders_[value]; }
    [[nodiscard]] int parts_of(Value variable) const { return varies_[variable] ? part_count : 1; }

    /// Starts on an instruction, and on one of its parts. What that asks for stays until the next.
    void advance(Value at);
    void begin_part(int part);
    /// The same, while what the part before has asked for stays too.
    void go_on_to_part(int part) { part_ = part; }

    [[nodiscard]] bool is_loaded(Value variable) const { return find(content_of(variable)) >= 0; }
    x86::Vec load(Value variable);
    /// A register if it is in one, or else memory.
    asmjit::Operand source(Value variable);
    /// For a variable's new word. It may be that of an operand which is not used again.
    x86::Vec result(Value variable);
    x86::Vec scratch();
    /// Says that the register has been given a variable's new word.
    void assign(const x86::Vec& target, Value variable);

    /// Puts in their homes the variables that are used from `position` on.
    void save_needed_from(Value position);
    void forget_all() { now_ = {}; }

    // These are in registers_at_jumps.cpp. Where ways meet, all must leave the same in each
    // register.

    /// What the registers hold now, of what is used from `position` on.
    [[nodiscard]] State state_for(Value position) const;
    [[nodiscard]] bool conforms_to(const State& wanted, Value position) const;
    void conform_to(const State& wanted, Value position);
    void resume(const State& state) { now_ = state; }
    /// Loads what the loop needs first, and puts away the rest.
    void enter_loop(Value begin, bool makes_calls);
    void leave_loop() { loops_.pop_back(); }

private:
    [[nodiscard]] Content content_of(Value variable) const {
        return {variable, varies_[variable] ? part_ : 0};
    }
    [[nodiscard]] bool is_needed_from(const Content& content, Value position) const {
        return content.variable != no_value && last_uses_[content.variable] >= position;
    }
    [[nodiscard]] bool is_given(Value variable) const {
        return variable < schedule_.code.size() && compiler::is_given(schedule_.code[variable].op);
    }
    [[nodiscard]] int find(const Content& content) const { return find_in(now_, content); }
    [[nodiscard]] int find_in(const State& state, const Content& content) const;
    [[nodiscard]] Value steps_until_read(Value variable) const;
    [[nodiscard]] std::vector<Content> first_needed_in_loop(Value begin) const;

    void note_uses();
    void fill(int number, const Content& content);
    void save(int number);

    x86::Assembler& as_;
    const Schedule& schedule_;
    Memory& memory_;
    int count_;
    std::vector<Value> holders_;  ///< the schedule's, with one variable for each given word
    std::vector<Value> last_uses_;
    std::vector<bool> varies_;
    std::vector<std::vector<Value>> reads_;
    std::vector<std::vector<Value>> writes_;  ///< of each slot

    State now_{};
    std::uint32_t pinned_ = 0;
    Value at_ = 0;
    int part_ = 0;
    std::vector<Value> loops_;  ///< the beginnings of those that are open
};

}  // namespace rastrum::compiler
