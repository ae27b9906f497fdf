#pragma once

#include <bitset>
#include <internal/glsl_executable.hpp>
#include <map>
#include <optional>

#include "gl/names.hpp"

namespace rastrum::gles {

inline constexpr compiler::ResourceLimits shader_limits{};

inline constexpr Enumeration<compiler::Stage, 2> shader_types{
    {RASTRUM_NAMED(GL_VERTEX_SHADER), RASTRUM_NAMED(GL_FRAGMENT_SHADER)}};

/// Shaders and programs share their names. One that is deleted keeps its name while it is in use.
struct ShaderOrProgram : Object {
    virtual ~ShaderOrProgram() = default;

    int uses = 0;  ///< the programs that a shader is attached to, or the contexts of a program
    bool deleted = false;
    std::string log;

    /// With its final zero, as it is queried.
    [[nodiscard]] std::size_t log_length() const { return log.empty() ? 0 : log.size() + 1; }
    [[nodiscard]] std::string first_fault() const { return log.substr(0, log.find('\n')); }
};

struct ShaderObject : ShaderOrProgram {
    explicit ShaderObject(compiler::Stage stage) : stage(stage) {}

    compiler::Stage stage;
    std::optional<std::string> source;
    std::shared_ptr<const compiler::CompiledStage> compiled;

    void compile();
};

/// What a successful link makes.
class LinkedProgram {
public:
    explicit LinkedProgram(std::shared_ptr<const compiler::Executable> made);

    /// What a uniform location stands for.
    struct Element {
        const compiler::Uniform* uniform;
        int index;

        [[nodiscard]] int word() const {
            return uniform->word + index * uniform->type.components();
        }
    };

    std::shared_ptr<const compiler::Executable> executable;
    compiler::UniformValues values;               ///< a sampler's word is its texture unit
    std::vector<const GlslVariable*> attributes;  ///< the active ones
    std::vector<const GlslVariable*> uniforms;
    std::bitset<shader_limits.vertex_attributes> reads_attribute;  ///< by location
    std::vector<Element> locations;
    std::vector<Element> samplers;

    [[nodiscard]] GLint location_of(std::string_view name) const;
    /// Fails unless the location is one of this program's.
    [[nodiscard]] Element at(GLint location) const;
    /// Why it cannot draw with its samplers as they are set; empty if it can.
    [[nodiscard]] std::string sampler_conflict() const;
};

struct ProgramObject : ShaderOrProgram {
    std::array<std::shared_ptr<ShaderObject>, 2> shaders;  ///< by Stage
    std::map<std::string, int> bound_locations;
    bool link_succeeded = false;
    bool validated = false;
    /// Outlasts a link that fails, since a program that is in use goes on drawing.
    std::optional<LinkedProgram> linked;

    void link();
    /// Fails unless the last link succeeded.
    [[nodiscard]] const LinkedProgram& checked_link() const;
};

class Programs {
public:
    Names<ShaderOrProgram> names;

    /// These fail with the error that the name deserves.
    [[nodiscard]] std::shared_ptr<ShaderObject> shader(GLuint name) const;
    [[nodiscard]] std::shared_ptr<ProgramObject> program(GLuint name) const;

    /// Ends one use.
    void release(ShaderOrProgram& object);
    void erase(ShaderOrProgram& object);

private:
    void collect(ShaderOrProgram& object);
};

[[nodiscard]] GLenum gl_type_of(const GlslType& type);
/// As glGetActiveUniform gives it.
[[nodiscard]] std::string listed_name(const GlslVariable& variable);

}  // namespace rastrum::gles
