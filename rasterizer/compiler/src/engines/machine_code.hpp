#pragma once

#include <memory>

#include "engines/interpreter.hpp"

namespace rastrum::compiler {

class MachineCode {
public:
    virtual ~MachineCode() = default;
    /// With the schedule that it was made from.
    virtual void run(const Run<IntLanes>& run) const = 0;
};

[[nodiscard]] bool can_generate(Engine engine);

/// For code that has been through mask_divergence. Null if executable memory is denied.
[[nodiscard]] std::unique_ptr<MachineCode> generate(const Schedule& schedule, Engine engine);

}  // namespace rastrum::compiler
