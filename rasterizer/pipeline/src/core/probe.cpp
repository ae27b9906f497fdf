#include "core/probe.hpp"

#include <algorithm>
#include <array>

#include "core/shader_arrays.hpp"
#include "simd/float_mode.hpp"

namespace rastrum::detail {

ProbeResult probe(const Shader& shader, ShaderStage stage, const RenderTarget& target) {
    static const std::array<glsl::Lanes, max_shader_numbers> zeros{};
    std::array<glsl::Lanes, max_shader_numbers> ignored;

    const PipelineFloatMode mode;
    const ShadingContext context(stage, &target);
    try {
        shader.run(zeros.data(), ignored.data(), 1);
    } catch (const ShaderMisuse&) {
        throw;
    } catch (...) {
        // The shader's own exception belongs to its real runs, if it has any.
        return {.takes_derivatives = true};
    }
    return {.takes_derivatives = context.took_derivative};
}

}  // namespace rastrum::detail
