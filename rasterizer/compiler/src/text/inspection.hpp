#pragma once

#include <map>

#include "text/preprocessor.hpp"

// What is learned from the tokens, because glslang would not survive it or does not tell.
namespace rastrum::compiler {

[[nodiscard]] bool mentions(TokenSpan tokens, std::string_view word);

/// glslang walks expressions and structs by recursion, without a limit of its own.
void check_size(TokenSpan tokens);

/// Refuses by name the parts of GLSL ES 3.00 that need resources which the pipeline lacks.
void check_supported(const Preprocessed& text);

/// How many elements of gl_FragData the text may use, of `all`.
[[nodiscard]] int frag_data_count(TokenSpan tokens, int all);

/// For each uniform, its precision or those of its members. SPIR-V does not tell lowp from mediump.
[[nodiscard]] std::map<std::string_view, std::string> uniform_precisions(TokenSpan tokens,
                                                                         Stage stage);

/// What glslang overlooks in valid text: a function and its prototype must agree.
void check_return_precisions(TokenSpan tokens, Stage stage);

}  // namespace rastrum::compiler
