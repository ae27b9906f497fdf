#pragma once

// The vocabulary of shaders: GLSL's types and built-ins, for float, Lanes and Symbol alike.

#include "rastrum/glsl/bits.hpp"
#include "rastrum/glsl/common.hpp"
#include "rastrum/glsl/control_flow.hpp"
#include "rastrum/glsl/derivatives.hpp"
#include "rastrum/glsl/geometric.hpp"
#include "rastrum/glsl/integers.hpp"
#include "rastrum/glsl/local_array.hpp"
#include "rastrum/glsl/lookups.hpp"
#include "rastrum/glsl/matrices.hpp"
#include "rastrum/glsl/operators.hpp"
#include "rastrum/glsl/relational.hpp"
#include "rastrum/glsl/swizzles.hpp"
#include "rastrum/glsl/transcendental.hpp"
#include "rastrum/glsl/types.hpp"
#include "rastrum/glsl/uniform_array.hpp"
