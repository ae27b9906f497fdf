#pragma once

#include "x86/registers.hpp"

namespace rastrum::compiler {

/// Each short instruction of the small form becomes one or two of the processor's for each part,
/// which IEEE 754 defines to the bit.
class InstructionWriter {
public:
    InstructionWriter(x86::Assembler& assembler, const Schedule& schedule, Memory& memory,
                      Registers& registers)
        : as_(assembler),
          schedule_(schedule),
          memory_(memory),
          registers_(registers),
          wide_(memory.is_wide()) {}

    /// Whether the step is left to the interpreter.
    [[nodiscard]] bool is_call(Value at) const;
    /// Any other step that is not control.
    void write(Value at);
    /// Sets the zero flag if the value is true in no lane.
    void test(Value truth);
    /// A call or a loop overwrites the mask registers.
    void forget_masks() { masks_.fill(no_value); }

private:
    void write_part(const Instruction& each);
    void unary(asmjit::InstId id, Value a, const asmjit::Operand& mode = {});
    void binary(asmjit::InstId id, Value a, Value b, const asmjit::Operand& mode = {});
    void shift(asmjit::InstId by_constant, asmjit::InstId by_lanes, const Instruction& each);
    void compare(asmjit::InstId id, Value a, Value b, const asmjit::Operand& predicate = {});
    void multiply_high(const Instruction& each);
    void select(const Instruction& each);
    void select_by_bits(const Instruction& each);
    void move(const Instruction& each);
    void move_indexed(const Instruction& each);
    void gather(const Instruction& each);

    /// The operand that an instruction could take from a mask register, or no_value.
    [[nodiscard]] Value condition_of(const Instruction& each) const;
    [[nodiscard]] bool is_needed_as_word(Value comparison) const;
    /// Where AVX-512 has left a recent comparison.
    [[nodiscard]] std::optional<x86::KReg> mask_of(Value value, int part) const;

    [[nodiscard]] Value target() const;
    x86::Vec load(Value value) { return registers_.load(registers_.holder(value)); }
    asmjit::Operand source(Value value) { return registers_.source(registers_.holder(value)); }
    x86::Vec result() { return registers_.result(target()); }
    [[nodiscard]] int parts_of(Value value) const {
        return registers_.parts_of(registers_.holder(value));
    }

    x86::Assembler& as_;
    const Schedule& schedule_;
    Memory& memory_;
    Registers& registers_;
    bool wide_;
    Value at_ = 0;
    int part_ = 0;
    /// The comparisons in k1 to k6, which take turns.
    std::array<Value, 3> masks_{no_value, no_value, no_value};
    std::size_t comparisons_ = 0;
};

}  // namespace rastrum::compiler
