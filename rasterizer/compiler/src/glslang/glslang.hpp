#pragma once

#include <cstdint>
#include <optional>

#include "text/rewriting.hpp"

// All that is asked of glslang, through its public API.
namespace rastrum::compiler {

/// Throws the first fault in the text.
void check_with_glslang(Stage stage, const Listing& listing, const Options& options);

struct Translation {
    std::vector<std::uint32_t> spirv;
    std::optional<Fault> link_fault;  ///< a missing function or recursion, and then no SPIR-V
};

/// Allows globals to start from values that are not constant, and throws other faults.
[[nodiscard]] Translation translate_with_glslang(Stage stage, const Listing& listing,
                                                 const Options& options);

}  // namespace rastrum::compiler
