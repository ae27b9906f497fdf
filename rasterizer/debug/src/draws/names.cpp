#include "draws/names.hpp"

#include <bit>

#include "draws/surfaces.hpp"
#include "rastrum/detail/source_steps.hpp"
#include "text/wording.hpp"

namespace rastrum::debug {
namespace {

GlslType::Kind kind_of(const detail::Field& field) {
    if (field.type == detail::NumberType::float32) return GlslType::Kind::floating;
    return field.type == detail::NumberType::int32 ? GlslType::Kind::integer
                                                   : GlslType::Kind::unsigned_integer;
}

/// "varying 0", "varying 1" and so on.
Inputs numbered(const std::string& noun, std::span<const detail::Field> fields) {
    Inputs inputs;
    int first = 0;
    for (const detail::Field& field : fields) {
        const GlslType type{kind_of(field), field.components};
        inputs.push_back({{noun + " " + std::to_string(inputs.size()), type}, first});
        first += field.components;
    }
    return inputs;
}

void fill_in(detail::ShaderDescription& shader, Inputs numbered_inputs) {
    const auto components = [](const Inputs& inputs) {
        int count = 0;
        for (const auto& input : inputs) count += input.name.empty() ? 0 : input.components();
        return count;
    };
    if (shader.debug_names || components(shader.inputs) == components(numbered_inputs)) return;
    shader.inputs = std::move(numbered_inputs);
}

}  // namespace

DrawNames::DrawNames(const detail::Draw& draw)
    : vertex(draw.program.vertex->describe()), fragment(draw.program.fragment->describe()) {
    std::vector<detail::Field> attributes;
    for (const detail::Attribute& attribute : draw.vertices->attributes) {
        attributes.push_back({.components = attribute.components, .type = attribute.number});
    }
    fill_in(vertex, numbered("attribute", attributes));
    fill_in(fragment, numbered("varying", draw.program.varyings));
}

const detail::ShaderDescription::NamedSampler* DrawNames::sampler_of(
    const detail::Lookup& lookup) const {
    const detail::ShaderDescription::NamedSampler* same_texture = nullptr;
    for (const detail::ShaderDescription* shader : {&vertex, &fragment}) {
        for (const auto& named : shader->samplers) {
            if (named.sampler == lookup.sampler) return &named;
            // A functor may look up a copy of its member.
            if (lookup.texture && detail::Access::storage(*named.sampler) == lookup.texture)
                same_texture = &named;
        }
    }
    return same_texture;
}

float as_float(float held, const detail::Field& field) {
    if (field.type == detail::NumberType::float32) return held;
    return static_cast<float>(
        detail::number_in(std::bit_cast<std::uint32_t>(held), kind_of(field)));
}

std::vector<NamedValue> values_of(const Inputs& inputs, const float* numbers) {
    std::vector<NamedValue> values;
    for (const auto& input : inputs) {
        NamedValue& value = values.emplace_back(NamedValue{input, {}});
        for (const float number :
             std::span{numbers + input.first, numbers + input.first + input.components()}) {
            value.numbers.push_back(
                detail::number_in(std::bit_cast<std::uint32_t>(number), input.type.kind));
        }
    }
    return values;
}

ShaderInputs inputs_of(const detail::ShaderDescription& shader) {
    ShaderInputs inputs{shader.name, {}, {}};
    for (const auto& uniform : shader.uniforms)
        inputs.uniforms.push_back({uniform, uniform.numbers});
    for (const auto& named : shader.samplers) {
        const detail::TextureStorage* const texture = detail::Access::storage(*named.sampler).get();
        const SamplerState& state = named.sampler->state();
        inputs.samplers.push_back(
            {named, describe(texture), text_of(state), detail::is_complete(texture, state)});
    }
    return inputs;
}

}  // namespace rastrum::debug
