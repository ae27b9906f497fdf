#include "tiled/run_shader.hpp"

#include <algorithm>
#include <memory>

#include "glsl/quad.hpp"
#include "simd/transpose.hpp"
#include "tiled/packed_fragments.hpp"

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

    void run(int lane, Flow& flow) {
        flow.begin();
        shader_.run(inputs_[lane].data(), outputs_[lane].data());
        runaways_ = (runaways_ & ~(1U << lane)) | (flow.runaways & 1U << lane);
    }

    /// The lanes whose last run passed the limit on loops.
    [[nodiscard]] unsigned runaways() const { return runaways_; }

    void skip(int lane) { std::fill_n(outputs_[lane].begin(), shader_.info().outputs, 0.f); }

    void store(Lanes* out) const {
        const int count = shader_.info().outputs;
        for (int i = 0; i < count; i += 4) {
            vec4<Lanes> four = load_float_records([&](int lane) { return &outputs_[lane][i]; });
            for (int k = 0; k < std::min(4, count - i); ++k) out[i + k] = four[k];
        }
    }

private:
    using Row = std::array<float, max_shader_numbers + 3>;

    const Shader& shader_;
    LaneArray<Row> inputs_;
    LaneArray<Row> outputs_;
    unsigned runaways_ = 0;
};

/// Helper lanes are run only once the shader turns out to need its neighbors.
void run_plain_quad(PlainGroup& group, int first_lane, unsigned wanted, ShadingContext& context) {
    context.took_derivative = false;
    for (int fragment = 0; fragment < quad_size && !context.took_derivative; ++fragment) {
        if ((wanted >> fragment & 1U) != 0) {
            group.run(first_lane + fragment, context.flow);
        } else {
            group.skip(first_lane + fragment);
        }
    }
    if (!context.took_derivative) return;

    // On the heap, since libEGL has little room for thread-local variables.
    static thread_local const auto quad = std::make_unique<QuadReplay>();
    context.flow.quad = quad.get();
    quad->resolve([&](int fragment) { group.run(first_lane + fragment, context.flow); });
    context.flow.quad = nullptr;
}

/// One group, of which `wanted` are the lanes that count. Gives those that ran away in a loop.
unsigned run_plain_group(const Shader& shader, const ShaderUse& use, unsigned wanted,
                         const Lanes* in, Lanes* out, ShadingContext& context) {
    int first_input = 0;
    while (first_input < shader.info().inputs && !use.inputs[first_input]) ++first_input;
    PlainGroup group(shader, in, first_input);
    for (int lane = 0; lane < lane_count; lane += quad_size) {
        run_plain_quad(group, lane, wanted >> lane, context);
    }
    group.store(out);
    return group.runaways();
}

}  // namespace

void run_shader(const PendingDraw& draw, ShaderStage stage, std::span<const unsigned> wanted,
                const Lanes* in, Lanes* out) {
    const bool is_vertex = stage == ShaderStage::vertex;
    const Shader& shader = is_vertex ? *draw.program.vertex : *draw.program.fragment;
    const ShaderUse& use = is_vertex ? draw.vertex_use : draw.fragment_use;
    const ShaderInfo& info = shader.info();
    ShadingContext context(stage, use.knows_samplers ? nullptr : draw.target.get());
    context.place = draw.place;
    if (!use.branches) return shader.run(in, out, static_cast<int>(wanted.size()));

    const auto check = [&](std::size_t group, unsigned runaways) {
        if ((runaways & wanted[group]) != 0) throw_runaway_loop(draw, stage);
    };
    if (!info.runs_on_lanes) {
        for (std::size_t group = 0; group < wanted.size(); ++group) {
            check(group, run_plain_group(shader, use, wanted[group], in + group * info.inputs,
                                         out + group * info.outputs, context));
        }
        return;
    }
    std::array<unsigned, groups_per_call> lanes;
    std::ranges::transform(wanted, lanes.begin(), [&](unsigned own) {
        return use.takes_derivatives ? whole_quads(own) : own;
    });
    shader.run_branching(in, out, std::span(lanes).first(wanted.size()));
    for (std::size_t group = 0; group < wanted.size(); ++group) check(group, lanes[group]);
}

}  // namespace rastrum::detail::tiled
