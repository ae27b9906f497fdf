#pragma once

#include <functional>

#include "rastrum/detail/erased_shader.hpp"

// Running a GLSL shader so that a debugger can step through its source.
namespace rastrum::debug {

/// Compiles and loads the shader's stand-in, so that its lines can take breakpoints. Without a
/// debugger it does nothing; without a C++ compiler it says so on standard error.
void load_stand_in(const detail::Shader& shader);

/// Calls `stop(main)`, and that has to call `main()`, which is the shader's run.
void run_in_source(const detail::Shader& shader, const float* inputs, float* outputs,
                   const std::function<void(void (*)())>& stop);

}  // namespace rastrum::debug
