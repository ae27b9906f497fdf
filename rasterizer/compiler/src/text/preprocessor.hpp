#pragma once

#include <set>

#include "text/tokens.hpp"

// glslang has a preprocessor, but no way to bound its work or to choose which extensions exist.
namespace rastrum::compiler {

namespace extension {
inline constexpr std::string_view derivatives = "GL_OES_standard_derivatives";
inline constexpr std::string_view frag_depth = "GL_EXT_frag_depth";
inline constexpr std::string_view draw_buffers = "GL_EXT_draw_buffers";
inline constexpr std::string_view texture_lod = "GL_EXT_shader_texture_lod";
}  // namespace extension

struct Preprocessed {
    int version = 100;
    std::set<std::string_view> extensions;  ///< those that are enabled
    bool all_invariant = false;             ///< by #pragma
    Tokens tokens;
};

/// The source becomes file 0 of `texts`.
[[nodiscard]] Preprocessed preprocess(const Source& source, const Options& options, Texts& texts);

}  // namespace rastrum::compiler
