#pragma once

#include <glslang/Public/ShaderLang.h>

#include <internal/containment.hpp>

// One run of glslang. The helper is built from this, and knows nothing else of the compiler.
namespace rastrum::compiler {

/// The text follows it.
struct GlslangRequest {
    EShLanguage language;
    EShMessages messages;
    bool translates;  ///< or only checks
    TBuiltInResource resources;
};

/// It is followed by the SPIR-V if the text is accepted, and otherwise by the log.
enum class GlslangVerdict : std::uint32_t { accepted, refused, unlinked };

[[nodiscard]] std::string answer_with_glslang(std::string_view request);

inline constexpr containment::Work glslang_work{"rastrum-glslang", 10'000 + sizeof(GlslangRequest),
                                                answer_with_glslang};

}  // namespace rastrum::compiler
