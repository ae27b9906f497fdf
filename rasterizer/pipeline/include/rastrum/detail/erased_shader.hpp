#pragma once

#include <bitset>
#include <cstdint>
#include <memory_resource>
#include <span>
#include <string_view>
#include <vector>

#include "rastrum/detail/description.hpp"
#include "rastrum/detail/reflection.hpp"
#include "rastrum/detail/shading_context.hpp"
#include "rastrum/glsl/types.hpp"
#include "rastrum/hand_written_glsl.hpp"

// A shader as the back ends see it: a function from one array of numbers to another. Only the thin
// adapters behind this interface are templates; the pipeline itself is compiled once.
namespace rastrum::detail {

// Where each number is in those arrays. Truth values are 0 or 1. An integer, such as either id,
// keeps its bits in the place of a float.
namespace vertex_in {
inline constexpr int vertex_id = 0, instance_id = 1, attributes = 2;
}
namespace vertex_out {
inline constexpr int position = 0, point_size = 4, varyings = 5;
}
namespace fragment_in {
inline constexpr int coord = 0, front_facing = 4, point_coord = 5, varyings = 7;
}
namespace fragment_out {
inline constexpr int depth = 0, discard = 1, colors = 2;
}

inline constexpr int max_shader_numbers = fragment_in::varyings + limits::varying_components;

/// Places in one of the arrays.
using NumberSet = std::bitset<max_shader_numbers>;

/// The facts that are the same in every draw.
struct ShaderInfo {
    int inputs = 0;  ///< the sizes of the two arrays
    int outputs = 0;
    bool runs_on_lanes = false;
    bool deferrable = false;  ///< a copy may run after the draw call has returned

    int colors = 0;  ///< this and the rest are of fragment shaders
    bool may_discard = false;
    bool writes_depth = false;
};

/// The facts that may depend on a draw's uniforms. A shader may use less than it says, never more.
struct ShaderUse {
    NumberSet inputs;
    bool takes_derivatives = false;  ///< also by a lookup that chooses its own mip level
    bool branches = false;           ///< or loops: it needs the Flow of its ShadingContext
    std::vector<Sampler> samplers{};
    bool knows_samplers = true;  ///< if not, its draw cannot wait, and lookups are checked as made
    std::size_t copy_bytes = 0;  ///< that a waiting draw would hold for it
    /// Of all the numbers that it computes with. If they or the samplers change while the draw
    /// waits, the shader reads something outside itself. It is 0 for one that cannot.
    std::uint64_t fingerprint = 0;
};

inline namespace HWY_NAMESPACE {

class Shader {
public:
    explicit Shader(const ShaderInfo& info) : info_(&info) {}
    Shader(const Shader&) = delete;
    Shader& operator=(const Shader&) = delete;
    virtual ~Shader() = default;

    [[nodiscard]] const ShaderInfo& info() const { return *info_; }

    /// `outputs` are those that the pipeline will use. Misuse that this finds is thrown.
    [[nodiscard]] virtual ShaderUse survey(ShaderStage stage, const NumberSet& outputs) const = 0;

    virtual void run(const float* in, float* out) const = 0;

    /// The same, calling a functor from its debugger stop. Any other shader gives false.
    virtual bool run_from_stop(const float* /*in*/, float* /*out*/, const char* /*where*/) const {
        return false;
    }

    /// Only for a generic functor. It comes first, so that a mistake in one is reported for Symbol,
    /// whose errors give advice.
    virtual void run(const glsl::Symbol* /*in*/, glsl::Symbol* /*out*/) const {}
    /// If it runs on lanes: `groups` runs of sixteen, their arrays one after the other. One that
    /// branches gets a single group, after Flow::begin.
    virtual void run(const glsl::Lanes* in, glsl::Lanes* out, int groups) const = 0;
    /// Several groups of one that branches. `lanes` has for each group those to run, and is left
    /// with those that ran away in a loop.
    virtual void run_branching(const glsl::Lanes* in, glsl::Lanes* out,
                               std::span<unsigned> lanes) const {
        Flow& flow = current_flow();
        for (std::size_t group = 0; group < lanes.size(); ++group) {
            flow.begin(lanes[group]);
            run(in + group * info().inputs, out + group * info().outputs, 1);
            lanes[group] = flow.runaways;
        }
    }

    /// Empty unless the functor carries hand-written GLSL, whose uniforms it then names.
    [[nodiscard]] virtual std::string_view glsl_source() const = 0;
    virtual void visit_uniforms(UniformVisitor& visit) const = 0;
    /// Of a vertex shader in GLSL, by location; empty where no attribute starts.
    [[nodiscard]] virtual std::span<const std::string> attribute_names() const { return {}; }

    [[nodiscard]] virtual ShaderDescription describe() const = 0;

    /// For deferrable shaders: one that owns a copy of the functor. The caller destroys it.
    [[nodiscard]] virtual Shader* copy_into(std::pmr::memory_resource& memory) const = 0;

private:
    const ShaderInfo* info_;
};

/// The two shaders of a draw, and what passes between them.
struct Program {
    const Shader* vertex;
    const Shader* fragment;
    std::span<const Field> varyings;
};

}  // namespace HWY_NAMESPACE

struct SurveyResult {
    ShaderUse use;
    bool has_doubles = false;  ///< one met a per-vertex or per-fragment value
};

/// Runs a generic functor on Symbols, which take both sides of each branch.
SurveyResult survey_on_symbols(const Shader& shader, ShaderStage stage, const NumberSet& outputs);

/// What `shader.run(in, out)` does, by way of Lanes that all hold the same.
void run_on_one_lane(const Shader& shader, const float* in, float* out);

}  // namespace rastrum::detail
