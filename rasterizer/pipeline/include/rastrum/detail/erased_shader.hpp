#pragma once

#include <memory_resource>
#include <span>
#include <string_view>

#include "rastrum/detail/reflection.hpp"
#include "rastrum/glsl/types.hpp"
#include "rastrum/hand_written_glsl.hpp"

// A shader as the back ends see it: a function from one array of numbers to another. Only the thin
// adapters behind this interface are templates; the pipeline itself is compiled once.
namespace rastrum::detail {

// Where each number is in those arrays. Truth values are 0 or 1.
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

struct ShaderInfo {
    int inputs = 0;  ///< the sizes of the two arrays
    int outputs = 0;
    bool generic = false;         ///< runs on Lanes and Symbol too
    bool deferrable = false;      ///< a copy may run after the draw call has returned
    bool may_sample = false;      ///< false if it certainly holds no sampler
    bool reads_builtins = false;  ///< takes VertexIds or Fragment

    int colors = 0;  ///< this and the rest are of fragment shaders
    bool may_discard = false;
    bool writes_depth = false;
};

inline namespace HWY_NAMESPACE {

class Shader {
public:
    explicit Shader(const ShaderInfo& info) : info_(&info) {}
    Shader(const Shader&) = delete;
    Shader& operator=(const Shader&) = delete;
    virtual ~Shader() = default;

    [[nodiscard]] const ShaderInfo& info() const { return *info_; }

    virtual void run(const float* in, float* out) const = 0;

    /// The same, calling a functor from its debugger stop. Any other shader gives false.
    virtual bool run_from_stop(const float* /*in*/, float* /*out*/, const char* /*where*/) const {
        return false;
    }

    /// For generic shaders: `groups` runs of sixteen lanes, their arrays one after the other.
    virtual void run(const glsl::Lanes* in, glsl::Lanes* out, int groups) const = 0;
    virtual void run(const glsl::Symbol* in, glsl::Symbol* out) const = 0;

    /// Empty unless the functor carries hand-written GLSL, whose uniforms it then names.
    [[nodiscard]] virtual std::string_view glsl_source() const = 0;
    virtual void visit_uniforms(UniformVisitor& visit) const = 0;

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
}  // namespace rastrum::detail
