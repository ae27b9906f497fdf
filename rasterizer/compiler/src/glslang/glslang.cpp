#include "glslang/glslang.hpp"

#include <glslang/Public/ResourceLimits.h>

#include <algorithm>
#include <charconv>
#include <cstring>

#include "glslang/glslang_work.hpp"
#include "rastrum/limits.hpp"
#include "text/limits.hpp"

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

/// glslang takes any time and memory for some text, and crashes on some, both valid and not.
constinit containment::Container contained_glslang{glslang_work};

enum class Wanted { check, translation };

/// Gives the verdict and what follows it, unless the text is refused.
std::pair<GlslangVerdict, std::string> run_glslang(Wanted wanted, Stage stage,
                                                   const Listing& listing, const Options& options) {
    const bool translates = wanted == Wanted::translation;
    std::string request;
    containment::append_plain(
        request, GlslangRequest{stage == Stage::vertex ? EShLangVertex : EShLangFragment,
                                translates || !options.strict ? EShMsgRelaxedErrors : EShMsgDefault,
                                translates, resources_for(options.limits)});
    const Limit time_limit{options.glslang_milliseconds, "milliseconds in glslang"};
    constexpr Limit allocation_limit{1'024, "megabytes in glslang"};
    const auto [kind, answer] =
        contained_glslang.run(request + listing.text, {time_limit.most, allocation_limit.most});

    using enum containment::Outcome::Kind;
    if (kind == too_slow) throw time_limit.fault();
    if (kind == too_large) throw allocation_limit.fault();
    if (kind != answered) {
        throw Fault{{}, "glslang, which parses the shader, crashed on it or ran out of stack"};
    }
    std::string_view rest = answer;
    const auto verdict = containment::take_plain<GlslangVerdict>(rest);
    if (verdict == GlslangVerdict::refused) throw first_fault(rest, listing);
    return {verdict, std::string(rest)};
}

}  // namespace

bool is_glslang_contained() { return contained_glslang.has_helper(); }

void check_with_glslang(Stage stage, const Listing& listing, const Options& options) {
    run_glslang(Wanted::check, stage, listing, options);
}

Translation translate_with_glslang(Stage stage, const Listing& listing, const Options& options) {
    const auto [verdict, rest] = run_glslang(Wanted::translation, stage, listing, options);
    if (verdict == GlslangVerdict::unlinked) return {{}, first_fault(rest, listing)};
    std::vector<std::uint32_t> spirv(rest.size() / sizeof(std::uint32_t));
    std::memcpy(spirv.data(), rest.data(), std::span(spirv).size_bytes());
    return {std::move(spirv), std::nullopt};
}

}  // namespace rastrum::compiler
