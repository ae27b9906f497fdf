#pragma once

#include "engines/machine_code.hpp"

namespace rastrum::compiler {

/// A stage as the tiled back end runs it: as machine code if the engine can make that, and else
/// through the interpreter.
class LanesCode {
public:
    LanesCode(const Code& code, const detail::ShaderInfo& info, Engine engine);

    /// `lanes` is empty, or as for Shader::run_branching.
    void run(const UniformValues& values, const glsl::Lanes* in, glsl::Lanes* out, int groups,
             std::span<unsigned> lanes) const;

private:
    void run_in_step(const Run<IntLanes>& run) const;

    detail::ShaderInfo info_;
    Schedule schedule_;  ///< the machine code points at its steps, which a move leaves in place
    std::unique_ptr<MachineCode> machine_code_;
    int in_step_;  ///< groups
};

}  // namespace rastrum::compiler
