#pragma once

#include <rastrum/debug/history.hpp>

#include "core/shader_arrays.hpp"
#include "draws/names.hpp"
#include "draws/observing.hpp"

// A GLSL shader's run, line by line.
namespace rastrum::debug {

[[nodiscard]] NamedValue value_in(std::span<const std::uint32_t> slots,
                                  const detail::NamedVariable& variable);

/// Before a further run of the shader that has just run, to give it the same effect.
void rewind_shader();

/// Repeats the fragment shader's run. Of the visits to each line, the first `kept_visits` and the
/// last are kept, and the others folded. A functor has no lines.
[[nodiscard]] std::vector<LineStep> lines_of_fragment(const detail::Draw& draw,
                                                      const detail::ShaderNumbers& inputs,
                                                      int kept_visits);

/// With its id, its attributes and, if `kept_visits` is above 0, its lines.
[[nodiscard]] TracedVertex trace_vertex(const detail::Draw& draw, const DrawNames& names,
                                        std::uint32_t id, int instance, int kept_visits);

}  // namespace rastrum::debug
