#pragma once

#include <span>
#include <string>

#include "rastrum/detail/description.hpp"
#include "rastrum/detail/source_steps.hpp"

// A debugger steps only through machine code that has a line table. So a GLSL shader gets a
// stand-in: C++ with its functions, its variables and, by #line, its lines, that computes nothing.
// Each line asks the interpreter to go on to the next, and jumps to where that is.
namespace rastrum::debug::stand_in {

/// Gives the index of a line among those of the running call, or one of the two below.
using Advance = int (*)();
inline constexpr int returns = -1;
constexpr int calls(int call) { return -2 - call; }

/// Says where a variable is. They are numbered as in DebugNames, and the uniforms come after.
using Bind = void (*)(int variable, void* address);

/// Binds the globals, and gives the shader's main.
using Start = void (*(*)(Advance, Bind))();
inline constexpr const char* start_name = "rastrum_start";

/// `files` has the path of each source.
[[nodiscard]] std::string text_for(const detail::DebugNames& names,
                                   const detail::ShaderDescription& shader,
                                   std::span<const std::string> files);

}  // namespace rastrum::debug::stand_in
