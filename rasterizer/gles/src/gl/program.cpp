#include "gl/program.hpp"

#include <charconv>

namespace rastrum::gles {
namespace {

template <class Kind>
std::shared_ptr<Kind> named(const Names<ShaderOrProgram>& names, std::string_view kind,
                            GLuint name) {
    const std::shared_ptr<ShaderOrProgram> any = names.find(name);
    std::shared_ptr<Kind> object = std::dynamic_pointer_cast<Kind>(any);
    if (object) return object;
    refuse(any ? GL_INVALID_OPERATION : GL_INVALID_VALUE,
           {kind, " is ", name, ", which is not the name of a ", kind});
}

/// Takes a final "[3]" off the name.
std::optional<unsigned> take_subscript(std::string_view& name) {
    const std::size_t bracket = name.rfind('[');
    if (bracket == std::string_view::npos || !name.ends_with(']')) return std::nullopt;
    unsigned index = 0;
    const auto [end, error] = std::from_chars(&name[bracket + 1], &name.back(), index);
    if (error != std::errc{} || end != &name.back()) return std::nullopt;
    name = name.substr(0, bracket);
    return index;
}

}  // namespace

void ShaderObject::compile() {
    compiler::Compilation result =
        compiler::compile(stage, {"shader " + std::to_string(name), source.value_or("")},
                          {.strict = true, .newest_version = 100, .limits = shader_limits});
    compiled = std::move(result.stage);
    log = std::move(result.log);
}

LinkedProgram::LinkedProgram(std::shared_ptr<const compiler::Executable> made)
    : executable(std::move(made)), values(executable->initial_values) {
    for (const compiler::Attribute& attribute : executable->attributes) {
        if (!attribute.active) continue;
        attributes.push_back(&attribute);
        for (int column = 0; column < attribute.type.columns; ++column) {
            reads_attribute.set(attribute.location + column);
        }
    }
    for (const compiler::Uniform& uniform : executable->uniforms) {
        if (!uniform.active) continue;
        uniforms.push_back(&uniform);
        for (int index = 0; index < uniform.elements(); ++index) {
            locations.push_back({&uniform, index});
            if (uniform.type.is_sampler()) samplers.push_back(locations.back());
        }
    }
}

GLint LinkedProgram::location_of(std::string_view name) const {
    const std::optional<unsigned> index = take_subscript(name);
    GLint first = 0;
    for (const GlslVariable* uniform : uniforms) {
        if (uniform->name == name) {
            if (!index) return first;
            return std::cmp_less(*index, uniform->array_size) ? first + static_cast<GLint>(*index)
                                                              : -1;
        }
        first += uniform->elements();
    }
    return -1;
}

LinkedProgram::Element LinkedProgram::at(GLint location) const {
    if (location >= 0 && location < std::ssize(locations)) return locations[location];
    refuse(GL_INVALID_OPERATION,
           {"location is ", location, ", which is not that of a uniform of the program"});
}

std::string LinkedProgram::sampler_conflict() const {
    std::array<const compiler::Uniform*, shader_limits.combined_texture_units> readers{};
    for (const Element& sampler : samplers) {
        const std::uint32_t unit = values.words[sampler.word()];
        const compiler::Uniform* const earlier = std::exchange(readers[unit], sampler.uniform);
        if (earlier != nullptr && earlier->type != sampler.uniform->type) {
            return sentence({earlier->name, " and ", sampler.uniform->name,
                             " both read texture unit ", unit,
                             "; samplers of different types need different units"});
        }
    }
    return {};
}

void ProgramObject::link() {
    compiler::Linking result;
    for (const auto& shader : shaders) {
        const std::string_view stage = &shader == shaders.data() ? "vertex" : "fragment";
        if (!shader) result.log += sentence({"no ", stage, " shader is attached\n"});
        if (shader && !shader->compiled) {
            result.log += sentence({"the ", stage, " shader has not compiled\n"});
        }
    }
    if (result.log.empty()) {
        result = compiler::link(shaders[0]->compiled, shaders[1]->compiled, bound_locations);
    }
    if (result.executable) linked = LinkedProgram(result.executable);
    link_succeeded = result.executable != nullptr;
    validated = false;
    log = std::move(result.log);
}

const LinkedProgram& ProgramObject::checked_link() const {
    if (link_succeeded) return *linked;
    refuse(GL_INVALID_OPERATION, {"program is ", name, ", which has not been linked successfully"});
}

std::shared_ptr<ShaderObject> Programs::shader(GLuint name) const {
    return named<ShaderObject>(names, "shader", name);
}

std::shared_ptr<ProgramObject> Programs::program(GLuint name) const {
    return named<ProgramObject>(names, "program", name);
}

void Programs::release(ShaderOrProgram& object) {
    --object.uses;
    collect(object);
}

void Programs::erase(ShaderOrProgram& object) {
    object.deleted = true;
    collect(object);
}

void Programs::collect(ShaderOrProgram& object) {
    if (!object.deleted || object.uses > 0) return;
    const auto program = std::dynamic_pointer_cast<ProgramObject>(names.remove(object.name));
    if (!program) return;
    for (const auto& shader : program->shaders) {
        if (shader) release(*shader);
    }
}

GLenum gl_type_of(const GlslType& type) {
    const auto vector = [&](GLenum scalar, GLenum of_two) {
        return type.rows == 1 ? scalar : of_two + (type.rows - 2);
    };
    switch (type.kind) {
        case GlslType::Kind::sampler_2d: return GL_SAMPLER_2D;
        case GlslType::Kind::sampler_cube: return GL_SAMPLER_CUBE;
        case GlslType::Kind::integer: return vector(GL_INT, GL_INT_VEC2);
        case GlslType::Kind::boolean: return vector(GL_BOOL, GL_BOOL_VEC2);
        default: return vector(GL_FLOAT, type.columns > 1 ? GL_FLOAT_MAT2 : GL_FLOAT_VEC2);
    }
}

std::string listed_name(const GlslVariable& variable) {
    return variable.array_size > 0 ? variable.name + "[0]" : variable.name;
}

}  // namespace rastrum::gles
