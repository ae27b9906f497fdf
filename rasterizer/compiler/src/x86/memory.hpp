#pragma once

#include <map>

#include "engines/schedule.hpp"
#include "internal/glsl_compiler.hpp"
#include "rastrum/detail/erased_shader.hpp"
#include "x86/asmjit.hpp"

namespace rastrum::compiler {

/// Each instruction is done twice: on two groups with AVX-512, on the halves of one with AVX2.
inline constexpr int part_count = 2;

/// Where the generated code keeps its pointers. Calls leave these registers alone.
namespace base {
inline constexpr x86::Gp run = x86::r12, cells = x86::rbx, in = x86::r13, out = x86::r14,
                         uniforms = x86::r15, constants = x86::rbp;
}

/// Where generated code finds each word that is not in a register.
class Memory {
public:
    Memory(x86::Assembler& assembler, const Schedule& schedule, const detail::ShaderInfo& info,
           Engine engine);

    [[nodiscard]] bool is_wide() const { return wide_; }
    [[nodiscard]] x86::Vec vector(int number) const;

    [[nodiscard]] x86::Mem cell(Word index, int part) const;
    [[nodiscard]] x86::Mem output(Word index, int part) const;

    /// Some given words must first be spread over a register.
    [[nodiscard]] bool can_be_operand(Value variable) const;
    x86::Mem operand(Value variable, int part);
    void load(const x86::Vec& target, Value variable, int part);

    void point_at_next_groups();
    void point_at_constants();
    void emit_constants();

private:
    /// In arrays of `size` cells for each group.
    [[nodiscard]] x86::Mem element(const x86::Gp& array, Word size, Word index, int part) const;
    [[nodiscard]] Op origin_of(Value variable) const;
    x86::Mem home(Value variable, int part);
    x86::Mem constant(const std::vector<Word>& words);

    x86::Assembler& as_;
    const Schedule& schedule_;
    const detail::ShaderInfo& info_;
    bool wide_;
    asmjit::Label constants_label_;
    std::vector<Word> constants_;
    std::map<Value, x86::Mem> constant_homes_;
};

}  // namespace rastrum::compiler
