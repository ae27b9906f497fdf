#pragma once

#include <optional>
#include <string>
#include <unordered_map>
#include <vector>

#include "opengl/driver/linked_program.hpp"
#include "opengl/driver/setting.hpp"
#include "opengl/glsl_writer.hpp"
#include "rastrum/detail/erased_shader.hpp"
#include "rastrum/opengl.hpp"

namespace rastrum::detail::opengl {

/// A sampler that a program reads through a texture unit.
struct UnitBinding {
    int unit;
    RecordedSampler source;
    GLuint texture = 0;  ///< texture 0, being empty, gives what an incomplete texture must
};

/// A generated shader, and its uniforms in the program; null for those the compiler has dropped.
struct Wiring {
    GeneratedShader shader;
    std::vector<ActiveUniform*> uniforms;
    std::vector<ActiveUniform*> samplers;
};

/// The programs of one context. Generated ones are found again by the structure of their
/// recordings, and hand-written ones by the address of their source.
class Programs {
public:
    /// Puts the draw's program in use with its uniforms set, and lists the samplers it needs.
    void use(const Program& program, std::span<const Field> attributes, const DrawState& state,
             std::vector<UnitBinding>& samplers);

    [[nodiscard]] const std::vector<GlslProgram>& compiled() const { return compiled_; }

private:
    struct Entry {
        LinkedProgram program;
        std::array<Wiring, 2> stages;
    };
    /// Empty for a stage with hand-written GLSL.
    using Recordings = std::array<std::optional<Recording>, 2>;

    Entry& compile(const Program& program, const Recordings& recordings, const std::string& label);

    std::unordered_map<std::string, Entry> entries_;
    std::vector<GlslProgram> compiled_;
    Setting<GLuint> in_use_;
    // Kept between draws only for their memory.
    std::string key_;
    std::vector<bool> given_;
};

}  // namespace rastrum::detail::opengl
