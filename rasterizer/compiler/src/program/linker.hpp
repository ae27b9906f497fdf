#pragma once

#include "lowering/lower.hpp"
#include "program/compiled_stage.hpp"

namespace rastrum::compiler {

/// One stage while it is being linked.
struct LinkedStage {
    const CompiledStage& compiled;
    const Module& module;
    Wiring wiring{};
    detail::ShaderInfo info{.runs_on_lanes = true, .deferrable = true};

    /// Adds a port for each of `count` components, from `component` and `word` on.
    static void connect(std::vector<Wiring::Port>& ports, Id variable, Word word, Word count,
                        Word component = 0) {
        for (Word k = 0; k < count; ++k) ports.push_back({variable, component + k, word + k});
    }
};

[[nodiscard]] detail::NumberType number_type_of(const GlslType& type);

/// Whether two globals of different stages have the same type, down to the names of members.
[[nodiscard]] bool have_same_type(const LinkedStage& one, const Global& its,
                                  const LinkedStage& other, const Global& theirs);

void link_attributes(LinkedStage& vertex, const std::map<std::string, int>& locations,
                     Executable& executable);
void link_varyings(LinkedStage& vertex, LinkedStage& fragment, Executable& executable);
void link_uniforms(LinkedStage& vertex, LinkedStage& fragment, Executable& executable);
void link_colors(LinkedStage& fragment);

/// What one stage of a program reads, for the debugging tools.
[[nodiscard]] detail::ShaderDescription describe_stage(const Executable& executable,
                                                       const UniformValues& values,
                                                       const CompiledStage& stage);

}  // namespace rastrum::compiler
