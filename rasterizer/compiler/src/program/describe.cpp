#include "program/linker.hpp"

namespace rastrum::compiler {
namespace {

using Description = detail::ShaderDescription;

/// Attributes that share a location may leave it wider than a matrix's column; then each column
/// stands alone.
void describe_attribute(const Executable& executable, const Attribute& attribute,
                        Description& description) {
    const auto place_of = [&](int column) {
        int place = 0;
        for (int k = 0; k < attribute.location + column; ++k) {
            place += executable.attribute_fields[k].components;
        }
        return place;
    };
    const GlslType& type = attribute.type;
    if (place_of(type.columns - 1) - place_of(0) == (type.columns - 1) * type.rows) {
        return description.inputs.push_back({attribute, place_of(0)});
    }
    for (int column = 0; column < type.columns; ++column) {
        const std::string name = attribute.name + "[" + std::to_string(column) + "]";
        description.inputs.push_back({{name, {type.kind, type.rows}}, place_of(column)});
    }
}

void describe_uniform(const Uniform& uniform, const UniformValues& values,
                      Description& description) {
    if (!uniform.type.is_sampler()) {
        std::vector<double> numbers(uniform.components());
        for (int i = 0; i < uniform.components(); ++i) {
            numbers[i] = detail::number_in(values.words[uniform.word + i], uniform.type.kind);
        }
        return description.uniforms.push_back({uniform, numbers, &values.words[uniform.word]});
    }
    for (int k = 0; k < uniform.elements(); ++k) {
        const std::string index = uniform.array_size > 0 ? "[" + std::to_string(k) + "]" : "";
        description.samplers.push_back(
            {{uniform.name + index, uniform.type}, &base_of(values.samplers[uniform.sampler + k])});
    }
}

}  // namespace

Description describe_stage(const Executable& executable, const UniformValues& values,
                           const CompiledStage& stage) {
    Description description{.name = stage.texts.sources.front().name};
    if (stage.stage == Stage::vertex) {
        for (const Attribute& attribute : executable.attributes) {
            if (attribute.active) describe_attribute(executable, attribute, description);
        }
    } else {
        int first = 0;
        for (const GlslVariable& varying : executable.varyings) {
            description.inputs.push_back({varying, first});
            first += varying.components();
        }
    }
    for (const Uniform& uniform : executable.uniforms) {
        const std::string whole = uniform.name.substr(0, uniform.name.find_first_of(".["));
        if (uniform.active && stage.used(whole) != nullptr) {
            describe_uniform(uniform, values, description);
        }
    }
    return description;
}

}  // namespace rastrum::compiler
