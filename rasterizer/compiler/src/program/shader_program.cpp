#include <algorithm>
#include <charconv>
#include <cmath>
#include <internal/escape.hpp>
#include <iomanip>
#include <optional>
#include <sstream>

#include "internal/glsl_executable.hpp"
#include "rastrum/compiler.hpp"
#include "rastrum/error.hpp"

namespace rastrum {
namespace {

using compiler::Executable;

std::shared_ptr<const Executable> build(const compiler::Source& vertex,
                                        const compiler::Source& fragment) {
    const auto compiled = [](compiler::Stage stage, const compiler::Source& source) {
        compiler::Compilation compilation = compiler::compile(stage, source);
        if (!compilation.stage) throw Error(compilation.log);
        return compilation.stage;
    };
    const auto vertex_stage = compiled(compiler::Stage::vertex, vertex);
    compiler::Linking linking =
        compiler::link(vertex_stage, compiled(compiler::Stage::fragment, fragment));
    if (!linking.executable) throw Error(linking.log);
    return linking.executable;
}

const Executable& checked_executable(const std::shared_ptr<const Executable>& executable) {
    if (!executable) throw Error("the program is empty: it did not link, or has been moved from");
    return *executable;
}

std::string declaration_of(const GlslVariable& variable) {
    std::string text = variable.type.name() + " " + variable.name;
    if (variable.array_size != 0) text += "[" + std::to_string(variable.array_size) + "]";
    if (variable.location >= 0) text += " (location " + std::to_string(variable.location) + ")";
    return text;
}

/// `missing` is like "uniform 'x'".
template <class Variable>
[[noreturn]] void fail_to_find(const std::string& missing, const std::vector<Variable>& all) {
    constexpr std::size_t most_listed = 64;
    std::string list = all.empty() ? "none" : "";
    for (std::size_t k = 0; k < std::min(all.size(), most_listed); ++k) {
        list += (k == 0 ? "" : ", ") + declaration_of(all[k]);
    }
    throw Error("the program has no " + missing + "; it has " + list +
                (all.size() > most_listed ? ", ..." : ""));
}

template <class Variable> std::vector<GlslVariable> active_among(const std::vector<Variable>& all) {
    std::vector<GlslVariable> active;
    for (const Variable& each : all) {
        if (each.active) active.push_back(each);
    }
    return active;
}

/// The uniform, and the element that a final "[2]" names.
std::pair<const compiler::Uniform&, int> find_uniform(const Executable& executable,
                                                      std::string_view name) {
    std::string_view array;
    int element = -1;
    if (const std::size_t open = name.rfind('['); open != name.npos && name.ends_with(']')) {
        const char* const close = &name.back();
        if (std::from_chars(name.data() + open + 1, close, element).ptr == close) {
            array = name.substr(0, open);
        }
    }
    for (const compiler::Uniform& each : executable.uniforms) {
        if (each.name == name) return {each, 0};
        if (each.name == array && element >= 0 && element < each.array_size) return {each, element};
    }
    fail_to_find("uniform " + message_quoted(name), executable.uniforms);
}

std::optional<std::uint32_t> word_for(double number, GlslType::Kind kind) {
    using Kind = GlslType::Kind;
    if (kind == Kind::floating) {
        const auto rounded = static_cast<float>(number);
        if (std::isinf(rounded) && !std::isinf(number)) return std::nullopt;
        return std::bit_cast<std::uint32_t>(rounded);
    }
    const double lowest = kind == Kind::integer ? -0x1p31 : 0;
    const double past_highest = kind == Kind::boolean ? 2 : lowest + 0x1p32;
    if (!(number >= lowest && number < past_highest) || number != std::floor(number)) {
        return std::nullopt;
    }
    return static_cast<std::uint32_t>(static_cast<std::int64_t>(number));
}

}  // namespace

ShaderProgram::ShaderProgram(std::string_view vertex_text, std::string_view fragment_text)
    : ShaderProgram(build({"vertex shader", std::string(vertex_text)},
                          {"fragment shader", std::string(fragment_text)})) {}

ShaderProgram ShaderProgram::from_files(const std::filesystem::path& vertex_file,
                                        const std::filesystem::path& fragment_file) {
    const compiler::Source vertex = compiler::read_source(vertex_file);
    return ShaderProgram(build(vertex, compiler::read_source(fragment_file)));
}

ShaderProgram::ShaderProgram(std::shared_ptr<const Executable> executable)
    : executable_(std::move(executable)),
      uniforms_(checked_executable(executable_).initial_values),
      layout_(executable_->attribute_fields) {}

std::vector<GlslVariable> ShaderProgram::attributes() const {
    return active_among(checked_executable(executable_).attributes);
}

std::vector<GlslVariable> ShaderProgram::uniforms() const {
    return active_among(checked_executable(executable_).uniforms);
}

void ShaderProgram::set_values(std::string_view name, GlslType type,
                               const detail::UniformValues& given) {
    const auto [uniform, first] = find_uniform(checked_executable(executable_), name);
    if (type != uniform.type) {
        throw Error("the uniform " + message_quoted(name) + " is given a value of type " +
                    type.name() + ", but is declared as " + declaration_of(uniform));
    }
    const std::size_t count = given.samplers.size() + given.words.size() / type.components();
    if (first + count > static_cast<std::size_t>(uniform.elements())) {
        throw Error("the uniform " + message_quoted(name) + " is given " + std::to_string(count) +
                    " elements, but is declared as " + declaration_of(uniform));
    }
    if (type.is_sampler()) {
        std::ranges::copy(given.samplers, uniforms_.samplers.begin() + uniform.sampler + first);
    } else {
        std::ranges::copy(given.words,
                          uniforms_.words.begin() + uniform.word + first * type.components());
    }
}

ShaderProgram& ShaderProgram::set_numbers(std::string_view name, std::span<const double> numbers) {
    const compiler::Uniform& uniform = find_uniform(checked_executable(executable_), name).first;
    const auto fail = [&](const std::string& what) {
        throw Error("the uniform " + message_quoted(name) + " is given " + what +
                    ", but is declared as " + declaration_of(uniform));
    };
    if (uniform.type.is_sampler() || numbers.empty() ||
        numbers.size() % uniform.type.components() != 0) {
        fail(std::to_string(numbers.size()) + (numbers.size() == 1 ? " number" : " numbers"));
    }
    detail::UniformValues given;
    for (const double number : numbers) {
        const std::optional<std::uint32_t> word = word_for(number, uniform.type.kind);
        if (!word) fail((std::ostringstream() << std::setprecision(12) << number).str());
        given.words.push_back(word.value_or(0));
    }
    set_values(name, uniform.type, given);
    return *this;
}

const GlslVariable& ShaderProgram::declared(const AttributeName& attribute) const {
    const bool by_name = attribute.location_ < 0;
    for (const GlslVariable& each : checked_executable(executable_).attributes) {
        if (by_name ? each.name == attribute.name_ : each.location == attribute.location_) {
            return each;
        }
    }
    fail_to_find(by_name ? "attribute " + message_quoted(attribute.name_)
                         : "active attribute at location " + std::to_string(attribute.location_),
                 executable_->attributes);
}

detail::MemberPlace ShaderProgram::place_in_vertex(const GlslVariable& attribute) const {
    std::size_t before = 0;
    for (int k = 0; k < attribute.location; ++k) {
        before += executable_->attribute_fields[k].components;
    }
    return {before * sizeof(float), attribute.components() * sizeof(float)};
}

void ShaderProgram::bind_source(const AttributeName& attribute, const UntypedBuffer& buffer,
                                detail::MemberPlace source, detail::ComponentType type,
                                const AttributeOptions& options) {
    const GlslVariable& variable = declared(attribute);
    if (variable.location < 0) return;
    try {
        layout_.bind_member(place_in_vertex(variable), buffer, source, type, options);
    } catch (const Error& error) {
        throw Error("cannot bind " + declaration_of(variable) + ": " + error.what());
    }
}

void ShaderProgram::set_constant(const AttributeName& attribute, GlslType type,
                                 const detail::UniformValues& given) {
    const GlslVariable& variable = declared(attribute);
    if (type != variable.type) {
        throw Error("the attribute " + message_quoted(variable.name) +
                    " is given a value of type " + type.name() + ", but is declared as " +
                    declaration_of(variable));
    }
    if (variable.location >= 0) layout_.set_member(place_in_vertex(variable), given.words.data());
}

void Framebuffer::draw(const ShaderProgram& program, const DrawState& state) const {
    submit(program, nullptr, state);
}

void Framebuffer::draw(const ShaderProgram& program, const IndexBuffer& indices,
                       const DrawState& state) const {
    submit(program, &indices, state);
}

void Framebuffer::submit(const ShaderProgram& program, const IndexBuffer* indices,
                         const DrawState& state) const {
    checked_executable(program.executable_);
    const compiler::BoundProgram bound(program.executable_, program.uniforms_, state.depth_range);
    submit(bound.program(), array_of(program.layout_, {}), indices, state);
}

}  // namespace rastrum
