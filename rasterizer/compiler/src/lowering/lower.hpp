#pragma once

#include "internal/glsl_executable.hpp"
#include "spirv/module.hpp"

namespace rastrum::compiler {

using detail::DebugNames;
using detail::NamedVariable;

/// What the linker has decided about a stage's globals.
struct Wiring {
    /// One component of a variable, and its place in the shader's input or output array.
    struct Port {
        Id variable;
        Word component;
        Word word;
    };
    std::vector<Port> inputs;
    std::vector<Port> outputs;
    std::vector<Word> default_outputs;  ///< the whole array, where no port says otherwise
    bool may_discard = false;

    struct SamplerWord {
        int sampler;
        GlslType::Kind kind;
    };
    std::map<Id, Word> uniforms;  ///< where each starts among the words
    std::map<Word, SamplerWord> samplers;
};

/// From SPIR-V to the small form, statement by statement, with every variable in slots. With
/// `names` it also marks lines and calls, and lists the variables there.
[[nodiscard]] Code lower(const Module& module, const Wiring& wiring, DebugNames* names = nullptr);

}  // namespace rastrum::compiler
