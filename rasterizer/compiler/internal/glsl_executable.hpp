#pragma once

#include <array>
#include <memory>
#include <string>
#include <vector>

#include "internal/glsl_compiler.hpp"
#include "rastrum/detail/erased_shader.hpp"
#include "rastrum/detail/program_inputs.hpp"
#include "rastrum/state.hpp"

// A linked program, and how a draw gets its two shaders.
namespace rastrum::compiler {

using AnySampler = detail::SamplerOfAnyType;
using detail::UniformValues;

inline const Sampler& base_of(const AnySampler& sampler) {
    return std::visit([](const Sampler& base) -> const Sampler& { return base; }, sampler);
}

struct Attribute : GlslVariable {
    bool active = false;  ///< if not, it has no location
};

struct Uniform : GlslVariable {
    bool active = false;
    /// Where it starts in UniformValues::words. Shaders do not read the word of a sampler, so
    /// OpenGL ES can keep the texture unit there.
    int word = 0;
    int sampler = -1;  ///< where it starts in UniformValues::samplers
};

class StageCode;

struct Executable {
    /// All that are declared, active or not.
    std::vector<Attribute> attributes;
    std::vector<Uniform> uniforms;
    int depth_range_word = -1;  ///< where a draw puts gl_DepthRange, if it is read

    /// Field k, and so attribute k of a draw's VertexArray, is location k. An unused location has
    /// one component, which is not read.
    std::vector<detail::Field> attribute_fields;
    std::vector<std::string> attribute_names;  ///< by location; empty where none starts
    std::vector<detail::Field> varying_fields;
    std::vector<GlslVariable> varyings;  ///< the same, with a matrix or an array as one

    std::vector<std::uint32_t> further_words;  ///< that a draw keeps after those of the uniforms
    UniformValues initial_values;  ///< zeros, and samplers of the right types without textures
    std::array<std::shared_ptr<const StageCode>, 2> stages;  ///< by Stage
};

/// A program with a copy of its uniforms as they are now. A deferred draw shares that copy.
class BoundProgram {
public:
    BoundProgram(std::shared_ptr<const Executable> executable, const UniformValues& values,
                 DepthRange depth_range);
    ~BoundProgram();

    /// Valid for as long as this object is.
    [[nodiscard]] detail::Program program() const;

private:
    struct Shaders;
    std::unique_ptr<Shaders> shaders_;
};

}  // namespace rastrum::compiler
