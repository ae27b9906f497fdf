#pragma once

#include <bitset>

#include "core/shader_arrays.hpp"

namespace rastrum::detail {

using InputSet = std::bitset<max_shader_numbers>;

/// The inputs that a generic fragment shader does anything with, found by recording one run. If
/// that throws, all of them.
InputSet inputs_read(const Shader& shader);

}  // namespace rastrum::detail
