#include "core/draw.hpp"

#include <algorithm>
#include <internal/escape.hpp>
#include <string>

#include "core/access.hpp"
#include "core/feedback.hpp"

namespace rastrum::detail {
namespace {

/// "the vertex shader of draw 'floor'".
std::string shader_name(const Draw& draw, ShaderStage stage) {
    const std::string& label = draw.state.label;
    return (stage == ShaderStage::vertex ? "the vertex shader of " : "the fragment shader of ") +
           (label.empty() ? "the device's draw " + std::to_string(draw.number)
                          : "draw " + message_quoted(label));
}

ShaderUse survey(const Draw& draw, ShaderStage stage) {
    if (stage == ShaderStage::fragment) return draw.program.fragment->survey(stage, ~NumberSet{});
    const NumberSet varyings = draw.fragment_use.inputs >> fragment_in::varyings;
    return draw.program.vertex->survey(
        stage, varyings << vertex_out::varyings | NumberSet((1U << vertex_out::varyings) - 1));
}

void check_samplers(const ShaderUse& use, const RenderTarget& target) {
    for (const Sampler& sampler : use.samplers) {
        if (sampler) check_use(*Access::storage(sampler), sampler.state(), target);
    }
}

void check_unchanged(const Draw& draw, ShaderStage stage, const ShaderUse& before) {
    if (before.fingerprint == 0) return;
    const ShaderUse now = survey(draw, stage);
    if (now.fingerprint == before.fingerprint &&
        std::ranges::equal(now.samplers, before.samplers, is_same_sampler)) {
        return;
    }
    throw Error(shader_name(draw, stage) +
                " reads a global or static variable that changed after the draw call, while the "
                "draw waited to be run; make the variable a member of the functor, or give the "
                "functor the member `static constexpr bool reads_globals = true`");
}

}  // namespace

void survey_shaders(Draw& draw) {
    draw.fragment_use = survey(draw, ShaderStage::fragment);
    draw.vertex_use = survey(draw, ShaderStage::vertex);
    check_samplers(draw.vertex_use, *draw.target);
    check_samplers(draw.fragment_use, *draw.target);
}

void check_shaders_unchanged(const Draw& draw) {
    check_unchanged(draw, ShaderStage::vertex, draw.vertex_use);
    check_unchanged(draw, ShaderStage::fragment, draw.fragment_use);
}

void throw_runaway_loop(const Draw& draw, ShaderStage stage) {
    throw ShaderMisuse("a loop in " + shader_name(draw, stage) +
                       " does not end within the limit of " +
                       std::to_string(limits::loop_iterations) + " iterations for one " +
                       (stage == ShaderStage::vertex ? "vertex" : "fragment"));
}

}  // namespace rastrum::detail
