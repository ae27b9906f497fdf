#include "rastrum/detail/flow.hpp"

#include <array>
#include <limits>

#include "glsl/quad.hpp"
#include "rastrum/detail/erased_shader.hpp"

namespace rastrum::detail {

void FlowScope::enter(QuadReplay& quad, int way) { quad.enter(way); }
void FlowScope::leave(QuadReplay& quad) { quad.leave(); }

Flow& flow_outside_shaders() {
    static thread_local Flow flow(std::numeric_limits<std::int64_t>::max());
    return flow;
}

void run_on_one_lane(const Shader& shader, const float* in, float* out) {
    std::array<Lanes, max_shader_numbers> inputs;
    std::array<Lanes, max_shader_numbers> outputs;
    std::copy_n(in, shader.info().inputs, inputs.begin());
    std::fill_n(outputs.begin(), shader.info().outputs, Lanes(0));

    ShadingContext::current->is_one_lane = true;
    shader.run(inputs.data(), outputs.data(), 1);
    std::transform(outputs.begin(), outputs.begin() + shader.info().outputs, out, first_lane);
}

}  // namespace rastrum::detail
