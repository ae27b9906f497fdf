#pragma once

#include <memory>

#include "engines/interpreter.hpp"

namespace rastrum::compiler {

class MachineCode {
public:
    virtual ~MachineCode() = default;
    /// With the schedule that it was made from, and groups_in_step groups. It does so many `times`,
    /// each on the next inputs and outputs.
    virtual void run(const Run<IntLanes>& run, int times) const = 0;
};

/// A shader is mostly chains in which each instruction waits for the one before. So machine code
/// does each in two registers, and the interpreter in enough to make up for its own work.
constexpr int groups_in_step(Engine engine) {
    return engine == Engine::avx2 ? 1 : engine == Engine::avx512 ? 2 : 8;
}

[[nodiscard]] bool can_generate(Engine engine);

/// For code that has been through mask_divergence. Null if executable memory is denied.
[[nodiscard]] std::unique_ptr<MachineCode> generate(const Schedule& schedule,
                                                    const detail::ShaderInfo& info, Engine engine);

}  // namespace rastrum::compiler
