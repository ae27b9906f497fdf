#pragma once

#include <functional>
#include <memory>

#include "history/stand_in.hpp"

namespace rastrum::debug {

class StandInFolder;

/// Runs GLSL shaders so that a debugger can step through their source.
class SourceStepper {
public:
    SourceStepper();
    ~SourceStepper();

    /// Compiles and loads a shader's stand-in, so that its lines can take breakpoints. Null for a
    /// functor, without a debugger, and without a C++ compiler, which it says on standard error.
    stand_in::Start load(const detail::ShaderDescription& shader);

    /// Calls `stop(main)`, and that has to call `main()`, which stands for `run_shader`.
    void run(const detail::ShaderDescription& shader, const std::function<void()>& run_shader,
             const std::function<void(void (*)())>& stop);

private:
    std::unique_ptr<StandInFolder> stand_ins_;
};

}  // namespace rastrum::debug
