#include "glslang/glslang_work.hpp"

#include <glslang/SPIRV/GlslangToSpv.h>

#include <mutex>
#include <vector>

namespace rastrum::compiler {
namespace {

std::string answer_of(GlslangVerdict verdict, std::string_view rest) {
    std::string answer;
    containment::append_plain(answer, verdict);
    return answer.append(rest);
}

}  // namespace

std::string answer_with_glslang(std::string_view request) {
    using enum GlslangVerdict;
    static std::once_flag initialized;
    std::call_once(initialized, glslang::InitializeProcess);

    // With no SPIR-V environment, for which glslang would demand version 310.
    const auto asked = containment::take_plain<GlslangRequest>(request);
    glslang::TShader shader(asked.language);
    const char* const text = request.data();
    const auto length = static_cast<int>(request.size());
    shader.setStringsWithLengths(&text, &length, 1);
    if (!shader.parse(&asked.resources, 100, false, asked.messages)) {
        return answer_of(refused, shader.getInfoLog());
    }
    if (!asked.translates) return answer_of(accepted, "");

    glslang::TProgram program;
    program.addShader(&shader);
    if (!program.link(asked.messages)) return answer_of(unlinked, program.getInfoLog());

    std::vector<std::uint32_t> spirv;
    glslang::SpvOptions settings;
    settings.generateDebugInfo = true;  // for the line numbers
    glslang::GlslangToSpv(*program.getIntermediate(asked.language), spirv, &settings);
    return answer_of(accepted,
                     {reinterpret_cast<const char*>(spirv.data()), std::span(spirv).size_bytes()});
}

}  // namespace rastrum::compiler
