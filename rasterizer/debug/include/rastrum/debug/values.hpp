#pragma once

#include <cstddef>
#include <string>
#include <vector>

#include "rastrum/glsl_type.hpp"

namespace rastrum::debug {

/// An attribute, varying, uniform or variable. Those of a functor have its members' names, or a
/// number where C++ cannot tell them.
struct NamedValue : GlslVariable {
    std::vector<double> numbers;  ///< element by element, and a matrix column by column
    int call = -1;                ///< of a local variable: the LineStep::call that it belongs to
};

struct NamedSampler : GlslVariable {
    std::string texture;  ///< such as "256x256 rgba8"
    std::string state;    ///< its filters and wrap modes
    bool complete = true;
};

/// One shader of a draw, and what it is given.
struct ShaderInputs {
    std::string name;  ///< a functor's type, or a file
    std::vector<NamedValue> uniforms;
    std::vector<NamedSampler> samplers;
};

/// A line of GLSL as it was run once, or many lines of a long loop as one.
struct LineStep {
    std::string file;
    int line = 0;
    std::string text;
    std::string function;
    int call = 0;   ///< tells the places that a function is called from apart
    int depth = 0;  ///< of calls; 0 in main
    std::vector<NamedValue> writes;
    std::size_t folded = 0;  ///< if not 0, the lines that it stands for; `writes` is their outcome
    bool first_not_finite = false;  ///< it is the first to write a NaN or an infinity
};

}  // namespace rastrum::debug
