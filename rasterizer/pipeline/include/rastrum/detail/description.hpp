#pragma once

#include <functional>
#include <string>
#include <vector>

#include "rastrum/glsl_type.hpp"
#include "rastrum/sampler.hpp"

namespace rastrum::detail {

struct DebugNames;

/// A shader in its author's words, for the debugging tools. It is valid while the shader is.
struct ShaderDescription {
    struct Input : GlslVariable {
        int first = 0;  ///< its place among the attributes or the varyings
    };
    struct Uniform : GlslVariable {
        std::vector<double> numbers;  ///< column by column
        const void* address = nullptr;
    };
    struct NamedSampler : GlslVariable {
        const Sampler* sampler = nullptr;
    };

    std::string name{};  ///< a functor's type, or a file
    std::vector<Input> inputs{};
    std::vector<Uniform> uniforms{};
    std::vector<NamedSampler> samplers{};
    /// Only for GLSL, whose runs a StepObserver sees. The first call compiles the shader again.
    std::function<const DebugNames&()> debug_names{};
};

}  // namespace rastrum::detail
