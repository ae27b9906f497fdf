#include "glslang/glslang.hpp"

#include <glslang/Public/ResourceLimits.h>
#include <glslang/Public/ShaderLang.h>
#include <glslang/SPIRV/GlslangToSpv.h>

#include <algorithm>
#include <charconv>
#include <mutex>

#include "rastrum/limits.hpp"

namespace rastrum::compiler {
namespace {

TBuiltInResource resources_for(const ResourceLimits& given) {
    TBuiltInResource resources = *GetDefaultResources();
    resources.maxVertexAttribs = given.vertex_attributes;
    resources.maxVertexUniformVectors = given.vertex_uniform_vectors;
    resources.maxFragmentUniformVectors = given.fragment_uniform_vectors;
    resources.maxVaryingVectors = given.varying_vectors;
    resources.maxVertexOutputVectors = given.varying_vectors;
    resources.maxFragmentInputVectors = given.varying_vectors;
    resources.maxVertexTextureImageUnits = given.vertex_texture_units;
    resources.maxTextureImageUnits = given.fragment_texture_units;
    resources.maxCombinedTextureImageUnits = given.combined_texture_units;
    resources.maxDrawBuffers = given.draw_buffers;
    resources.minProgramTexelOffset = -limits::texel_offset;
    resources.maxProgramTexelOffset = limits::texel_offset - 1;
    return resources;
}

/// From the first line like "ERROR: 0:12: 'x' : undeclared identifier".
Fault first_fault(std::string_view log, const Listing& listing) {
    const auto skip_past = [&](std::string_view text) {
        if (const std::size_t at = log.find(text); at != log.npos)
            log.remove_prefix(at + text.size());
    };
    skip_past("ERROR: ");
    log = log.substr(0, log.find('\n'));
    std::size_t line = 0;
    if (log.starts_with("0:")) {
        std::from_chars(log.data() + 2, log.data() + log.size(), line);
        skip_past(": ");
    }
    if (log.starts_with("Linking ")) skip_past(": ");
    if (log.starts_with("'' :")) skip_past(":");
    log.remove_prefix(std::min(log.find_first_not_of(' '), log.size()));
    std::string reason(log.substr(0, log.find_last_not_of(' ') + 1));
    if (const std::size_t at = reason.find("' : "); at != reason.npos) reason.erase(at + 1, 1);
    reason.erase(std::unique(reason.begin(), reason.end(),
                             [](char a, char b) { return a == ' ' && b == ' '; }),
                 reason.end());
    if (const std::size_t at = reason.find(frag_data_stand_in); at != reason.npos) {
        reason.replace(at, frag_data_stand_in.size(), "gl_FragData");
    }
    return {listing.place_of(line), reason};
}

EShLanguage language_of(Stage stage) {
    static std::once_flag initialized;
    std::call_once(initialized, glslang::InitializeProcess);
    return stage == Stage::vertex ? EShLangVertex : EShLangFragment;
}

/// With no SPIR-V environment, for which glslang would demand version 310.
void parse(glslang::TShader& shader, const Listing& listing, const Options& options, bool relaxed) {
    const char* const text = listing.text.c_str();
    shader.setStrings(&text, 1);
    const TBuiltInResource resources = resources_for(options.limits);
    if (!shader.parse(&resources, 100, false, relaxed ? EShMsgRelaxedErrors : EShMsgDefault)) {
        throw first_fault(shader.getInfoLog(), listing);
    }
}

}  // namespace

void check_with_glslang(Stage stage, const Listing& listing, const Options& options) {
    glslang::TShader shader(language_of(stage));
    parse(shader, listing, options, !options.strict);
}

Translation translate_with_glslang(Stage stage, const Listing& listing, const Options& options) {
    glslang::TShader shader(language_of(stage));
    parse(shader, listing, options, true);
    glslang::TProgram program;
    program.addShader(&shader);
    if (!program.link(EShMsgRelaxedErrors)) return {{}, first_fault(program.getInfoLog(), listing)};

    Translation translation;
    glslang::SpvOptions settings;
    settings.generateDebugInfo = true;  // for the line numbers
    glslang::GlslangToSpv(*program.getIntermediate(shader.getStage()), translation.spirv,
                          &settings);
    return translation;
}

}  // namespace rastrum::compiler
