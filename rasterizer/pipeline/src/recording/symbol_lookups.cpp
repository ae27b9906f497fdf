// Texture lookups on Symbols.

#include <array>

#include "core/texture_storage.hpp"
#include "rastrum/detail/lookup.hpp"
#include "recording/recorder.hpp"

namespace rastrum::detail {
namespace {

using SymbolForm = LookupForm<glsl::Symbol>;
using SymbolColor = glsl::vec4<glsl::Symbol>;

const char* function_for(Level kind, bool has_offset) {
    if (kind == Level::exact) return has_offset ? "textureLodOffset" : "textureLod";
    if (kind == Level::gradients) return has_offset ? "textureGradOffset" : "textureGrad";
    return has_offset ? "textureOffset" : "texture";
}

template <class Result>
Result record_lookup(RecordedSampler sampler, const Operand& coordinates, const SymbolForm& form) {
    Recorder& recorder = Recorder::current();
    const bool in_fragment = recorder.stage == ShaderStage::fragment;
    // A vertex shader's own level is 0, so there a bias is the level.
    const Level kind = form.kind == Level::biased && !in_fragment ? Level::exact : form.kind;

    std::array<Operand, 3> operands{coordinates};
    std::size_t count = 1;
    if (form.level != nullptr) operands[count++] = operand(*form.level);
    if (kind == Level::gradients) {
        const ValueType gradient{sampler.kind == SamplerKind::cube ? 3 : 2};
        operands[count++] = {form.along_x, nullptr, gradient};
        operands[count++] = {form.along_y, nullptr, gradient};
    }

    const bool measures =
        in_fragment && kind <= Level::biased && depends_on_level_of_detail(sampler.sampler.state());
    const LookupSource source{std::move(sampler), form.offset, measures};
    Result result;
    recorder.take({Operation::lookup, function_for(kind, form.offset != glm::ivec2(0)),
                   std::span(operands).first(count), type_of<Result>,
                   reinterpret_cast<glsl::Symbol*>(&result), &source});
    return result;
}

}  // namespace

template <>
SymbolColor look_up(const Sampler2D& sampler, const glsl::vec2<glsl::Symbol>& uv,
                    const SymbolForm& form) {
    return record_lookup<SymbolColor>({sampler, SamplerKind::plain, {}}, operand(uv), form);
}

template <>
SymbolColor look_up(const SamplerCube& sampler, const glsl::vec3<glsl::Symbol>& direction,
                    const SymbolForm& form) {
    return record_lookup<SymbolColor>({sampler, SamplerKind::cube, {}}, operand(direction), form);
}

template <>
glsl::Symbol look_up(const Sampler2DShadow& sampler, const glsl::vec3<glsl::Symbol>& uv_reference,
                     const SymbolForm& form) {
    return record_lookup<glsl::Symbol>({sampler, SamplerKind::shadow, sampler.compare()},
                                       operand(uv_reference), form);
}

template <>
SymbolColor fetch_texel(const Sampler2D& sampler, const glsl::ivec2<glsl::Symbol>& texel,
                        const glsl::Int<glsl::Symbol>& level) {
    const LookupSource source{{sampler, SamplerKind::plain, {}}, {0, 0}, false};
    SymbolColor result;
    Recorder::current().take({Operation::lookup, "texelFetch",
                              std::array{operand(texel), operand(level)}, type_of<SymbolColor>,
                              &result.x, &source});
    return result;
}

}  // namespace rastrum::detail
