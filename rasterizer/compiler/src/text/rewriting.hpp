#pragma once

#include "text/preprocessor.hpp"

// Changes to the tokens on their way to glslang.
namespace rastrum::compiler {

/// glslang refuses gl_FragData[i], so it gets a global array of this name.
inline constexpr std::string_view frag_data_stand_in = "_rastrum_FragData";

/// Adds the default precisions and the #extensions that a file may have left out.
void supply_omissions(Preprocessed& text, const Extensions& extensions, Texts& texts);

[[nodiscard]] Tokens with_frag_data_declared(TokenSpan tokens, int draw_buffers, Texts& texts);

/// glslang refuses color[i] for a fragment shader's output vector too, but takes color.xyzw[i].
[[nodiscard]] Tokens with_indexed_outputs_swizzled(TokenSpan tokens);

/// glslang does not take matrixCompMult(a, b) for a constant. Where only validity matters, the
/// constant (a) - (b) of the same type can stand for it.
[[nodiscard]] Tokens with_constant_products_replaced(TokenSpan tokens);

/// Two things that GLSL ES 1.00 allows and glslang does not: `float[2] x` becomes `float x[2]`, and
/// the constant (1.0, 2.0) becomes (2.0).
[[nodiscard]] Tokens with_sizes_after_names(TokenSpan tokens);
[[nodiscard]] Tokens with_constant_sequences_cut(TokenSpan tokens);

/// Drops `invariant gl_FragData;`, which is no use of it. Every result is invariant here.
[[nodiscard]] Tokens without_invariant_frag_data(TokenSpan tokens);

/// glslang folds constants in double precision, with the C library. This hides floats from it:
/// 1.5 becomes (0, 1.5), which is no constant, and `const` goes. What an array size, an index, a
/// case label or a texture offset may depend on stays as it is.
[[nodiscard]] Tokens with_constants_hidden(TokenSpan tokens);

struct Listing {
    std::string text;
    std::vector<Place> places;  ///< where each of its lines came from; there is no line 0
    std::set<std::size_t> lines_with_return = {};

    [[nodiscard]] Place place_of(std::size_t line) const {
        return line < places.size() ? places[line] : places.back();
    }
};

[[nodiscard]] Listing write_out(int version, const std::set<std::string_view>& extensions,
                                TokenSpan tokens);

}  // namespace rastrum::compiler
