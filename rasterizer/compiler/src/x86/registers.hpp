#pragma once

#include <asmjit/x86.h>

#include <map>

#include "engines/schedule.hpp"
#include "internal/glsl_compiler.hpp"

namespace rastrum::compiler {

namespace x86 = asmjit::x86;

/// Where the generated code keeps the fields of its Run. Calls leave these registers alone.
namespace base {
inline constexpr x86::Gpq run = x86::rbx, cells = x86::r12, in = x86::r13, out = x86::r14,
                          uniforms = x86::r15;
}

/// The vector registers as a cache of the values' homes. With AVX2 a value has two parts, and a
/// "register" here is a pair. When none is free, the value whose next use is furthest away goes.
class Registers {
public:
    Registers(x86::Assembler& assembler, const Schedule& schedule, Engine engine);

    [[nodiscard]] int parts() const { return wide_ ? 1 : 2; }
    [[nodiscard]] x86::Vec part(int number, int which) const;
    [[nodiscard]] x86::Mem cell(const x86::Gpq& array, Word index, int which) const;

    /// Starts on an instruction. What it asks for stays in place until the next.
    void advance(Value at);

    int load(Value value);
    /// An operand that may be in memory.
    struct Source {
        int number;  ///< -1 for memory
        Value value;
    };
    Source source(Value value);
    [[nodiscard]] asmjit::Operand operand(const Source& source, int which);

    /// For the current instruction's result. It may be that of an operand which is not used again.
    int result();
    /// The same, but never an operand's.
    int distinct_result();
    int scratch();
    [[nodiscard]] bool dies_here(Value value) const { return schedule_.last_uses[value] <= at_; }
    void claim_for_result(int number);

    void put_in_home(Value value);
    /// Puts in their homes the values that are used after `position`.
    void save_needed_after(Value position);
    void forget_all();

    void emit_constants();

private:
    struct Register {
        Value value = no_value;
        bool unsaved = false;
        bool pinned = false;
    };

    [[nodiscard]] int holder_of(Value value) const;
    [[nodiscard]] Value next_use(Value value) const;
    x86::Mem memory_of(Value value, int which);
    void save(int number);

    x86::Assembler& assembler_;
    const Schedule& schedule_;
    bool wide_;
    std::vector<Register> registers_;
    std::vector<std::vector<Value>> uses_;
    Value at_ = 0;
    asmjit::Label constants_label_;
    std::map<Word, int> constant_places_;
};

}  // namespace rastrum::compiler
