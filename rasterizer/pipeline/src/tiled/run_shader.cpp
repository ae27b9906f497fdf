#include "tiled/run_shader.hpp"

#include <bit>

#include "glsl/quad.hpp"
#include "simd/transpose.hpp"

namespace rastrum::detail::tiled {
namespace {

/// One group's inputs and outputs as a row of floats for each lane.
class PlainGroup {
public:
    /// Inputs before `first_input` are not read.
    PlainGroup(const Shader& shader, const Lanes* in, int first_input) : shader_(shader) {
        for (int i = first_input; i < shader.info().inputs; i += 4) {
            store_float_records({in[i], in[i + 1], in[i + 2], in[i + 3]},
                                [&](int lane) { return &inputs_[lane][i]; });
        }
    }

    void run(int lane) { shader_.run(inputs_[lane].data(), outputs_[lane].data()); }

    void skip(int lane) { std::fill_n(outputs_[lane].begin(), shader_.info().outputs, 0.f); }

    void store(Lanes* out) const {
        const int count = shader_.info().outputs;
        for (int i = 0; i < count; i += 4) {
            const vec4<Lanes> four =
                load_float_records([&](int lane) { return &outputs_[lane][i]; });
            for (int k = 0; k < std::min(4, count - i); ++k) out[i + k] = four[k];
        }
    }

private:
    using Row = std::array<float, max_shader_numbers + 3>;

    const Shader& shader_;
    LaneArray<Row> inputs_;
    LaneArray<Row> outputs_;
};

/// Helper lanes are run only once the shader turns out to need its neighbors.
void run_plain_quad(PlainGroup& group, int first_lane, unsigned wanted, ShadingContext& context) {
    context.took_derivative = false;
    for (int fragment = 0; fragment < quad_size && !context.took_derivative; ++fragment) {
        if ((wanted >> fragment & 1U) != 0) {
            group.run(first_lane + fragment);
        } else {
            group.skip(first_lane + fragment);
        }
    }
    if (!context.took_derivative) return;

    static thread_local QuadReplay quad;
    context.quad = &quad;
    quad.resolve([&](int fragment) { group.run(first_lane + fragment); });
    context.quad = nullptr;
}

}  // namespace

void run_vertex_shader(const PendingDraw& draw, const Lanes* in, Lanes* out, int groups) {
    const Shader& shader = *draw.program.vertex;
    const ShaderInfo& info = shader.info();
    const ShadingContext context(ShaderStage::vertex, info.generic ? nullptr : draw.target.get());
    if (info.generic) return shader.run(in, out, groups);

    for (int index = 0; index < groups; ++index) {
        PlainGroup group(shader, in + index * info.inputs, 0);
        for (int lane = 0; lane < lane_count; ++lane) group.run(lane);
        group.store(out + index * info.outputs);
    }
}

void run_fragment_shader(const PendingDraw& draw, std::span<const FragmentGroup> groups,
                         const Lanes* in, Lanes* out) {
    const Shader& shader = *draw.program.fragment;
    const ShaderInfo& info = shader.info();
    ShadingContext context(ShaderStage::fragment, info.generic ? nullptr : draw.target.get());
    if (info.generic) return shader.run(in, out, static_cast<int>(groups.size()));

    for (std::size_t index = 0; index < groups.size(); ++index) {
        PlainGroup group(shader, in + index * info.inputs,
                         info.reads_builtins ? 0 : fragment_in::varyings);
        for (int lane = 0; lane < lane_count; lane += quad_size) {
            run_plain_quad(group, lane, lanes_with_any(groups[index].samples) >> lane, context);
        }
        group.store(out + index * info.outputs);
    }
}

}  // namespace rastrum::detail::tiled
