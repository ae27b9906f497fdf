#pragma once

#include <span>
#include <string>

namespace rastrum::app {

/// Runs the registered command that the words (those after the program's name) ask for, or
/// prints the help or the version, and returns the exit status. A mistake is an Error.
int run_command_line(std::span<const std::string> words);

}  // namespace rastrum::app
